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
        int first = grid.margin();
        int count = grid.nx() + 1 - 2 * first;
        int columns = Math.min(count, grid.dimension() == 1 ? MOST_BARS + 1 : MOST_PER_SIDE + 1);
        int rows = grid.dimension() == 1 ? 1 : columns;
        int[] modes = new int[columns * rows];
        double[] strongest = new double[modes.length];
        Arrays.fill(strongest, -1);
        int[] binOf = IntStream.range(0, count)
                .map(k -> (int) ((long) k * columns / count))
                .toArray();
        for (int l = 0; l < (rows == 1 ? Math.min(count, 1) : count); l++) {
            for (int k = 0; k < count; k++) {
                int mode = grid.node(first + k, grid.firstRow() + l);
                int bin = binOf[l] * columns + binOf[k];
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
