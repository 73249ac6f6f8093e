package mgx.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
        assertThat(lesson.pages().get(progress.place(lesson)).heading().label()).isEqualTo("The residual");
        assertThat(progress.table().csv())
                .endsWith("The model problem,From the derivative to a matrix,'=2,128,2,true\n");
        assertThat(file).hasContent(TextFiles.packed("format-1/progress.toml"));
    }

    /** The sample has an answer to each question of the course as it was first released, and a place in each lesson. */
    @Test
    void everyAnswerToTheFirstCourseStillCounts() throws IOException {
        Files.writeString(folder.resolve("progress.toml"), TextFiles.packed("format-1/whole-course.toml"));
        Progress progress = window().read();
        List<Lesson> course = Library.course().stream().map(LessonFile::draft).toList();
        assertThat(course.stream().mapToLong(progress::done).sum())
                .isEqualTo(progress.answers().size())
                .isGreaterThan(80);
        assertThat(course.stream().filter(each -> progress.place(each) > 0))
                .hasSameSizeAs(progress.places().keySet());
    }

    private static Lesson parsed(String text) {
        return LessonFile.parse(text, "f.md", Optional.empty()).draft();
    }

    @Test
    void headingsAndTheirOrderMayChange() {
        Lesson first = parsed("# Old title\n## One\na\n## What's next?\nb\n## Three {#c}\nc");
        Lesson later = parsed("# New {#old-title}\n## Drei {#c}\nc\n## One\na\n## Later {#whats-next}\nb");
        Progress progress = Progress.NONE
                .attempted(first, first.pages().get(1), "b", true)
                .attempted(first, first.pages().get(2), "c", false)
                .at(first, first.pages().get(1));
        assertThat(later.pages().stream()
                        .map(page -> progress.answer(later, page)
                                .map(Progress.Answer::last)
                                .orElse("")))
                .containsExactly("c", "", "b");
        assertThat(progress.place(later)).isEqualTo(2);
        Progress more = progress.attempted(later, later.pages().get(0), "d", true)
                .at(later, later.pages().get(0));
        assertThat(more.table().csv()).contains("New,Drei,c,d,2,true").doesNotContain("{#");
        assertThat(more.places()).hasSize(1);
    }

    @Test
    void headingsThatDifferOnlyInPunctuationKeepTheirOwnAnswers() {
        Lesson alike = parsed("# T\n## A b\na\n## A b? {#a-b}\nb");
        assertThat(Progress.NONE
                        .attempted(alike, alike.pages().get(0), "a", true)
                        .answer(alike, alike.pages().get(1)))
                .isEmpty();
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
