package mgx.numerics.analysis;

import java.util.Optional;
import java.util.stream.Stream;
import mgx.numerics.cycle.Hierarchy;
import mgx.numerics.operator.Operator;
import org.ejml.data.DMatrixRMaj;

/**
 * The matrices of one level of a small hierarchy, written out.
 *
 * @param s one sweep
 * @param t the coarse correction, with an exact coarse solve
 * @param root the U with A = Uᵀ U, which turns energy norms into Euclidean ones
 */
public record TwoGridMatrices(DMatrixRMaj a, DMatrixRMaj s, DMatrixRMaj t, DMatrixRMaj root, int coarseUnknowns) {
    /** Empty unless A is symmetric and positive definite. */
    public static Optional<TwoGridMatrices> of(Hierarchy hierarchy, int level) {
        Operator a = hierarchy.operator(level);
        Operator coarse = hierarchy.operator(level - 1);
        DMatrixRMaj dense = a.inner().dense();
        return Dense.cholesky(dense)
                .map(root -> new TwoGridMatrices(
                        dense,
                        Dense.of(a.space(), Propagation.sweep(hierarchy, level)),
                        Dense.of(a.space(), Propagation.coarseCorrection(a, hierarchy.transfer(level), coarse, false)),
                        root,
                        coarse.space().unknowns().count()));
    }

    /** The operator norm that belongs to ‖v‖² = vᵀ A v. */
    public double energyNorm(DMatrixRMaj matrix) {
        return Dense.norm(Dense.product(root, matrix, Dense.inverse(root)));
    }

    /** ‖M Sᵛ‖ for ν = 0, 1, … */
    public double[] afterSweeps(DMatrixRMaj m, int most) {
        return Stream.iterate(m, product -> Dense.product(product, s))
                .limit(most + 1L)
                .mapToDouble(Dense::norm)
                .toArray();
    }

    /** ‖T A⁻¹‖, which the approximation property bounds by a multiple of h². */
    public double approximation() {
        return Dense.norm(Dense.product(t, Dense.inverse(a)));
    }

    /** Greenbaum's κ′: the condition number that is left if the coarse grid removes exactly the lowest modes. */
    public double reducedCondition() {
        double[] eigenvalues = Dense.symmetricEigenvalues(a);
        return eigenvalues[eigenvalues.length - 1] / eigenvalues[coarseUnknowns];
    }

    /** Whether T is the A-orthogonal projection, as it is for R = c Pᵀ and A_c = R A P. */
    public boolean isGalerkin() {
        return Dense.agree(t, Dense.product(t, t)) && Dense.isSymmetric(Dense.product(a, t));
    }

    /** Whether S = I − M⁻¹ A with a symmetric M. */
    public boolean hasSymmetricSmoother() {
        return Dense.isSymmetric(Dense.product(a, s));
    }

    /** Whether M ≥ A, which is to say that all eigenvalues of S lie in [0, 1). */
    public boolean neverOvershoots() {
        return Dense.eigenvalues(s).stream().allMatch(z -> z.real > -1e-10 && z.real < 1);
    }

    /** The least C with ‖T v‖²_M ≤ C ‖v‖²_A. */
    public double approximationConstant() {
        DMatrixRMaj m = Dense.product(a, Dense.inverse(Dense.complement(s)));
        DMatrixRMaj scaled = Dense.product(t, Dense.inverse(root));
        return Dense.norm(Dense.product(Dense.transpose(scaled), m, scaled));
    }
}
