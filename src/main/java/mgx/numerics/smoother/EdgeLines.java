package mgx.numerics.smoother;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.EdgeGrid;
import mgx.numerics.grid.Grid;
import mgx.numerics.operator.Gradients;
import mgx.numerics.operator.Inverse;
import mgx.numerics.operator.Operator;
import mgx.numerics.operator.SparseMatrix;

/** Line smoothers for edges. A line's block is spanned by the edges along it, and by the gradients of its vertices' hats. */
final class EdgeLines implements Lines {
    private final Operator a;
    private final double weight;

    /** The fields that span the blocks, line after line. */
    private final SparseMatrix basis;

    private final int perLine;
    private final List<Inverse> blocks = new ArrayList<>();

    EdgeLines(Operator a, EdgeGrid space, double weight, Along along) {
        Grid grid = space.grid();
        int cells = grid.axis(along).cells();
        int lines = grid.axis(along.other()).unknowns();
        this.a = a;
        this.weight = weight;
        this.perLine = 2 * cells - 1;
        // Edges and vertices take turns. Of a gradient only the part across the line is needed, since the block has the
        // rest.
        this.basis = SparseMatrix.ofRows(lines * perLine, space.size(), (field, row) -> {
            int place = (field % perLine + 1) / 2;
            int vertex = place * grid.step(along) + (field / perLine + 1) * grid.step(along.other());
            int below = vertex - grid.step(along.other());
            if (field % perLine % 2 == 0) {
                row.visit(space.edge(along, grid.column(vertex), grid.row(vertex)), 1);
            } else {
                row.visit(space.edge(along.other(), grid.column(below), grid.row(below)), 1);
                row.visit(space.edge(along.other(), grid.column(vertex), grid.row(vertex)), -1);
            }
        });
        SparseMatrix product = Gradients.galerkin(basis, a);
        int[] all = IntStream.range(0, perLine).toArray();
        for (int line = 0; line < lines; line++) {
            int first = line * perLine;
            blocks.add(Inverse.ofBlock(
                    all,
                    SparseMatrix.ofRows(
                            perLine,
                            perLine,
                            (k, row) -> product.forEachEntry(first + k, (column, value) -> {
                                if (column >= first && column < first + perLine) {
                                    row.visit(column - first, value);
                                }
                            }))));
        }
    }

    @Override
    public void jacobi(Vectors v, int index, boolean reverse) {
        double[] old = v.u.clone();
        IntStream.range(0, blocks.size()).forEach(line -> relax(line, old, v));
    }

    @Override
    public void gaussSeidel(Vectors v, int index, boolean reverse) {
        inTurn(IntStream.range(0, blocks.size()).toArray(), v, reverse);
    }

    /** Block 0 is grid line 1, which is odd. */
    @Override
    public void zebra(Vectors v, int index, boolean reverse) {
        inTurn(
                IntStream.of(1, 0)
                        .flatMap(first -> IntStream.iterate(first, line -> line < blocks.size(), line -> line + 2))
                        .toArray(),
                v,
                reverse);
    }

    private void inTurn(int[] lines, Vectors v, boolean reverse) {
        for (int k = 0; k < lines.length; k++) {
            relax(lines[reverse ? lines.length - 1 - k : k], v.u, v);
        }
    }

    private void relax(int line, double[] read, Vectors v) {
        double[] residual = new double[perLine];
        for (int k = 0; k < perLine; k++) {
            int field = k;
            basis.forEachEntry(
                    line * perLine + k,
                    (edge, sign) ->
                            residual[field] += sign * (v.f[edge] - a.matrix().rowTimes(edge, read)));
        }
        double[] change = new double[perLine];
        blocks.get(line).addSolution(residual, change);
        for (int k = 0; k < perLine; k++) {
            double step = weight * change[k];
            basis.forEachEntry(line * perLine + k, (edge, sign) -> v.u[edge] += sign * step);
        }
    }
}
