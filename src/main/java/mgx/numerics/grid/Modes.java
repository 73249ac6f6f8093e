package mgx.numerics.grid;

import mgx.numerics.Cancellation;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * The Fourier modes of a grid: sin(kπx) sin(lπy) with Dirichlet boundaries, cosines with Neumann boundaries. Amplitudes
 * are stored like values, mode (k, l) at node (k, l), so the unknowns of the grid are also its list of modes.
 */
public final class Modes {
    static {
        // The library's own threads would keep the program from ending.
        org.visnow.jlargearrays.ConcurrencyUtils.setNumberOfThreads(1);
    }

    /** Columns are transformed in blocks, so that each cache line of the vector is fetched once. */
    private static final int BLOCK = 16;

    private Modes() {}

    /** The values of one mode at the vertices. */
    public static double[] shape(Grid grid, int mode) {
        double[] amplitudes = grid.vector();
        amplitudes[mode] = 1;
        return synthesize(grid, amplitudes);
    }

    /** Mode k as a function on the interval. */
    public static double wave(Boundary boundary, int k, double x) {
        return boundary == Boundary.DIRICHLET ? Math.sin(k * Math.PI * x) : Math.cos(k * Math.PI * x);
    }

    /** The amplitudes of the modes whose sum equals {@code values} at the unknowns. */
    public static double[] analyze(Grid grid, double[] values) {
        return transform(grid, values, true);
    }

    public static double[] synthesize(Grid grid, double[] amplitudes) {
        return transform(grid, amplitudes, false);
    }

    private static double[] transform(Grid grid, double[] source, boolean analysis) {
        double[] v = source.clone();
        transformLines(grid, v, grid.nx(), 1, grid.ny() + 1, grid.stride(), analysis);
        if (grid.dimension() == 2) {
            transformLines(grid, v, grid.ny(), grid.stride(), grid.nx() + 1, 1, analysis);
        }
        return v;
    }

    /** The type-I sine or cosine transform of each line, taken from the FFT of its odd or even extension. */
    private static void transformLines(
            Grid grid, double[] v, int n, int along, int lines, int across, boolean analysis) {
        Parallel.forRange(
                lines, v.length, (start, end) -> transformLines(grid, v, n, along, start, end, across, analysis));
    }

    private static void transformLines(
            Grid grid, double[] v, int n, int along, int start, int end, int across, boolean analysis) {
        DoubleFFT_1D fft = new DoubleFFT_1D(2L * n);
        double[][] block = new double[Math.min(BLOCK, end - start)][2 * n];
        for (int first = start; first < end; first += BLOCK) {
            Cancellation.check();
            int count = Math.min(BLOCK, end - first);
            for (int i = 0; i <= n; i++) {
                for (int b = 0; b < count; b++) {
                    block[b][i] = v[(first + b) * across + i * along];
                }
            }
            for (int b = 0; b < count; b++) {
                if (grid.boundary() == Boundary.DIRICHLET) {
                    sine(fft, block[b], n, analysis);
                } else {
                    cosine(fft, block[b], n, analysis);
                }
            }
            for (int i = 0; i <= n; i++) {
                for (int b = 0; b < count; b++) {
                    v[(first + b) * across + i * along] = block[b][i];
                }
            }
        }
    }

    private static void sine(DoubleFFT_1D fft, double[] line, int n, boolean analysis) {
        line[0] = 0;
        line[n] = 0;
        for (int i = 1; i < n; i++) {
            line[2 * n - i] = -line[i];
        }
        fft.realForward(line);
        double scale = analysis ? -1.0 / n : -0.5;
        for (int k = 1; k < n; k++) {
            line[k] = scale * line[2 * k + 1];
        }
        line[0] = 0;
        line[n] = 0;
    }

    private static void cosine(DoubleFFT_1D fft, double[] line, int n, boolean analysis) {
        if (!analysis) {
            line[0] *= 2;
            line[n] *= 2;
        }
        for (int i = 1; i < n; i++) {
            line[2 * n - i] = line[i];
        }
        fft.realForward(line);
        double scale = analysis ? 1.0 / n : 0.5;
        double endScale = analysis ? 0.5 / n : 0.5;
        double highest = line[1];
        for (int k = 1; k < n; k++) {
            line[k] = scale * line[2 * k];
        }
        line[0] *= endScale;
        line[n] = endScale * highest;
    }
}
