package mgx.numerics.operator;

import mgx.numerics.grid.Along;
import mgx.numerics.grid.EdgeGrid;
import mgx.numerics.grid.Grid;

/** The gradients among the fields on edges. They are the null space of the curl. */
public final class Gradients {
    private Gradients() {}

    /** Gᵀ. The row of an inner vertex holds the gradient of its hat: 1 on the edges that end there, and −1 on those that start. */
    public static SparseMatrix ofHats(EdgeGrid space) {
        Grid grid = space.grid();
        return SparseMatrix.ofRows(grid.size(), space.size(), (vertex, row) -> {
            if (grid.isUnknown(vertex)) {
                int i = grid.column(vertex);
                int j = grid.row(vertex);
                row.visit(space.edge(Along.X, i - 1, j), 1);
                row.visit(space.edge(Along.X, i, j), -1);
                row.visit(space.edge(Along.Y, i, j - 1), 1);
                row.visit(space.edge(Along.Y, i, j), -1);
            }
        });
    }

    /** B A Bᵀ: the matrix of A in the fields that are the rows of B. */
    public static SparseMatrix galerkin(SparseMatrix basis, Operator a) {
        return basis.times(a.matrix()).times(basis.transpose());
    }
}
