package mgx.numerics.smoother;

import java.util.Arrays;
import java.util.stream.IntStream;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.Axis;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Parallel;
import mgx.numerics.operator.Operator;

/** Lines whose blocks are tridiagonal, solved by the Thomas algorithm. Every second line is independent of the others. */
final class ThomasLines implements Lines {
    private final Operator a;
    private final double weight;
    /** The first unknown, and the number of its line. */
    private final int firstNode;

    private final int firstNumber;
    /** The distances in a vector to the next node of a line and to the next line. */
    private final int along;

    private final int across;
    private final int length;
    private final int lines;
    /** The factors of each line's tridiagonal block. With a constant stencil one line's serve them all. */
    private final double[] lower;

    private final double[] inversePivot;
    private final double[] upper;
    /** The distances in those arrays to the next node of a line and to the next line. */
    private final int factorAlong;

    private final int factorAcross;

    ThomasLines(Operator a, Grid grid, double weight, Along direction) {
        this.a = a;
        this.weight = weight;
        Axis crossed = grid.axis(direction.other());
        firstNode = grid.unknowns().start(0);
        firstNumber = crossed.number(crossed.first());
        along = grid.step(direction);
        across = grid.step(direction.other());
        length = grid.axis(direction).unknowns();
        lines = crossed.unknowns();
        boolean constant = a.stencil().isPresent();
        factorAlong = constant ? 1 : along;
        factorAcross = constant ? 0 : across;
        lower = new double[constant ? length : grid.size()];
        inversePivot = new double[lower.length];
        upper = new double[lower.length];
        IntStream.range(0, constant ? 1 : lines).forEach(this::factor);
    }

    @Override
    public void jacobi(Vectors v, int index, boolean reverse) {
        a.residual(v.u, v.f, v.scratch());
        Parallel.forRange(lines, v.u.length, (first, end) -> correct(v, first, end, 1));
    }

    @Override
    public void gaussSeidel(Vectors v, int index, boolean reverse) {
        for (int k = 0; k < lines; k++) {
            relax(v, reverse ? lines - 1 - k : k);
        }
    }

    @Override
    public void zebra(Vectors v, int index, boolean reverse) {
        double[] r = v.scratch();
        for (int parity : reverse ? new int[] {1, 0} : new int[] {0, 1}) {
            Parallel.forRange(lines, v.u.length, (from, end) -> {
                int first = from + (from + firstNumber + parity) % 2;
                if (along == 1) {
                    for (int line = first; line < end; line += 2) {
                        relax(v, line);
                    }
                } else {
                    for (int k = 0; k < length; k++) {
                        a.residual(v.u, v.f, r, start(first) + k * along, (end - first + 1) / 2, 2);
                    }
                    correct(v, first, end, 2);
                }
            });
        }
    }

    private int start(int line) {
        return firstNode + line * across;
    }

    private void relax(Vectors v, int line) {
        a.residual(v.u, v.f, v.scratch(), start(line), length, along);
        correct(v, line);
    }

    /** Independent lines along y are solved side by side, row by row, since walking up a column misses the cache. */
    private void correct(Vectors v, int first, int end, int step) {
        if (along == 1) {
            for (int line = first; line < end; line += step) {
                correct(v, line);
            }
            return;
        }
        double[] r = v.scratch();
        for (int k = 0; k < length; k++) {
            for (int line = first, n = start(first) + k * along; line < end; line += step, n += step) {
                int place = k * factorAlong + line * factorAcross;
                r[n] = inversePivot[place] * r[n] - (k == 0 ? 0 : lower[place] * r[n - along]);
            }
        }
        for (int k = length - 1; k >= 0; k--) {
            for (int line = first, n = start(first) + k * along; line < end; line += step, n += step) {
                r[n] -= k == length - 1 ? 0 : upper[k * factorAlong + line * factorAcross] * r[n + along];
                v.u[n] += weight * r[n];
            }
        }
    }

    /** Solves the line's block for the residual in the scratch vector, and adds the weighted solution to u. */
    private void correct(Vectors v, int line) {
        double[] r = v.scratch();
        int origin = line * factorAcross;
        int n = start(line);
        double carried = 0;
        for (int k = 0; k < length; k++, n += along) {
            carried = inversePivot[origin + k * factorAlong] * r[n] - lower[origin + k * factorAlong] * carried;
            r[n] = carried;
        }
        carried = 0;
        for (int k = length - 1; k >= 0; k--) {
            n -= along;
            carried = r[n] - upper[origin + k * factorAlong] * carried;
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
            int place = k * factorAlong + line * factorAcross;
            double inverse = 1 / (k == 0 ? row[1] : row[1] - row[0] * upper[place - factorAlong]);
            inversePivot[place] = inverse;
            lower[place] = row[0] * inverse;
            upper[place] = row[2] * inverse;
        }
    }
}
