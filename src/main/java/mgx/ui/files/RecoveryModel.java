package mgx.ui.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import mgx.experiment.Experiment;
import mgx.experiment.file.Document;
import mgx.experiment.file.ExperimentFile;
import mgx.experiment.file.SafeFile;
import mgx.experiment.file.TextFiles;
import mgx.experiment.study.Comparison;
import mgx.numerics.InputException;
import mgx.ui.compare.ComparisonModel;
import mgx.ui.model.Session;
import mgx.ui.model.Worker;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a copy of unsaved work, so that it comes back after a crash. A window holds a lock on its copy for as long as
 * it lives, which is how another tells an orphan from a neighbour.
 */
public final class RecoveryModel {
    private static final long DELAY_MILLIS = 1_500;
    private static final List<String> PARTS = List.of("experiment.toml", "comparison.toml");

    private final Session session;
    private final ComparisonModel comparison;
    private final Path root;
    private final Worker writer;
    private Path folder;
    private @Nullable FileChannel lock;
    private boolean due;
    private boolean closed;

    public RecoveryModel(Session session, ComparisonModel comparison) {
        this.session = session;
        this.comparison = comparison;
        this.root = session.home().resolve("unsaved");
        this.folder = root.resolve(UUID.randomUUID().toString());
        // One warning is enough: a folder that cannot be written would otherwise be reported after every change.
        this.writer = new Worker(session.threads(), fault -> {
            session.messages().warn("Unsaved work will not survive a crash. " + fault.describe());
            due = true;
        });
        Stream.<ObservableValue<?>>of(
                        session.experiment().current(),
                        session.experiment().unsaved(),
                        comparison.pinned(),
                        comparison.unsaved())
                .forEach(source -> source.subscribe((before, now) -> schedule()));
    }

    /** Takes over the work of one window that crashed. Any others wait for later starts. */
    public void recover() {
        session.messages()
                .attempt(() -> (Files.isDirectory(root) ? TextFiles.list(root) : List.<Path>of())
                        .stream()
                                .filter(orphan -> PARTS.stream().anyMatch(part -> Files.exists(orphan.resolve(part))))
                                .sorted(Comparator.comparingLong(
                                        orphan -> -orphan.toFile().lastModified()))
                                .filter(this::acquire)
                                .findFirst()
                                .ifPresent(this::adopt));
    }

    private void adopt(Path orphan) {
        try {
            Optional<Experiment> experiment = Optional.of(orphan.resolve(PARTS.get(0)))
                    .filter(Files::exists)
                    .map(file -> ExperimentFile.read(file).checked());
            Optional<Comparison> pins = Optional.of(orphan.resolve(PARTS.get(1)))
                    .filter(Files::exists)
                    .map(file -> Comparison.read(Document.read(file), orphan));
            folder = orphan;
            experiment.ifPresent(session.experiment()::change);
            pins.ifPresent(comparison.pinned()::set);
            session.messages().tell("Your unsaved work from last time is back.");
        } catch (InputException damaged) {
            release();
            Path aside = session.home().resolve("damaged-" + orphan.getFileName());
            throw new InputException(damaged.describe() + " The unsaved work is kept in "
                    + (orphan.toFile().renameTo(aside.toFile()) ? aside : orphan) + ".");
        }
    }

    private boolean acquire(Path owned) {
        try {
            lock = FileChannel.open(
                    Files.createDirectories(owned).resolve("lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE);
            if (lock.tryLock() != null) {
                return true;
            }
        } catch (IOException | OverlappingFileLockException taken) {
            // Another window has it, or nobody can.
        }
        release();
        return false;
    }

    private void release() {
        try {
            if (lock != null) {
                lock.close();
            }
        } catch (IOException ignored) {
            // The lock ends with the process at the latest.
        }
        lock = null;
    }

    private void schedule() {
        if (!due) {
            due = true;
            session.threads().later(DELAY_MILLIS, () -> {
                due = false;
                save();
            });
        }
    }

    void save() {
        Optional<Experiment> experiment = Optional.of(session.experiment().get())
                .filter(e -> session.experiment().unsaved().get());
        Optional<Comparison> pins = Optional.of(comparison.pinned().get())
                .filter(c -> comparison.unsaved().get());
        writer.queue(
                () -> write(List.of(experiment.map(ExperimentFile::text), pins.map(c -> c.text(e -> e)))),
                written -> {});
    }

    private synchronized boolean write(List<Optional<String>> texts) {
        if (closed || (lock == null && texts.stream().allMatch(Optional::isEmpty))) {
            return false;
        }
        if (lock == null && !acquire(folder)) {
            throw new InputException("Cannot write to " + root + ".");
        }
        for (int k = 0; k < PARTS.size(); k++) {
            Path file = folder.resolve(PARTS.get(k));
            texts.get(k).ifPresentOrElse(text -> SafeFile.write(file, text), () -> delete(file));
        }
        return true;
    }

    /** The user has decided what to keep, so the copy goes. With {@code keep} it stays, as after a crash. */
    public synchronized void close(boolean keep) {
        closed = true;
        boolean owner = lock != null;
        release();
        if (owner && !keep) {
            Stream.of(PARTS.get(0), PARTS.get(1), "lock", "")
                    .map(folder::resolve)
                    .forEach(RecoveryModel::delete);
        }
    }

    private static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException ignored) {
            // A copy too many loses nothing.
        }
    }
}
