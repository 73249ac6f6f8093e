package mgx.experiment.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import mgx.experiment.Experiment;
import mgx.experiment.Keys;
import mgx.experiment.MethodKeys;
import mgx.experiment.Rules;
import mgx.experiment.TermKeys;
import mgx.experiment.run.Setup;
import mgx.experiment.run.SmallCopy;

/**
 * Looks for the cause and the remedies of a poor run.
 *
 * @param copies from small to large; a change has to work on each, since trouble can grow with the number of levels
 */
record Search(Setup original, List<Trials> copies) {
    Advice advice(String trouble) {
        Experiment e = original.experiment();
        String place = copies.get(copies.size() - 1).copy().place();
        if (!e.mistakes().isEmpty()) {
            Change correct = new Change(
                    "No deliberate mistake",
                    e.mistakes().stream()
                            .sorted()
                            .map(mistake -> Keys.of(mistake).key() + "=false")
                            .toList());
            Optional<Remedy> mended = attempt(correct);
            if (mended.isPresent()) {
                return new Advice(trouble, "The deliberate mistake is the cause.", List.of(mended.get()), place);
            }
        }
        List<Remedy> remedies = new ArrayList<>(bestOfEach(Candidates.of(original)));
        if (remedies.isEmpty()) {
            remedies.addAll(bestOfEach(Candidates.combined(e)));
        }
        fewerLevels().ifPresent(remedies::add);
        return new Advice(trouble, new Causes(original, copies.get(0), remedies).find(), List.copyOf(remedies), place);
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
        return attempt(change, trials -> change);
    }

    private Optional<Remedy> attempt(Change change, Function<Trials, Change> onACopy) {
        Experiment e = original.experiment();
        List<String> settings = change.neededBy(e);
        Experiment changed = new Change(change.name(), settings).applyTo(e);
        Trials smallest = copies.get(0);
        if (settings.isEmpty() || Rules.conflict(changed).isPresent()) {
            return Optional.empty();
        }
        // Other data would make another problem of an equation that is not linear.
        if (!TermKeys.isNonlinear(e)
                && smallest.factorIfItWorks(copy ->
                                SmallCopy.fromNoise(onACopy.apply(smallest).applyTo(copy)))
                        .isEmpty()) {
            return Optional.empty();
        }
        double factor = Double.NaN;
        for (Trials trials : copies) {
            Optional<Double> found = trials.factorIfItWorks(onACopy.apply(trials)::applyTo);
            if (found.isEmpty()) {
                return Optional.empty();
            }
            factor = found.get();
        }
        return Optional.of(new Remedy(change.name(), settings, changed, factor));
    }

    /** The most levels that work. Each copy drops as many of its coarsest levels as the user's experiment. */
    private Optional<Remedy> fewerLevels() {
        if (!MethodKeys.LEVELS.appliesTo(original.experiment())) {
            return Optional.empty();
        }
        int size = original.hierarchy().size();
        int most = Math.min(size, copies.get(0).setup().hierarchy().size()) - 2;
        for (int count = 1; count <= most; count++) {
            int dropped = count;
            Optional<Remedy> remedy = attempt(
                    fewer(size, dropped),
                    trials -> fewer(trials.setup().hierarchy().size(), dropped));
            if (remedy.isPresent()) {
                return remedy;
            }
        }
        return Optional.empty();
    }

    private static Change fewer(int levels, int dropped) {
        int left = Math.max(2, levels - dropped);
        return new Change(left + " levels, not " + levels, "method.levels=" + left);
    }
}
