package mgx.lesson;

import java.util.List;
import java.util.Optional;
import mgx.experiment.Keys;
import mgx.experiment.Parameter;
import mgx.experiment.ValueType;
import mgx.numerics.InputException;

/**
 * A key or a button that a page shows.
 *
 * @param choices the only values that its list offers, or none for all
 */
public record Control(String name, List<String> choices) {
    /** The buttons that can be among the controls. */
    public static final List<String> BUTTONS = List.of("best-weight", "slowest-error");

    /** Reads a name, or a key with its choices such as "method.cycle V W". */
    static Control parse(String text) {
        List<String> words = List.of(text.strip().split("\\s+"));
        if (words.size() == 1 && BUTTONS.contains(words.get(0))) {
            return new Control(words.get(0), List.of());
        }
        Parameter<?> key = Keys.named(words.get(0));
        if (words.size() == 1) {
            return new Control(key.key(), List.of());
        }
        if (!(key.type() instanceof ValueType.OneOf<?> list)) {
            throw new InputException("The key " + key + " has no list of choices.");
        }
        return new Control(
                key.key(),
                words.stream().skip(1).map(word -> list.parse(word).key()).toList());
    }

    /** Empty for a button. */
    public Optional<Parameter<?>> key() {
        return Keys.ALL.stream().filter(key -> key.key().equals(name)).findFirst();
    }
}
