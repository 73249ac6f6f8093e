package mgx.numerics.cycle;

import java.util.Optional;
import mgx.numerics.InputException;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.grid.Space;
import mgx.numerics.operator.NonlinearOperator;

/** Solves N(u) = f to round-off by Newton's method, whose steps are halved until the residual falls. */
public final class DampedNewton {
    private static final int MOST_STEPS = 60;
    private static final int MOST_HALVINGS = 30;

    /** Near a fold the steps shrink for ever. So many that gain next to nothing end the search. */
    private static final int MOST_IDLE_STEPS = 4;

    /** Factors cost far more than a step with them, so they are kept while each step multiplies the residual by less than this. */
    private static final double GOOD_GAIN = 0.02;

    /** Up to this many nodes, new factors cost next to nothing. */
    private static final int CHEAP_NODES = 400;

    private static final int BISECTIONS = 11;

    private DampedNewton() {}

    /** The solution that the steps reach from a guess, which also gives the boundary values. */
    static Optional<double[]> solve(NonlinearOperator n, double[] guess, double[] f) {
        Space space = n.space();
        double[] u = guess.clone();
        double[] r = n.residual(u, f);
        int idle = 0;
        Optional<ExactSolver> kept = Optional.empty();
        for (int k = 0; k < MOST_STEPS && idle < MOST_IDLE_STEPS && Double.isFinite(space.norm(r)); k++) {
            double norm = space.norm(r);
            boolean solved = norm <= 20 * Math.ulp(1.0) * (space.norm(n.magnitudes(u)) + space.norm(f));
            int halvings = solved ? 1 : MOST_HALVINGS;
            ExactSolver jacobian = kept.isPresent() ? kept.get() : new ExactSolver(n.linearizedAt(u), false);
            Optional<double[]> next = step(n, jacobian, u, f, r, halvings);
            if (next.isEmpty() && kept.isPresent() && !solved) {
                kept = Optional.empty();
                continue;
            }
            // One more step after that brings the smooth part of the error down to round-off too.
            if (solved || next.isEmpty()) {
                return solved ? Optional.of(next.orElse(u)) : Optional.empty();
            }
            u = next.get();
            r = n.residual(u, f);
            idle = space.norm(r) > 0.99 * norm ? idle + 1 : 0;
            boolean costly = space.dimension() == 2 && space.size() > CHEAP_NODES;
            kept = costly && space.norm(r) < GOOD_GAIN * norm ? Optional.of(jacobian) : Optional.empty();
        }
        return Optional.empty();
    }

    private static Optional<double[]> step(
            NonlinearOperator n, ExactSolver jacobian, double[] u, double[] f, double[] r, int halvings) {
        Space space = n.space();
        double norm = space.norm(r);
        double[] direction;
        try {
            direction = jacobian.error(space.vector(), r);
        } catch (InputException singularJacobian) {
            return Optional.empty();
        }
        for (int k = 0; k < halvings; k++) {
            double[] next = u.clone();
            Arithmetic.add(next, Math.scalb(1.0, -k), direction);
            if (space.norm(n.residual(next, f)) < (halvings == 1 ? 10 : 1) * norm) {
                return Optional.of(next);
            }
        }
        return Optional.empty();
    }

    /**
     * How far a solution can be followed while g grows from 0 to its full strength.
     *
     * @param strength the share of g with which the solution holds. Below 1, the branch ends there.
     */
    public record Branch(double strength, double[] solution) {}

    /** Where the steps from the guess fail, it starts from the linear problem, and bisects the strength of g. */
    public static Branch follow(NonlinearOperator n, double[] guess, double[] f) {
        Optional<double[]> direct = solve(n, guess, f);
        if (direct.isPresent()) {
            return new Branch(1, direct.get());
        }
        Branch reached = new Branch(0, solve(n.withStrength(0), guess, f).orElse(guess));
        double stride = 0.5;
        for (int failures = 0; failures < BISECTIONS && reached.strength() < 1; ) {
            double next = Math.min(1, reached.strength() + stride);
            Optional<double[]> found = solve(n.withStrength(next), reached.solution(), f);
            if (found.isPresent()) {
                reached = new Branch(next, found.get());
            } else {
                stride /= 2;
                failures++;
            }
            // After the first failures, a success at the old stride would only repeat one of them.
            if (found.isPresent() && failures > 0 && failures < BISECTIONS - 1) {
                stride /= 2;
                failures++;
            }
        }
        return reached.strength() < 1
                ? solve(n, reached.solution(), f).map(u -> new Branch(1, u)).orElse(reached)
                : reached;
    }
}
