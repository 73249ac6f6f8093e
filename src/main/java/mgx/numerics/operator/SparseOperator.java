package mgx.numerics.operator;

import java.util.Optional;
import java.util.stream.IntStream;
import mgx.numerics.Lazy;
import mgx.numerics.grid.Space;

/** An operator whose rows are stored: variable coefficients, cells, sides that are not Dirichlet, meshes and bare matrices. */
public final class SparseOperator implements Operator {
    private final Space space;
    private final SparseMatrix matrix;
    private final double[] inverseDiagonal;
    private final Lazy<Double> norm;
    private final Lazy<Reach> reach;

    public SparseOperator(Space space, SparseMatrix matrix) {
        this.space = space;
        this.matrix = matrix;
        double[] inverse = space.vector();
        space.unknowns().forEach(node -> inverse[node] = 1 / matrix.get(node, node));
        this.inverseDiagonal = inverse;
        this.norm = new Lazy<>(matrix::largestRowSum);
        this.reach = new Lazy<>(() -> Reach.of(space, matrix));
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
    public long innerEntries() {
        return IntStream.range(0, matrix.entries())
                .filter(p -> space.isUnknown(matrix.column(p)))
                .count();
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
    public void residualRow(double[] u, double[] f, int first, int count, double[] buffer, int to) {
        for (int k = 0; k < count; k++) {
            buffer[to + k] = f[first + k] - matrix.rowTimes(first + k, u);
        }
    }

    @Override
    public Reach reach() {
        return reach.get();
    }

    @Override
    public Optional<Stencil> stencil() {
        return Optional.empty();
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
