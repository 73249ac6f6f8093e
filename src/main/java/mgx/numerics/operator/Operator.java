package mgx.numerics.operator;

import java.util.Arrays;
import java.util.Optional;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.grid.Parallel;
import mgx.numerics.grid.Space;
import mgx.numerics.grid.Unknowns;

/**
 * The matrix A of a level. It has a row for each unknown, whose columns may include boundary nodes. The kernels work on
 * {@code count} nodes that lie {@code step} apart, which serves rows, columns, colours and both directions.
 */
public sealed interface Operator permits StencilOperator, SparseOperator, NonlinearOperator {
    Space space();

    /** Itself, if it has a term that is not linear. */
    default Optional<NonlinearOperator> nonlinear() {
        return Optional.empty();
    }

    double diagonal(int node);

    void forEachEntry(int node, EntryVisitor visitor);

    /** The number of entries in the rows of the unknowns, which measures the cost of a sweep. */
    long entries();

    /** The entries of the square matrix over the unknowns, without the couplings to the boundary. */
    long innerEntries();

    /** The largest absolute row sum. */
    double norm();

    /** r = f − A u at the given nodes. */
    void residual(double[] u, double[] f, double[] r, int first, int count, int step);

    /** The same at consecutive nodes, into a buffer from the place {@code to} on. */
    void residualRow(double[] u, double[] f, int first, int count, double[] buffer, int to);

    Reach reach();

    /** The stencil that it has at every unknown, if there is one. */
    Optional<Stencil> stencil();

    /** Solves the equation of each given node in turn for its own unknown, over-relaxed by the weight. */
    void relax(double[] u, double[] f, double weight, int first, int count, int step);

    /** u += weight · D⁻¹ r at the nodes from {@code first} up to {@code end}. */
    void addScaled(double[] u, double weight, double[] r, int first, int end);

    /** r = f − A u at all unknowns. */
    default void residual(double[] u, double[] f, double[] r) {
        Unknowns unknowns = space().unknowns();
        Parallel.forEachRun(unknowns, (start, end) -> residual(u, f, r, start, end - start, 1));
    }

    default double[] residual(double[] u, double[] f) {
        double[] r = space().vector();
        residual(u, f, r);
        return r;
    }

    /** u += weight · D⁻¹ r at all unknowns. */
    default void addScaled(double[] u, double weight, double[] r) {
        Parallel.forEachRun(space().unknowns(), (start, end) -> addScaled(u, weight, r, start, end));
    }

    /** product = A u. */
    default void apply(double[] u, double[] product) {
        Arrays.fill(product, 0);
        residual(u, product, product);
        Arithmetic.scale(product, -1);
    }

    default double[] apply(double[] u) {
        double[] product = space().vector();
        apply(u, product);
        return product;
    }

    /** |A| |u|: the size of the terms that each row adds up. A value too small for full precision counts as the least that has it. */
    default double[] magnitudes(double[] u) {
        double[] sums = space().vector();
        Parallel.forEachRun(space().unknowns(), (start, end) -> {
            for (int node = start; node < end; node++) {
                int row = node;
                forEachEntry(
                        row,
                        (column, value) -> sums[row] += Math.abs(value) * (Math.abs(u[column]) + Double.MIN_NORMAL));
            }
        });
        return sums;
    }

    /** The rows of all nodes, empty for those that are not unknowns. */
    SparseMatrix matrix();

    /** The square matrix over the unknowns alone. */
    default SparseMatrix inner() {
        int[] unknowns = space().unknowns().stream().toArray();
        return matrix().select(unknowns, unknowns);
    }
}
