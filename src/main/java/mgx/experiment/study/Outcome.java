package mgx.experiment.study;

import mgx.experiment.Experiment;
import mgx.experiment.run.Iterate;
import mgx.experiment.run.Run;
import mgx.experiment.run.Setup;
import mgx.experiment.run.Status;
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
     */
    record Measured(
            int unknowns,
            Status status,
            Iterate last,
            double radius,
            double observed,
            double predicted,
            double workPerIteration)
            implements Outcome {
        public double factor() {
            return Double.isNaN(radius) ? observed : radius;
        }

        public boolean diverges() {
            return Double.isNaN(radius) ? status == Status.DIVERGED : radius > 1 + 1e-9;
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
            Setup setup = Setup.of(given).withSomethingToSolve();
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
                    setup.hierarchy().work(setup.solver().schedule(2)));
        } catch (InputException fault) {
            return new Refused(fault.describe());
        }
    }
}
