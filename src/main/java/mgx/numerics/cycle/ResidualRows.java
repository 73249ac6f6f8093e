package mgx.numerics.cycle;

import java.util.List;
import java.util.stream.Stream;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.grid.Axis;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Wavefront;
import mgx.numerics.operator.Operator;
import mgx.numerics.smoother.Vectors;

/** The last three rows of a residual, computed as they are asked for, so that the whole vector is never written. */
final class ResidualRows {
    private static final int KEPT = 3;

    final double[] buffer;
    private final Operator a;
    private final Grid grid;
    private final Vectors v;
    private final int[] rows = {-1, -1, -1};

    private ResidualRows(Operator a, Grid grid, Vectors v, double[] buffer) {
        this.a = a;
        this.grid = grid;
        this.v = v;
        this.buffer = buffer;
    }

    static List<ResidualRows> forLanes(Operator a, Grid grid, Vectors v) {
        return Stream.of(v.rowBuffers(Wavefront.lanes(grid), KEPT * grid.stride()))
                .map(buffer -> new ResidualRows(a, grid, v, buffer))
                .toList();
    }

    /** Where row j begins in the buffer. */
    int origin(int j) {
        int origin = j % KEPT * grid.stride();
        if (rows[j % KEPT] != j) {
            rows[j % KEPT] = j;
            compute(j, origin);
        }
        return origin;
    }

    private void compute(int j, int origin) {
        Axis x = grid.x();
        a.residualRow(v.u, v.f, grid.node(x.first(), j), x.unknowns(), buffer, origin + x.first());
    }

    double sumOfSquares(int j) {
        compute(j, 0);
        return Arithmetic.dot(buffer, buffer, 0, grid.stride());
    }
}
