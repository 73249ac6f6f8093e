package mgx.experiment.advice;

import java.util.Optional;
import java.util.function.UnaryOperator;
import mgx.experiment.Experiment;
import mgx.experiment.Keys;
import mgx.experiment.MethodKeys;
import mgx.experiment.ProblemKeys;
import mgx.experiment.run.Run;
import mgx.experiment.run.Setup;
import mgx.experiment.run.SmallCopy;
import mgx.experiment.run.Status;
import mgx.numerics.InputException;
import mgx.numerics.cycle.CycleKind;

/**
 * Runs changes of an experiment on one copy of it, within a budget of work.
 *
 * @param control the unchanged method on the copy
 */
record Trials(SmallCopy copy, Setup setup, Run control) {
    /** Vertex updates for one trial, which is about a tenth of a second. */
    private static final double BUDGET = 2e7;

    private static final int FEWEST_ITERATIONS = 8;
    private static final int MOST_ITERATIONS = 100;

    /** A change that leaves a larger factor is not worth offering. */
    private static final double USEFUL = 0.8;

    static Optional<Trials> on(SmallCopy copy, Setup original) {
        Experiment e = copy.experiment()
                .without(ProblemKeys.EXACT)
                .without(Keys.TOLERANCE)
                .without(Keys.RELATIVE_TO);
        try {
            // Where no u solves the problem, its residual would hide the method's rate.
            Setup setup = original.changedTo(original.problem().leastResidual() > 0 ? SmallCopy.fromNoise(e) : e)
                    .withSomethingToSolve();
            return run(setup, UnaryOperator.identity()).map(control -> new Trials(copy, setup, control));
        } catch (InputException undefinedOnTheCopy) {
            return Optional.empty();
        }
    }

    Optional<Run> run(UnaryOperator<Experiment> change) {
        return run(setup, change);
    }

    /** It is empty if the change makes no valid multilevel method, or costs too much. */
    private static Optional<Run> run(Setup setup, UnaryOperator<Experiment> change) {
        try {
            Setup changed = setup.changedTo(change.apply(setup.experiment()));
            double affordable = BUDGET
                    / (changed.space().size()
                            * changed.hierarchy().work(changed.solver().schedule(2)));
            if (changed.isDirectSolve() || affordable < FEWEST_ITERATIONS) {
                return Optional.empty();
            }
            long iterations = (long) Math.min(MOST_ITERATIONS, affordable);
            return Optional.of(Run.of(changed.changedTo(changed.experiment().with(Keys.ITERATIONS, iterations))));
        } catch (InputException refused) {
            return Optional.empty();
        }
    }

    /** The factor of a change, if it gains digits at least half as fast again as the control. */
    Optional<Double> factorIfItWorks(UnaryOperator<Experiment> change) {
        Experiment changed = change.apply(setup.experiment());
        boolean grows = control.status() == Status.DIVERGED || control.factor() > 1;
        // A smoother alone is always slow, and can only be kept from diverging.
        if (changed.get(MethodKeys.CYCLE) == CycleKind.NONE) {
            return run(change).map(Run::factor).filter(factor -> grows && factor < 1);
        }
        double most = Math.min(USEFUL, grows ? 1 : Math.pow(control.factor(), 1.5));
        return run(change)
                .filter(run -> run.status() != Status.DIVERGED && run.last().residual() < 0.01 * run.residual(0))
                .map(run -> Remedy.isAveraged(changed) ? run.meanFactor() : run.factor())
                .filter(factor -> factor <= most);
    }
}
