package mgx.numerics.cycle;

import mgx.numerics.operator.Operator;
import mgx.numerics.smoother.Vectors;

/**
 * The settings of the iteration around the cycle.
 *
 * @param restart the iterations after which GMRES starts anew
 * @param newtonCycles the cycles in each step of Newton's method, or 0 if that is not used
 */
public record Outer(Krylov krylov, int restart, int newtonCycles) {
    public static final Outer NONE = new Outer(Krylov.NONE, 0, 0);

    public boolean isNewton() {
        return newtonCycles > 0;
    }

    /** Whether the cycle works on a correction of its own, and not on u. */
    public boolean wrapsTheCycle() {
        return isNewton() || krylov.accelerates();
    }

    /** Its name in a sentence. */
    public String name() {
        return isNewton() ? "Newton" : krylov.name();
    }

    /** The vectors that it needs beside the cycle's, in a run of at most so many iterations. */
    public int spareVectors(int iterations) {
        return switch (krylov) {
            case NONE -> isNewton() ? 2 : 0;
            case CG -> 4;
            case GMRES -> 4 + 2 * Math.min(restart, iterations);
        };
    }

    /** One iteration. */
    Schedule around(Schedule cycle, int top) {
        if (!wrapsTheCycle()) {
            return cycle;
        }
        return Schedule.of(
                new Step(Action.PRECONDITION, top),
                isNewton() ? cycle.times(newtonCycles) : cycle,
                new Step(Action.ACCELERATE, top));
    }

    OuterIteration start(Hierarchy hierarchy, Vectors problem) {
        Operator a = hierarchy.operator(hierarchy.top());
        return switch (krylov) {
            case NONE -> isNewton() ? new Newton(hierarchy, problem) : new Repetition(problem);
            case CG -> ConjugateGradients.start(a, problem);
            case GMRES -> new Gmres(a, problem, restart);
        };
    }
}
