package mgx.numerics.grid;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * The transform for any axis. Both ways it is a sum of exp(iπ (m + m₀)(j + j₀)/n) over the wave numbers m or the nodes j,
 * where m₀ is ½ for mixed ends and j₀ is ½ for cells. Two phase factors turn that sum into an FFT of the length 2n.
 */
final class ShiftedTransform {
    private final AxisModes modes;
    private final Axis axis;
    private final int n;
    private final double modeShift;
    private final double nodeShift;
    private final DoubleFFT_1D fft;
    /** Complex numbers, each as its real and its imaginary part. */
    private final double[] z;
    /** exp(iπ j/2n), which is the phase of a shift by ½. */
    private final double[] cosines;

    private final double[] sines;

    ShiftedTransform(AxisModes modes) {
        this.modes = modes;
        axis = modes.axis();
        n = axis.cells();
        modeShift = modes.hasMixedEnds() ? 0.5 : 0;
        nodeShift = axis.isCellCentred() ? 0.5 : 0;
        fft = new DoubleFFT_1D(2L * n);
        z = new double[4 * n];
        cosines = IntStream.rangeClosed(0, n)
                .mapToDouble(j -> Math.cos(Math.PI * j / (2 * n)))
                .toArray();
        sines = IntStream.rangeClosed(0, n)
                .mapToDouble(j -> Math.sin(Math.PI * j / (2 * n)))
                .toArray();
    }

    /** The modes are orthogonal if each node counts with its share of a cell. */
    void analyze(double[] line) {
        Arrays.fill(z, 0);
        for (int node = axis.first(); node <= axis.last(); node++) {
            z[2 * axis.number(node)] = axis.share(node) * line[node];
        }
        sum(nodeShift, modeShift);
        Arrays.fill(line, 0);
        for (int mode = axis.first(); mode <= axis.last(); mode++) {
            line[mode] = z[slot(mode)] / (n * modes.meanSquare(mode));
        }
    }

    /** A sine is the real part of −i times the complex wave. */
    void synthesize(double[] line) {
        Arrays.fill(z, 0);
        for (int mode = axis.first(); mode <= axis.last(); mode++) {
            z[slot(mode)] = modes.isSine(mode) ? -line[mode] : line[mode];
        }
        sum(modeShift, nodeShift);
        Arrays.fill(line, 0);
        for (int node = axis.first(); node <= axis.last(); node++) {
            line[node] = z[2 * axis.number(node)];
        }
    }

    /** A cosine belongs to the real part at its wave number, and a sine to the imaginary part. */
    private int slot(int mode) {
        return 2 * (int) modes.waveNumber(mode) + (modes.isSine(mode) ? 1 : 0);
    }

    /** z(q) ← Σ z(p) exp(iπ (p + from)(q + to)/n). */
    private void sum(double from, double to) {
        for (int p = 0; to != 0 && p <= n; p++) {
            turn(p, cosines[p], sines[p]);
        }
        fft.complexInverse(z, false);
        double cosine = Math.cos(Math.PI * from * to / n);
        double sine = Math.sin(Math.PI * from * to / n);
        for (int q = 0; from != 0 && q <= n; q++) {
            turn(q, cosines[q], sines[q]);
            turn(q, cosine, sine);
        }
    }

    private void turn(int k, double cosine, double sine) {
        double real = z[2 * k];
        z[2 * k] = real * cosine - z[2 * k + 1] * sine;
        z[2 * k + 1] = real * sine + z[2 * k + 1] * cosine;
    }
}
