package mgx.ui.kit;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import mgx.experiment.file.TextFiles;
import mgx.numerics.InputException;

/** Where a user keeps their files. The working directory may be the install folder, which uninstalling deletes. */
public final class DocumentsFolder {
    private static final Pattern XDG = Pattern.compile("(?m)^XDG_DOCUMENTS_DIR=\"(.+)\"");

    private DocumentsFolder() {}

    public static Path of(Map<String, String> environment, Path home) {
        List<Path> candidates = new ArrayList<>();
        try {
            Path settings = Path.of(
                    environment.getOrDefault(
                            "XDG_CONFIG_HOME", home.resolve(".config").toString()),
                    "user-dirs.dirs");
            if (Files.isRegularFile(settings)) {
                XDG.matcher(TextFiles.read(settings, TextFiles.MEBIBYTE))
                        .results()
                        .forEach(line ->
                                candidates.add(home.resolve(line.group(1).replaceFirst("^\\$HOME/?", ""))));
            }
            // Windows moves the folder there when OneDrive backs it up.
            Optional.ofNullable(environment.get("OneDrive"))
                    .ifPresent(drive -> candidates.add(Path.of(drive, "Documents")));
        } catch (InputException | InvalidPathException unusable) {
            // The usual places are left.
        }
        candidates.add(home.resolve("Documents"));
        return candidates.stream().filter(Files::isDirectory).findFirst().orElse(home);
    }
}
