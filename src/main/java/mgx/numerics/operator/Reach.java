package mgx.numerics.operator;

import mgx.numerics.grid.Axis;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Space;

/** Which nodes of a grid the rows of a matrix couple. It decides in what order a sweep may be taken. */
public enum Reach {
    /** The neighbours along the axes. */
    CROSS,
    /** The diagonal neighbours too. */
    BOX,
    /** Nodes further off, or across a periodic side. Off a grid nothing more is known. */
    FAR;

    static Reach of(Space space, SparseMatrix matrix) {
        if (!(space instanceof Grid grid) || grid.axes().anyMatch(Axis::isPeriodic)) {
            return FAR;
        }
        Reach reach = CROSS;
        for (int row = 0; row < matrix.rows(); row++) {
            for (int p = matrix.start(row); p < matrix.start(row + 1); p++) {
                int di = Math.abs(grid.column(matrix.column(p)) - grid.column(row));
                int dj = Math.abs(grid.row(matrix.column(p)) - grid.row(row));
                if (di > 1 || dj > 1) {
                    return FAR;
                }
                if (di + dj == 2) {
                    reach = BOX;
                }
            }
        }
        return reach;
    }
}
