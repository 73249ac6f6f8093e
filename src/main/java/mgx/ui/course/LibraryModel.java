package mgx.ui.course;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import mgx.lesson.LessonFile;
import mgx.lesson.Library;
import mgx.numerics.InputException;
import mgx.ui.model.Session;

/** The lessons on offer. Files that an instructor has opened are read again whenever they are saved. */
public final class LibraryModel {
    private static final long POLL_MILLIS = 1_000;

    private final Session session;

    private final Set<Path> opened = new LinkedHashSet<>();
    private final ObjectProperty<List<LessonFile>> own = new SimpleObjectProperty<>(List.of());
    private List<String> stamps = List.of();
    private boolean watching;

    LibraryModel(Session session) {
        this.session = session;
    }

    List<LessonFile> course() {
        return Library.course();
    }

    ReadOnlyObjectProperty<List<LessonFile>> own() {
        return own;
    }

    /** Opens a file or a folder, and returns the lessons in it. */
    List<LessonFile> open(Path path) {
        List<Path> files = Library.files(path.toAbsolutePath().normalize());
        opened.add(path.toAbsolutePath().normalize());
        reload();
        if (!watching) {
            watching = true;
            watch();
        }
        return own.get().stream()
                .filter(lesson -> lesson.file().filter(files::contains).isPresent())
                .toList();
    }

    void stop() {
        opened.clear();
    }

    private void watch() {
        session.threads().later(POLL_MILLIS, () -> {
            if (!opened.isEmpty()) {
                reload();
                watch();
            }
        });
    }

    void reload() {
        List<Path> files =
                opened.stream().flatMap(LibraryModel::files).distinct().toList();
        List<String> now = files.stream()
                .map(file -> file + " " + file.toFile().lastModified() + " "
                        + file.toFile().length())
                .toList();
        if (!now.equals(stamps)) {
            stamps = now;
            own.set(files.stream().map(LessonFile::read).toList());
        }
    }

    private static Stream<Path> files(Path path) {
        try {
            return Library.files(path).stream();
        } catch (InputException emptied) {
            return Stream.empty();
        }
    }
}
