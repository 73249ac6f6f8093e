package mgx.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import javafx.scene.input.KeyCode;
import javafx.stage.WindowEvent;
import mgx.experiment.Experiment;
import mgx.experiment.file.ReadersTest;
import mgx.lesson.Library;
import mgx.lesson.Progress;
import mgx.numerics.grid.Parallel;
import mgx.ui.kit.DocumentsFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnsavedWorkTest extends WindowCase {
    private boolean asks() {
        return Driver.get(() -> window.stage.getScene().lookup("#discard") != null);
    }

    private void quit() {
        Driver.run(() -> window.stage.fireEvent(new WindowEvent(window.stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        window.settle();
    }

    private void workAfterClosingALesson() {
        click("#begin", "#close-lessons", "#cells-more", "#lessons");
    }

    @Test
    void theListOfLessonsDoesNotMakeWorkLookSaved() {
        workAfterClosingALesson();
        click("#contents");
        quit();
        assertThat(asks()).isTrue();
        assertThat(window.stage.isShowing()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"#next-page", "#restore", "#contents #lesson-2"})
    void aLessonAsksBeforeItReplacesWork(String buttons) {
        workAfterClosingALesson();
        Experiment work = experiment();
        click(buttons.split(" "));
        assertThat(asks()).isTrue();
        click("#stay");
        assertThat(experiment()).isEqualTo(work);
    }

    @Test
    void trialsOnAPageGiveWayUnasked() {
        click("#begin", "#toggle-panel", "#cells-more", "#next-page", "#cells-more", "#contents", "#lesson-2");
        assertThat(asks()).isFalse();
        assertThat(words(".lesson")).contains("1 of");
    }

    @Test
    void aTrialThatOutlivesItsLessonIsWork() {
        click("#begin", "#toggle-panel", "#cells-more", "#close-lessons", "#lessons", "#next-page");
        assertThat(asks()).isTrue();
    }

    @Test
    void plainNotesAreTypesetAndLeaveTheExperimentAlone() throws IOException {
        click("#cells-more");
        Experiment work = experiment();
        window.chosen.add(Files.writeString(folder.resolve("n.md"), """
                # Notes
                ## The weight $\\omega$
                | a | b |
                |---|---|
                | 1 | 2[^n] |

                [^n]: A note.
                ## Next
                """));
        press(KeyCode.CONTROL, KeyCode.O);
        assertThat(words(".lesson")).contains("The weight", "A note.").doesNotContain("omega", "|", "[^");
        assertThat(words(".lesson .cells")).isEqualTo("ab12¹");
        click("#next-page");
        assertThat(experiment()).isEqualTo(work);
    }

    @Test
    void aChangeBesideTheListOfLessonsIsWork() {
        click("#begin", "#contents", "#cells-more", "#lesson-2");
        assertThat(asks()).isTrue();
        click("#discard");
        assertThat(words(".lesson")).contains("1 of");
    }

    @Test
    void aPageTurnsWhileAnotherWindowHoldsTheFiles() {
        click("#begin");
        CompletableFuture<Boolean> holding = new CompletableFuture<>();
        CompletableFuture<Boolean> released = new CompletableFuture<>();
        Parallel.daemons("neighbour")
                .newThread(() -> Progress.keptIn(session.home(), warning -> {}).update(known -> {
                    holding.complete(true);
                    released.join();
                    return known;
                }))
                .start();
        holding.join();
        try {
            Driver.run(() -> window.window.lessons().turn(1));
            assertThat(words(".lesson")).contains("2 of");
        } finally {
            released.complete(true);
        }
        window.settle();
        assertThat(Progress.keptIn(session.home(), warning -> {})
                        .read()
                        .place(Library.course().get(0).draft()))
                .isEqualTo(1);
    }

    @Test
    void aMatrixThatChangedIsReadWhenItIsOpenedAgain() throws IOException {
        Path file = folder.resolve("a.mtx");
        for (int diagonal : List.of(2, 30)) {
            window.chosen.add(Files.writeString(file, ReadersTest.MATRIX.replace("2 2 2", "2 2 " + diagonal)));
            press(KeyCode.CONTROL, KeyCode.O);
            assertThat(window.frame()
                            .subject()
                            .whole()
                            .setup()
                            .problem()
                            .operator()
                            .diagonal(1))
                    .isEqualTo(diagonal);
        }
    }

    @Test
    void fileDialogsStartInTheUsersDocuments() throws IOException {
        assertThat(DocumentsFolder.of(Map.of(), folder)).isEqualTo(folder);
        Path usual = Files.createDirectory(folder.resolve("Documents"));
        assertThat(DocumentsFolder.of(Map.of(), folder)).isEqualTo(usual);
        Path own = Files.createDirectory(folder.resolve("Dokumente"));
        Files.writeString(
                Files.createDirectory(folder.resolve(".config")).resolve("user-dirs.dirs"),
                "XDG_DOCUMENTS_DIR=\"$HOME/Dokumente\"\n");
        assertThat(DocumentsFolder.of(Map.of(), folder)).isEqualTo(own);
    }
}
