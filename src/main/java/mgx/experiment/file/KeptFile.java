package mgx.experiment.file;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import mgx.numerics.InputException;

/**
 * A value that the product keeps for its user, such as the progress. Each change is made to what the file holds at that
 * moment, under a lock, so several windows can share it. What cannot be written is tried again with the next change.
 */
public final class KeptFile<T> {
    private final Path file;
    private final T empty;
    private final Function<Document, T> reader;
    private final Function<T, String> writer;
    private final Consumer<String> warnings;
    private final List<UnaryOperator<T>> unsaved = new ArrayList<>();
    private final Set<String> said = new HashSet<>();
    private T stored;

    public KeptFile(
            Path file, T empty, Function<Document, T> reader, Function<T, String> writer, Consumer<String> warnings) {
        this.file = file;
        this.empty = empty;
        this.reader = reader;
        this.writer = writer;
        this.warnings = warnings;
        this.stored = empty;
    }

    public T read() {
        return exchange(Optional.empty());
    }

    public T update(UnaryOperator<T> change) {
        return exchange(Optional.of(change));
    }

    /** A file lock belongs to the whole process, so its threads take turns here. */
    private T exchange(Optional<UnaryOperator<T>> change) {
        synchronized (KeptFile.class) {
            change.ifPresent(unsaved::add);
            try {
                stored = load();
                if (!unsaved.isEmpty()) {
                    save();
                }
            } catch (IOException fault) {
                warn("Cannot keep " + file + ": " + TextFiles.cause(fault) + ".");
            } catch (InputException fault) {
                warn(fault.describe());
            }
            return changed();
        }
    }

    private void save() throws IOException {
        Files.createDirectories(ExperimentFile.folderOf(file));
        try (FileChannel lock =
                FileChannel.open(file.resolveSibling("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            stored = load();
            SafeFile.write(file, "format = " + Document.FORMAT + "\n" + writer.apply(changed()));
            stored = changed();
            unsaved.clear();
        }
    }

    private T changed() {
        T value = stored;
        for (UnaryOperator<T> change : unsaved) {
            value = change.apply(value);
        }
        return value;
    }

    private T load() throws IOException {
        if (!Files.exists(file)) {
            return empty;
        }
        String text = TextFiles.read(file, Document.SIZE_LIMIT);
        try {
            return reader.apply(Document.parse(text, file.toString(), 1));
        } catch (InputException fault) {
            // A newer release still needs its file where it is.
            if (Document.isNewer(text)) {
                throw fault;
            }
            Path aside = file.resolveSibling(file.getFileName() + ".damaged-"
                    + UUID.randomUUID().toString().substring(0, 8));
            Files.move(file, aside);
            warn(fault.describe() + " The damaged file is kept as " + aside.getFileName() + ".");
            return empty;
        }
    }

    private void warn(String message) {
        if (said.add(message)) {
            warnings.accept(message);
        }
    }
}
