package mgx.experiment.run;

/** Tells whether a residual is no larger than the rounding errors in computing it. */
final class RoundOff {
    private static final double EPSILON = Math.ulp(1.0);

    private final Problem problem;
    private final double loadNorm;

    /** CG never looks at f − A u again, so the rounding errors of all its steps stay in u. */
    private final boolean accumulates;

    private final double firstFloor;

    /** A bound that is quick to test. It is renewed only when a residual comes near it, or progress slows. */
    private double bound;

    private double previous = Double.POSITIVE_INFINITY;

    RoundOff(Problem problem, double[] firstGuess, boolean accumulates) {
        this.problem = problem;
        this.loadNorm = problem.space().norm(problem.f());
        this.accumulates = accumulates;
        this.firstFloor = accumulates ? floor(firstGuess) : 0;
    }

    boolean hides(double residual, double[] u, int iteration) {
        double growth = accumulates ? Math.sqrt(iteration + 1.0) : 1;
        if (iteration < 2 || residual > 0.5 * previous || residual <= growth * bound) {
            double size = problem.space().norm(u) + Double.MIN_NORMAL;
            bound = Math.max(firstFloor, EPSILON * (problem.operator().norm() * size + loadNorm) + Double.MIN_NORMAL);
        }
        previous = residual;
        return Double.isFinite(bound)
                && residual <= growth * bound
                && residual <= growth * Math.max(firstFloor, floor(u));
    }

    /** ε ‖ |A| |u| + |f| ‖, row by row, because a few huge rows say nothing of the others. */
    private double floor(double[] u) {
        double[] terms = problem.operator().magnitudes(u);
        return EPSILON * (problem.space().norm(terms) + loadNorm) + Double.MIN_NORMAL;
    }
}
