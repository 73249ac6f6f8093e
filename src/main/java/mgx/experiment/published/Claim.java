package mgx.experiment.published;

import java.util.Locale;
import mgx.experiment.Experiment;
import mgx.experiment.Keys;
import mgx.experiment.MethodKeys;
import mgx.experiment.ProblemKeys;
import mgx.experiment.run.Run;
import mgx.experiment.run.Setup;
import mgx.experiment.run.Status;
import mgx.experiment.theory.Measurement;
import mgx.numerics.Numbers;
import mgx.numerics.cycle.Krylov;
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
        FINE_STEPS(2),
        /** The total error at the end of the run. Its tolerance is a share of the value. */
        ERROR(1e-5);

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
        if (reading == Reading.ERROR) {
            return run.last().totalError();
        }
        // CG stops by the residual of its recurrence, also where round-off holds the true one a little higher.
        boolean stoppedByCg = run.status() == Status.STAGNATED && experiment.get(MethodKeys.KRYLOV) == Krylov.CG;
        return run.status() == Status.CONVERGED || stoppedByCg ? run.iterations() : Double.POSITIVE_INFINITY;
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
        return Math.abs(difference(ours)) <= reading.tolerance * (reading == Reading.ERROR ? published : 1);
    }

    public boolean isCount() {
        return reading == Reading.ITERATIONS || reading == Reading.FINE_STEPS;
    }

    /** How far a value may be off, in words. */
    String allowance() {
        return switch (reading) {
            case RATE -> "rates by more than " + Numbers.exact(reading.tolerance);
            case ITERATIONS, FINE_STEPS -> "counts by more than " + Numbers.exact(reading.tolerance);
            case ERROR -> "errors by more than " + Numbers.exact(100 * reading.tolerance) + "%";
        };
    }

    public String format(double value) {
        if (reading == Reading.ERROR) {
            return Numbers.significant(value, 6);
        }
        return Double.isInfinite(value)
                ? "> " + experiment.get(Keys.ITERATIONS)
                : String.format(Locale.ROOT, reading == Reading.RATE ? "%.3f" : "%.0f", value);
    }

    public String formatDifference(double ours) {
        double difference = difference(ours);
        if (reading == Reading.ERROR) {
            return (difference < 0 ? "" : "+") + Numbers.significant(difference, 1);
        }
        return Double.isInfinite(difference)
                ? ""
                : (format(Math.abs(difference)).matches("[0.]*") ? "±" : difference < 0 ? "−" : "+")
                        + format(Math.abs(difference));
    }
}
