package mgx.figure.smoothing;

import java.util.Arrays;
import java.util.stream.IntStream;
import mgx.experiment.timeline.Spectrum;
import mgx.figure.paint.Box;
import mgx.numerics.grid.Grid;

/**
 * A spectrum with no more bins than a picture can show. A bin stands for the strongest of its modes.
 *
 * @param modes that mode of each bin, in rows
 */
record Bins(int columns, int rows, int[] modes) {
    private static final int MOST_BARS = 256;
    private static final int MOST_PER_SIDE = 64;

    static Bins of(Spectrum spectrum, Spectrum other) {
        Grid grid = spectrum.grid();
        int most = (grid.dimension() == 1 ? MOST_BARS : MOST_PER_SIDE) + 1;
        int across = grid.x().unknowns();
        int up = grid.y().unknowns();
        int columns = Math.min(across, most);
        int rows = Math.min(up, most);
        int[] modes = new int[columns * rows];
        double[] strongest = new double[modes.length];
        Arrays.fill(strongest, -1);
        int[] columnOf = IntStream.range(0, across)
                .map(k -> (int) ((long) k * columns / across))
                .toArray();
        for (int l = 0; l < up; l++) {
            int first = grid.node(grid.x().first(), grid.y().first() + l);
            int firstBin = l * rows / up * columns;
            for (int k = 0; k < across; k++) {
                int mode = first + k;
                int bin = firstBin + columnOf[k];
                double size = Math.abs(spectrum.amplitudes()[mode]) + Math.abs(other.amplitudes()[mode]);
                if (!(size <= strongest[bin])) {
                    strongest[bin] = size;
                    modes[bin] = mode;
                }
            }
        }
        return new Bins(columns, rows, modes);
    }

    /** The mode at a point of a plot that the bins fill. */
    int at(Box box, double x, double y) {
        int column = (int) Math.max(0, Math.min(columns - 1, (x - box.x()) / box.width() * columns));
        return modes[
                column + columns * (int) Math.max(0, Math.min(rows - 1, (box.bottom() - y) / box.height() * rows))];
    }
}
