package mgx.numerics.grid;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntUnaryOperator;
import mgx.numerics.Cancellation;

/**
 * Takes several stages over the rows of a grid in one pass, each stage a row behind the one before it, so that a row
 * comes from memory once. A stage may read the rows next to its own. The result has the same bits as stage after
 * stage over the whole grid, on any number of threads.
 */
public final class Wavefront {
    /** Work on one row, which is numbered like its run of unknowns. Only one thread at a time has a given lane. */
    @FunctionalInterface
    public interface Stage {
        void run(int row, int lane);
    }

    private static final int BANDS_PER_LANE = 8;

    private Wavefront() {}

    /** The most lanes that a pass over a grid can have. */
    public static int lanes(Grid grid) {
        return Parallel.pieces(grid.unknowns().count());
    }

    public static void run(Grid grid, List<Stage> stages) {
        run(grid.unknowns().runs(), lanes(grid), stages);
    }

    public static void run(int rows, int lanes, List<Stage> stages) {
        int depth = stages.size();
        // More bands than threads, so that a thread which is held up does not keep the others waiting.
        int bands = lanes == 1 ? 1 : Math.max(1, Math.min(BANDS_PER_LANE * lanes, rows / (8 * depth + 8)));
        IntUnaryOperator border = band -> (int) ((long) rows * band / bands);
        share(
                bands,
                lanes,
                (band, lane) -> band(stages, border.applyAsInt(band), border.applyAsInt(band + 1), rows, lane));
        share(bands - 1, lanes, (seam, lane) -> wedge(stages, border.applyAsInt(seam + 1), lane));
    }

    /** Leaves out a wedge at each inner border, where it would need its neighbour's rows. */
    private static void band(List<Stage> stages, int first, int end, int rows, int lane) {
        int depth = stages.size();
        int below = first == 0 ? 0 : 1;
        int above = end == rows ? 0 : 1;
        for (int front = first; front < end + depth; front++) {
            for (int s = 0; s < depth; s++) {
                int row = front - s;
                if (row >= first + below * s && row < end - above * s) {
                    stages.get(s).run(row, lane);
                }
            }
        }
    }

    private static void wedge(List<Stage> stages, int border, int lane) {
        for (int s = 1; s < stages.size(); s++) {
            for (int row = border - s; row < border + s; row++) {
                stages.get(s).run(row, lane);
            }
        }
    }

    /** Each lane takes the next piece as soon as it is free. */
    private static void share(int pieces, int lanes, Stage work) {
        AtomicInteger next = new AtomicInteger();
        Parallel.forEach(Math.min(pieces, lanes), lane -> {
            for (int piece = next.getAndIncrement(); piece < pieces; piece = next.getAndIncrement()) {
                Cancellation.check();
                work.run(piece, lane);
            }
        });
    }
}
