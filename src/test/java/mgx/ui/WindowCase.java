package mgx.ui;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.ScrollEvent;
import javafx.scene.text.Text;
import mgx.experiment.Experiment;
import mgx.figure.paint.Target;
import mgx.ui.board.Card;
import mgx.ui.board.FigureView;
import mgx.ui.kit.Widgets;
import mgx.ui.model.Session;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.robot.Motion;

/** A window for each test, with a robot at its mouse and keyboard. An uncaught exception fails the test. */
abstract class WindowCase {
    @TempDir
    Path folder;

    final FxRobot robot = new FxRobot();
    final List<Throwable> uncaught = new CopyOnWriteArrayList<>();
    Driver window;
    Session session;

    @BeforeAll
    static void startToolkit() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        Driver.run(Assets::loadFonts);
        Platform.setImplicitExit(false);
    }

    @BeforeEach
    void open() {
        Driver.run(() -> Thread.currentThread().setUncaughtExceptionHandler((thread, defect) -> uncaught.add(defect)));
        window = new Driver(folder.resolve("home"));
        session = window.session;
        robot.targetWindow(window.stage);
    }

    @AfterEach
    void close() {
        robot.release(new KeyCode[0]).release(new MouseButton[0]);
        window.close();
        if (!uncaught.isEmpty()) {
            throw new AssertionError(uncaught.size() + " uncaught", uncaught.get(0));
        }
    }

    Node node(String query) {
        return requireNonNull(Driver.get(() -> window.stage.getScene().lookup(query)), query);
    }

    void click(String... queries) {
        for (String query : queries) {
            Node node = node(query);
            Driver.run(() -> Stream.iterate(node.getParent(), Objects::nonNull, Node::getParent)
                    .filter(ScrollPane.class::isInstance)
                    .findFirst()
                    .ifPresent(pane -> {
                        Widgets.reveal((ScrollPane) pane, node);
                        pane.layout();
                    }));
            robot.moveTo(node, Motion.DIRECT).clickOn();
            window.settle();
        }
    }

    void press(KeyCode... keys) {
        robot.push(keys);
        window.settle();
    }

    void type(String query, String text) {
        click(query);
        Driver.run(((TextField) node(query))::selectAll);
        robot.write(text, 0);
        press(KeyCode.ENTER);
    }

    /** All the words that can be seen in a node. */
    String words(String query) {
        Node node = node(query);
        return Driver.get(() -> words(node));
    }

    private static String words(Node node) {
        return !node.isVisible()
                ? ""
                : node instanceof Labeled label
                        ? label.getText() + " "
                        : node instanceof Text text
                                ? text.getText()
                                : node instanceof Parent parent
                                        ? parent.getChildrenUnmodifiable().stream()
                                                .map(WindowCase::words)
                                                .collect(joining())
                                        : "";
    }

    /** What a screen reader hears of a card's picture. */
    String picture(String name) {
        Card card = (Card) node("#" + name + ".card");
        return Driver.get(() -> (String) card.view().queryAccessibleAttribute(AccessibleAttribute.TEXT));
    }

    /** A point of the screen at which a card shows the wanted target. */
    Point2D find(String name, Predicate<Target> wanted) {
        FigureView view = ((Card) node("#" + name + ".card")).view();
        return Driver.get(() -> IntStream.range(0, (int) view.getWidth() / 2)
                .boxed()
                .flatMap(i -> IntStream.range(0, (int) view.getHeight() / 4).mapToObj(j -> new Point2D(2 * i, 4 * j)))
                .filter(p -> Stream.of(p, p.add(-1, -1), p.add(1, 1))
                        .allMatch(q ->
                                view.targetAt(q.getX(), q.getY()).filter(wanted).isPresent()))
                .findFirst()
                .map(view::localToScreen)
                .orElseThrow());
    }

    /** Turns the wheel over a node, at a point of the screen. The headless robot has no wheel. */
    void wheel(Node node, Point2D point, int notches) {
        for (int k = 0; k < Math.abs(notches); k++) {
            Driver.run(() -> {
                // A click may have taken the node out of the window.
                if (node.getScene() == null) {
                    return;
                }
                Point2D place = node.localToScene(node.screenToLocal(point));
                double delta = Math.signum(notches) * 40.0;
                node.fireEvent(new ScrollEvent(
                        ScrollEvent.SCROLL,
                        place.getX(),
                        place.getY(),
                        point.getX(),
                        point.getY(),
                        false,
                        false,
                        false,
                        false,
                        false,
                        false,
                        0,
                        delta,
                        0,
                        delta,
                        ScrollEvent.HorizontalTextScrollUnits.NONE,
                        0,
                        ScrollEvent.VerticalTextScrollUnits.NONE,
                        0,
                        0,
                        null));
            });
        }
        window.settle();
    }

    void click(Point2D point) {
        robot.moveTo(point, Motion.DIRECT).clickOn();
        window.settle();
    }

    Experiment experiment() {
        return Driver.get(session.experiment()::get);
    }
}
