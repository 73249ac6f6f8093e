package mgx.experiment.calculation;

import mgx.numerics.Lazy;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Space;
import mgx.numerics.operator.Operator;
import mgx.numerics.smoother.RedBlack;
import mgx.numerics.smoother.SmootherKind;

/** Which value of a neighbour a sweep reads when it relaxes a vertex. */
final class SweepOrder {
    /** The neighbour's value before the sweep, after it, or as it is solved together with the vertex. */
    enum Reads {
        OLD,
        NEW,
        TOGETHER
    }

    private final SmootherKind kind;
    private final Space space;
    private final Along lines;
    private final boolean reverse;
    private final Lazy<int[]> colours;

    SweepOrder(SmootherKind kind, Operator a, Along lines, boolean reverse) {
        this.kind = kind;
        this.space = a.space();
        this.lines = lines;
        this.reverse = reverse;
        this.colours = new Lazy<>(() -> RedBlack.colours(a));
    }

    Reads of(int node, int neighbour) {
        if (!space.isUnknown(neighbour)) {
            return Reads.OLD;
        }
        if (kind.solvesLines() && line(node) == line(neighbour)) {
            return Reads.TOGETHER;
        }
        long lead = turn(node) - turn(neighbour);
        return (reverse ? lead < 0 : lead > 0) ? Reads.NEW : Reads.OLD;
    }

    /** A number that grows along a forward sweep, and is equal for vertices that move at once. */
    private long turn(int node) {
        return switch (kind) {
            case JACOBI, RICHARDSON, LINE_JACOBI, STEEPEST_DESCENT, CG -> 0;
            case GAUSS_SEIDEL, HIPTMAIR -> node;
            case RED_BLACK -> (long) colour(node) * space.size() + node;
            case LINE_GAUSS_SEIDEL -> line(node);
            case ZEBRA -> (long) (line(node) % 2) * space.size() + line(node);
        };
    }

    private int colour(int node) {
        return space instanceof Grid grid ? grid.colour(node) : colours.get()[node];
    }

    private int line(int node) {
        Grid grid = (Grid) space;
        return grid.axis(lines.other()).number(grid.index(node, lines.other()));
    }
}
