package mgx.experiment;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import mgx.numerics.InputException;
import mgx.numerics.Spelling;

/** The name of a file on this machine. */
public record FileType() implements ValueType<Path> {
    @Override
    public Path parse(String text) {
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
