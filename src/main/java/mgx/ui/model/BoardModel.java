package mgx.ui.model;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import mgx.experiment.lab.Laboratory;
import mgx.figure.catalog.PageLook;
import mgx.figure.catalog.Picture;
import mgx.figure.catalog.Room;
import mgx.figure.catalog.Tab;
import mgx.figure.view.Clock;
import mgx.numerics.Cancellation;
import mgx.numerics.Lazy;

/** Keeps the frame in step with the experiment, the screen and the position. Slow results fill in as they arrive. */
public final class BoardModel {
    /** How often the chart of a long run is drawn again while it grows. */
    private static final long GROWTH_MILLIS = 200;

    private static final long DRAG_PAUSE_MILLIS = 150;
    private static final int MOST_NODES_IN_A_DRAG = 50_000;

    private final ObjectProperty<Room> room = new SimpleObjectProperty<>(Room.USUAL);
    private boolean growthDue;
    private final ExperimentModel experiment;
    private final ScreenModel screen;
    private final TransportModel transport;
    private final Threads threads;
    private final Messages messages;
    private final Framer framer = new Framer();
    private final Worker painter;
    private final Map<Lazy<?>, Worker> analyses = new HashMap<>();
    private final ObjectProperty<Optional<Frame>> frame = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Map<String, Laboratory>> pair = new SimpleObjectProperty<>(Map.of());
    private final BooleanProperty halted = new SimpleBooleanProperty();
    private final BooleanProperty busy = new SimpleBooleanProperty();
    private Optional<Framer.Request> requested = Optional.empty();
    private boolean scheduled;

    BoardModel(
            ExperimentModel experiment,
            ScreenModel screen,
            TransportModel transport,
            Threads threads,
            Messages messages) {
        this.experiment = experiment;
        this.screen = screen;
        this.transport = transport;
        this.threads = threads;
        this.messages = messages;
        this.painter = new Worker(threads, messages::refuse);
        threads.jobs()
                .subscribe(jobs ->
                        busy.set(Stream.concat(Stream.of(painter, experiment.builder()), analyses.values().stream())
                                        .anyMatch(worker -> worker.busy().get())
                                || scheduled));
        threads.opening().subscribe((before, opening) -> {
            if (!opening) {
                refresh(true);
            }
        });
        experiment.lab().subscribe(lab -> {
            halted.set(false);
            refresh(false);
        });
        Stream.<ObservableValue<?>>of(
                        screen.tab(),
                        screen.view(),
                        screen.enlarged(),
                        screen.direction(),
                        screen.drawing(),
                        transport.wanted(),
                        pair,
                        room,
                        experiment.ghost(),
                        experiment.builder().busy())
                .forEach(source -> source.addListener((changed, before, now) -> schedule()));
    }

    public ReadOnlyObjectProperty<Optional<Frame>> frame() {
        return frame;
    }

    /** The size of the board, which decides how many pictures it shows. */
    public ObjectProperty<Room> room() {
        return room;
    }

    /** The two runs that step side by side, under their names. */
    public ObjectProperty<Map<String, Laboratory>> pair() {
        return pair;
    }

    /** Whether the user has stopped the slow results. */
    public ReadOnlyBooleanProperty halted() {
        return halted;
    }

    /** Whether any picture is being waited for. */
    public ReadOnlyBooleanProperty busy() {
        return busy;
    }

    /** Whether the frame itself is out of date, and not just waiting for a slow result. */
    public boolean isBehind() {
        return painter.busy().get() || experiment.builder().busy().get();
    }

    /** Stops all work. An experiment that has not reached the screen yet is taken back. */
    public void cancel() {
        transport.pause();
        experiment.builder().cancel();
        painter.cancel();
        await(Set.of());
        requested = Optional.empty();
        frame.get().ifPresent(shown -> {
            if (shown.tab() != screen.tab().get()) {
                screen.show(shown.tab());
            }
            transport.seek(shown.position());
            if (shown.tab() != Tab.SIDE_BY_SIDE) {
                experiment.takeBackTo(shown.subject().whole().experiment());
            }
        });
        halted.set(true);
    }

    public void resume() {
        halted.set(false);
        refresh(true);
    }

    /** Changes that are made together, as a lesson makes them, give one frame. */
    private void schedule() {
        if (scheduled) {
            return;
        }
        scheduled = true;
        threads.count(1);
        threads.onWindow(() -> {
            scheduled = false;
            if (!experiment.builder().busy().get()) {
                refresh(false);
            }
            threads.count(-1);
        });
    }

    private void refresh(boolean evenIfUnchanged) {
        Tab tab = screen.tab().get();
        Map<String, Laboratory> labs = tab == Tab.SIDE_BY_SIDE && !pair.get().isEmpty()
                ? pair.get()
                : experiment.lab().get().map(lab -> Map.of("", lab)).orElse(Map.of());
        PageLook look = screen.direction().get().lookOn(tab);
        Framer.Request request = new Framer.Request(
                labs,
                tab == Tab.SIDE_BY_SIDE ? Optional.empty() : experiment.ghost().get(),
                tab,
                screen.imposed(),
                room.get(),
                screen.view().get().with(look.view()),
                transport.wanted().get(),
                look,
                screen.drawing().get());
        if (labs.isEmpty() || (requested.equals(Optional.of(request)) && !evenIfUnchanged)) {
            return;
        }
        // What the last experiment still computes will never be shown, and would take a core from the new one.
        if (requested.filter(last -> !last.labs().equals(labs)).isPresent()) {
            await(Set.of());
        }
        // A step that is cut short has to be replayed from a checkpoint, so single steps wait for each other.
        if (requested
                .filter(last -> last.labs().equals(labs)
                        && last.tab() == tab
                        && Math.abs(last.position() - request.position()) <= 1)
                .isPresent()) {
            painter.queue(() -> framer.frame(request), this::show);
        } else {
            painter.submit(() -> framer.frame(request), this::show);
        }
        requested = Optional.of(request);
    }

    private void show(Frame next) {
        transport.arrived(next);
        frame.set(Optional.of(next));
        await(halted.get() || threads.opening().get() ? Set.of() : next.awaited());
        if (isGrowing(next) && !growthDue) {
            growthDue = true;
            threads.later(GROWTH_MILLIS, () -> {
                growthDue = false;
                if (frame.get().filter(this::isGrowing).isPresent() && !isBehind()) {
                    refresh(true);
                }
            });
        }
    }

    private boolean isGrowing(Frame shown) {
        return !halted.get()
                && shown.awaited().contains(shown.subject().lab().run())
                && shown.tiles().stream().anyMatch(tile -> tile.picture() == Picture.RESIDUAL);
    }

    /** Footnotes, and a run that could not keep up anyway, leave the processor to a drag that is still going on. */
    private static boolean canWait(Lazy<?> result, Frame shown) {
        Laboratory lab = shown.subject().lab();
        if (shown.tab().clock() == Clock.STILL) {
            return false;
        }
        if (result.equals(lab.run())) {
            return lab.setup().space().size() > MOST_NODES_IN_A_DRAG;
        }
        return result.equals(lab.measurement()) || result.equals(lab.advice());
    }

    private static Object afterPause(Lazy<?> result) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(DRAG_PAUSE_MILLIS));
        Cancellation.check();
        return result.get();
    }

    void await(Set<Lazy<?>> results) {
        analyses.forEach((result, worker) -> {
            if (!results.contains(result)) {
                worker.cancel();
            }
        });
        analyses.keySet().retainAll(results);
        for (Lazy<?> result : results) {
            analyses.computeIfAbsent(result, unused -> {
                Worker worker = new Worker(threads, fault -> {
                    // A worker that is still listed would keep Resume from trying again.
                    analyses.remove(result);
                    halted.set(true);
                    messages.refuse(fault);
                });
                boolean unhurried =
                        frame.get().filter(shown -> canWait(result, shown)).isPresent();
                worker.submit(() -> unhurried ? afterPause(result) : result.get(), value -> refresh(true));
                return worker;
            });
        }
    }
}
