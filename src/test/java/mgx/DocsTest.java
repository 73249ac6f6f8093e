package mgx;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import mgx.experiment.Keys;
import mgx.experiment.Parameter;
import mgx.experiment.file.Document;
import mgx.experiment.file.TextFiles;
import mgx.figure.catalog.Picture;
import mgx.figure.catalog.Tab;
import mgx.figure.view.ViewKey;
import mgx.figure.view.ViewKeys;
import mgx.lesson.LessonCheck;
import mgx.lesson.LessonFile;
import mgx.lesson.Staging;
import mgx.lesson.text.Gauges;
import org.junit.jupiter.api.Test;

/** Holds the manual to the product. */
class DocsTest {
    private static String page(String name) {
        return TextFiles.read(Path.of("docs", name), Document.SIZE_LIMIT);
    }

    private static void assertNames(String page, Stream<String> names) {
        assertThat(names.filter(name -> !page(page).contains("`" + name + "`")))
                .as(page)
                .isEmpty();
    }

    @Test
    void everyNameIsDocumented() {
        assertNames("formats.md", Keys.ALL.stream().map(Parameter::name));
        assertNames(
                "commands.md",
                Stream.concat(
                        Stream.of(Picture.values()).map(Picture::key),
                        ViewKeys.ALL.stream().map(ViewKey::key).filter(key -> !key.endsWith("_scale"))));
        assertNames(
                "writing-lessons.md",
                Stream.of(Gauges.names().stream(), Stream.of(Tab.values()).map(Tab::key), Staging.BUTTONS.stream())
                        .flatMap(names -> names));
    }

    @Test
    void theExampleLessonHasNoFault() {
        LessonFile example = LessonFile.parse(
                page("writing-lessons.md").split("````(markdown)?\n", -1)[1], "example", Optional.empty());
        assertThat(example.draft().questions()).hasSize(3);
        assertThat(LessonCheck.faults(example)).isEmpty();
    }
}
