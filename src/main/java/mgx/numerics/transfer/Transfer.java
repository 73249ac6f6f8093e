package mgx.numerics.transfer;

import java.util.BitSet;
import java.util.Optional;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Space;
import mgx.numerics.operator.EntryVisitor;
import mgx.numerics.operator.Operator;
import mgx.numerics.operator.SparseMatrix;
import mgx.numerics.operator.SparseOperator;

/** R and P between a level and the next coarser one. Both write to unknowns only; P also reads boundary values. */
public sealed interface Transfer permits GridTransfer, ProductTransfer, MatrixTransfer {
    /** Between two uniform grids. The usual ones have kernels of their own. */
    static Transfer between(Grid fine, Grid coarse, Restriction restriction, Interpolant interpolant) {
        boolean usual = interpolant == Interpolant.LINEAR
                && fine.axes().noneMatch(axis -> axis.isCellCentred() || axis.isPeriodic());
        return usual
                ? new GridTransfer(fine, coarse, restriction)
                : new ProductTransfer(fine, coarse, restriction, interpolant);
    }

    /** Its kernels for single rows of a grid, if it has such. */
    default Optional<GridTransfer> byRows() {
        return Optional.empty();
    }

    /** After a local refinement, the fine unknowns whose basis functions the coarse level lacks. */
    default Optional<BitSet> changed() {
        return Optional.empty();
    }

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

    /** The fine node at which a coarse node stands. For a cell it is the first of those in it. */
    int fineNode(int coarseNode);

    /** R A P. */
    default Operator galerkin(Operator a) {
        return new SparseOperator(
                coarse(), restriction().times(a.matrix()).times(prolongation()).pruned());
    }
}
