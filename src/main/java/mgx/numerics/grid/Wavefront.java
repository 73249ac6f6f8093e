package mgx.numerics.grid;

import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Takes several stages over the rows of a grid in one pass, each stage a row behind the one before it, so that a row
 * comes from memory once. A stage may read the rows next to its own. The result has the same bits as stage after
 * stage over the whole grid, on any number of threads.
 */
public final class Wavefront {
  /** Work on one row, which is numbered like its run of unknowns. Only one thread at a time has a given lane. */
  @FunctionalInterface
  public interface Stage { void run(int row, int lane); }

  private Wavefront() {}

  /** The most lanes that a pass over a grid can have. */
  public static int lanes(Grid grid) { return Parallel.pieces(grid.unknowns().count()); }

  public static void run(Grid grid, List<Stage> stages) { run(grid.unknowns().runs(), lanes(grid), stages); }

public static void run(int rows, int lanes, List<Stage> stages) {
    int depth = stages.size();
    int bands = Math.max(1, Math.min(lanes, rows / (4 * depth + 4)));
    IntUnaryOperator border = band -> (int) ((long) rows * band / bands);
    // Each band leaves out a wedge at its borders, where it would need its neighbour's rows.
    Parallel.forEach(bands, band -> {
      int first = border.applyAsInt(band);
      int end = border.applyAsInt(band + 1);
      for (int front = first; front < end + depth; front++) {
        for (int s = 0; s < depth; s++) {
          int row = front - s;
          if (row >= first + (band == 0 ? 0 : s) && row < end - (band == bands - 1 ? 0 : s)) { stages.get(s).run(row, band); }
        }
      }
    });
    for (int band = 1; band < bands; band++) {
      for (int s = 1; s < depth; s++) {
        for (int row = border.applyAsInt(band) - s; row < border.applyAsInt(band) + s; row++) { stages.get(s).run(row, 0); }
      }
    }
  }
}
