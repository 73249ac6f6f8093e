package mgx.ui.kit;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Asks for a file. Tests put their own answers in place of the system's dialogs. */
public interface Chooser {
    Optional<Path> open(String title, List<String> extensions);

    /** The answer ends in the suggested name's extension. */
    Optional<Path> save(String title, String suggestedName);

    Optional<Path> folder(String title);
}
