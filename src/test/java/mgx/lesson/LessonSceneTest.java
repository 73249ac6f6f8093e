package mgx.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mgx.experiment.file.TextFiles;
import mgx.figure.catalog.Plan;
import mgx.figure.paint.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LessonSceneTest {
    @TempDir
    Path folder;

    private static LessonScene of(Page page) {
        Staging staging = page.staging();
        return new LessonScene(
                page.title(),
                staging.tab(),
                staging.pictures().map(Plan::rows).orElse(List.of()),
                staging.experiment().experiment(),
                staging.position(),
                staging.steps().orElseThrow(),
                staging.view(),
                staging.point());
    }

    private static List<Page> sample() {
        return LessonFile.parse(TextFiles.packed("format-1/scenes.md"), "scenes.md", Optional.empty())
                .draft()
                .pages();
    }

    @Test
    void scenesOfFormat1OpenWholeAndAreWrittenTheSame() {
        List<Page> pages = sample();
        assertThat(pages)
                .allMatch(Page::isScene)
                .extracting(Page::title)
                .containsExactly("The weight", "Restriction costs $0");
        assertThat(pages.get(1).staging().view().span()).isEqualTo(new Span(0.25, 0.75));
        Path file = folder.resolve("Tuesday.md");
        of(pages.get(0)).start(file);
        of(pages.get(1)).appendTo(file);
        assertThat(file).hasContent(TextFiles.packed("format-1/scenes.md"));
    }

    @Test
    void aHeadingThatIsTakenGetsANumber() {
        Path file = folder.resolve("talk.md");
        of(sample().get(0)).start(file);
        of(sample().get(0)).appendTo(file);
        assertThat(LessonFile.read(file).draft().pages())
                .extracting(Page::title)
                .containsExactly("The weight", "The weight (2)");
    }

    @Test
    void aSceneThatAnOpenCommentWouldSwallowIsRefused() throws IOException {
        Path file = folder.resolve("talk.md");
        of(sample().get(0)).start(file);
        String text = Files.readString(file) + "\n<!-- unfinished\n";
        Files.writeString(file, text);
        assertThatThrownBy(() -> of(sample().get(0)).appendTo(file)).hasMessageContaining("never closed");
        assertThat(file).hasContent(text);
    }
}
