package mgx.experiment.advice;

import java.util.Optional;
import java.util.function.UnaryOperator;
import mgx.experiment.Experiment;
import mgx.experiment.Keys;
import mgx.experiment.ProblemKeys;
import mgx.experiment.run.Run;
import mgx.experiment.run.Setup;
import mgx.experiment.run.SmallCopy;
import mgx.numerics.InputException;

/** Runs changes of an experiment on its small copy, within a budget of work. */
final class Trials {
    /** Vertex updates for one trial, which is a few hundredths of a second. */
    private static final double BUDGET = 2e7;

    private static final int FEWEST_ITERATIONS = 8;
    private static final int MOST_ITERATIONS = 100;

    private final Setup setup;

    private Trials(Setup setup) {
        this.setup = setup;
    }

    static Optional<Trials> on(SmallCopy copy, Setup original) {
        Experiment e = copy.experiment().without(ProblemKeys.EXACT).without(Keys.TOLERANCE);
        try {
            return Optional.of(new Trials(original.changedTo(e).withSomethingToSolve()));
        } catch (InputException undefinedOnTheCopy) {
            return Optional.empty();
        }
    }

    Setup setup() {
        return setup;
    }

    /** It is empty if the change makes no valid multilevel method, or costs too much. */
    Optional<Run> run(UnaryOperator<Experiment> change) {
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
}
