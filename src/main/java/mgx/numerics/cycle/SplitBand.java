package mgx.numerics.cycle;

import java.util.Arrays;
import mgx.numerics.Cancellation;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.grid.Grid;
import mgx.numerics.operator.Stencil;
import mgx.numerics.smoother.Vectors;

/**
 * One thread's rows in a pass of red-black sweeps. Each row is split as it comes from memory, takes all half-sweeps while it is
 * in the cache, and is written back. The rows next to the band are swept too, in a copy, so bands need not wait for each other.
 */
final class SplitBand {
    /**
     * The sweeps of a level, with the restriction after them or the correction before them.
     *
     * @param squares receives the squared residual of each row, unless it is empty
     */
    record Pass(
            Grid grid,
            SplitRow.Cross cross,
            Stencil restriction,
            Vectors fine,
            Vectors coarse,
            boolean down,
            int sweeps,
            double[] squares) {
        int reach() {
            return reachOf(sweeps);
        }

        int half() {
            return grid.nx() / 2;
        }

        int coarseNode(int row) {
            return row * (half() + 1);
        }
    }

    private final SplitRow[] ring;
    private final double[] shifted;
    private final double[] margins;

    /** With room for the finest level. */
    SplitBand(Grid finest, int mostSweeps) {
        int reach = reachOf(mostSweeps);
        ring = new SplitRow[reach + 1];
        Arrays.setAll(ring, unused -> new SplitRow(finest.nx() / 2 + 1));
        shifted = new double[finest.nx() / 2 + 1];
        margins = new double[2 * reach * finest.stride()];
    }

    /** How far the effect of a row reaches in one pass. */
    private static int reachOf(int sweeps) {
        return 2 * sweeps + 2;
    }

    /** Copies the rows on both sides of first … end − 1, before their own bands change them. */
    void keepMargins(Pass pass, int first, int end) {
        int stride = pass.grid().stride();
        int low = Math.max(0, first - pass.reach());
        int high = Math.min(pass.grid().ny() + 1, end + pass.reach());
        System.arraycopy(
                pass.fine().u, low * stride, margins, (low - first + pass.reach()) * stride, (first - low) * stride);
        System.arraycopy(pass.fine().u, end * stride, margins, pass.reach() * stride, (high - end) * stride);
    }

    void run(Pass pass, int first, int end) {
        int low = Math.max(0, first - pass.reach());
        int high = Math.min(pass.grid().ny(), end - 1 + pass.reach());
        for (int front = low; front < end + pass.reach(); front++) {
            Cancellation.check();
            if (front <= high) {
                load(pass, front, first, end);
            }
            for (int turn = 0; turn < 2 * pass.sweeps(); turn++) {
                int j = front - 1 - turn;
                if (j > low && j < high) {
                    relax(pass, j, turn % 2);
                }
            }
            int done = front - 1 - 2 * pass.sweeps();
            if (done > low && done < high) {
                finish(pass, done, first, end);
            }
        }
    }

    private SplitRow row(int j) {
        return ring[j % ring.length];
    }

    /** 0 if a colour has the even columns of a row, and 1 if it has the odd ones. */
    private static int parity(int j, int colour) {
        return (j + colour) % 2;
    }

    /** The first half-sweep overwrites the red unknowns, so they are neither read nor corrected. */
    private void load(Pass pass, int j, int first, int end) {
        int stride = pass.grid().stride();
        int half = pass.half();
        boolean own = j >= first && j < end;
        double[] source = own ? pass.fine().u : margins;
        int start = stride * (own ? j : pass.reach() + j - (j < first ? first : end));
        SplitRow row = row(j);
        int black = parity(j, SplitRow.BLACK);
        SplitRow.gather(source, start + black, row.u[SplitRow.BLACK], half + 1 - black);
        if (!pass.down()) {
            // Each black vertex lies between two coarse ones.
            System.arraycopy(pass.coarse().u, pass.coarseNode(j / 2), row.residual, 0, half);
            System.arraycopy(pass.coarse().u, pass.coarseNode((j + 1) / 2) + black, shifted, 0, half);
            SplitRow.addMean(row.residual, shifted, row.u[SplitRow.BLACK], half);
        }
        if (j == 0 || j == pass.grid().ny()) {
            SplitRow.gather(source, start, row.u[SplitRow.RED], half + 1);
        }
        row.u[j % 2][0] = source[start];
        row.u[j % 2][half] = source[start + stride - 1];
        for (int colour = 0; colour < 2; colour++) {
            SplitRow.gather(pass.fine().f, j * stride + parity(j, colour), row.f[colour], half);
        }
    }

    /** Of the two neighbours in the row, one has an index that differs by one. A copy moves it to the same index. */
    private SplitRow.Neighbours around(Pass pass, int j, int colour) {
        int other = 1 - colour;
        double[] beside = row(j).u[other];
        System.arraycopy(beside, parity(j, colour), shifted, 1 - parity(j, colour), pass.half());
        return new SplitRow.Neighbours(shifted, beside, row(j - 1).u[other], row(j + 1).u[other]);
    }

    private void relax(Pass pass, int j, int colour) {
        double[] u = row(j).u[colour];
        double left = u[0];
        pass.cross().relax(u, row(j).f[colour], around(pass, j, colour), pass.half());
        if (parity(j, colour) == 0) {
            u[0] = left;
        }
    }

    private double[] residual(Pass pass, int j, int colour) {
        SplitRow row = row(j);
        pass.cross().residual(row.residual, row.u[colour], row.f[colour], around(pass, j, colour), pass.half());
        if (parity(j, colour) == 0) {
            row.residual[0] = 0;
        }
        return row.residual;
    }

    private void finish(Pass pass, int j, int first, int end) {
        boolean own = j >= first && j < end;
        int start = j * pass.grid().stride();
        SplitRow row = row(j);
        if (pass.down()) {
            residual(pass, j, SplitRow.RED);
            if (j % 2 == 1 && j - 1 >= first && j - 1 < end) {
                restrict(pass, j - 1);
            }
            if (own) {
                SplitRow.scatter(row.u[SplitRow.BLACK], pass.fine().u, start + parity(j, SplitRow.BLACK), pass.half());
            }
        } else if (own) {
            SplitRow.merge(row.u[j % 2], row.u[1 - j % 2], pass.fine().u, start, pass.half());
            for (int colour = 0; colour < 2 && pass.squares().length > 0; colour++) {
                double[] r = residual(pass, j, colour);
                pass.squares()[j] += Arithmetic.dot(r, r, 0, pass.half());
            }
        }
    }

    /** The black vertices have just been relaxed, so their residual is zero. The red ones are the centre and the corners. */
    private void restrict(Pass pass, int j) {
        double centre = pass.restriction().at(0, 0);
        double corner = pass.restriction().at(1, 1);
        double[] below = row(j - 1).residual;
        double[] middle = row(j).residual;
        double[] above = row(j + 1).residual;
        double[] f = pass.coarse().f;
        int start = pass.coarseNode(j / 2);
        double left = below[0] + above[0];
        for (int k = 1, half = pass.half(); k < half; k++) {
            double right = below[k] + above[k];
            f[start + k] = centre * middle[k] + corner * (left + right);
            left = right;
        }
        Arrays.fill(pass.coarse().u, start, pass.coarseNode(j / 2 + 1), 0);
    }
}
