package mgx.experiment;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import mgx.numerics.InputException;
import mgx.numerics.Spelling;

/** The name of a file. */
public record FileType() implements ValueType<Path> {
    /** Typed text and lessons stay on this machine, since Windows logs in to any server that a path names. */
    @Override
    public Path parse(String text) {
        if (isOnAServer(text)) {
            throw notLocal(text);
        }
        return path(text);
    }

    /** A saved experiment may name the server on which its user chose the file. */
    @Override
    public Path read(Object value) {
        return value instanceof String text ? path(text) : ValueType.super.read(value);
    }

    private static boolean isOnAServer(String name) {
        return name.strip().replace('\\', '/').startsWith("//");
    }

    private static InputException notLocal(String text) {
        return new InputException(Spelling.quote(text) + " is not the name of a local file.");
    }

    private static Path path(String text) {
        for (char c : text.stripTrailing().toCharArray()) {
            int escape = "\t\n\r\b\f".indexOf(c);
            if (escape >= 0) {
                throw new InputException("In double quotes, \\" + "tnrbf".charAt(escape) + " stands for "
                        + List.of("a tab", "a new line", "a return", "a backspace", "a form feed")
                                .get(escape)
                        + ", and this file name has one. Write the path with / or in single quotes.");
            }
        }
        String name = text.strip().replace('\\', '/');
        if (name.isEmpty() || name.contains("://")) {
            throw notLocal(text);
        }
        try {
            return Path.of(name);
        } catch (InvalidPathException fault) {
            throw new InputException(Spelling.quote(text) + " is not a file name here: " + fault.getReason() + ".");
        }
    }

    @Override
    public String text(Path value) {
        return value.toString().replace('\\', '/');
    }
}
