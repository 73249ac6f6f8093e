package mgx.numerics.operator;

import java.util.Arrays;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/** EJML's sparse Cholesky or LU factors, on a nested-dissection ordering. */
final class SparseInverse implements Inverse {
    /** Lets a singular matrix be factored; its null space then shows as a very large solution. */
    private static final double SHIFT = 1e-12;

    private final int[] nodes;
    private final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> factors;
    private final DMatrixRMaj right;
    private final DMatrixRMaj solution;

    /** @param block the square matrix over the unknowns, in their order */
    SparseInverse(int[] unknowns, SparseMatrix block, boolean singular) {
        int[] order = NestedDissection.order(block);
        nodes = Arrays.stream(order).map(k -> unknowns[k]).toArray();
        SparseMatrix ordered = block.select(order, order);
        DMatrixSparseCSC matrix = ordered.byColumns();
        if (singular) {
            // Stiffening one unknown pins it to zero, and changes nothing else for a compatible right-hand side.
            matrix.set(0, 0, 2 * matrix.get(0, 0));
        }
        factors = factor(matrix, ordered.isSymmetric());
        right = new DMatrixRMaj(nodes.length, 1);
        solution = new DMatrixRMaj(nodes.length, 1);
    }

    private static LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> factor(
            DMatrixSparseCSC matrix, boolean symmetric) {
        var cholesky = LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);
        if (symmetric && cholesky.setA(matrix)) {
            return cholesky;
        }
        var lu = LinearSolverFactory_DSCC.lu(FillReducing.NONE);
        if (lu.setA(matrix)) {
            return lu;
        }
        for (int k = 0; k < matrix.numRows; k++) {
            matrix.set(k, k, (1 + SHIFT) * matrix.get(k, k));
        }
        if (lu.setA(matrix)) {
            return lu;
        }
        throw new InputException(
                "The matrix of a level with " + Numbers.count(matrix.numRows, "unknown") + " cannot be factored.");
    }

    @Override
    public synchronized void addSolution(double[] r, double[] u) {
        Arrays.setAll(right.data, k -> r[nodes[k]]);
        factors.solve(right, solution);
        for (int k = 0; k < nodes.length; k++) {
            u[nodes[k]] += solution.get(k);
        }
    }
}
