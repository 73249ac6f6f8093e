package mgx.numerics.operator;

import java.util.Optional;
import mgx.numerics.grid.Grid;

/** The same stencil at every inner vertex of a Dirichlet grid. It stores no matrix. */
public final class StencilOperator implements Operator {
    private final Grid grid;
    private final Stencil stencil;
    private final boolean corners;
    /** The usual case of five points in mirror symmetry, which has kernels of its own. */
    private final boolean cross;
    /** In 1D the rows above and below are the row itself, with weight zero. */
    private final int up;

    public StencilOperator(Grid grid, Stencil stencil) {
        this.grid = grid;
        this.stencil = stencil;
        this.corners = stencil.hasCorners();
        this.cross = !corners && stencil.at(-1, 0) == stencil.at(1, 0) && stencil.at(0, -1) == stencil.at(0, 1);
        this.up = grid.y().hasNext(0) ? grid.stride() : 0;
    }

    @Override
    public Optional<Stencil> stencil() {
        return Optional.of(stencil);
    }

    /** Whether it has five points, in mirror symmetry. */
    public boolean isMirroredCross() {
        return cross;
    }

    @Override
    public Grid space() {
        return grid;
    }

    @Override
    public double diagonal(int node) {
        return stencil.at(0, 0);
    }

    @Override
    public void forEachEntry(int node, EntryVisitor visitor) {
        stencil.forEach((di, dj, weight) -> visitor.visit(node + di + dj * up, weight));
    }

    @Override
    public long entries() {
        return (long) stencil.points() * grid.unknowns().count();
    }

    @Override
    public long innerEntries() {
        long[] count = {0};
        long rows = grid.y().unknowns();
        stencil.forEach((di, dj, weight) -> count[0] += (grid.nx() - 1L - Math.abs(di)) * (rows - Math.abs(dj)));
        return count[0];
    }

    @Override
    public double norm() {
        return stencil.absoluteSum();
    }

    @Override
    public Reach reach() {
        return corners ? Reach.BOX : Reach.CROSS;
    }

    @Override
    public void residual(double[] u, double[] f, double[] r, int first, int count, int step) {
        if (step == 1) {
            residualRow(u, f, first, count, r, first);
        } else {
            residual(u, f, r, 0, first, count, step);
        }
    }

    @Override
    public void residualRow(double[] u, double[] f, int first, int count, double[] buffer, int to) {
        if (!cross) {
            residual(u, f, buffer, to - first, first, count, 1);
            return;
        }
        double centre = stencil.at(0, 0);
        double alongX = stencil.at(1, 0);
        double alongY = stencil.at(0, 1);
        int shift = to - first;
        double west = u[first - 1];
        double here = u[first];
        for (int n = first; n < first + count; n++) {
            double east = u[n + 1];
            buffer[n + shift] = f[n] - (centre * here + alongX * (west + east) + alongY * (u[n - up] + u[n + up]));
            west = here;
            here = east;
        }
    }

    private void residual(double[] u, double[] f, double[] r, int shift, int first, int count, int step) {
        double centre = stencil.at(0, 0);
        double west = stencil.at(-1, 0);
        double east = stencil.at(1, 0);
        double south = stencil.at(0, -1);
        double north = stencil.at(0, 1);
        for (int k = 0, n = first; k < count; k++, n += step) {
            double others = south * u[n - up] + north * u[n + up] + (corners ? cornerSum(u, n) : 0);
            r[n + shift] = f[n] - (centre * u[n] + west * u[n - 1] + east * u[n + 1] + others);
        }
    }

    @Override
    public void relax(double[] u, double[] f, double weight, int first, int count, int step) {
        if (cross && step == 2 && weight == 1 && count > 0) {
            relaxColour(u, f, first, first + 2 * count - 1);
            return;
        }
        double scale = weight / stencil.at(0, 0);
        double west = scale * stencil.at(-1, 0);
        double east = stencil.at(1, 0);
        double south = stencil.at(0, -1);
        double north = stencil.at(0, 1);
        for (int k = 0, n = first; k < count; k++, n += step) {
            double others = east * u[n + 1] + south * u[n - up] + north * u[n + up] + (corners ? cornerSum(u, n) : 0);
            // The value just written comes last, so that the rest need not wait for it.
            u[n] = (1 - weight) * u[n] + scale * (f[n] - others) - west * u[n - 1];
        }
    }

    /** Every second vertex, whose eastern neighbour is the next one's western. */
    private void relaxColour(double[] u, double[] f, int first, int end) {
        double scale = 1 / stencil.at(0, 0);
        double alongX = scale * stencil.at(1, 0);
        double alongY = scale * stencil.at(0, 1);
        double west = u[first - 1];
        for (int n = first; n < end; n += 2) {
            double east = u[n + 1];
            u[n] = scale * f[n] - alongX * (west + east) - alongY * (u[n - up] + u[n + up]);
            west = east;
        }
    }

    private double cornerSum(double[] u, int n) {
        return stencil.at(-1, -1) * u[n - up - 1]
                + stencil.at(1, -1) * u[n - up + 1]
                + stencil.at(-1, 1) * u[n + up - 1]
                + stencil.at(1, 1) * u[n + up + 1];
    }

    @Override
    public void addScaled(double[] u, double weight, double[] r, int first, int end) {
        double scale = weight / stencil.at(0, 0);
        for (int n = first; n < end; n++) {
            u[n] += scale * r[n];
        }
    }

    @Override
    public SparseMatrix matrix() {
        return SparseMatrix.ofRows(grid.size(), grid.size(), (node, row) -> {
            if (grid.isUnknown(node)) {
                forEachEntry(node, row);
            }
        });
    }
}
