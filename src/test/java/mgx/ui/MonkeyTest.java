package mgx.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuBar;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.image.PixelReader;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.PopupWindow;
import javafx.stage.Window;
import mgx.RandomExperiments;
import mgx.experiment.Experiment;
import mgx.experiment.Keys;
import mgx.experiment.Parameter;
import mgx.experiment.ProblemKeys;
import mgx.experiment.file.ExperimentFile;
import mgx.experiment.file.TextFiles;
import mgx.experiment.study.Pin;
import mgx.figure.catalog.Tab;
import mgx.figure.paint.Annotated;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Sheet;
import mgx.ui.board.Card;
import mgx.ui.board.FigureView;
import mgx.ui.model.ExperimentModel;
import mgx.ui.model.Frame;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;

/** Clicks, drags and types at random. The properties {@code monkey} and {@code seed} make a longer or another run. */
class MonkeyTest extends WindowCase {
    private static final List<KeyCode> KEYS = List.of(
            KeyCode.SPACE,
            KeyCode.SPACE,
            KeyCode.RIGHT,
            KeyCode.LEFT,
            KeyCode.HOME,
            KeyCode.END,
            KeyCode.TAB,
            KeyCode.ENTER,
            KeyCode.ESCAPE,
            KeyCode.PAGE_DOWN,
            KeyCode.F4);
    private static final List<KeyCode> SHORTCUTS = List.of(
            KeyCode.Z,
            KeyCode.Y,
            KeyCode.T,
            KeyCode.T,
            KeyCode.P,
            KeyCode.R,
            KeyCode.L,
            KeyCode.DIGIT1,
            KeyCode.DIGIT2,
            KeyCode.DIGIT3,
            KeyCode.DIGIT4,
            KeyCode.RIGHT,
            KeyCode.UP);
    private static final List<String> TEXTS =
            List.of("", "0", "-1", "7", "2/3", "1e999", "sin(", "1/x", "y", "noise", "0:1:0.5", "ü");

    private final Random random = new Random(Long.getLong("seed", 1));

    private boolean hasWork;
    private Experiment lastKept = ExperimentModel.FIRST;

    private <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    @Test
    void findsNoExceptionNoFreezeAndNoStalePicture() {
        for (int action = 1; action <= Integer.getInteger("monkey", 75) && uncaught.isEmpty(); action++) {
            keepingWork(this::act);
            if (action % 15 == 0) {
                checkThatThePictureIsCurrent();
            }
        }
        assertThat(window.stage.isShowing()).isTrue();
    }

    /** The same among the few controls that change or replace the experiment, so that their combinations come up. */
    @Test
    void losesNoWorkAmongTheLessons() {
        click("#begin");
        List<String> ids = List.of(
                "#close-lessons",
                "#contents",
                "#next-page",
                "#previous-page",
                "#restore",
                "#lesson-1",
                "#lesson-3",
                "#stay",
                "#discard");
        for (int action = 0; action < Integer.getInteger("monkey", 90); action++) {
            List<String> present = ids.stream()
                    .filter(id -> Driver.get(
                            () -> Optional.ofNullable(window.stage.getScene().lookup(id))
                                    .filter(node -> !node.isDisabled())
                                    .isPresent()))
                    .toList();
            String seed = Integer.toString(action + 2);
            keepingWork(() -> {
                if (!asks() && random.nextInt(3) == 0) {
                    Driver.run(() -> session.experiment().type(ProblemKeys.SEED, seed));
                } else if (present.isEmpty()) {
                    click("#lessons");
                } else {
                    click(any(present));
                }
            });
        }
        checkThatWorkWouldSurviveACrash();
    }

    private boolean asks() {
        return Driver.get(() -> window.stage.getScene().lookup("#discard") != null);
    }

    /** A change made with no lesson's page open is work. It stays unsaved until a question is answered, or it is taken back or pinned. */
    private void keepingWork(Runnable action) {
        Experiment before = experiment();
        boolean asked = asks();
        boolean onAPage = Driver.get(() -> window.stage.getScene().lookup("#page-title") != null);
        action.run();
        Experiment after = experiment();
        if (Driver.get(() -> session.experiment().unsaved().get())) {
            hasWork |= !onAPage && !after.equals(before);
            return;
        }
        boolean pinned = Driver.get(
                () -> window.window.comparison().pinned().get().pins().contains(new Pin.Pinned(before)));
        assertThat(!hasWork || asked || pinned || after.equals(lastKept))
                .as("lost without a question: " + before)
                .isTrue();
        hasWork = false;
        lastKept = after;
    }

    private void checkThatWorkWouldSurviveACrash() {
        Path copies = session.home().resolve("unsaved");
        Driver.await(() -> !session.experiment().unsaved().get()
                || (Files.isDirectory(copies)
                        && TextFiles.list(copies).stream()
                                .map(copy -> copy.resolve("experiment.toml"))
                                .filter(Files::exists)
                                .anyMatch(copy -> ExperimentFile.read(copy)
                                        .experiment()
                                        .equals(session.experiment().get()))));
    }

    private void act() {
        List<Node> targets =
                Driver.get(() -> usable(window.stage.getScene().getRoot()).toList());
        List<Node> pictures =
                targets.stream().filter(FigureView.class::isInstance).toList();
        int kind = random.nextInt(20);
        Node node = any(kind < 4 && !pictures.isEmpty() ? pictures : targets);
        if (kind >= 18) {
            robot.push(any(KEYS));
        } else if (kind >= 16) {
            robot.push(KeyCode.CONTROL, any(SHORTCUTS));
        } else if (kind >= 14) {
            Parameter<?> key = any(Keys.ALL);
            String text = RandomExperiments.text(key, random);
            Driver.run(() -> session.experiment().type(key, text));
        } else if (node instanceof ComboBox<?> list) {
            Driver.run(() -> list.getSelectionModel()
                    .select(random.nextInt(list.getItems().size())));
        } else if (node instanceof TextField field) {
            Driver.run(() -> {
                field.requestFocus();
                field.setText(any(TEXTS));
            });
            robot.push(KeyCode.ENTER);
        } else {
            Point2D point = Driver.get(() -> node.localToScreen(
                    node.getLayoutBounds().getWidth() * random.nextDouble(),
                    node.getLayoutBounds().getHeight() * random.nextDouble()));
            if (point != null) {
                robot.moveTo(point, Motion.DIRECT).press(MouseButton.PRIMARY);
                if (kind < 2) {
                    robot.moveBy(random.nextInt(80) - 40, random.nextInt(80) - 40, Motion.DIRECT);
                    wheel(node, point, 2);
                }
                robot.release(MouseButton.PRIMARY);
            }
        }
        Driver.run(() -> List.copyOf(Window.getWindows()).stream()
                .filter(PopupWindow.class::isInstance)
                .forEach(Window::hide));
    }

    /** All but the menus, which could quit, and the buttons that need a larger screen or heap than a test has. */
    private static Stream<Node> usable(Node node) {
        if (!node.isVisible()
                || node.isDisabled()
                || node instanceof MenuBar
                || Set.of("present", "tab-race", "cells-more", "refinements-more")
                        .contains(String.valueOf(node.getId()))) {
            return Stream.empty();
        }
        boolean leaf = node instanceof ButtonBase
                || node instanceof ComboBox
                || node instanceof TextField
                || node instanceof Slider
                || node instanceof FigureView
                || node.getStyleClass().contains("option")
                || (node.getParent() instanceof TitledPane
                        && node.getStyleClass().contains("title"));
        return leaf
                ? Stream.of(node)
                : node instanceof Parent parent
                        ? List.copyOf(parent.getChildrenUnmodifiable()).stream().flatMap(MonkeyTest::usable)
                        : Stream.empty();
    }

    /** Nothing here asks for a new frame, unless the monkey itself has stopped the work. */
    private void checkThatThePictureIsCurrent() {
        Driver.run(() -> {
            session.transport().pause();
            if (session.board().halted().get()) {
                session.board().resume();
            }
            if (session.screen().tab().get().screen().buildsItsPages()) {
                session.screen().show(Tab.CYCLES);
            }
        });
        Driver.await(() -> !session.transport().moving().get());
        checkThatWorkWouldSurviveACrash();
        window.settle();
        Driver.await(() -> {
            if (session.threads().jobs().get() > 0) {
                return false;
            }
            Frame frame = session.board().frame().get().orElseThrow();
            assertThat(frame.tab()).isEqualTo(session.screen().tab().get());
            assertThat(frame.position())
                    .isEqualTo(
                            frame.positions().clamp(session.transport().wanted().get()));
            assertThat(session.experiment().fault().get().isPresent()
                            || frame.subject()
                                    .whole()
                                    .experiment()
                                    .equals(session.experiment().get()))
                    .as("the frame is of " + session.experiment().get())
                    .isTrue();
            for (Frame.Tile tile : frame.tiles()) {
                FigureView view = ((Card) window.stage
                                .getScene()
                                .lookup("#" + tile.picture().key() + ".card"))
                        .view();
                assertThat(view.figure()).isPresent().isEqualTo(tile.figure());
                if (!session.screen().direction().get().look().hidden().contains(tile.picture())) {
                    assertThat(differingPixels(
                                    view,
                                    tile.figure().orElseThrow() instanceof Annotated marked
                                            ? new Annotated(
                                                    tile.picture().orNotice(tile.subject()),
                                                    marked.marks(),
                                                    marked.drawing(),
                                                    marked.drawable())
                                            : tile.picture().orNotice(tile.subject())))
                            .as(tile.picture() + " of " + session.experiment().get())
                            .isZero();
                }
            }
            return true;
        });
    }

    /** Holds what the card shows against a new figure, painted anew. */
    private long differingPixels(FigureView view, Figure fresh) {
        int width = (int) Math.round(view.getWidth());
        int height = (int) Math.round(view.getHeight());
        BufferedImage wanted = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
        new Sheet(
                        wanted.createGraphics(),
                        session.look().style().get(),
                        1,
                        1,
                        session.screen().hover().get())
                .show(fresh, view.getWidth(), view.getHeight());
        PixelReader shown =
                view.getChildrenUnmodifiable().get(0).snapshot(null, null).getPixelReader();
        return IntStream.range(0, width * height)
                .filter(k -> shown.getArgb(k % width, k / width) != wanted.getRGB(k % width, k / width))
                .count();
    }
}
