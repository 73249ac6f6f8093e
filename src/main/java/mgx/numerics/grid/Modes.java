package mgx.numerics.grid;

import static java.util.stream.Collectors.joining;

import java.util.function.Consumer;
import mgx.numerics.Cancellation;

/**
 * The Fourier modes of a grid, which are the products of those of its axes. Amplitudes are stored like values, so the
 * unknowns of the grid are also its list of modes.
 */
public record Modes(Grid grid) {
    static {
        // The library's own threads would keep the program from ending.
        org.visnow.jlargearrays.ConcurrencyUtils.setNumberOfThreads(1);
    }

    /** Columns are transformed in blocks, so that each cache line of the vector is fetched once. */
    private static final int BLOCK = 16;

    public AxisModes along(Along direction) {
        return grid.axis(direction).modes();
    }

    /** The wave number along x. */
    public double k(int mode) {
        return along(Along.X).waveNumber(grid.column(mode));
    }

    /** The wave number along y, which is 0 in 1D. */
    public double l(int mode) {
        return along(Along.Y).waveNumber(grid.row(mode));
    }

    /** The values of one mode at the unknowns. */
    public double[] shape(int mode) {
        double[] amplitudes = grid.vector();
        amplitudes[mode] = 1;
        return synthesize(amplitudes);
    }

    public double value(int mode, int node) {
        return along(Along.X).value(grid.column(mode), grid.column(node))
                * along(Along.Y).value(grid.row(mode), grid.row(node));
    }

    /** The mode as a formula in x and y. */
    public String formula(int mode) {
        return grid.directions().stream()
                .map(direction -> along(direction).formula(grid.index(mode, direction), direction.key()))
                .collect(joining("*"));
    }

    /** The amplitudes of the modes whose sum equals {@code values} at the unknowns. */
    public double[] analyze(double[] values) {
        return transform(values, true);
    }

    public double[] synthesize(double[] amplitudes) {
        return transform(amplitudes, false);
    }

    private double[] transform(double[] source, boolean analysis) {
        double[] v = source.clone();
        for (Along direction : grid.directions()) {
            Parallel.forRange(
                    grid.axis(direction.other()).nodes(),
                    v.length,
                    (start, end) -> transformLines(v, direction, start, end, analysis));
        }
        return v;
    }

    private void transformLines(double[] v, Along direction, int start, int end, boolean analysis) {
        Axis axis = grid.axis(direction);
        int nodes = axis.nodes();
        int along = grid.step(direction);
        int across = grid.step(direction.other());
        Consumer<double[]> transform = axis.modes().transform(analysis);
        double[][] block = new double[Math.min(BLOCK, end - start)][2 * axis.cells()];
        for (int first = start; first < end; first += BLOCK) {
            Cancellation.check();
            int count = Math.min(BLOCK, end - first);
            for (int i = 0; i < nodes; i++) {
                for (int b = 0; b < count; b++) {
                    block[b][i] = v[(first + b) * across + i * along];
                }
            }
            for (int b = 0; b < count; b++) {
                transform.accept(block[b]);
            }
            for (int i = 0; i < nodes; i++) {
                for (int b = 0; b < count; b++) {
                    v[(first + b) * across + i * along] = block[b][i];
                }
            }
        }
    }
}
