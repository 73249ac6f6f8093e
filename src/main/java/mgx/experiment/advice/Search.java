package mgx.experiment.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import mgx.experiment.Experiment;
import mgx.experiment.Keys;
import mgx.experiment.MethodKeys;
import mgx.experiment.ProblemKeys;
import mgx.experiment.Rules;
import mgx.experiment.run.Run;
import mgx.experiment.run.Setup;
import mgx.experiment.run.SmallCopy;
import mgx.experiment.run.Status;
import mgx.numerics.Numbers;
import mgx.numerics.cycle.CycleKind;
import mgx.numerics.problem.Source;
import mgx.numerics.smoother.SmootherKind;

/**
 * Looks for the cause and the remedies of a poor run.
 *
 * @param control the unchanged method on the copy
 */
record Search(Setup original, SmallCopy copy, Trials trials, Run control) {
    /** A change that leaves a larger factor is not worth offering. */
    private static final double USEFUL = 0.8;

    Advice advice(String trouble) {
        Experiment e = original.experiment();
        if (!e.mistakes().isEmpty()) {
            Change correct = new Change(
                    "No deliberate mistake",
                    e.mistakes().stream()
                            .sorted()
                            .map(mistake -> Keys.of(mistake).key() + "=false")
                            .toList());
            Optional<Remedy> mended = attempt(correct);
            if (mended.isPresent()) {
                return new Advice(trouble, "The deliberate mistake is the cause.", List.of(mended.get()), copy.place());
            }
        }
        List<Remedy> remedies = new ArrayList<>(bestOfEach(Candidates.of(original)));
        if (remedies.isEmpty()) {
            remedies.addAll(bestOfEach(Candidates.combined(e)));
        }
        Optional<Remedy> shallower = fewerLevels();
        shallower.ifPresent(remedies::add);
        return new Advice(trouble, cause(remedies, shallower.isPresent()), List.copyOf(remedies), copy.place());
    }

    private List<Remedy> bestOfEach(List<List<Change>> groups) {
        return groups.stream()
                .flatMap(group -> group.stream()
                        .flatMap(change -> attempt(change).stream())
                        .min(Comparator.comparingDouble(Remedy::factor))
                        .stream())
                .toList();
    }

    private Optional<Remedy> attempt(Change change) {
        return attempt(change, change);
    }

    private Optional<Remedy> attempt(Change change, Change onTheCopy) {
        Experiment e = original.experiment();
        List<String> settings = change.neededBy(e);
        Experiment changed = new Change(change.name(), settings).applyTo(e);
        if (settings.isEmpty() || Rules.conflict(changed).isPresent()) {
            return Optional.empty();
        }
        return trials.run(onTheCopy::applyTo)
                .filter(this::works)
                .map(run -> new Remedy(change.name(), settings, changed, run.factor()));
    }

    /** It has to gain digits at least half as fast again. */
    private boolean works(Run run) {
        boolean sound = run.status() != Status.DIVERGED && run.last().residual() < 0.01 * run.residual(0);
        return sound
                && run.factor()
                        <= Math.min(USEFUL, control.status() == Status.DIVERGED ? 1 : Math.pow(control.factor(), 1.5));
    }

    /** The most levels that work. The user's experiment gets the same coarsest grid as the copy. */
    private Optional<Remedy> fewerLevels() {
        if (!MethodKeys.LEVELS.appliesTo(original.experiment())) {
            return Optional.empty();
        }
        int size = trials.setup().hierarchy().size();
        for (int dropped = 1; dropped <= Math.min(size, original.hierarchy().size()) - 2; dropped++) {
            int levels = original.hierarchy().size() - dropped;
            Optional<Remedy> remedy = attempt(
                    new Change("Only " + levels + " levels", "method.levels=" + levels),
                    new Change("", "method.levels=" + (size - dropped)));
            if (remedy.isPresent()) {
                return remedy;
            }
        }
        return Optional.empty();
    }

    private String cause(List<Remedy> remedies, boolean shallowerWorks) {
        Experiment e = original.experiment();
        Predicate<String> curedBy = key -> remedies.stream()
                .anyMatch(remedy -> remedy.settings().size() == 1
                        && remedy.settings().get(0).startsWith(key + "="));
        if (MethodKeys.WEIGHT.appliesTo(e)) {
            boolean amplifies = trials.run(Search::smootherOnNoise)
                    .filter(run -> run.status() == Status.DIVERGED)
                    .isPresent();
            double diagonal = Candidates.scaledDiagonal(original);
            boolean badlyScaled = e.get(MethodKeys.SMOOTHER) == SmootherKind.RICHARDSON
                    && Math.abs(Math.log(diagonal / (2 * e.dimension()))) > Math.log(1.5);
            if (badlyScaled && (amplifies || curedBy.test(MethodKeys.WEIGHT.key()))) {
                return "Richardson does not divide by the diagonal, so its weight has to follow the scaling of the equation. Here h² times the diagonal reaches "
                        + Numbers.brief(diagonal) + ", against " + 2 * e.dimension() + " for c = 1.";
            }
            if (amplifies) {
                return "With the weight " + Numbers.brief(e.get(MethodKeys.WEIGHT))
                        + " the smoother amplifies some modes.";
            }
        }
        if (e.get(MethodKeys.CYCLE) == CycleKind.ADDITIVE && curedBy.test(MethodKeys.KRYLOV.key())) {
            return "The additive method is meant as a preconditioner, and works inside CG.";
        }
        if (curedBy.test(MethodKeys.RESTRICTION.key())) {
            return "The restriction is the cause: the same cycle works with full weighting.";
        }
        if (curedBy.test(MethodKeys.COARSE_OPERATOR.key())) {
            return "The coarse matrices are the cause: the same cycle works with R A P.";
        }
        return shallowerWorks ? "The coarsest levels hold it back: the same cycle works without them." : "";
    }

    private static Experiment smootherOnNoise(Experiment e) {
        return MethodKeys.smootherAlone(e)
                .without(ProblemKeys.INITIAL_ERROR)
                .with(ProblemKeys.INITIAL, Source.Uniform.NOISE);
    }
}
