package mgx.ui.model;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import mgx.experiment.file.KeptFile;

/** A {@link KeptFile} for the window's thread. A change shows at once, and is locked and written on another thread. */
public final class Keeper<T> {
    private final KeptFile<T> file;
    private final Worker writer;
    private final ObjectProperty<T> value;

    /** The changes that the file has not been given yet. */
    private final Queue<UnaryOperator<T>> waiting = new ConcurrentLinkedQueue<>();

    private long changes;

    /** The opener is handed the listener for warnings, which may be called on any thread. */
    public Keeper(Threads threads, Messages messages, T first, Function<Consumer<String>, KeptFile<T>> opener) {
        this.file = opener.apply(warning -> threads.onWindow(() -> messages.warn(warning)));
        this.writer = new Worker(threads, messages::refuse);
        this.value = new SimpleObjectProperty<>(first);
    }

    public ReadOnlyObjectProperty<T> value() {
        return value;
    }

    /** Takes up what other windows have written. Reading takes no lock, and is left out while a change is on its way. */
    public T read() {
        if (!writer.busy().get()) {
            value.set(file.read());
        }
        return value.get();
    }

    public void update(UnaryOperator<T> change) {
        waiting.add(change);
        value.set(change.apply(value.get()));
        long version = ++changes;
        writer.queue(this::write, written -> {
            if (version == changes) {
                value.set(written);
            }
        });
    }

    /** Waits until all changes are written, as before the window closes. */
    public void flush() {
        T unused = write();
    }

    private synchronized T write() {
        Function<T, T> all = Function.identity();
        boolean any = false;
        for (UnaryOperator<T> change = waiting.poll(); change != null; change = waiting.poll()) {
            all = all.andThen(change);
            any = true;
        }
        return any ? file.update(all::apply) : file.read();
    }
}
