package mgx.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import mgx.experiment.Experiment;
import mgx.experiment.Keys;
import mgx.experiment.MethodKeys;
import mgx.experiment.ProblemKeys;
import mgx.figure.catalog.Picture;
import mgx.figure.catalog.Placement;
import mgx.figure.catalog.Room;
import mgx.figure.catalog.Screen;
import mgx.figure.catalog.Tab;
import mgx.figure.paint.Box;
import mgx.figure.paint.Theme;
import mgx.figure.view.Clock;
import mgx.figure.view.ViewKeys;
import mgx.lesson.LessonFile;
import mgx.lesson.Library;
import mgx.lesson.Page;
import mgx.lesson.PageState;
import mgx.ui.course.LessonModel;
import mgx.ui.model.Direction;
import mgx.ui.model.ExperimentModel;
import mgx.ui.model.Frame;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every page of every example and lesson in the real window, at the size of a projector. */
class LegibilityTest extends WindowCase {
    /** What a window manager leaves of 1280×720. */
    private static final int WIDTH = 1278;

    private static final int HEIGHT = 695;
    /** The pictures of a larger example look no different, and its analyses take minutes. */
    private static final long MOST_CELLS = 64;

    private final Set<String> faults = new TreeSet<>();

    private void prepare(boolean presenting, Theme theme) {
        Driver.run(
                () -> session.look().update(settings -> settings.afterWelcome().withTheme(theme)));
        if (presenting) {
            window.present();
        } else {
            window.resize(WIDTH, HEIGHT);
        }
    }

    private void inspect(String where) {
        window.settle();
        Driver.get(() -> WindowFaults.of(window)).forEach(fault -> faults.add(fault + " | " + where));
    }

    private void inspectPage(String where) {
        inspect(where);
        Frame frame = window.frame();
        if (frame.tiles().isEmpty() || frame.tab() == Tab.SIDE_BY_SIDE) {
            return;
        }
        if (Driver.get(session.look().presenting()::get) && frame.tiles().size() > 3) {
            faults.add("more than two supports | " + where);
        }
        Box subject = frame.tiles().get(0).place();
        Room room = Driver.get(session.board().room()::get);
        if (frame.tab() != Tab.CYCLES
                && room.pixels(subject).width() * room.pixels(subject).height() < 0.45 * room.width() * room.height()) {
            faults.add("the subject has under 45% of the board | " + where);
        }
    }

    private void inspectEachChip(String where) {
        for (Picture folded : window.frame().placement().folded()) {
            Driver.run(() -> session.screen()
                    .view()
                    .set(Placement.preferring(session.screen().view().get(), folded)));
            inspect(where + " with " + folded.key());
            if (!window.frame().placement().layout().pictures().contains(folded)) {
                faults.add("the chip does not bring " + folded.key() + " | " + where);
            }
        }
        Driver.run(
                () -> session.screen().view().set(session.screen().view().get().without(ViewKeys.PREFER)));
    }

    @AfterEach
    void nothingWasHardToRead() {
        assertThat(String.join("\n", faults)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"false,LIGHT", "true,DARK"})
    void everyPageOfEveryExample(boolean presenting, Theme theme) {
        prepare(presenting, theme);
        for (Experiment example : Stream.concat(Stream.of(ExperimentModel.FIRST), Library.examples().stream())
                .toList()) {
            Experiment small = example.with(ProblemKeys.CELLS, Math.min(MOST_CELLS, example.get(ProblemKeys.CELLS)));
            for (Tab tab : Stream.of(Tab.values())
                    .filter(tab -> !tab.plan().pictures().isEmpty())
                    .toList()) {
                String where = example.get(Keys.TITLE) + ", " + tab.key();
                window.show(small, tab);
                if (tab.clock() != Clock.STILL) {
                    inspectPage(where);
                    Driver.run(() -> session.transport().seek(laterPosition(tab)));
                }
                inspectPage(where);
                inspectEachChip(where);
            }
        }
    }

    /** A position with something to show: a transfer in the second cycle, or a few sweeps on. */
    private long laterPosition(Tab tab) {
        return tab.clock() == Clock.STEPS
                ? session.board().frame().get().orElseThrow().positions().endOf(1) + 3
                : 5;
    }

    @ParameterizedTest
    @CsvSource({"false,DARK", "true,LIGHT"})
    void everyPageOfTheCourse(boolean presenting, Theme theme) {
        prepare(presenting, theme);
        LessonModel lessons = window.window.lessons();
        for (Path file : Library.files(Path.of("lessons"))) {
            Driver.run(() -> lessons.openFromStart(file));
            for (Page page : LessonFile.read(file).draft().pages()) {
                String where = file.getFileName() + ", " + page.title();
                inspect(where);
                // At 20 pixels, three pictures or a long algorithm need more room than a lesson's text leaves.
                List<Picture> pictures = page.staging().plan().pictures();
                boolean mayFold = presenting && (pictures.size() > 2 || pictures.contains(Picture.ALGORITHM));
                if (!mayFold && !window.frame().placement().folded().isEmpty()) {
                    faults.add("folded " + window.frame().placement().folded() + " | " + where);
                }
                if (page.question().isPresent()) {
                    Driver.run(() -> {
                        Direction asked = session.screen().direction().get();
                        session.screen()
                                .direction()
                                .set(new Direction(
                                        asked.tab(),
                                        asked.plan(),
                                        asked.point(),
                                        asked.controls(),
                                        asked.focused(),
                                        PageState.answered(page).look(),
                                        false,
                                        false));
                        session.transport().leap(1);
                    });
                    inspect(where + ", answered");
                }
                Driver.run(() -> lessons.turn(1));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"false,CONTRAST", "true,LIGHT"})
    void theResultsOfCompare(boolean presenting, Theme theme) {
        prepare(presenting, theme);
        press(KeyCode.CONTROL, KeyCode.P);
        Driver.run(() -> session.experiment().type(MethodKeys.PRE, "2"));
        for (Tab tab : Screen.COMPARE.tabs()) {
            Driver.run(() -> session.screen().show(tab));
            inspect(tab.key());
        }
    }
}
