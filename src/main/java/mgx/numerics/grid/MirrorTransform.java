package mgx.numerics.grid;

import org.jtransforms.fft.DoubleFFT_1D;

/** The type-I sine or cosine transform of a line of vertices, taken from the real FFT of its odd or even extension. */
final class MirrorTransform {
    private final int n;
    private final boolean analysis;
    private final DoubleFFT_1D fft;

    MirrorTransform(int cells, boolean analysis) {
        this.n = cells;
        this.analysis = analysis;
        this.fft = new DoubleFFT_1D(2L * cells);
    }

    void sine(double[] line) {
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

    void cosine(double[] line) {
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
