package mgx.numerics.smoother;

import java.util.Arrays;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Parallel;
import mgx.numerics.operator.Operator;
import mgx.numerics.operator.StencilOperator;

/** Block smoothers that solve for a whole grid line at once, by the Thomas algorithm. */
final class Lines {
    private final Operator a;
    private final double weight;
    private final int margin;
    /** The distances in a vector to the next node of a line and to the next line. */
    private final int along;

    private final int across;
    private final int length;
    private final int lines;
    /** The factors of each line's tridiagonal block. With a constant stencil one line's serve them all. */
    private final double[][] lower;

    private final double[][] inversePivot;
    private final double[][] upper;

    Lines(Operator a, double weight, Axis axis) {
        Grid grid = (Grid) a.space();
        this.a = a;
        this.weight = weight;
        margin = grid.margin();
        along = axis == Axis.X ? 1 : grid.stride();
        across = axis == Axis.X ? grid.stride() : 1;
        length = (axis == Axis.X ? grid.nx() : grid.ny()) + 1 - 2 * margin;
        lines = (axis == Axis.X ? grid.ny() : grid.nx()) + 1 - 2 * margin;
        int different = a instanceof StencilOperator ? 1 : lines;
        lower = new double[different][length];
        inversePivot = new double[different][length];
        upper = new double[different][length];
        for (int line = 0; line < different; line++) {
            factor(line);
        }
    }

    void jacobi(Vectors v, int index, boolean reverse) {
        a.residual(v.u, v.f, v.scratch());
        Parallel.forRange(lines, v.u.length, (first, end) -> {
            for (int line = first; line < end; line++) {
                correct(v, line);
            }
        });
    }

    void gaussSeidel(Vectors v, int index, boolean reverse) {
        for (int k = 0; k < lines; k++) {
            relax(v, reverse ? lines - 1 - k : k);
        }
    }

    /** The lines of even number, then those of odd number. */
    void zebra(Vectors v, int index, boolean reverse) {
        double[] unused = v.scratch();
        for (int parity : reverse ? new int[] {1, 0} : new int[] {0, 1}) {
            Parallel.forRange(lines, v.u.length, (first, end) -> {
                for (int line = first + (first + margin + parity) % 2; line < end; line += 2) {
                    relax(v, line);
                }
            });
        }
    }

    private int start(int line) {
        return (line + margin) * across + margin * along;
    }

    private void relax(Vectors v, int line) {
        a.residual(v.u, v.f, v.scratch(), start(line), length, along);
        correct(v, line);
    }

    /** Solves the line's block for the residual in the scratch vector, and adds the weighted solution to u. */
    private void correct(Vectors v, int line) {
        double[] r = v.scratch();
        double[] l = lower[line % lower.length];
        double[] d = inversePivot[line % lower.length];
        double[] c = upper[line % lower.length];
        int n = start(line);
        double carried = 0;
        for (int k = 0; k < length; k++, n += along) {
            carried = d[k] * r[n] - l[k] * carried;
            r[n] = carried;
        }
        carried = 0;
        for (int k = length - 1; k >= 0; k--) {
            n -= along;
            carried = r[n] - c[k] * carried;
            v.u[n] += weight * carried;
        }
    }

    private void factor(int line) {
        double[] row = new double[3];
        for (int k = 0; k < length; k++) {
            int node = start(line) + k * along;
            Arrays.fill(row, 0);
            a.forEachEntry(node, (column, value) -> {
                if (column == node || Math.abs(column - node) == along) {
                    row[1 + Integer.signum(column - node)] = value;
                }
            });
            double inverse = 1 / (k == 0 ? row[1] : row[1] - row[0] * upper[line][k - 1]);
            inversePivot[line][k] = inverse;
            lower[line][k] = row[0] * inverse;
            upper[line][k] = row[2] * inverse;
        }
    }
}
