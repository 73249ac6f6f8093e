package mgx.numerics.transfer;

import mgx.numerics.grid.Space;
import mgx.numerics.operator.EntryVisitor;
import mgx.numerics.operator.Operator;
import mgx.numerics.operator.SparseMatrix;
import mgx.numerics.operator.SparseOperator;

/** R and P between a level and the next coarser one. Both write to unknowns only; P also reads boundary values. */
public sealed interface Transfer permits GridTransfer, MatrixTransfer {
    Space coarse();

    void restrict(double[] fineValues, double[] coarseValues);

    void prolong(double[] coarseValues, double[] fineValues);

    SparseMatrix restriction();

    /** P with rows for the boundary nodes too, so that R A P couples to boundary values as A does. */
    SparseMatrix prolongation();

    /** One row of R, without building the matrix. */
    void forEachRestricted(int coarseNode, EntryVisitor fineNodes);

    /** One row of P, without building the matrix. */
    void forEachProlonged(int fineNode, EntryVisitor coarseNodes);

    /** The fine node at which a coarse node stands. */
    int fineNode(int coarseNode);

    /** R A P. */
    default Operator galerkin(Operator a) {
        return new SparseOperator(
                coarse(), restriction().times(a.matrix()).times(prolongation()).pruned());
    }
}
