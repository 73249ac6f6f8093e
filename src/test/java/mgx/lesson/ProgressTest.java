package mgx.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import mgx.experiment.file.KeptFile;
import mgx.experiment.file.TextFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgressTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();
    private final Lesson lesson = Library.course().get(0).draft();

    private KeptFile<Progress> window() {
        return Progress.keptIn(folder, warnings::add);
    }

    @Test
    void opensFormat1WholeAndHandsInText() throws IOException {
        Path file = Files.writeString(folder.resolve("progress.toml"), TextFiles.packed("format-1/progress.toml"));
        Progress progress = window().update(same -> same);
        assertThat(progress.done(lesson)).isEqualTo(1);
        assertThat(progress.place(lesson)).isEqualTo(3);
        assertThat(progress.table().csv())
                .endsWith("The model problem,From the derivative to a matrix,'=2,128,2,true\n");
        assertThat(file).hasContent(TextFiles.packed("format-1/progress.toml"));
    }

    @Test
    void twoWindowsKeepEachOthersAnswers() {
        List<KeptFile<Progress>> windows = List.of(window(), window());
        windows.forEach(KeptFile::read);
        IntStream.range(0, 4)
                .parallel()
                .forEach(k -> windows.get(k % 2)
                        .update(known ->
                                known.attempted(lesson, lesson.questions().get(k), "a \"b\"\n", true)));
        assertThat(window().read().done(lesson)).isEqualTo(4);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aDamagedFileIsSetAside() throws IOException {
        Files.writeString(folder.resolve("progress.toml"), "[[answer\n");
        assertThat(window().update(known -> known.at(lesson, lesson.pages().get(2)))
                        .place(lesson))
                .isEqualTo(2);
        assertThat(TextFiles.list(folder))
                .filteredOn(file -> file.toString().contains("damaged"))
                .singleElement()
                .satisfies(file -> assertThat(file).hasContent("[[answer"));
        assertThat(warnings).singleElement().asString().contains("progress.toml:1", "is kept as");
    }

    @Test
    void aNewerFileIsLeftAloneWhileProgressGoesOn() throws IOException {
        Path file = Files.writeString(folder.resolve("progress.toml"), "format = 2\n");
        assertThat(window().update(known -> known.at(lesson, lesson.pages().get(2)))
                        .place(lesson))
                .isEqualTo(2);
        assertThat(file).hasContent("format = 2");
        assertThat(warnings).singleElement().asString().contains("newer");
    }

    @Test
    void whatCouldNotBeWrittenIsWrittenLater() throws IOException {
        Path obstacle = Files.createDirectory(folder.resolve("lock"));
        KeptFile<Progress> window = window();
        window.update(known -> known.attempted(lesson, lesson.questions().get(0), "128", true));
        Files.delete(obstacle);
        window.update(known -> known.at(lesson, lesson.pages().get(2)));
        assertThat(warnings).hasSize(1);
        assertThat(window().read().done(lesson)).isEqualTo(1);
    }
}
