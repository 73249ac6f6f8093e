package mgx.experiment.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import mgx.experiment.Experiment;
import mgx.experiment.MethodKeys;
import mgx.experiment.run.Setup;
import mgx.numerics.Cancellation;
import mgx.numerics.InputException;
import mgx.numerics.smoother.SmootherKind;

/** Finds the fewest changes with which the experiment gives a student's data. */
final class DeviationSearch {
    /** A changed method that gives the data, when they are read in one way. */
    record Fit(Deviation deviation, Setup method, Observation data) {}

    /** Two changes together may make a cycle of this many work units. Dearer ones would take most of the search. */
    private static final double MOST_WORK = 60;

    private final Setup intended;
    private List<Observation> observations;
    private final List<Setting<?>> suspects;
    private final List<Fit> fits = new ArrayList<>();

    DeviationSearch(Setup intended, List<Observation> observations) {
        this.intended = intended;
        this.observations = observations;
        this.suspects = Suspects.of(intended);
    }

    /** All fits of the smallest size, with the plainest reading of the data first. */
    List<Fit> run(DoubleConsumer progress) {
        test(Deviation.NONE, intended);
        if (fits.isEmpty()) {
            extend(Deviation.NONE, intended, suspects);
        }
        if (fits.isEmpty()) {
            observations = withoutMirrorImages();
            pairs(progress);
        }
        if (fits.isEmpty()) {
            smoothersWithTheirWeights();
        }
        return fits.stream()
                .sorted(Comparator.comparing((Fit fit) -> observations.indexOf(fit.data()))
                        .thenComparing(fit -> !fit.deviation().hasMistake())
                        .thenComparing(fit -> fit.deviation().sets(MethodKeys.LEVELS))
                        .thenComparing(fit -> fit.deviation().sets(MethodKeys.SMOOTHER)))
                .toList();
    }

    /** The single mistakes that would leave these data as they are. */
    List<Fit> hidden(Observation data) {
        return suspects.stream()
                .filter(suspect -> suspect.mistake().isPresent())
                .flatMap(suspect -> changed(intended, suspect).filter(data::fits).stream()
                        .map(method -> new Fit(Deviation.NONE.and(suspect), method, data)))
                .toList();
    }

    /** On a symmetric problem both orientations are equally far from the intended method, and one of them is enough. */
    private List<Observation> withoutMirrorImages() {
        List<Observation> kept = new ArrayList<>();
        List<Double> mismatches = new ArrayList<>();
        for (Observation data : observations) {
            double mismatch = data.mismatch(intended);
            if (data instanceof NormObservation
                    || mismatches.stream().noneMatch(known -> Math.abs(known - mismatch) < 1e-13 * known)) {
                kept.add(data);
                mismatches.add(mismatch);
            }
        }
        return kept;
    }

    private static double work(Setup method) {
        return method.hierarchy().work(method.solver().schedule(1));
    }

    private void pairs(DoubleConsumer progress) {
        for (int k = 0; k < suspects.size(); k++) {
            Setting<?> first = suspects.get(k);
            List<Setting<?>> later = suspects.subList(k + 1, suspects.size());
            changed(intended, first).ifPresent(method -> extend(Deviation.NONE.and(first), method, later));
            progress.accept((k + 1.0) / suspects.size());
        }
    }

    /** Another smoother may keep the old weight, or take its usual one. To the student either is one change. */
    private void smoothersWithTheirWeights() {
        Experiment e = intended.experiment();
        for (SmootherKind kind : SmootherKind.values()) {
            double weight = e.has(MethodKeys.WEIGHT) ? kind.defaultWeight(e.dimension()) : e.get(MethodKeys.WEIGHT);
            if (kind != e.get(MethodKeys.SMOOTHER) && kind.isLinear()) {
                Setting<Double> weighted = new Setting<>(MethodKeys.WEIGHT, weight);
                Setting<SmootherKind> smoother = new Setting<>(MethodKeys.SMOOTHER, kind);
                changed(intended, smoother)
                        .flatMap(method -> changed(method, weighted))
                        .ifPresent(method -> extend(Deviation.NONE.and(smoother).and(weighted), method, suspects));
            }
        }
    }

    /** Tries one more change: each of some suspects, and a fitted weight. */
    private void extend(Deviation known, Setup method, List<Setting<?>> further) {
        double affordable =
                known.equals(Deviation.NONE) ? Double.POSITIVE_INFINITY : Math.max(MOST_WORK, 4 * work(intended));
        for (Setting<?> suspect : further) {
            if (!known.sets(suspect.key())) {
                changed(method, suspect)
                        .filter(next -> work(next) <= affordable)
                        .ifPresent(next -> test(known.and(suspect), next));
            }
        }
        List<Observation> rich =
                observations.stream().filter(Observation::supportsFitting).toList();
        if (!known.sets(MethodKeys.WEIGHT) && MethodKeys.WEIGHT.appliesTo(method.experiment())) {
            WeightFit.of(method, rich).forEach((data, weight) -> {
                Setting<Double> fitted = new Setting<>(MethodKeys.WEIGHT, weight);
                changed(method, fitted).ifPresent(next -> fits.add(new Fit(known.and(fitted), next, data)));
            });
        }
    }

    private void test(Deviation deviation, Setup method) {
        observations.stream()
                .filter(data -> data.fits(method))
                .findFirst()
                .ifPresent(data -> fits.add(new Fit(deviation, method, data)));
    }

    /** It is empty where the change has no effect, or makes no sense with the other keys. */
    private static Optional<Setup> changed(Setup method, Setting<?> setting) {
        Cancellation.check();
        Experiment e = setting.applyTo(method.experiment());
        if (!setting.key().appliesTo(e)) {
            return Optional.empty();
        }
        try {
            return Optional.of(method.changedTo(e));
        } catch (InputException conflict) {
            return Optional.empty();
        }
    }
}
