package mgx.experiment;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import mgx.numerics.Choice;
import mgx.numerics.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The one description of a key, from which the reader, the panel and {@code --set} all work.
 *
 * @param fallback the default, which may depend on other keys
 * @param optional whether leaving it out means "none", so that the fallback is only a placeholder
 * @param idle gives the reason why the key has no effect in an experiment, if it has none
 */
public record Parameter<T>(
        String key,
        String label,
        String help,
        ValueType<T> type,
        Function<Experiment, T> fallback,
        boolean optional,
        Function<Experiment, Optional<String>> idle) {

    static <T> Parameter<T> of(String key, String label, ValueType<T> type, T fallback, String help) {
        return new Parameter<>(key, label, help, type, e -> fallback, false, e -> EdgeKeys.whyIdle(key, e));
    }

    static <T extends Choice> Parameter<T> choice(String key, String label, T[] choices, String help) {
        return of(key, label, ValueType.oneOf(choices), choices[0], help);
    }

    Parameter<T> byDefault(Function<Experiment, T> rule) {
        return new Parameter<>(key, label, help, type, rule, optional, idle);
    }

    Parameter<T> orNone() {
        return new Parameter<>(key, label, help, type, fallback, true, idle);
    }

    Parameter<T> idleWhen(Predicate<Experiment> test, String reason) {
        return new Parameter<>(
                key,
                label,
                help,
                type,
                fallback,
                optional,
                e -> idle.apply(e).or(() -> Optional.of(reason).filter(r -> test.test(e))));
    }

    /** The table of the file that holds it, or the empty string. */
    public String table() {
        return key.substring(0, Math.max(0, key.indexOf('.')));
    }

    public String name() {
        return key.substring(key.indexOf('.') + 1);
    }

    public boolean appliesTo(Experiment experiment) {
        return idle.apply(experiment).isEmpty();
    }

    /** Its value as a text field shows it. */
    public String text(Experiment experiment) {
        return optional && !experiment.has(this) ? "" : type.text(experiment.get(this));
    }

    /** Its name and its value for a sentence, such as "Cells = 32". */
    public String describe(Experiment experiment) {
        T value = experiment.get(this);
        if (value instanceof Boolean on) {
            return label + (on ? " = on" : " = off");
        }
        if (value instanceof Choice choice) {
            return label + " = " + choice.label();
        }
        String text = text(experiment);
        return label + " = " + (text.isEmpty() || text.length() > 60 ? "your own" : text);
    }

    /** The experiment with this key set from typed text. No text restores the default. */
    public Experiment parseInto(Experiment experiment, String text) {
        return text.isBlank() ? experiment.without(this) : into(experiment, () -> type.parse(text));
    }

    /** The experiment with this key set from a TOML value. */
    public Experiment readInto(Experiment experiment, Object value) {
        return into(experiment, () -> type.read(value));
    }

    private Experiment into(Experiment experiment, Supplier<T> value) {
        try {
            return experiment.with(this, value.get());
        } catch (InputException fault) {
            throw new InputException(key, fault.reason());
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Parameter<?> parameter && key.equals(parameter.key);
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }

    @Override
    public String toString() {
        return key;
    }
}
