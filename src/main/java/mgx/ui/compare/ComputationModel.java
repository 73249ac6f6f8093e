package mgx.ui.compare;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import mgx.figure.catalog.Tab;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Notice;
import mgx.ui.model.Session;
import mgx.ui.model.Worker;
import org.jspecify.annotations.Nullable;

/** A long computation whose figure fills in as it goes. It runs only while its page is shown. */
final class ComputationModel {
    /** A figure, with the share of the work that is in it. */
    record Report(Figure figure, double share) {}

    /** Reports from any thread, as often as it likes. */
    @FunctionalInterface
    interface Job {
        void run(Consumer<Report> reports);
    }

    private final Session session;
    private final Tab tab;
    private final Worker worker;
    private final ObjectProperty<Optional<Report>> report = new SimpleObjectProperty<>(Optional.empty());
    private Optional<Job> job = Optional.empty();
    private Object attempt = new Object();

    /** The job waits until its page is shown. */
    private boolean postponed;

    ComputationModel(Session session, Tab tab) {
        this.session = session;
        this.tab = tab;
        this.worker = new Worker(
                session.threads(), fault -> report.set(Optional.of(new Report(new Notice(fault.describe()), 1))));
        session.screen().tab().subscribe((before, now) -> {
            if (now == tab && postponed) {
                restart();
            } else if (now != tab && busy().get()) {
                cancel();
                postponed = true;
            }
        });
    }

    ReadOnlyObjectProperty<Optional<Report>> report() {
        return report;
    }

    ReadOnlyBooleanProperty busy() {
        return worker.busy();
    }

    void start(Job next) {
        job = Optional.of(next);
        restart();
    }

    void restart() {
        postponed = session.screen().tab().get() != tab;
        Object mine = new Object();
        attempt = mine;
        AtomicReference<@Nullable Report> latest = new AtomicReference<>();
        Runnable deliver = () -> Optional.ofNullable(latest.getAndSet(null))
                .filter(news -> attempt.equals(mine))
                .ifPresent(news -> report.set(Optional.of(news)));
        job.filter(due -> !postponed)
                .ifPresent(due -> worker.submit(
                        () -> {
                            due.run(news -> {
                                if (latest.getAndSet(news) == null) {
                                    session.threads().later(40, deliver);
                                }
                            });
                            return deliver;
                        },
                        Runnable::run));
    }

    void cancel() {
        worker.cancel();
    }
}
