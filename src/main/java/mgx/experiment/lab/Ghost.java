package mgx.experiment.lab;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import mgx.experiment.Experiment;
import mgx.experiment.Keys;
import mgx.experiment.MethodKeys;
import mgx.experiment.Parameter;
import mgx.experiment.ProblemKeys;
import mgx.experiment.edit.Edit;
import mgx.experiment.edit.NamedProblem;
import mgx.experiment.run.Run;
import mgx.experiment.run.Setup;
import mgx.experiment.theory.Damping;
import mgx.experiment.theory.Finding;
import mgx.numerics.Choice;
import mgx.numerics.InputException;
import mgx.numerics.Lazy;
import mgx.numerics.cycle.Coarsening;
import mgx.numerics.cycle.Krylov;
import mgx.numerics.grid.Boundary;

/** What is kept of an experiment after a change, to be drawn behind the new one. It holds no vectors. */
public final class Ghost {
    /** A value longer than this would crowd the legend. */
    private static final int LONGEST_VALUE = 18;

    private final Experiment experiment;
    private final Optional<Lazy<Run>> whole;
    private final Optional<Lazy<Run>> alone;
    private final Optional<Damping> damping;

    /** This never waits, so the window's thread may call it. */
    public Ghost(Laboratory lab) {
        experiment = lab.experiment();
        whole = kept(Optional.of(lab), experiment, lab.isQuick());
        alone = kept(lab.knownAlone(), MethodKeys.smootherAlone(experiment), lab.isQuick());
        damping = lab.damping().known().flatMap(Finding::found);
    }

    /** A run that no picture has needed yet is made later, but only if that is quick. */
    private static Optional<Lazy<Run>> kept(Optional<Laboratory> lab, Experiment e, boolean quick) {
        Optional<Run> known = lab.flatMap(found -> found.run().known()).flatMap(Finding::found);
        if (known.isPresent()) {
            return Optional.of(new Lazy<>(known::orElseThrow));
        }
        return quick ? Optional.of(new Lazy<>(() -> Run.of(Setup.of(e)))) : Optional.empty();
    }

    /** Its run, of the whole method or of the smoother alone. */
    public Optional<Run> run(boolean smootherAlone) {
        try {
            return (smootherAlone ? alone : whole).map(Lazy::get);
        } catch (InputException fileGone) {
            return Optional.empty();
        }
    }

    public Optional<Damping> damping() {
        return damping;
    }

    /** The first thing that it had otherwise, such as "weight 2/3". It is empty if both give the same run. */
    public Optional<String> difference(Experiment now, boolean smootherAlone) {
        Experiment then = smootherAlone ? MethodKeys.smootherAlone(experiment) : experiment;
        Experiment other = smootherAlone ? MethodKeys.smootherAlone(now) : now;
        Optional<NamedProblem> named = NamedProblem.of(then);
        if (named.isPresent()
                && NamedProblem.of(other)
                        .filter(problem -> problem != named.get())
                        .isPresent()) {
            boolean sameMethod = then.only(key -> key.table().equals("method"))
                    .equals(other.only(key -> key.table().equals("method")));
            return Optional.of(named.get().label() + (sameMethod ? "" : ", other method"));
        }
        List<Parameter<?>> changed = Keys.ALL.stream()
                .filter(key -> !List.of(Keys.TITLE, ProblemKeys.EXACT, ProblemKeys.COORDINATES)
                        .contains(key))
                .filter(key ->
                        (then.has(key) || other.has(key)) && !then.get(key).equals(other.get(key)))
                .filter(key ->
                        key.appliesTo(then) && key.appliesTo(other) && !Edit.onlyFollows(key, List.of(then, other)))
                .toList();
        return changed.stream().findFirst().map(key -> words(key, then) + (changed.size() > 1 ? ", etc." : ""));
    }

    private static String words(Parameter<?> key, Experiment e) {
        Object value = e.get(key);
        String name = key.label().substring(0, 1).toLowerCase(Locale.ROOT)
                + key.label().substring(1);
        if (value instanceof Boundary condition) {
            return name + " " + condition.word();
        }
        if (value instanceof Choice choice
                && (value instanceof Coarsening || key.table().equals("stop"))) {
            return name + " = " + choice.label();
        }
        if (value instanceof Choice choice) {
            return value == Krylov.NONE ? "no accelerator" : choice.label();
        }
        if (value instanceof Boolean on) {
            if (Keys.MISTAKES.contains(key)) {
                return on ? "with the old mistake" : "without the new mistake";
            }
            return "\"" + key.label() + "\"" + (on ? " on" : " off");
        }
        if (key.equals(ProblemKeys.DIMENSION)) {
            return value + "D";
        }
        if (key.equals(MethodKeys.LEVELS) && !e.has(key)) {
            return "all levels";
        }
        String text = key.text(e);
        return text.isEmpty() || text.length() > LONGEST_VALUE ? "another " + name : name + " = " + text;
    }
}
