package mgx.experiment.diagnosis;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import mgx.experiment.Experiment;
import mgx.experiment.Keys;
import mgx.experiment.MethodKeys;
import mgx.experiment.ProblemKeys;
import mgx.experiment.run.Run;
import mgx.experiment.run.Setup;
import mgx.experiment.run.Status;
import mgx.experiment.run.Verdict;
import mgx.numerics.Numbers;
import mgx.numerics.problem.Source;

/** Runs the search, and puts what it finds into words. */
final class Diagnostician {
    private static final int MOST_NAMED = 3;

    /** A choice is harmless if a digit takes at most this much more work with it. */
    private static final double HARMLESS = 1.5;

    private final Setup intended;
    private final Evidence evidence;
    private final List<Observation> observations;
    private final List<Diagnosis.Paragraph> paragraphs = new ArrayList<>();

    Diagnostician(Setup intended, Evidence evidence) {
        this.intended = intended;
        this.evidence = evidence;
        this.observations = evidence instanceof Evidence.Iterates iterates
                ? new IterateConventions(intended, iterates).observations()
                : NormObservation.all(intended, (Evidence.Norms) evidence);
    }

    Diagnosis run(DoubleConsumer progress) {
        DeviationSearch search = new DeviationSearch(intended, observations);
        List<DeviationSearch.Fit> fits = search.run(progress);
        if (fits.isEmpty()) {
            return unexplained();
        }
        DeviationSearch.Fit best = fits.get(0);
        boolean matches = best.deviation().equals(Deviation.NONE);
        Setup posed = intended.changedTo(best.data().posed(intended.experiment()));
        Map<Deviation, Separation> others = new LinkedHashMap<>();
        for (DeviationSearch.Fit other : matches ? search.hidden(best.data()) : fits) {
            Separation separation = Separation.of(posed, cycles(), best.method(), other.method());
            // A mistake that changes nothing on this problem is no rival to a right program.
            if (!other.deviation().equals(best.deviation()) && !(matches && separation == Separation.NONE)) {
                others.putIfAbsent(other.deviation(), separation);
            }
        }
        if (!matches) {
            explain(best);
        }
        listAlternatives(others, matches);
        List<String> conventions = best.data().conventions(best.method());
        add("Only another way of writing", String.join(" ", conventions));
        return new Diagnosis(
                matches ? Diagnosis.Outcome.MATCHES : Diagnosis.Outcome.EXPLAINED,
                best.deviation(),
                List.copyOf(others.keySet()),
                best.data().mismatch(best.method()),
                posed.experiment(),
                best.data().contrast(intended),
                conventions,
                headline(best.deviation(), others),
                List.copyOf(paragraphs));
    }

    private int cycles() {
        return evidence instanceof Evidence.Iterates iterates ? iterates.after().size() : 2;
    }

    private String headline(Deviation found, Map<Deviation, Separation> others) {
        if (found.equals(Deviation.NONE)) {
            return "Your numbers are those of this " + methodName() + ", to all their digits.";
        }
        boolean open = others.values().stream().anyMatch(separation -> separation != Separation.NONE);
        return (open ? "More than one cause fits. Your program may be this " : "Your program is this ") + methodName()
                + ", except that " + clauses(found) + ".";
    }

    private String methodName() {
        Experiment e = intended.experiment();
        String sweeps = "(" + e.get(MethodKeys.PRE) + "," + e.get(MethodKeys.POST) + ")";
        return switch (e.get(MethodKeys.CYCLE)) {
            case V, W, F -> e.get(MethodKeys.CYCLE).key() + sweeps + "-cycle";
            case TWO_GRID -> "two-grid cycle";
            case FMG -> "full multigrid";
            case ADDITIVE -> "additive method";
            case NONE -> "sweep";
        };
    }

    private String clauses(Deviation deviation) {
        return deviation.settings().stream()
                .map(setting -> Cause.of(setting, intended.experiment()).clause())
                .collect(joining(", and that "));
    }

    private void add(String heading, String text) {
        if (!text.isEmpty()) {
            paragraphs.add(new Diagnosis.Paragraph(heading, text));
        }
    }

    private void explain(DeviationSearch.Fit fit) {
        for (Setting<?> setting : fit.deviation().settings()) {
            add("Look in your code", Cause.of(setting, intended.experiment()).lookFor());
        }
        Run theirs = trial(fit.method());
        Run ours = trial(intended);
        boolean harmless = theirs.status() == Status.CONVERGED && work(theirs) <= HARMLESS * work(ours);
        String heading = harmless ? "A harmless choice" : "Not the method that you meant";
        add(
                fit.deviation().hasMistake() ? "A bug" : heading,
                "We ran both methods from a random error.\nYours: "
                        + Verdict.of(theirs, fit.method().experiment()) + "\nOurs: "
                        + Verdict.of(ours, intended.experiment()));
    }

    private static double work(Run run) {
        return run.status() == Status.CONVERGED ? run.last().work() : Double.POSITIVE_INFINITY;
    }

    /** Some mistakes do no harm while f is zero, so the trial always has a load. */
    private Run trial(Setup method) {
        Experiment e = method.experiment()
                .only(key -> !key.table().equals("stop"))
                .without(ProblemKeys.INITIAL)
                .with(ProblemKeys.INITIAL_ERROR, Source.Uniform.NOISE)
                .with(Keys.TOLERANCE, 1e-8);
        if (intended.problem().hasZeroSolution()) {
            e = e.with(ProblemKeys.RHS, Source.Uniform.RANDOM)
                    .with(ProblemKeys.REMOVE_MEAN, intended.problem().isSingular());
        }
        return Run.of(method.changedTo(e));
    }

    private void listAlternatives(Map<Deviation, Separation> others, boolean matches) {
        for (Separation separation : Separation.values()) {
            List<Deviation> group = others.keySet().stream()
                    .filter(other -> others.get(other) == separation)
                    .toList();
            if (!group.isEmpty()) {
                String named =
                        group.stream().limit(MOST_NAMED).map(this::clauses).collect(joining("; or that "));
                String more = group.size() > MOST_NAMED
                        ? " So would " + Numbers.count(group.size() - MOST_NAMED, "other change") + "."
                        : "";
                add(
                        matches ? "Not tested by these data" : "Fits as well",
                        "It could " + (matches ? "still" : "also") + " be that " + named + "." + more + " "
                                + separation.advice(evidence));
            }
        }
    }

    private Diagnosis unexplained() {
        Observation plainest = observations.get(0);
        Observation nearest = observations.stream()
                .min(Comparator.comparingDouble(data -> WeightFit.length(data.misfit(intended))))
                .orElseThrow();
        // Another convention is taken only where it is clearly better.
        boolean clear =
                evidence instanceof Evidence.Iterates && nearest.mismatch(intended) < 0.5 * plainest.mismatch(intended);
        Observation data = clear ? nearest : plainest;
        Contrast contrast = data.contrast(intended);
        if (contrast instanceof Contrast.OfVectors vectors) {
            add(
                    "What we see",
                    (Symptoms.where(vectors) + " " + Symptoms.spectrum(vectors).orElse("")).strip());
        } else {
            add("What we see", Symptoms.of((Contrast.OfNorms) contrast));
        }
        List<String> conventions = evidence instanceof Evidence.Iterates ? data.conventions(intended) : List.of();
        add("Your numbers come closest if we read them like this", String.join(" ", conventions));
        if (evidence instanceof Evidence.Iterates iterates
                && Rounding.of(iterates.after().get(0).values()).looksTyped()) {
            add("Few digits", "Your numbers have at most three digits, so we took them as exact. Save at least six.");
        }
        if (evidence instanceof Evidence.Iterates iterates && iterates.rhs().isEmpty()) {
            add(
                    "Is your f the same?",
                    "You gave no f, so we took that of the experiment, f = "
                            + ProblemKeys.RHS.text(intended.experiment())
                            + ". If your program has another one, that alone makes the vectors differ.");
        }
        add("What to save next", Symptoms.next(intended, contrast));
        return new Diagnosis(
                Diagnosis.Outcome.UNEXPLAINED,
                Deviation.NONE,
                List.of(),
                data.mismatch(intended),
                data.posed(intended.experiment()),
                contrast,
                conventions,
                "Your numbers are not those of this " + methodName()
                        + ". We tried every change that we know, alone and in pairs, and none fits.",
                List.copyOf(paragraphs));
    }
}
