package mgx.experiment.diagnosis;

import mgx.experiment.run.Setup;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.grid.Space;
import mgx.numerics.problem.Source;

/** The least data that tell two methods apart. Each is found by running both methods on such data. */
enum Separation {
    /** The student's own start would do. */
    SAME_RUN,
    RANDOM_START,
    SECOND_CYCLE,
    /** The two compute the same on this problem. */
    NONE;

    private static final double ALIKE = 1e-11;

    /** @param posed the student's problem and first guess, from which so many cycles were saved */
    static Separation of(Setup posed, int cycles, Setup one, Setup another) {
        if (differ(one, another, posed.firstGuess(), posed.problem().f(), cycles)) {
            return SAME_RUN;
        }
        Space space = posed.space();
        double[] u = Source.Uniform.NOISE.sample(space, "guess", 1);
        posed.problem().equation().imposeBoundaryValues(space, u);
        double[] f = posed.problem().operator().apply(Source.Uniform.NOISE.sample(space, "load", 1));
        if (differ(one, another, u, f, 1)) {
            return RANDOM_START;
        }
        return differ(one, another, u, f, 2) ? SECOND_CYCLE : NONE;
    }

    private static boolean differ(Setup one, Setup another, double[] u, double[] f, int cycles) {
        double[] a = IterateObservation.run(one, u, f, cycles).get(cycles - 1);
        double[] b = IterateObservation.run(another, u, f, cycles).get(cycles - 1);
        double size = Math.max(Arithmetic.largest(u), Arithmetic.largest(a));
        return Arithmetic.largest(Arithmetic.difference(a, b)) > ALIKE * size;
    }

    /** What to save next. */
    String advice(Evidence evidence) {
        return switch (this) {
            case SAME_RUN ->
                evidence instanceof Evidence.Norms
                        ? "To decide, save u before and after a cycle."
                        : "To decide, save your vectors with all 17 digits.";
            case RANDOM_START -> "To decide, save a cycle from a random first guess, with an f that is not zero.";
            case SECOND_CYCLE -> "To decide, also save u after the second cycle.";
            case NONE -> "On this problem that computes the same, so no data can decide.";
        };
    }
}
