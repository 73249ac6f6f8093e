package mgx.experiment;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import mgx.numerics.InputException;
import mgx.numerics.Spelling;

/** The name of a file on this machine. */
public record FileType() implements ValueType<Path> {
    @Override
    public Path parse(String text) {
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
        if (name.isEmpty() || name.startsWith("//") || name.contains("://")) {
            throw new InputException(Spelling.quote(text) + " is not the name of a local file.");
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
