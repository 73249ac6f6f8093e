package mgx.numerics.operator;

import mgx.numerics.grid.Arithmetic;
import mgx.numerics.grid.Space;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/** Solves A e = r to round-off, with zero boundary values. */
@FunctionalInterface
public interface Inverse {
    /** Adds A⁻¹ r to u. */
    void addSolution(double[] r, double[] u);

    /**
     * A direct solver: the sine transform where it diagonalises A, and a sparse factorisation otherwise.
     *
     * @param singular whether A annihilates constants; the means of r and of the solution are then dropped
     */
    static Inverse direct(Operator a, boolean singular) {
        if (SineInverse.suits(a)) {
            return new SineInverse(a);
        }
        Inverse factors = new SparseInverse(a.space().unknowns().stream().toArray(), a.inner(), singular);
        return singular ? factors.withoutMeans(a.space()) : factors;
    }

    /** Solves the equations of some nodes for their own unknowns, and leaves all other nodes alone. */
    static Inverse ofBlock(int[] nodes, SparseMatrix block) {
        return new SparseInverse(nodes, block, false);
    }

    /** Whether a symmetric matrix has eigenvalues of both signs, beyond round-off. */
    static boolean isIndefinite(SparseMatrix a) {
        int[] order = NestedDissection.order(a);
        DMatrixSparseCSC matrix = a.select(order, order).byColumns();
        CommonOps_DSCC.scale(Math.signum(a.get(0, 0)), matrix, matrix);
        for (int k = 0; k < matrix.numRows; k++) {
            matrix.set(k, k, (1 + 1e-9) * matrix.get(k, k));
        }
        return !LinearSolverFactory_DSCC.cholesky(FillReducing.NONE).setA(matrix);
    }

    default Inverse withoutMeans(Space space) {
        return (r, u) -> {
            double[] compatible = r.clone();
            space.removeMean(compatible);
            double[] solution = space.vector();
            addSolution(compatible, solution);
            space.removeMean(solution);
            Arithmetic.add(u, 1, solution);
        };
    }
}
