package mgx.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import mgx.experiment.Experiment;
import mgx.experiment.MethodKeys;
import mgx.figure.catalog.Picture;
import mgx.figure.view.ViewKeys;
import mgx.lesson.LessonCheck;
import mgx.lesson.LessonFile;
import mgx.ui.model.Frame;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;

class PresentingTest extends WindowCase {
    private boolean isShown(String query) {
        Node node = node(query);
        return Driver.get(
                () -> WindowFaults.visible(window.stage.getScene().getRoot()).anyMatch(node::equals));
    }

    @Test
    void leavingTheFullScreenByTheSystemEndsThePresentation() {
        Driver.run(() -> session.look().presenting().set(true));
        window.settle();
        assertThat(isShown(".rail")).isFalse();
        Driver.run(() -> window.stage.setFullScreen(false));
        window.settle();
        assertThat(isShown(".rail")).isTrue();
    }

    @Test
    void buttonsWaitForTheMouseAndTheControlStays() {
        click("#screen-cycles", "#pre-more");
        window.present();
        Driver.run(() -> session.look().pointerActive().set(false));
        assertThat(Stream.of(".rail", "#step-enlarge", "#presented-pages", ".chips"))
                .noneMatch(this::isShown);
        assertThat(words("#demonstrated")).contains("Sweeps before");
        List<Frame.Tile> tiles = window.frame().tiles();
        robot.moveTo(new Point2D(300, 300), Motion.DIRECT).moveBy(20, 20, Motion.DIRECT);
        window.settle();
        assertThat(Stream.of("#step-enlarge", "#presented-pages", "#presented-keys"))
                .allMatch(this::isShown);
        assertThat(window.frame().tiles())
                .hasSize(3)
                .extracting(Frame.Tile::place)
                .isEqualTo(tiles.stream().map(Frame.Tile::place).toList());
        click("#demonstrated #pre-more");
        assertThat(experiment().get(MethodKeys.PRE)).isEqualTo(3);
    }

    @Test
    void scenesAreSavedAsALessonAndWalkedThroughWithAClicker() {
        Path file = folder.resolve("talk.md");
        click("#damping-enlarge");
        press(KeyCode.CONTROL, KeyCode.K);
        Driver.run(() ->
                ((TextField) window.stage.getScene().lookup("#scene-heading")).setText("Costs $5 *and* {{more}}"));
        window.chosen.add(file);
        click("#scene-new");
        press(KeyCode.ESCAPE);
        click("#screen-cycles", "#cells-less", "#step-on", "#step-on", "#view-arithmetic");
        Experiment second = experiment();
        press(KeyCode.CONTROL, KeyCode.K);
        click("#scene-steps .increment-arrow-button", "#scene-add");
        click("#tab-cycles");
        press(KeyCode.CONTROL, KeyCode.K);
        click("#scene-add");
        assertThat(LessonCheck.faults(LessonFile.read(file))).isEmpty();

        press(KeyCode.SHIFT, KeyCode.F5);
        assertThat(words("#talk-title")).contains("Costs $5 *and* {{more}}", "(1/3)");
        assertThat(isShown(".lesson")).isFalse();
        assertThat(window.frame().placement().layout().pictures()).containsExactly(Picture.DAMPING);
        press(KeyCode.PAGE_DOWN);
        assertThat(experiment()).isEqualTo(second);
        assertThat(window.frame().subject().get(ViewKeys.ARITHMETIC)).isFalse();
        List<String> walk = new ArrayList<>();
        for (KeyCode key :
                List.of(KeyCode.PAGE_DOWN, KeyCode.PAGE_DOWN, KeyCode.PAGE_UP, KeyCode.PAGE_UP, KeyCode.PAGE_UP)) {
            press(key);
            walk.add(window.frame().tab().key() + " " + window.frame().position());
        }
        assertThat(walk).containsExactly("stage 3", "cycles 2", "stage 3", "stage 2", "smoothing 0");
    }

    @Test
    void aSceneThatALessonWouldChangeIsRefusedAndTheFileKept() throws IOException {
        String text = "# Mine\n\n```setup\nmethod.pre = 3\n```\n\n## First\n\nWords.\n";
        Path file = Files.writeString(folder.resolve("mine.md"), text);
        press(KeyCode.CONTROL, KeyCode.K);
        window.chosen.add(file);
        click("#scene-other");
        assertThat(words("#warning")).contains("was not added", "mine.md");
        assertThat(file).hasContent(text);
    }
}
