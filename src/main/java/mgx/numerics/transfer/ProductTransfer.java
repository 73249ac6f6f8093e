package mgx.numerics.transfer;

import java.util.List;
import java.util.function.Function;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.Grid;
import mgx.numerics.operator.EntryVisitor;
import mgx.numerics.operator.SparseMatrix;

/** Transfers between any two uniform grids, put together from transfers along their axes. */
public final class ProductTransfer implements Transfer {
    private final Grid fine;
    private final Grid coarse;
    private final Kronecker r;
    private final Kronecker p;

    ProductTransfer(Grid fine, Grid coarse, Restriction restriction, Interpolant interpolant) {
        this.fine = fine;
        this.coarse = coarse;
        double share = 1.0 / ratio(Along.X) / ratio(Along.Y);
        p = prolongation(interpolant);
        r = switch (restriction) {
            case FULL_WEIGHTING -> prolongation(Interpolant.LINEAR).transposed(share);
            case AVERAGE -> prolongation(Interpolant.CONSTANT).transposed(share);
            case INJECTION -> sum(product(1, this::copy, this::copy)).transposed(1);
            case HALF_INJECTION -> sum(product(0.5, this::copy, this::copy)).transposed(1);
            case HALF_WEIGHTING ->
                sum(
                                product(0.25, this::copy, by(Interpolant.LINEAR)),
                                product(0.25, by(Interpolant.LINEAR), this::copy))
                        .transposed(1);
        };
    }

    private int ratio(Along direction) {
        return fine.axis(direction).equals(coarse.axis(direction)) ? 1 : 2;
    }

    private Kronecker prolongation(Interpolant interpolant) {
        if (interpolant == Interpolant.LINEAR && fine.triangulated() && ratio(Along.X) == ratio(Along.Y)) {
            // On triangles each vertex is the mean of the coarse ones at its lower left and its upper right.
            return sum(product(0.5, rounded(0), rounded(0)), product(0.5, rounded(1), rounded(1)));
        }
        return sum(product(1, by(interpolant), by(interpolant)));
    }

    private Kronecker sum(Kronecker.Product... terms) {
        return new Kronecker(fine, coarse, List.of(terms));
    }

    private static Kronecker.Product product(
            double weight, Function<Along, SparseMatrix> x, Function<Along, SparseMatrix> y) {
        return new Kronecker.Product(weight, x.apply(Along.X), y.apply(Along.Y));
    }

    private Function<Along, SparseMatrix> by(Interpolant interpolant) {
        return direction -> interpolant.matrix(fine.axis(direction), coarse.axis(direction));
    }

    /** Each vertex takes the coarse one at its place, or else the one below it (0) or above it (1). */
    private Function<Along, SparseMatrix> rounded(int up) {
        return direction -> alongAxis(
                direction, (vertex, row) -> row.visit(coarse.axis(direction).node((vertex + up) / 2), 1));
    }

    /** Only the vertices that are coarse ones take a value. */
    private SparseMatrix copy(Along direction) {
        return alongAxis(direction, (vertex, row) -> {
            if (vertex % ratio(direction) == 0) {
                row.visit(vertex / ratio(direction), 1);
            }
        });
    }

    private SparseMatrix alongAxis(Along direction, SparseMatrix.RowSource rows) {
        return SparseMatrix.ofRows(
                fine.axis(direction).nodes(), coarse.axis(direction).nodes(), rows);
    }

    @Override
    public Grid coarse() {
        return coarse;
    }

    @Override
    public void restrict(double[] fineValues, double[] coarseValues) {
        r.apply(fineValues, coarseValues);
    }

    @Override
    public void prolong(double[] coarseValues, double[] fineValues) {
        p.apply(coarseValues, fineValues);
    }

    @Override
    public SparseMatrix restriction() {
        return r.matrix(coarse::isUnknown);
    }

    @Override
    public SparseMatrix prolongation() {
        return p.matrix(node -> true);
    }

    @Override
    public void forEachRestricted(int coarseNode, EntryVisitor fineNodes) {
        r.forEachEntry(coarseNode, fineNodes);
    }

    @Override
    public void forEachProlonged(int fineNode, EntryVisitor coarseNodes) {
        p.forEachEntry(fineNode, coarseNodes);
    }

    @Override
    public int fineNode(int coarseNode) {
        return fine.node(fineIndex(coarseNode, Along.X), fineIndex(coarseNode, Along.Y));
    }

    private int fineIndex(int coarseNode, Along direction) {
        int number = coarse.axis(direction).number(coarse.index(coarseNode, direction));
        return Math.max(0, fine.axis(direction).node(ratio(direction) * number));
    }
}
