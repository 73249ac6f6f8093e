package mgx.experiment.published;

import java.util.Locale;
import mgx.experiment.Experiment;
import mgx.experiment.Keys;
import mgx.experiment.ProblemKeys;
import mgx.experiment.run.Run;
import mgx.experiment.run.Setup;
import mgx.experiment.run.Status;
import mgx.experiment.theory.Measurement;
import mgx.numerics.cycle.Schedule;
import mgx.numerics.cycle.Solver;
import mgx.numerics.cycle.State;
import mgx.numerics.cycle.Step;

/**
 * One published number, with the experiment that should give it.
 *
 * @param published the value; infinite where the paper says "more than the iteration limit"
 */
public record Claim(String row, String column, double published, Experiment experiment, Reading reading) {
    /** Beyond this many cells per side, a rate takes minutes and gigabytes. */
    private static final int QUICK_CELLS = 256;

    /** What is read off the experiment. */
    public enum Reading {
        RATE(0.01),
        ITERATIONS(2),
        /** Smoothing steps on the fine grid, with the residual tested after each. */
        FINE_STEPS(2);

        private final double tolerance;

        Reading(double tolerance) {
            this.tolerance = tolerance;
        }
    }

    public boolean isSlow() {
        return experiment.dimension() == 2 && experiment.get(ProblemKeys.CELLS) > QUICK_CELLS;
    }

    public double compute() {
        Setup setup = Setup.of(experiment);
        if (reading == Reading.RATE) {
            return Measurement.of(setup).require().radius();
        }
        if (reading == Reading.FINE_STEPS) {
            return fineSteps(setup);
        }
        Run run = Run.of(setup);
        return run.status() == Status.CONVERGED ? run.iterations() : Double.POSITIVE_INFINITY;
    }

    private double fineSteps(Setup setup) {
        Solver solver = setup.solver();
        State state = setup.start();
        double target = experiment.get(Keys.TOLERANCE) * solver.residualNorm(state);
        Schedule cycle = solver.schedule(1);
        int steps = 0;
        for (long k = 0; steps < experiment.get(Keys.ITERATIONS); k++) {
            Step step = cycle.get(k % cycle.size());
            solver.execute(step, state);
            if (step.action().smooths()) {
                steps++;
                if (solver.residualNorm(state) <= target) {
                    return steps;
                }
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    public double difference(double ours) {
        return ours == published ? 0 : ours - published;
    }

    public boolean agrees(double ours) {
        return Math.abs(difference(ours)) <= reading.tolerance;
    }

    public String format(double value) {
        return Double.isInfinite(value)
                ? "> " + experiment.get(Keys.ITERATIONS)
                : String.format(Locale.ROOT, reading == Reading.RATE ? "%.3f" : "%.0f", value);
    }

    public String formatDifference(double ours) {
        double difference = difference(ours);
        return Double.isInfinite(difference)
                ? ""
                : (format(Math.abs(difference)).matches("[0.]*") ? "±" : difference < 0 ? "−" : "+")
                        + format(Math.abs(difference));
    }
}
