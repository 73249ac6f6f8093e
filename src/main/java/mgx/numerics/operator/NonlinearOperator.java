package mgx.numerics.operator;

import java.util.Optional;
import mgx.numerics.formula.Formula;
import mgx.numerics.grid.Space;

/**
 * N(u) = A u + g(u), where g acts on each unknown by itself. Its residual is f − N(u), and it relaxes an unknown by one
 * step of Newton's method, so the point smoothers work on it as they are. Its entries are those of A.
 */
public final class NonlinearOperator implements Operator {
    private final Operator a;
    private final Space space;
    private final Formula g;
    private final Formula slope;
    private final double strength;

    /** Finding a node's place and its share costs as much as a sweep, so it is skipped where neither counts. */
    private final boolean uniform;

    /** @param strength multiplies g, for following a solution from the linear problem */
    public NonlinearOperator(Operator a, Formula g, double strength) {
        this.a = a;
        this.space = a.space();
        this.g = g;
        this.slope = g.derivative();
        this.strength = strength;
        this.uniform = !g.usesPlace() && space.unknowns().stream().allMatch(node -> space.share(node) == 1);
    }

    public NonlinearOperator withStrength(double other) {
        return new NonlinearOperator(a, g, other);
    }

    @Override
    public Optional<NonlinearOperator> nonlinear() {
        return Optional.of(this);
    }

    public Operator linearPart() {
        return a;
    }

    /** g in the equation of a node. */
    public double term(int node, double u) {
        return evaluate(g, node, u);
    }

    /** g′ in the equation of a node. */
    public double slope(int node, double u) {
        return evaluate(slope, node, u);
    }

    private double evaluate(Formula formula, int node, double u) {
        return strength
                * (uniform ? formula.at(0, 0, u) : space.share(node) * formula.at(space.x(node), space.y(node), u));
    }

    /** The Jacobian A + g′(u). */
    public Operator linearizedAt(double[] u) {
        return new SparseOperator(space, SparseMatrix.ofRows(space.size(), space.size(), (node, row) -> {
            if (space.isUnknown(node)) {
                a.forEachEntry(
                        node,
                        (column, value) -> row.visit(column, column == node ? value + slope(node, u[node]) : value));
            }
        }));
    }

    @Override
    public void residual(double[] u, double[] f, double[] r, int first, int count, int step) {
        a.residual(u, f, r, first, count, step);
        for (int k = 0, n = first; k < count; k++, n += step) {
            r[n] -= term(n, u[n]);
        }
    }

    @Override
    public void residualRow(double[] u, double[] f, int first, int count, double[] buffer, int to) {
        a.residualRow(u, f, first, count, buffer, to);
        for (int k = 0; k < count; k++) {
            buffer[to + k] -= term(first + k, u[first + k]);
        }
    }

    @Override
    public void relax(double[] u, double[] f, double weight, int first, int count, int step) {
        double[] r = new double[1];
        for (int k = 0, n = first; k < count; k++, n += step) {
            a.residualRow(u, f, n, 1, r, 0);
            u[n] += weight * (r[0] - term(n, u[n])) / (a.diagonal(n) + slope(n, u[n]));
        }
    }

    @Override
    public void addScaled(double[] u, double weight, double[] r, int first, int end) {
        for (int n = first; n < end; n++) {
            u[n] += weight * r[n] / (a.diagonal(n) + slope(n, u[n]));
        }
    }

    @Override
    public Space space() {
        return space;
    }

    @Override
    public double diagonal(int node) {
        return a.diagonal(node);
    }

    @Override
    public void forEachEntry(int node, EntryVisitor visitor) {
        a.forEachEntry(node, visitor);
    }

    @Override
    public long entries() {
        return a.entries();
    }

    @Override
    public long innerEntries() {
        return a.innerEntries();
    }

    @Override
    public double norm() {
        return a.norm();
    }

    @Override
    public Reach reach() {
        return a.reach();
    }

    @Override
    public Optional<Stencil> stencil() {
        return Optional.empty();
    }

    @Override
    public SparseMatrix matrix() {
        return a.matrix();
    }
}
