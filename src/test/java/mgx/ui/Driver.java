package mgx.ui;

import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.stage.Stage;
import mgx.experiment.Experiment;
import mgx.figure.catalog.Tab;
import mgx.ui.kit.Chooser;
import mgx.ui.model.Frame;
import mgx.ui.model.Session;

/** A real window on a folder of its own, with ways to wait for it. It is used from outside the window's thread. */
public final class Driver implements AutoCloseable {
    public final Session session;
    public final Stage stage;
    /** What the next file dialogs answer. */
    public final Deque<Path> chosen = new ConcurrentLinkedDeque<>();

    final MainWindow window;

    public Driver(Path home) {
        Chooser chooser = new Chooser() {
            @Override
            public Optional<Path> open(String title, List<String> extensions) {
                return Optional.ofNullable(chosen.poll());
            }

            @Override
            public Optional<Path> save(String title, String suggestedName) {
                return Optional.ofNullable(chosen.poll());
            }

            @Override
            public Optional<Path> folder(String title) {
                return Optional.ofNullable(chosen.poll());
            }
        };
        try {
            Platform.startup(Assets::loadFonts);
            Platform.setImplicitExit(false);
        } catch (IllegalStateException running) {
            // An earlier window has started JavaFX.
        }
        session = get(() -> Session.start(home, Platform::runLater));
        stage = get(Stage::new);
        window = get(() -> new MainWindow(stage, session, chooser));
        run(() -> window.show(Optional.empty()));
        settle();
    }

    /** A window that does not answer within a minute has frozen. */
    public static <T> T get(Supplier<T> query) {
        return CompletableFuture.supplyAsync(query, Platform::runLater)
                .orTimeout(1, TimeUnit.MINUTES)
                .join();
    }

    public static void run(Runnable action) {
        boolean unused = get(() -> {
            action.run();
            return true;
        });
    }

    public static void sleep(long millis) {
        CompletableFuture.runAsync(
                        () -> {}, CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS, Runnable::run))
                .join();
    }

    public static void await(BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(2);
        while (!get(condition::getAsBoolean)) {
            if (System.nanoTime() > deadline) {
                throw new AssertionError("The window never got there");
            }
            sleep(1);
        }
    }

    /** Waits until nothing is being computed, and the result is laid out and painted. */
    public void settle() {
        // A layout may change the board's size, and with it the frame.
        Optional<Frame> before;
        do {
            await(() -> session.threads().jobs().get() == 0);
            before = get(session.board().frame()::get);
            pulse();
        } while (get(() -> session.threads().jobs().get() > 0
                        && !session.transport().playing().get())
                || (!before.equals(get(session.board().frame()::get))
                        && !get(session.transport().playing()::get)));
    }

    /** Presents at 1280×720, whatever the size of the screen. */
    public void present() {
        run(() -> {
            session.look().presenting().set(true);
            session.look().fullScreen().set(false);
        });
        resize(1280, 720);
    }

    public void resize(double width, double height) {
        run(() -> {
            stage.setMinWidth(0);
            stage.setMinHeight(0);
            stage.setX(0);
            stage.setY(0);
            stage.setWidth(width);
            stage.setHeight(height);
        });
        settle();
    }

    private void pulse() {
        CompletableFuture<Boolean> painted = new CompletableFuture<>();
        Runnable listener = () -> painted.complete(true);
        run(() -> {
            stage.getScene().addPostLayoutPulseListener(listener);
            Platform.requestNextPulse();
        });
        await(() -> painted.isDone() || !stage.isShowing());
        run(() -> stage.getScene().removePostLayoutPulseListener(listener));
    }

    public void show(Experiment e, Tab tab) {
        run(() -> {
            session.experiment().keptAs(session.experiment().get(), Optional.empty());
            session.experiment().load(e, Optional.empty());
            session.screen().show(tab);
            session.transport().restart(0);
        });
        settle();
    }

    public Frame frame() {
        return get(() -> session.board().frame().get().orElseThrow());
    }

    @Override
    public void close() {
        run(window::close);
    }
}
