package mgx.numerics.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgx.numerics.cycle.Hierarchy;
import mgx.numerics.operator.SparseMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;

/**
 * The hat functions of a small level and of the levels below it, as subspaces in which an error can be corrected.
 *
 * @param root the U with A = Uᵀ U
 * @param hats for each level from the coarsest up, its hat functions as columns of values on the finest
 */
public record Subspaces(DMatrixRMaj a, DMatrixRMaj root, List<DMatrixRMaj> hats) {

    /** Empty unless A is symmetric and positive definite. The level must have a coarser one. */
    public static Optional<Subspaces> of(Hierarchy hierarchy, int level) {
        DMatrixRMaj a = hierarchy.operator(level).inner().dense();
        List<DMatrixRMaj> hats = new ArrayList<>(List.of(CommonOps_DDRM.identity(a.numRows)));
        for (int fine = level; fine > 0; fine--) {
            SparseMatrix p = hierarchy
                    .transfer(fine)
                    .prolongation()
                    .select(
                            hierarchy.space(fine).unknowns().stream().toArray(),
                            hierarchy.space(fine - 1).unknowns().stream().toArray());
            hats.add(0, Dense.product(hats.get(0), p.dense()));
        }
        return Dense.cholesky(a).map(root -> new Subspaces(a, root, hats));
    }

    private DMatrixRMaj fine() {
        return hats.get(hats.size() - 1);
    }

    private DMatrixRMaj coarse() {
        return hats.get(hats.size() - 2);
    }

    public int coarseUnknowns() {
        return coarse().numCols;
    }

    /** The constant of the splitting into the fine hats. */
    public double nodalConstant() {
        return constant(Stream.of(solveOnEach(fine())));
    }

    /** The constant of the splitting into the fine hats and the whole coarse space. */
    public double twoLevelConstant() {
        return constant(Stream.of(solveOnEach(fine()), solveOnAll(coarse())));
    }

    /** The constant of the splitting into the hats of all levels. */
    public double multilevelConstant() {
        return constant(hats.stream().map(this::solveOnEach));
    }

    /**
     * The least K such that every v has parts with Σ ‖vᵢ‖² ≤ K ‖v‖² in energy. It is 1 / λ_min(B A), where B is the sum of
     * the solves in the subspaces.
     */
    private double constant(Stream<DMatrixRMaj> solves) {
        DMatrixRMaj b = solves.reduce((sum, next) -> CommonOps_DDRM.add(sum, next, null))
                .orElseThrow();
        return 1 / Dense.symmetricEigenvalues(Dense.product(root, b, Dense.transpose(root)))[0];
    }

    private DMatrixRMaj solveOnAll(DMatrixRMaj p) {
        return Dense.product(p, Dense.inverse(Dense.product(Dense.transpose(p), a, p)), Dense.transpose(p));
    }

    private DMatrixRMaj solveOnEach(DMatrixRMaj p) {
        DMatrixRMaj energies = Dense.product(Dense.transpose(p), a, p);
        double[] inverses = IntStream.range(0, p.numCols)
                .mapToDouble(k -> 1 / energies.get(k, k))
                .toArray();
        return Dense.product(p, CommonOps_DDRM.diag(inverses), Dense.transpose(p));
    }

    /** ‖A⁻¹ − P (Pᵀ A P)⁻¹ Pᵀ‖. Times λ it bounds the square of the share that is missed of an eigenvector. */
    public double approximation() {
        return Dense.norm(CommonOps_DDRM.subtract(Dense.inverse(a), solveOnAll(coarse()), null));
    }

    /** ‖T v‖ / ‖v‖ in energy for each eigenvector v of A, by rising eigenvalue. T is the Galerkin correction. */
    public double[] missedShares() {
        DMatrixRMaj t = Dense.complement(Dense.product(solveOnAll(coarse()), a));
        DMatrixRMaj missed = Dense.product(root, t);
        return Dense.symmetricEigenvectors(a).stream()
                .mapToDouble(
                        v -> NormOps_DDRM.normF(Dense.product(missed, v)) / NormOps_DDRM.normF(Dense.product(root, v)))
                .toArray();
    }
}
