package mgx.numerics.smoother;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.Axis;
import mgx.numerics.grid.Grid;
import mgx.numerics.operator.Inverse;
import mgx.numerics.operator.Operator;
import mgx.numerics.operator.SparseMatrix;

/** Lines whose blocks are not tridiagonal, as across a periodic side. Each has sparse factors of its own. */
final class FactoredLines implements Lines {
    private record Line(int number, int start, Inverse inverse) {}

    private final Operator a;
    private final Grid grid;
    private final Along direction;
    private final List<Line> inOrder = new ArrayList<>();
    private final List<Line> evenFirst;

    FactoredLines(Operator a, Grid grid, double weight, Along direction) {
        this.a = a;
        this.grid = grid;
        this.direction = direction;
        Axis along = grid.axis(direction);
        Axis across = grid.axis(direction.other());
        for (int line = across.first(); line <= across.last(); line++) {
            int start = line * grid.step(direction.other()) + along.first() * grid.step(direction);
            inOrder.add(new Line(across.number(line), start, weight == 0 ? (r, u) -> {} : factor(start, weight)));
        }
        evenFirst = inOrder.stream()
                .sorted(Comparator.comparingInt(line -> line.number() % 2))
                .toList();
    }

    /** The block is divided by the weight, so that its solution is the whole change of u. */
    private Inverse factor(int start, double weight) {
        Axis along = grid.axis(direction);
        int line = grid.index(start, direction.other());
        int[] nodes = IntStream.range(0, along.unknowns())
                .map(k -> start + k * grid.step(direction))
                .toArray();
        return Inverse.ofBlock(
                nodes,
                SparseMatrix.ofRows(
                        nodes.length,
                        nodes.length,
                        (k, row) -> a.forEachEntry(nodes[k], (column, value) -> {
                            if (grid.isUnknown(column) && grid.index(column, direction.other()) == line) {
                                row.visit(grid.index(column, direction) - along.first(), value / weight);
                            }
                        })));
    }

    @Override
    public void jacobi(Vectors v, int index, boolean reverse) {
        a.residual(v.u, v.f, v.scratch());
        inOrder.forEach(line -> line.inverse().addSolution(v.scratch(), v.u));
    }

    @Override
    public void gaussSeidel(Vectors v, int index, boolean reverse) {
        relax(v, inOrder, reverse);
    }

    @Override
    public void zebra(Vectors v, int index, boolean reverse) {
        relax(v, evenFirst, reverse);
    }

    private void relax(Vectors v, List<Line> lines, boolean reverse) {
        for (int k = 0; k < lines.size(); k++) {
            Line line = lines.get(reverse ? lines.size() - 1 - k : k);
            a.residual(v.u, v.f, v.scratch(), line.start(), grid.axis(direction).unknowns(), grid.step(direction));
            line.inverse().addSolution(v.scratch(), v.u);
        }
    }
}
