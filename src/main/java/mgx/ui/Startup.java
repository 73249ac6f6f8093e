package mgx.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.stage.Stage;
import mgx.experiment.lab.Laboratory;
import mgx.figure.catalog.Tab;
import mgx.figure.export.Print;
import mgx.figure.paint.Fonts;
import mgx.figure.paint.Style;
import mgx.figure.view.Clock;
import mgx.figure.view.Subject;
import mgx.figure.view.View;
import mgx.lesson.Glossary;
import mgx.lesson.Library;
import mgx.numerics.InputException;
import mgx.numerics.grid.Parallel;
import mgx.ui.kit.SystemChooser;
import mgx.ui.model.ExperimentModel;
import mgx.ui.model.Session;
import mgx.ui.model.Settings;

/** Opens the window and waits for it to close. */
public final class Startup {
    /** Held, because a logger that nobody holds forgets its level. */
    private static final Logger JAVAFX = Logger.getLogger("javafx");

    /** From showing the window until its first picture has been rendered. */
    private static final long RENDERING_MILLIS = 200;

    private Startup() {}

    public static void run(Optional<Path> file) {
        if (System.getProperty("os.name").startsWith("Linux")
                && Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                        .map(System::getenv)
                        .allMatch(name -> name == null || name.isBlank())) {
            throw new InputException(
                    "There is no display to open the window on, for DISPLAY is not set. The commands need none: see \"mgx --help\".");
        }
        // JavaFX warns that it is on the class path, where it works as well and lets the product be one jar.
        JAVAFX.setLevel(Level.SEVERE);
        Parallel.daemons("mgx-warm-up").newThread(Startup::warmUp).start();

        NativeLibraries.install();
        // Java2D and JavaFX both start fontconfig, which can crash if two threads do that at once. So Java2D goes
        // first.
        Fonts.load();
        try {
            Platform.startup(() -> {});
        } catch (RuntimeException | UnsatisfiedLinkError fault) {
            throw new InputException("The window cannot be opened: " + fault.getMessage()
                    + ". It needs a display, and on Linux GTK 3 (the package libgtk-3-0).");
        }
        // Each stage is an event of its own, so that the first frame is made between them and the window opens with it.
        Session session = onWindow(Startup::session);
        Platform.runLater(() -> Assets.useTheme(session.look().style().get().theme()));
        Assets.loadFonts();
        Stage stage = onWindow(Stage::new);
        MainWindow window = onWindow(() -> new MainWindow(stage, session, new SystemChooser(stage)));
        CompletableFuture<Boolean> closed = CompletableFuture.completedFuture(file)
                .thenComposeAsync(opened -> show(window, stage, session, opened), Platform::runLater);
        // The window needs its icon last, so this thread has time to decode it.
        Assets.ICON.get();
        closed.join();
    }

    private static <T> T onWindow(Supplier<T> step) {
        return CompletableFuture.supplyAsync(step, Platform::runLater).join();
    }

    private static Session session() {
        Session session = Session.start(
                Settings.folder(
                        System.getProperty("os.name"), System.getenv(), Path.of(System.getProperty("user.home"))),
                Platform::runLater);
        session.threads().opening().set(true);
        Thread.currentThread().setUncaughtExceptionHandler((thread, defect) -> {
            Logger.getLogger("mgx").log(Level.SEVERE, "A defect in the program", defect);
            session.messages()
                    .warn("That went wrong through a defect in the program (" + defect + "). Your work is untouched.");
        });
        return session;
    }

    /** Returns the closing of the window. */
    private static CompletableFuture<Boolean> show(
            MainWindow window, Stage stage, Session session, Optional<Path> file) {
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        stage.setOnHidden(event -> closed.complete(true));
        window.show(file);
        session.threads()
                .later(RENDERING_MILLIS, () -> session.threads().opening().set(false));
        // Once the first picture is there, the lessons are read, so that their list opens at once.
        session.threads()
                .later(
                        2_000,
                        () -> session.worker().submit(() -> List.of(Library.course(), Glossary.packed()), read -> {}));
        return closed;
    }

    /** Loads the numerics, the fonts and the charts on the second core while JavaFX starts on the first. */
    private static void warmUp() {
        Subject subject = new Subject(Laboratory.of(ExperimentModel.FIRST, null), Clock.SWEEPS, 0, View.DEFAULT, false);
        Tab.SMOOTHING
                .plan()
                .pictures()
                .forEach(picture -> new Print(200, 150, Style.DEFAULT).image(picture.of(subject), 1, 1));
    }
}
