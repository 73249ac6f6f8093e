package mgx.numerics.smoother;

import mgx.numerics.grid.Along;
import mgx.numerics.grid.EdgeGrid;
import mgx.numerics.grid.Grid;
import mgx.numerics.operator.Operator;
import mgx.numerics.operator.Reach;

/** Block smoothers that solve for a whole grid line at once. */
sealed interface Lines permits ThomasLines, FactoredLines, EdgeLines {
    static Lines of(Operator a, double weight, Along direction) {
        if (a.space() instanceof EdgeGrid edges) {
            return new EdgeLines(a, edges, weight, direction);
        }
        Grid grid = (Grid) a.space();
        return a.reach() == Reach.FAR
                ? new FactoredLines(a, grid, weight, direction)
                : new ThomasLines(a, grid, weight, direction);
    }

    /** All lines from the old values. */
    void jacobi(Vectors v, int index, boolean reverse);

    /** One line after the other. */
    void gaussSeidel(Vectors v, int index, boolean reverse);

    /** The lines of even number, then those of odd number. */
    void zebra(Vectors v, int index, boolean reverse);
}
