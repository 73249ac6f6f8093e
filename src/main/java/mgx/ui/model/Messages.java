package mgx.ui.model;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import mgx.numerics.InputException;

/** The one line of news above the pictures. A fault stays until it is dismissed. */
public final class Messages {
    private static final long NEWS_MILLIS = 7_000;

    /** Two messages with the same words are still two, so each has its number. */
    public record Message(String text, boolean fault, long number) {}

    private final ObjectProperty<Optional<Message>> current = new SimpleObjectProperty<>(Optional.empty());
    private final Threads threads;
    private long count;

    Messages(Threads threads) {
        this.threads = threads;
    }

    public ReadOnlyObjectProperty<Optional<Message>> current() {
        return current;
    }

    public void tell(String text) {
        Optional<Message> news = Optional.of(new Message(text, false, count++));
        current.set(news);
        threads.later(NEWS_MILLIS, () -> {
            if (current.get().equals(news)) {
                dismiss();
            }
        });
    }

    /** Adds to a fault that has not been dismissed, so that none goes unseen. */
    public void warn(String text) {
        String earlier = current.get()
                .filter(Message::fault)
                .map(Message::text)
                .filter(old -> !old.contains(text) && old.length() < 300)
                .map(old -> old + "\n")
                .orElse("");
        current.set(Optional.of(new Message(earlier + text, true, count++)));
    }

    public void refuse(InputException fault) {
        warn(fault.describe());
    }

    public void dismiss() {
        current.set(Optional.empty());
    }

    /** Runs an action, and tells of bad input instead of throwing. Returns whether it went through. */
    public boolean attempt(Runnable action) {
        try {
            action.run();
            return true;
        } catch (InputException fault) {
            refuse(fault);
            return false;
        }
    }
}
