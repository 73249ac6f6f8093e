package mgx.experiment.study;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import mgx.experiment.Experiment;
import mgx.experiment.Keys;
import mgx.experiment.MethodKeys;
import mgx.experiment.Parameter;
import mgx.experiment.ValueType;
import mgx.experiment.edit.Edit;
import mgx.experiment.file.Document;
import mgx.experiment.file.ExperimentFile;
import mgx.experiment.file.Located;
import mgx.experiment.file.SafeFile;
import mgx.numerics.Choice;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.Spelling;
import mgx.numerics.cycle.Krylov;

/** Runs that are held against each other, and the file that keeps them. */
public record Comparison(List<Pin> pins) {
    public static final Comparison EMPTY = new Comparison(List.of());
    public static final int MOST_PINS = 12;
    private static final String KIND = "comparison";

    public Comparison {
        if (pins.size() > MOST_PINS) {
            throw new InputException("A comparison holds up to " + MOST_PINS + " runs. Remove one first.");
        }
    }

    public Comparison with(Pin pin) {
        return pins.stream().anyMatch(other -> isSameRun(pin, other))
                ? this
                : new Comparison(Stream.concat(pins.stream(), Stream.of(pin)).toList());
    }

    /** A key that is set to its default makes no other run. */
    private static boolean isSameRun(Pin a, Pin b) {
        return (a instanceof Pin.Pinned first && b instanceof Pin.Pinned second)
                ? Keys.ALL.stream()
                        .filter(key -> !key.equals(Keys.TITLE))
                        .allMatch(key -> first.experiment()
                                .get(key)
                                .equals(second.experiment().get(key)))
                : a.equals(b);
    }

    public Comparison without(Pin pin) {
        return new Comparison(pins.stream().filter(other -> !other.equals(pin)).toList());
    }

    /** A name made of what sets a run apart from the others. */
    public String name(Pin pin) {
        if (pin instanceof Pin.Imported imported) {
            return imported.name();
        }
        Experiment e = ((Pin.Pinned) pin).experiment();
        List<Experiment> all = pins.stream()
                .filter(Pin.Pinned.class::isInstance)
                .map(other -> ((Pin.Pinned) other).experiment())
                .toList();
        String differences = Keys.ALL.stream()
                .filter(key -> !key.equals(Keys.TITLE) && key.appliesTo(e))
                // A default that only follows another key, as the weight follows the smoother, says nothing new.
                .filter(key -> all.stream().anyMatch(other -> other.has(key)) && !Edit.onlyFollows(key, all))
                .filter(key -> all.stream()
                        .anyMatch(
                                other -> key.appliesTo(other) && !other.get(key).equals(e.get(key))))
                .map(key -> difference(key, e))
                .filter(text -> !text.isEmpty())
                .collect(joining(", "));
        return differences.isEmpty() ? MethodKeys.describe(e) : differences;
    }

    private static String difference(Parameter<?> key, Experiment e) {
        Object value = e.get(key);
        if (value instanceof Choice choice) {
            return value == Krylov.NONE ? "no CG" : choice.label();
        }
        if (value instanceof Boolean on) {
            return on ? key.name().replace('_', ' ') : "";
        }
        String text = value instanceof Double number
                ? Numbers.significant(number, 4)
                : value instanceof Path file ? String.valueOf(file.getFileName()) : key.text(e);
        return text.isEmpty()
                ? ""
                : key.name().replace('_', ' ') + " " + (text.length() > 24 ? text.substring(0, 23) + "…" : text);
    }

    /** Whether a TOML file is a comparison rather than an experiment. */
    public static boolean isOne(Document document) {
        return document.value("kind").isPresent();
    }

    public static Comparison read(Document document, Path folder) {
        document.allowOnly("format", "kind", "run");
        if (!Spelling.fold(document.required("kind")).equals(KIND)) {
            throw document.fault("kind", "This file is not a comparison.");
        }
        List<Pin> pins =
                document.tables("run").stream().map(run -> pin(run, folder)).toList();
        return document.at("run", () -> new Comparison(pins));
    }

    private static Pin pin(Document run, Path folder) {
        if (run.value("residuals").isEmpty()) {
            return new Pin.Pinned(
                    ExperimentFile.read(run, Located.of(Experiment.DEFAULT, run.place("title")), folder, Set.of())
                            .checked());
        }
        run.allowOnly("title", "residuals");
        List<Double> residuals = run.list("residuals", new ValueType.Real(0, Double.MAX_VALUE));
        if (residuals.size() < 2) {
            throw run.fault("residuals", "A history needs at least two residuals.");
        }
        return new Pin.Imported(run.required("title"), residuals);
    }

    public String text(UnaryOperator<Experiment> relocate) {
        return "format = " + Document.FORMAT + "\nkind = \"" + KIND + "\"\n"
                + pins.stream()
                        .map(pin -> "\n[[run]]\n"
                                + (pin instanceof Pin.Imported imported
                                        ? "title = " + ValueType.quoted(imported.name()) + "\nresiduals = "
                                                + imported.residuals().stream()
                                                        .map(Numbers::exact)
                                                        .collect(joining(", ", "[", "]\n"))
                                        : ExperimentFile.keys(relocate.apply(((Pin.Pinned) pin).experiment()), "run.")))
                        .collect(joining());
    }

    public void save(Path file) {
        SafeFile.write(file, text(e -> ExperimentFile.relativeTo(ExperimentFile.folderOf(file), e)));
    }
}
