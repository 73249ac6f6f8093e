package mgx.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import mgx.experiment.Experiment;
import mgx.experiment.ProblemKeys;
import mgx.experiment.file.TextFiles;
import mgx.figure.catalog.Picture;
import mgx.figure.paint.Annotated;
import mgx.figure.paint.Target;
import mgx.lesson.Progress;
import mgx.numerics.problem.Source;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;

class LessonsTest extends WindowCase {
    private Path openSample() throws IOException {
        return open("format-1/lesson.md");
    }

    private void openGuided(int page) throws IOException {
        open("format-1/guided.md");
        Driver.run(() -> window.window.lessons().turn(page));
        window.settle();
    }

    private boolean shows(String query) {
        return Driver.get(() -> window.stage.getScene().getRoot().lookupAll(query).stream()
                .anyMatch(node ->
                        Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible)));
    }

    private void awaitTheRun() {
        Driver.await(() -> !session.transport().moving().get());
        window.settle();
    }

    private void drag(Point2D... path) {
        robot.moveTo(path[0], Motion.DIRECT).press(MouseButton.PRIMARY);
        Stream.of(path).forEach(point -> robot.moveTo(point, Motion.DIRECT));
        robot.release(MouseButton.PRIMARY);
        window.settle();
    }

    private Point2D onCanvas(double x, double y) {
        return find(
                "field",
                target -> target instanceof Target.Canvas at
                        && Math.abs(at.x() - x) < 0.02
                        && Math.abs(at.y() - y) < 0.04);
    }

    private Path open(String sample) throws IOException {
        Path file = Files.writeString(folder.resolve("own.md"), TextFiles.packed(sample));
        window.chosen.add(file);
        press(KeyCode.CONTROL, KeyCode.O);
        return file;
    }

    @Test
    void aNewStudentCompletesLesson1ByClicking() {
        click("#begin");
        assertThat(words(".lesson")).contains("A string under load");
        click("#next-page");
        drag(
                find("string", target -> target instanceof Target.Load load && load.x() > 0.6 && load.value() < -20),
                find("string", target -> target instanceof Target.Load load && load.x() > 0.9 && load.value() < -20));
        assertThat(experiment().get(ProblemKeys.RHS)).isInstanceOf(Source.Table.class);
        click("#leap", "#leap", "#leap");
        assertThat(picture("string"))
                .containsPattern("30 sweeps. Jacobi: error 9\\d%. Multigrid: error (under )?0\\.0");
        click("#next-page");
        type("#answer", "3000");
        click("#next-page");
        type("#answer", "2");
        assertThat(words("#feedback")).contains("Not yet", "That is the entry of");
        type("#answer", "128");
        click("#next-page", "#next-page", "#option-2", "#next-page", "#option-1", "#next-page", "#check");
        assertThat(words("#feedback")).contains("You have changed nothing", "but the goal is below 100");
        type("#page-controls .text-field", "2*sin(pi*x)");
        click("#check", "#next-page");
        type("#answer", "400");
        assertThat(words("#verdict")).contains("Right");
        click("#next-page", "#contents");
        assertThat(words(".lesson")).contains("The model problem ✓");
        assertThat(Progress.keptIn(session.home(), warning -> {}).read().answers())
                .hasSize(6)
                .allMatch(Progress.Answer::right);
    }

    @Test
    void aDrawnPredictionStaysUnderTheTruth() throws IOException {
        openGuided(0);
        Experiment before = experiment();
        assertThat(picture("field")).contains("Marked: middle").doesNotContain("top");
        click("#check");
        assertThat(words("#feedback")).contains("Not marked");
        drag(onCanvas(0.02, 0), onCanvas(0.3, 0.75), onCanvas(0.7, 0.75), onCanvas(0.98, 0));
        click("#check");
        awaitTheRun();
        assertThat(words("#verdict")).contains("Right");
        assertThat(experiment()).isEqualTo(before);
        assertThat(window.frame().position()).isEqualTo(10);
        assertThat(picture("field")).contains("Marked: top");
        assertThat(((Annotated) window.frame().tiles().get(0).figure().orElseThrow())
                        .drawing()
                        .width())
                .isGreaterThan(0.9);
    }

    @Test
    void theReplyToAWrongEntryGoesWhenItIsCorrected() throws IOException {
        openGuided(1);
        type("#entry-0", "1/2");
        assertThat(words("#feedback")).contains("2 times too large");
        type("#entry-0", "1/4");
        assertThat(words("#feedback")).contains("entry is right").doesNotContain("too large");
    }

    @Test
    void theReplyToAWrongEntryStaysWhileAnotherIsTypedRight() throws IOException {
        openGuided(1);
        type("#entry-0", "1/2");
        type("#entry-1", "1/4");
        assertThat(words("#feedback"))
                .contains("Right entries: 1 of 2", "2 times too large")
                .doesNotContain("Go on");
    }

    @Test
    void aTableIsMarkedEntryByEntryAndHoldsTheRun() throws IOException {
        openGuided(1);
        press(KeyCode.RIGHT);
        type("#entry-0", "1/2");
        assertThat(node("#entry-0").getPseudoClassStates()).contains(PseudoClass.getPseudoClass("wrong"));
        type("#entry-1", "25%");
        click("#check");
        assertThat(words("#feedback")).contains("Right entries: 1 of 2.", "2 times too large");
        assertThat(window.frame().position()).isEqualTo(2);
        type("#entry-0", "0.25");
        awaitTheRun();
        assertThat(window.frame().position()).isEqualTo(3);
        click("#next-page", "#previous-page");
        assertThat(words("#verdict")).contains("answered this before");
        assertThat(window.frame().position()).isEqualTo(3);
    }

    @Test
    void goingBackFromAQuestionThatPlayedPutsTheRunBack() throws IOException {
        window.chosen.add(Files.writeString(folder.resolve("own.md"), """
                # T
                ## Look
                ```setup
                problem.initial_error = "noise"
                ```
                Text.
                ## Ask
                ```question
                kind = "number"
                until = 2
                ask = "a"
                hint = "h"
                explanation = "e"
                answer = "1"
                ```
                """));
        press(KeyCode.CONTROL, KeyCode.O);
        click("#next-page");
        type("#answer", "1");
        awaitTheRun();
        press(KeyCode.ALT, KeyCode.LEFT);
        assertThat(words("#page-title")).contains("Look");
        assertThat(window.frame().position()).isZero();
    }

    @Test
    void linesAreOrderedByClicking() throws IOException {
        openGuided(2);
        click("#line-0", "#line-2", "#line-1", "#check");
        assertThat(words("#feedback")).contains("Another line belongs in place 2");
        click("#line-2", "#line-2", "#check");
        assertThat(words("#verdict")).contains("Right");
    }

    @Test
    void aPageHasItsOwnControlsAndItsReadingsFollowThem() throws IOException {
        openGuided(3);
        assertThat(shows("#method-pre")).isTrue();
        assertThat(shows("#problem-cells")).isFalse();
        assertThat(words("#readings")).contains("Worst-case factor (long run) 0.111 goal: below 0.07");
        assertThat(((ComboBox<?>) node("#page-controls .combo-box")).getItems()).hasSize(2);
        click("#check");
        assertThat(words("#feedback")).contains("Not yet");
        click("#page-controls #pre-more");
        assertThat(words("#readings")).contains("Worst-case factor (long run) 0.077");
        assertThat(words("#feedback")).doesNotContain("Not yet");
        assertThat(picture("residual")).contains("W: residual", "worst\u00A0case\u00A00.077");
        click("#page-controls #slowest-error");
        assertThat(window.frame().placement().layout().pictures()).containsExactly(Picture.RESIDUAL);
        click("#toggle-panel");
        assertThat(shows("#problem-cells")).isTrue();
        click("#close-lessons");
        assertThat(picture("residual")).doesNotContain("W: residual");
    }

    @Test
    void aPageSaysWhenTheScreenIsNoLongerItsOwn() throws IOException {
        openGuided(4);
        assertThat(picture("damping")).doesNotContain("0.333");
        assertThat(shows("#drifted")).isFalse();
        click("#close-lessons", "#cells-more", "#lessons");
        assertThat(shows("#drifted")).isTrue();
        click("#restore", "#discard");
        assertThat(shows("#drifted")).isFalse();
    }

    @Test
    void aPredictionComesBeforeTheRun() throws IOException {
        openSample();
        press(KeyCode.RIGHT);
        assertThat(window.frame().position()).isZero();
        assertThat(picture("damping")).startsWith("Answer the question");
        click("#option-1");
        Driver.await(() -> !session.transport().moving().get());
        window.settle();
        assertThat(window.frame().position()).isEqualTo(3);
        assertThat(words("#feedback")).contains("It does.", "By −0.14");
        assertThat(picture("damping")).contains("0.333");
        click("#cells-more", "#restore");
        assertThat(window.frame().subject().experiment().get(ProblemKeys.CELLS)).isEqualTo(16);
    }

    @Test
    void anAuthorSeesEachSave() throws IOException {
        Path file = openSample();
        String text = Files.readString(file);
        Files.writeString(file, text.replace("{{cells}}", "{{cels}}"));
        Driver.await(() -> window.stage.getScene().lookup(".lesson .fault") != null);
        assertThat(words(".lesson")).contains("own.md:20");
        Files.writeString(file, text.replace("## Watch", "## Look again"));
        Driver.await(() -> window.stage.getScene().lookup("#page-title") != null);
        assertThat(words("#page-title")).contains("Look again");
    }
}
