package mgx.numerics.transfer;

import mgx.numerics.Choice;
import mgx.numerics.grid.Axis;
import mgx.numerics.grid.Boundary;
import mgx.numerics.operator.EntryVisitor;
import mgx.numerics.operator.SparseMatrix;

/** How values are carried to a finer grid, along each of its axes. */
public enum Interpolant implements Choice {
    LINEAR("Linear"),
    CUBIC("Cubic"),
    CONSTANT("Constant");

    private final String label;

    Interpolant(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    /** P between two axes. The coarse one has half the cells, or is the same. */
    SparseMatrix matrix(Axis fine, Axis coarse) {
        return SparseMatrix.ofRows(fine.nodes(), coarse.nodes(), (node, row) -> {
            if (fine.equals(coarse)) {
                row.visit(node, 1);
            } else if (!fine.isUnknown(node)) {
                row.visit(node == 0 ? 0 : coarse.nodes() - 1, 1);
            } else if (fine.isCellCentred()) {
                atCell(fine.number(node), coarse, row);
            } else {
                atVertex(node, coarse, row);
            }
        });
    }

    private void atCell(int cell, Axis coarse, EntryVisitor row) {
        int parent = cell / 2;
        int neighbour = cell % 2 == 0 ? parent - 1 : parent + 1;
        boolean outside = !coarse.isPeriodic() && (neighbour < 0 || neighbour == coarse.cells());
        Boundary end = neighbour < 0 ? coarse.low() : coarse.high();
        if (this == CONSTANT || (outside && end == Boundary.NEUMANN)) {
            row.visit(coarse.node(parent), 1);
            return;
        }
        // The ghost cell holds 2g − u, and ¾ u + ¼ (2g − u) is ½ u + ½ g.
        row.visit(coarse.node(parent), outside ? 0.5 : 0.75);
        row.visit(coarse.node(neighbour), outside ? 0.5 : 0.25);
    }

    /** The polynomial through the nearest coarse vertices. */
    private void atVertex(int vertex, Axis coarse, EntryVisitor row) {
        if (vertex % 2 == 0) {
            row.visit(vertex / 2, 1);
            return;
        }
        int points = this == CUBIC ? 4 : 2;
        int first = vertex / 2 + 1 - points / 2;
        if (!coarse.isPeriodic()) {
            points = Math.min(points, coarse.nodes());
            first = Math.max(0, Math.min(coarse.nodes() - points, first));
        }
        for (int k = first; k < first + points; k++) {
            double above = 1;
            double below = 1;
            for (int other = first; other < first + points; other++) {
                if (other != k) {
                    above *= vertex / 2.0 - other;
                    below *= k - other;
                }
            }
            row.visit(coarse.node(k), above / below);
        }
    }
}
