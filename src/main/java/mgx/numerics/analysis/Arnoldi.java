package mgx.numerics.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import mgx.numerics.grid.Arithmetic;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The spectral radius of an iteration. Each round runs Arnoldi's method on a higher power of it, from the last round's
 * best vector. Powers pull apart the eigenvalues that crowd near the largest, and outlast the transients of an
 * iteration that is far from normal.
 */
public final class Arnoldi {
    /** The vectors of the basis, which are all the memory that it needs. */
    public static final int BASIS = 16;

    private static final int HIGHEST_POWER = 1024;
    /** An iteration that shrinks errors this much is exact, and what is left is round-off. */
    private static final double EXACT = 1e-9;

    /**
     * The eigenvalue of largest modulus.
     *
     * @param vector the error that shrinks most slowly, with Euclidean norm 1
     * @param settled whether the last two rounds agreed
     */
    public record Dominant(double radius, double[] vector, boolean settled) {}

    private Arnoldi() {}

    /** The iteration works in place. */
    public static Dominant of(Consumer<double[]> iteration, double[] start) {
        double[] vector = Arithmetic.scaled(start, 1 / length(start));
        double[] image = vector.clone();
        iteration.accept(image);
        Dominant last = new Dominant(length(image), vector, false);
        for (int power = 2; power <= HIGHEST_POWER; power *= 2) {
            if (!(last.radius() > EXACT && last.radius() < 1e100)) {
                return new Dominant(last.radius() <= EXACT ? 0 : last.radius(), last.vector(), true);
            }
            Dominant next = round(iteration, power, last);
            if (next.settled() || (power > 4 && Math.abs(next.radius() - last.radius()) <= tolerance(next.radius()))) {
                return new Dominant(next.radius(), next.vector(), true);
            }
            last = next;
        }
        return last;
    }

    /** Near 1 it is the gap that must be right. */
    private static double tolerance(double radius) {
        return 1e-4 * Math.max(1e-4, Math.min(Math.max(1, radius), 20 * Math.abs(1 - radius)));
    }

    private static Dominant round(Consumer<double[]> iteration, int power, Dominant last) {
        List<double[]> basis = new ArrayList<>(List.of(last.vector()));
        DMatrixRMaj hessenberg = new DMatrixRMaj(BASIS + 1, BASIS);
        int size = 0;
        boolean invariant = false;
        while (size < BASIS && !invariant) {
            double[] w = basis.get(size).clone();
            for (int k = 0; k < power; k++) {
                iteration.accept(w);
                Arithmetic.scale(w, 1 / last.radius());
            }
            double before = length(w);
            if (!Double.isFinite(before)) {
                return new Dominant(Double.POSITIVE_INFINITY, last.vector(), true);
            }
            orthogonalize(w, basis, hessenberg, size);
            double rest = length(w);
            hessenberg.set(size + 1, size, rest);
            invariant = rest <= 1e-12 * before;
            size++;
            Arithmetic.scale(w, invariant ? 0 : 1 / rest);
            basis.add(w);
        }
        DMatrixRMaj projected = CommonOps_DDRM.extract(hessenberg, 0, size, 0, size);
        Complex_F64 largest = Dense.eigenvalues(projected).stream()
                .max(Comparator.comparingDouble(Complex_F64::getMagnitude))
                .orElseThrow();
        double[] weights = Dense.eigenvector(projected, largest);
        double[] ritz = new double[last.vector().length];
        for (int k = 0; k < size; k++) {
            Arithmetic.add(ritz, weights[k], basis.get(k));
        }
        Arithmetic.scale(ritz, 1 / length(ritz));
        return new Dominant(
                last.radius() * Math.pow(largest.getMagnitude(), 1.0 / power), ritz, invariant && power > 2);
    }

    /** Gram–Schmidt twice, because the first pass cancels nearly everything once the vector has converged. */
    private static void orthogonalize(double[] w, List<double[]> basis, DMatrixRMaj hessenberg, int column) {
        for (int pass = 0; pass < 2; pass++) {
            for (int k = 0; k <= column; k++) {
                double share = dot(w, basis.get(k));
                hessenberg.add(k, column, share);
                Arithmetic.add(w, -share, basis.get(k));
            }
        }
    }

    private static double length(double[] v) {
        return Math.sqrt(dot(v, v));
    }

    private static double dot(double[] a, double[] b) {
        return Arithmetic.dot(a, b, 0, a.length);
    }
}
