package mgx.experiment.diagnosis;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.stream.Stream;
import mgx.experiment.Experiment;
import mgx.experiment.Keys;
import mgx.experiment.Parameter;
import mgx.numerics.Choice;
import mgx.numerics.cycle.Mistake;

/** One key with the value that a student's program gives it. */
public record Setting<T>(Parameter<T> key, T value) {
    Experiment applyTo(Experiment e) {
        return e.with(key, value);
    }

    /** The value as an experiment file has it. */
    public String text() {
        return key.type().text(value);
    }

    /** The value as a word, a number or a flag. A whole weight has no decimal point. */
    public Object plain() {
        if (value instanceof Double number && number == Math.rint(number)) {
            return number.longValue();
        }
        return value instanceof Choice choice ? choice.key() : requireNonNull(value);
    }

    public Optional<Mistake> mistake() {
        return Stream.of(Mistake.values())
                .filter(mistake -> Keys.of(mistake).equals(key) && Boolean.TRUE.equals(value))
                .findFirst();
    }
}
