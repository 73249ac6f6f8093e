package mgx.numerics;

import static java.util.Objects.requireNonNull;

/** A fault in what the user gave us. Its message is shown as it stands, with no stack trace. */
public final class InputException extends RuntimeException {
    private final String key;

    public InputException(String message) {
        this("", message);
    }

    /** A fault in the value of an experiment key, such as {@code problem.rhs}. */
    public InputException(String key, String message) {
        super(message);
        this.key = key;
    }

    /** The key at fault, or the empty string. */
    public String key() {
        return key;
    }

    public String reason() {
        return requireNonNull(getMessage());
    }

    /** The key and the reason, for a reader who is not looking at the field. */
    public String describe() {
        return key.isEmpty() ? reason() : key + ": " + reason();
    }

    /** The same fault with its place, such as a file and a line, in front. */
    public InputException at(String place) {
        return new InputException(place + ": " + describe());
    }
}
