package mgx.numerics.analysis;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgx.numerics.Cancellation;
import mgx.numerics.InputException;
import mgx.numerics.grid.Space;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.NormOps_ZDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** Small dense matrices as values, on top of EJML. */
public final class Dense {
    private Dense() {}

    /** The matrix of a linear map that works in place on the vectors of a space, over its unknowns. */
    public static DMatrixRMaj of(Space space, Consumer<double[]> map) {
        int[] nodes = space.unknowns().stream().toArray();
        DMatrixRMaj matrix = new DMatrixRMaj(nodes.length, nodes.length);
        for (int column = 0; column < nodes.length; column++) {
            double[] v = space.vector();
            v[nodes[column]] = 1;
            map.accept(v);
            for (int row = 0; row < nodes.length; row++) {
                matrix.set(row, column, v[nodes[row]]);
            }
        }
        return matrix;
    }

    public static DMatrixRMaj product(DMatrixRMaj... factors) {
        Cancellation.check();
        return Stream.of(factors)
                .reduce((a, b) -> CommonOps_DDRM.mult(a, b, null))
                .orElseThrow();
    }

    public static DMatrixRMaj transpose(DMatrixRMaj a) {
        return CommonOps_DDRM.transpose(a, null);
    }

    /** I − a. */
    public static DMatrixRMaj complement(DMatrixRMaj a) {
        return CommonOps_DDRM.subtract(CommonOps_DDRM.identity(a.numRows), a, null);
    }

    public static DMatrixRMaj inverse(DMatrixRMaj a) {
        DMatrixRMaj inverse = a.copy();
        CommonOps_DDRM.invert(inverse);
        return inverse;
    }

    public static boolean isSymmetric(DMatrixRMaj a) {
        return agree(a, transpose(a));
    }

    public static boolean agree(DMatrixRMaj a, DMatrixRMaj b) {
        return MatrixFeatures_DDRM.isIdentical(a, b, 1e-9 * CommonOps_DDRM.elementMaxAbs(a));
    }

    public static List<Complex_F64> eigenvalues(DMatrixRMaj a) {
        return eigenvalues(a, false);
    }

    private static List<Complex_F64> eigenvalues(DMatrixRMaj a, boolean symmetric) {
        Cancellation.check();
        double size = CommonOps_DDRM.elementMaxAbs(a);
        if (size == 0 || MatrixFeatures_DDRM.hasUncountable(a)) {
            return Collections.nCopies(a.numRows, new Complex_F64(size == 0 ? 0 : Double.NaN, 0));
        }
        // The QR iteration can stall on the exact multiple eigenvalues of a projection; round-off noise frees it.
        for (double noise = 0; noise < 1e-6; noise = Math.max(1e-15, 100 * noise)) {
            DMatrixRMaj scaled = a.copy();
            CommonOps_DDRM.scale(1 / size, scaled);
            RandomMatrices_DDRM.addUniform(scaled, -noise, noise, new Random(1));
            EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(a.numRows, false, symmetric);
            if (eigen.decompose(scaled)) {
                return IntStream.range(0, a.numRows)
                        .mapToObj(eigen::getEigenvalue)
                        .map(z -> new Complex_F64(size * z.real, size * z.imaginary))
                        .toList();
            }
        }
        throw new InputException("The eigenvalues of this matrix could not be found.");
    }

    /** In rising order. */
    public static double[] symmetricEigenvalues(DMatrixRMaj a) {
        return eigenvalues(a, true).stream()
                .mapToDouble(Complex_F64::getReal)
                .sorted()
                .toArray();
    }

    /** As columns, by rising eigenvalue. */
    static List<DMatrixRMaj> symmetricEigenvectors(DMatrixRMaj a) {
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(a.numRows, true, true);
        if (!eigen.decompose(a.copy())) {
            throw new InputException("The eigenvectors of this matrix could not be found.");
        }
        return IntStream.range(0, a.numRows)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> eigen.getEigenvalue(k).real))
                .map(eigen::getEigenVector)
                .toList();
    }

    /** The λ with A v = λ M v, in rising order, if M is symmetric and positive definite. */
    public static Optional<double[]> symmetricEigenvalues(DMatrixRMaj a, DMatrixRMaj m) {
        return cholesky(m).map(Dense::inverse).map(u -> symmetricEigenvalues(product(transpose(u), a, u)));
    }

    public static double spectralRadius(DMatrixRMaj a) {
        return eigenvalues(a).stream()
                .mapToDouble(Complex_F64::getMagnitude)
                .max()
                .orElse(0);
    }

    /** The Euclidean operator norm. */
    public static double norm(DMatrixRMaj a) {
        return Math.sqrt(Math.max(0, symmetricEigenvalues(product(transpose(a), a))[a.numCols - 1]));
    }

    /** The upper triangular U with A = Uᵀ U, if A is symmetric and positive definite. */
    public static Optional<DMatrixRMaj> cholesky(DMatrixRMaj a) {
        CholeskyDecomposition_F64<DMatrixRMaj> factors = DecompositionFactory_DDRM.chol(a.numRows, false);
        return isSymmetric(a) && factors.decompose(a.copy()) ? Optional.of(factors.getT(null)) : Optional.empty();
    }

    /** A real vector in the invariant space of an eigenvalue and its conjugate, by inverse iteration. */
    static double[] eigenvector(DMatrixRMaj a, Complex_F64 eigenvalue) {
        int n = a.numRows;
        double scale = Math.max(eigenvalue.getMagnitude(), 1e-150);
        ZMatrixRMaj shifted = new ZMatrixRMaj(n, n);
        ZMatrixRMaj v = new ZMatrixRMaj(n, 1);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                shifted.set(i, j, a.get(i, j) / scale, 0);
            }
            // The shift just misses, so that the matrix stays regular.
            shifted.set(i, i, (a.get(i, i) - eigenvalue.real) / scale - 1e-10, -eigenvalue.imaginary / scale);
            v.set(i, 0, 1.0 / (i + 1), 0);
        }
        for (int pass = 0; pass < 2; pass++) {
            CommonOps_ZDRM.solve(shifted, v.copy(), v);
            CommonOps_ZDRM.scale(1 / NormOps_ZDRM.normF(v), 0, v);
        }
        double[] vector = IntStream.range(0, n)
                .mapToDouble(i -> v.getReal(i, 0) + 0.5 * v.getImag(i, 0))
                .toArray();
        return DoubleStream.of(vector).allMatch(Double::isFinite)
                ? vector
                : IntStream.range(0, n).mapToDouble(i -> i == 0 ? 1 : 0).toArray();
    }
}
