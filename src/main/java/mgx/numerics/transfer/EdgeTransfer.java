package mgx.numerics.transfer;

import mgx.numerics.grid.Along;
import mgx.numerics.grid.EdgeGrid;
import mgx.numerics.operator.SparseMatrix;

/** The transfers between the edges of two grids. Each coarse field is also a fine one, so P changes no field. */
public final class EdgeTransfer {
    private EdgeTransfer() {}

    /** R is the transpose of P, since a residual is an integral against a basis function. */
    public static Transfer between(EdgeGrid fine, EdgeGrid coarse) {
        SparseMatrix p = SparseMatrix.ofRows(fine.size(), coarse.size(), (edge, row) -> {
            Along along = fine.direction(edge);
            Along across = along.other();
            int parts = ratio(fine, coarse, along);
            int place = fine.grid().index(fine.from(edge), along) / parts;
            int line = fine.grid().index(fine.from(edge), across);
            int lines = ratio(fine, coarse, across);
            if (line % lines == 0) {
                row.visit(edge(coarse, along, place, line / lines), 1.0 / parts);
            } else {
                row.visit(edge(coarse, along, place, line / 2), 0.5 / parts);
                row.visit(edge(coarse, along, place, line / 2 + 1), 0.5 / parts);
            }
        });
        SparseMatrix basis = p.transpose();
        SparseMatrix r = SparseMatrix.ofRows(coarse.size(), fine.size(), (edge, row) -> {
            if (coarse.isUnknown(edge)) {
                basis.forEachEntry(edge, row);
            }
        });
        return new MatrixTransfer(
                fine,
                coarse,
                r,
                p,
                edge -> fine.edge(
                        coarse.direction(edge),
                        ratio(fine, coarse, Along.X) * coarse.grid().column(coarse.from(edge)),
                        ratio(fine, coarse, Along.Y) * coarse.grid().row(coarse.from(edge))));
    }

    private static int ratio(EdgeGrid fine, EdgeGrid coarse, Along direction) {
        return fine.grid().axis(direction).cells()
                / coarse.grid().axis(direction).cells();
    }

    private static int edge(EdgeGrid space, Along along, int place, int line) {
        return along == Along.X ? space.edge(along, place, line) : space.edge(along, line, place);
    }
}
