package mgx.experiment.calculation;

import mgx.experiment.timeline.Field;
import mgx.numerics.grid.Graph;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Space;

/**
 * One entry of a vector of a level, with its name in LaTeX.
 *
 * @param fresh whether this very step computed it
 */
public record Entry(String latex, int level, int node, double value, boolean fresh) {
    Entry(String latex, int level, int node, double value) {
        this(latex, level, node, value, false);
    }

    Entry asFresh() {
        return new Entry(latex, level, node, value, true);
    }
    /** A grid numbers its vertices by column and row, and a matrix counts its rows from 1. */
    static Entry of(String vector, int level, Field field, int node) {
        Space space = field.space();
        String index = Integer.toString(space instanceof Graph ? node + 1 : node);
        if (space instanceof Grid grid && grid.dimension() == 2) {
            index = grid.column(node) + "," + grid.row(node);
        }
        return new Entry(vector + "_{" + index + "}", level, node, field.values()[node]);
    }
}
