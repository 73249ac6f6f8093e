package mgx.experiment.advice;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgx.experiment.TermKeys;
import mgx.experiment.run.Run;
import mgx.experiment.run.Setup;
import mgx.experiment.run.SmallCopy;
import mgx.experiment.run.Solvability;
import mgx.experiment.run.Status;
import mgx.numerics.Numbers;

/**
 * Why a run was slow or diverged, and what helps.
 *
 * @param trouble what went wrong, in a few words; empty for a sound run
 * @param cause a sentence that a control run has confirmed, or nothing
 * @param place where the remedies were tried, as in {@link SmallCopy#place}
 */
public record Advice(String trouble, String cause, List<Remedy> remedies, String place) {
    public static final Advice NONE = new Advice("", "", List.of(), "");

    /** A factor above this is slow for multigrid. */
    private static final double SLOW = 0.5;

    /** Whether the run is in trouble that another method could mend. It is quick to tell. */
    public static boolean isNeeded(Run run, Setup setup) {
        if (!run.breakdown().isEmpty()) {
            return true;
        }
        if (setup.isDirectSolve() || run.last().residual() <= 10 * setup.leastResidual()) {
            return false;
        }
        return run.status() == Status.DIVERGED
                || (run.iterations() >= 3 && run.floorFrom().orElse(3) >= 3 && isPoor(run));
    }

    private static boolean isPoor(Run run) {
        return run.status() == Status.DIVERGED || run.factor() > SLOW;
    }

    public static Advice of(Run run, Setup setup) {
        if (!isNeeded(run, setup)) {
            return NONE;
        }
        if (!TermKeys.isNonlinear(setup.experiment())) {
            return byTrials(run, setup);
        }
        Optional<String> unsolvable = Solvability.ofTheProblem(setup);
        if (unsolvable.isPresent()) {
            return new Advice(trouble(run), unsolvable.get(), List.of(), "");
        }
        Advice tried = byTrials(run, setup);
        return Solvability.ofTheLevels(setup)
                .filter(cause -> !run.breakdown().isEmpty())
                .map(cause -> new Advice(trouble(run), cause, tried.remedies(), tried.place()))
                .orElse(tried);
    }

    private static Advice byTrials(Run run, Setup setup) {
        // A copy that does not show the trouble cannot show its cure.
        List<Trials> copies = IntStream.of(SmallCopy.SMALL, SmallCopy.MEDIUM)
                .mapToObj(nodes -> SmallCopy.of(setup, nodes))
                .flatMap(Optional::stream)
                .distinct()
                .flatMap(copy -> Trials.on(copy, setup).stream())
                .filter(trials -> isPoor(trials.control()))
                .toList();
        return copies.isEmpty() ? NONE : new Search(setup, copies).advice(trouble(run));
    }

    private static String trouble(Run run) {
        if (!run.breakdown().isEmpty()) {
            return "It breaks down.";
        }
        if (run.status() == Status.DIVERGED) {
            return "It diverges.";
        }
        return run.factor() > 1 - 1e-9 ? "It does not converge." : "It is slow.";
    }

    /** The cause and each remedy, as sentences. */
    public List<String> notes() {
        Stream<String> tried = remedies.stream()
                .map(remedy -> "Try this: " + remedy.name() + " (" + String.join(" ", remedy.settings()) + "). The "
                        + remedy.measure() + " is then " + Numbers.factor(remedy.factor()) + place + ".");
        return Stream.concat(Stream.of(cause).filter(text -> !text.isEmpty()), tried)
                .toList();
    }
}
