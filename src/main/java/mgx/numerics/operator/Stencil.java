package mgx.numerics.operator;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Nine weights around a vertex, at the offsets −1, 0 and 1 in x and in y. */
public final class Stencil {
    /** A weight for each offset. */
    @FunctionalInterface
    public interface Weights {
        double at(int di, int dj);
    }

    /** Receives a weight with its offset. */
    @FunctionalInterface
    public interface Visitor {
        void visit(int di, int dj, double weight);
    }

    private final double[] weights = new double[9];

    public Stencil(Weights source) {
        Arrays.setAll(weights, k -> source.at(k % 3 - 1, k / 3 - 1));
    }

    /** The weight at an offset, and zero further out. */
    public double at(int di, int dj) {
        return Math.abs(di) > 1 || Math.abs(dj) > 1 ? 0 : weights[3 * dj + di + 4];
    }

    /** Visits the weights that are not zero, with x fastest. */
    public void forEach(Visitor visitor) {
        for (int k = 0; k < 9; k++) {
            if (weights[k] != 0) {
                visitor.visit(k % 3 - 1, k / 3 - 1, weights[k]);
            }
        }
    }

    public int points() {
        return (int) Arrays.stream(weights).filter(weight -> weight != 0).count();
    }

    public double absoluteSum() {
        return Arrays.stream(weights).map(Math::abs).sum();
    }

    public boolean hasCorners() {
        return at(-1, -1) != 0 || at(1, -1) != 0 || at(-1, 1) != 0 || at(1, 1) != 0;
    }

    /** Whether opposite weights are equal, which makes its symbol real. */
    public boolean isPointSymmetric() {
        for (int k = 0; k < 4; k++) {
            double difference = Math.abs(weights[k] - weights[8 - k]);
            // Fourier analysis asks at every frequency, and most stencils need no sum for the answer.
            if (difference != 0 && !(difference <= 1e-13 * absoluteSum())) {
                return false;
            }
        }
        return true;
    }

    /** Whether it equals its reflections in x and in y, which makes the sine modes its eigenvectors. */
    public boolean isMirrorSymmetric() {
        return IntStream.range(0, 9)
                .allMatch(k -> Math.abs(weights[k] - at(Math.abs(k % 3 - 1), Math.abs(k / 3 - 1)))
                        <= 1e-14 * Math.abs(at(0, 0)));
    }

    /** The eigenvalue of a mirror-symmetric stencil at the frequencies (θx, θy), without cancellation near zero. */
    public double eigenvalue(double sinSquaredHalfX, double sinSquaredHalfY) {
        double corner = at(1, 1);
        double sum = at(0, 0) + 2 * at(1, 0) + 2 * at(0, 1) + 4 * corner;
        return (Math.abs(sum) < 1e-15 * Math.abs(at(0, 0)) ? 0 : sum)
                - 4 * (at(1, 0) + 2 * corner) * sinSquaredHalfX
                - 4 * (at(0, 1) + 2 * corner) * sinSquaredHalfY
                + 16 * corner * sinSquaredHalfX * sinSquaredHalfY;
    }
}
