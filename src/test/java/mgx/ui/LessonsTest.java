package mgx.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import mgx.experiment.ProblemKeys;
import mgx.experiment.file.TextFiles;
import mgx.lesson.Progress;
import org.junit.jupiter.api.Test;

class LessonsTest extends WindowCase {
    private Path openSample() throws IOException {
        Path file = Files.writeString(folder.resolve("own.md"), TextFiles.packed("format-1/lesson.md"));
        window.chosen.add(file);
        press(KeyCode.CONTROL, KeyCode.O);
        return file;
    }

    @Test
    void aNewStudentCompletesLesson1ByClicking() {
        click("#begin");
        assertThat(words(".lesson")).contains("A string under load", "the 7 inner vertices");
        click("#next-page");
        type("#answer", "2");
        assertThat(words("#feedback")).contains("Not yet", "That is the entry of");
        type("#answer", "128");
        click("#next-page", "#next-page", "#option-1", "#next-page", "#option-1", "#next-page", "#check");
        assertThat(words("#feedback")).contains("The residual is too large");
        type("#problem-initial_error .text-field", "sin(pi*x)");
        click("#check", "#next-page");
        type("#answer", "4,15e2");
        assertThat(words("#verdict")).contains("Right");
        click("#next-page", "#contents");
        assertThat(words(".lesson")).contains("The model problem ✓");
        assertThat(Progress.keptIn(session.home(), warning -> {}).read().answers())
                .hasSize(5)
                .allMatch(Progress.Answer::right);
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
