package mgx.numerics.cycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.grid.Space;
import mgx.numerics.operator.Operator;
import mgx.numerics.smoother.Vectors;

/**
 * GMRES, with one cycle as its preconditioner from the right. It keeps what the cycle made of each basis vector, so the
 * cycle need not be linear. Of all combinations of those, u gets the one that leaves the least residual.
 */
final class Gmres implements OuterIteration {
    /** A new direction or a residual that has shrunk this far is round-off, and GMRES starts anew from the true residual. */
    private static final double EXHAUSTED = 1e-14;

    /**
     * What one iteration adds. Its arrays never change, so checkpoints share them.
     *
     * @param v the orthonormal basis vector, and z what the cycle made of it
     * @param column its column of the Hessenberg matrix, after the rotations that make that triangular
     * @param share its entry of the rotated right-hand side
     */
    private record Direction(double[] v, double[] z, double[] column, double cosine, double sine, double share) {}

    private final Operator a;
    private final Vectors problem;
    private final Vectors finest;
    private final int restart;
    private final List<Direction> directions = new ArrayList<>();
    private double[] start = {};
    private double[] next = {};

    /** The last entry of the rotated right-hand side. Its size is the norm of the residual. */
    private double rest;

    Gmres(Operator a, Vectors problem, int restart) {
        this.a = a;
        this.problem = problem;
        this.finest = new Vectors(a.space().vector(), a.space().vector());
        this.restart = restart;
    }

    @Override
    public Vectors problem() {
        return problem;
    }

    @Override
    public Vectors finest() {
        return finest;
    }

    /** The cycle gets the newest basis vector, at the size of the residual. */
    @Override
    public void prepare() {
        if (directions.isEmpty()) {
            start = problem.u.clone();
            double[] r = a.residual(problem.u, problem.f);
            rest = a.space().norm(r);
            next = Arithmetic.scaled(r, rest > Double.MIN_NORMAL ? 1 / rest : 0);
        }
        System.arraycopy(Arithmetic.scaled(next, Math.abs(rest)), 0, finest.f, 0, next.length);
        Arrays.fill(finest.u, 0);
    }

    @Override
    public void advance() {
        Space space = a.space();
        double[] z = space.vector();
        space.unknowns().forEach(node -> z[node] = finest.u[node] / Math.abs(rest));
        double[] w = a.apply(z);
        double size = space.norm(w);
        double[] column = orthogonalized(w);
        int j = directions.size();
        double beyond = space.norm(w);
        double diagonal = Math.hypot(column[j], beyond);
        if (!(diagonal > EXHAUSTED * size && Double.isFinite(size))) {
            directions.clear();
            return;
        }
        double cosine = column[j] / diagonal;
        double sine = beyond / diagonal;
        column[j] = diagonal;
        directions.add(new Direction(next, z, column, cosine, sine, cosine * rest));
        rest *= -sine;
        combine();
        next = Arithmetic.scaled(w, 1 / beyond);
        double first = Math.hypot(
                rest,
                Math.sqrt(directions.stream()
                        .mapToDouble(d -> d.share() * d.share())
                        .sum()));
        if (directions.size() >= restart || beyond <= EXHAUSTED * size || Math.abs(rest) <= EXHAUSTED * first) {
            directions.clear();
        }
    }

    /** Takes the basis out of w, by modified Gram–Schmidt. Returns the shares that it took, after the earlier rotations. */
    private double[] orthogonalized(double[] w) {
        int j = directions.size();
        double[] column = new double[j + 1];
        for (int i = 0; i <= j; i++) {
            double[] v = i < j ? directions.get(i).v() : next;
            column[i] = a.space().dot(w, v);
            Arithmetic.add(w, -column[i], v);
        }
        for (int i = 0; i < j; i++) {
            Direction earlier = directions.get(i);
            double upper = earlier.cosine() * column[i] + earlier.sine() * column[i + 1];
            column[i + 1] = earlier.cosine() * column[i + 1] - earlier.sine() * column[i];
            column[i] = upper;
        }
        return column;
    }

    /** u ← start + Σ y z, where y solves the triangular system. */
    private void combine() {
        double[] y = directions.stream().mapToDouble(Direction::share).toArray();
        System.arraycopy(start, 0, problem.u, 0, start.length);
        for (int j = y.length - 1; j >= 0; j--) {
            double[] column = directions.get(j).column();
            y[j] /= column[j];
            for (int i = 0; i < j; i++) {
                y[i] -= column[i] * y[j];
            }
            Arithmetic.add(problem.u, y[j], directions.get(j).z());
        }
    }

    @Override
    public Optional<double[]> ownResidual() {
        return Optional.empty();
    }

    @Override
    public OuterIteration checkpoint() {
        Gmres copy = new Gmres(a, problem.checkpoint(true), restart);
        copy.directions.addAll(directions);
        copy.start = start;
        copy.next = next;
        copy.rest = rest;
        return copy;
    }

    /** A checkpoint may keep a basis alive that the run has left behind. */
    @Override
    public int vectors() {
        return 5 + 2 * restart;
    }
}
