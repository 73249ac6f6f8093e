package mgx.experiment.diagnosis;

import static java.util.stream.Collectors.joining;

import java.util.List;
import mgx.experiment.Experiment;
import mgx.experiment.Keys;
import mgx.experiment.ProblemKeys;
import mgx.experiment.run.Setup;
import mgx.numerics.Numbers;
import mgx.numerics.cycle.Mistake;
import mgx.numerics.problem.Source;

/** The numbers that a program with a mistake would save, for someone who has no program yet. */
public record Example(String before, String afterOne, String afterTwo) {
    /** Each of these shows in two cycles of the usual experiments. */
    private static final List<Mistake> MISTAKES = List.of(
            Mistake.LOST_POST_SMOOTHING,
            Mistake.RHS_TOO_SMALL,
            Mistake.LAST_POINT_SKIPPED,
            Mistake.STALE_GUESS,
            Mistake.PROLONGATION_GAPS,
            Mistake.COARSEST_UNSOLVED);

    /** The number chooses the mistake. */
    public static Example of(Experiment e, int number) {
        Setup faulty = Setup.of(e.with(Keys.of(MISTAKES.get(number % MISTAKES.size())), true)
                .without(ProblemKeys.INITIAL_ERROR)
                .with(ProblemKeys.INITIAL, Source.Uniform.RANDOM));
        double[] before = faulty.firstGuess();
        List<double[]> after =
                IterateObservation.run(faulty, before, faulty.problem().f(), 2);
        return new Example(text(faulty, before), text(faulty, after.get(0)), text(faulty, after.get(1)));
    }

    private static String text(Setup setup, double[] vector) {
        return setup.space().unknowns().stream()
                .mapToObj(node -> Numbers.exact(vector[node]))
                .collect(joining("\n"));
    }
}
