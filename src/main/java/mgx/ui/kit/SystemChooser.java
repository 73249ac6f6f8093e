package mgx.ui.kit;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import mgx.experiment.file.ExperimentFile;
import mgx.figure.export.FigureFile;
import org.jspecify.annotations.Nullable;

/** The system's file dialogs, which start in the user's documents, and then where the last one ended. */
public final class SystemChooser implements Chooser {
    private final Window owner;
    private Path last = DocumentsFolder.of(System.getenv(), Path.of(System.getProperty("user.home")));

    public SystemChooser(Window owner) {
        this.owner = owner;
    }

    @Override
    public Optional<Path> open(String title, List<String> extensions) {
        FileChooser dialog = dialog(title, extensions);
        // GTK takes a pattern literally, and the other systems know only "*.*" as all files.
        dialog.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(
                        "All files", System.getProperty("os.name").startsWith("Linux") ? "*" : "*.*"));
        return remembered(dialog.showOpenDialog(owner));
    }

    @Override
    public Optional<Path> save(String title, String suggestedName) {
        String extension = suggestedName.substring(suggestedName.lastIndexOf('.') + 1);
        FileChooser dialog = dialog(title, List.of(extension));
        dialog.setInitialFileName(suggestedName);
        return remembered(dialog.showSaveDialog(owner)).flatMap(file -> {
            Path complete = FigureFile.hasExtension(file, extension) ? file : Path.of(file + "." + extension);
            // The dialog has asked about overwriting the name as typed, and not about this one.
            return !complete.equals(file) && Files.exists(complete)
                    ? save(title, String.valueOf(complete.getFileName()))
                    : Optional.of(complete);
        });
    }

    @Override
    public Optional<Path> folder(String title) {
        DirectoryChooser dialog = new DirectoryChooser();
        dialog.setTitle(title);
        dialog.setInitialDirectory(start());
        return remembered(dialog.showDialog(owner));
    }

    private FileChooser dialog(String title, List<String> extensions) {
        FileChooser dialog = new FileChooser();
        List<String> patterns =
                extensions.stream().map(extension -> "*." + extension).toList();
        dialog.setTitle(title);
        dialog.setInitialDirectory(start());
        dialog.getExtensionFilters().add(new FileChooser.ExtensionFilter(String.join(", ", patterns), patterns));
        return dialog;
    }

    private @Nullable File start() {
        return Files.isDirectory(last) ? last.toFile() : null;
    }

    private Optional<Path> remembered(@Nullable File chosen) {
        Optional<Path> path = Optional.ofNullable(chosen).map(File::toPath);
        last = path.map(ExperimentFile::folderOf).orElse(last);
        return path;
    }
}
