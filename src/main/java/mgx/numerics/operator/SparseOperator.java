package mgx.numerics.operator;

import mgx.numerics.Lazy;
import mgx.numerics.grid.Space;

/** An operator whose rows are stored: variable coefficients, Neumann boundaries, meshes and bare matrices. */
public final class SparseOperator implements Operator {
    private final Space space;
    private final SparseMatrix matrix;
    private final double[] inverseDiagonal;
    private final Lazy<Double> norm;

    public SparseOperator(Space space, SparseMatrix matrix) {
        this.space = space;
        this.matrix = matrix;
        double[] inverse = space.vector();
        space.unknowns().forEach(node -> inverse[node] = 1 / matrix.get(node, node));
        this.inverseDiagonal = inverse;
        this.norm = new Lazy<>(matrix::largestRowSum);
    }

    @Override
    public Space space() {
        return space;
    }

    @Override
    public double diagonal(int node) {
        return matrix.get(node, node);
    }

    @Override
    public void forEachEntry(int node, EntryVisitor visitor) {
        matrix.forEachEntry(node, visitor);
    }

    @Override
    public long entries() {
        return matrix.entries();
    }

    @Override
    public double norm() {
        return norm.get();
    }

    @Override
    public void residual(double[] u, double[] f, double[] r, int first, int count, int step) {
        for (int k = 0, n = first; k < count; k++, n += step) {
            r[n] = f[n] - matrix.rowTimes(n, u);
        }
    }

    @Override
    public void relax(double[] u, double[] f, double weight, int first, int count, int step) {
        for (int k = 0, n = first; k < count; k++, n += step) {
            u[n] += weight * inverseDiagonal[n] * (f[n] - matrix.rowTimes(n, u));
        }
    }

    @Override
    public void addScaled(double[] u, double weight, double[] r, int first, int end) {
        for (int n = first; n < end; n++) {
            u[n] += weight * inverseDiagonal[n] * r[n];
        }
    }

    @Override
    public SparseMatrix matrix() {
        return matrix;
    }
}
