package mgx.experiment.study;

import java.util.List;
import java.util.stream.Stream;
import mgx.experiment.Experiment;
import mgx.experiment.Keys;
import mgx.experiment.run.Iterate;
import mgx.experiment.run.Notes;
import mgx.experiment.run.Run;
import mgx.experiment.run.Setup;
import mgx.experiment.run.Status;
import mgx.experiment.run.Verdict;
import mgx.experiment.theory.Measurement;
import mgx.experiment.theory.Prediction;
import mgx.numerics.InputException;
import mgx.numerics.analysis.Arnoldi;
import mgx.numerics.analysis.FourierAnalysis;

/** What one setting of a sweep gave. */
public sealed interface Outcome {
    /** NaN where there is none to show. */
    double value(Metric metric);

    /** A setting that makes no valid experiment. */
    record Refused(String reason) implements Outcome {
        @Override
        public double value(Metric metric) {
            return Double.NaN;
        }
    }

    /**
     * A setting that ran.
     *
     * @param radius the spectral radius, or NaN if it was not asked for or the method has none
     * @param observed the factor of the run's last iterations
     * @param predicted the two-grid factor by Fourier analysis, or NaN
     * @param flaw why the row cannot be the best one, or nothing
     */
    record Measured(
            int unknowns,
            Status status,
            Iterate last,
            double radius,
            double observed,
            double predicted,
            double workPerIteration,
            String flaw,
            List<String> notes)
            implements Outcome {
        public double factor() {
            return Double.isNaN(radius) ? observed : radius;
        }

        public boolean diverges() {
            return status == Status.DIVERGED || radius > 1 + 1e-9;
        }

        @Override
        public double value(Metric metric) {
            boolean converged = status == Status.CONVERGED;
            return switch (metric) {
                case CONVERGENCE_FACTOR -> factor();
                case WORK_PER_DIGIT -> factor() < 1 ? workPerIteration / -Math.log10(factor()) : Double.NaN;
                case ITERATIONS -> converged ? last.iteration() : Double.NaN;
                case WORK -> converged ? last.work() : Double.NaN;
                case SECONDS -> converged ? last.seconds() : Double.NaN;
                case TOTAL_ERROR -> last.totalError();
            };
        }
    }

    static Outcome of(Experiment given, boolean withRadius) {
        try {
            Setup asGiven = Setup.of(given);
            Setup setup = asGiven.withSomethingToSolve();
            Run run = Run.of(setup);
            double radius = withRadius ? Measurement.of(setup).number(Arnoldi.Dominant::radius) : Double.NaN;
            double predicted = Double.isNaN(radius)
                    ? Double.NaN
                    : Prediction.of(given).flatMap(Prediction::twoGrid).number(FourierAnalysis.Peak::value);
            return new Measured(
                    setup.space().unknowns().count(),
                    run.status(),
                    run.last(),
                    radius,
                    run.factor(),
                    predicted,
                    setup.hierarchy().work(setup.solver().schedule(2)),
                    flaw(setup, run, radius),
                    Stream.concat(Notes.of(asGiven).stream(), Verdict.warnings(run, setup).stream())
                            .toList());
        } catch (InputException fault) {
            return new Refused(fault.describe());
        }
    }

    private static String flaw(Setup setup, Run run, double radius) {
        if (setup.isDirectSolve()) {
            return "a direct solve";
        }
        if (run.status() == Status.STAGNATED && run.floorFrom().isEmpty()) {
            return "the residual stalls";
        }
        if (setup.problem().leastResidual() > setup.experiment().get(Keys.TOLERANCE) * run.residual(0)) {
            return "there is no solution";
        }
        // The radius of an iteration with a wrong limit says nothing of its residual.
        boolean stuck = run.status() == Status.ITERATION_LIMIT
                && run.iterations() > 5
                && run.floorFrom().isEmpty()
                && run.factor() > 1 - 1e-9;
        return stuck || radius > 1 - 1e-9 ? "the residual does not fall" : "";
    }
}
