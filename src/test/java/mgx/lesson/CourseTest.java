package mgx.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import mgx.experiment.Keys;
import mgx.experiment.Parameter;
import mgx.experiment.ProblemKeys;
import mgx.experiment.file.TextFiles;
import mgx.experiment.lab.Laboratory;
import mgx.figure.catalog.Picture;
import mgx.lesson.course.CourseCheck;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CourseTest {
    static Stream<Named<LessonFile>> course() {
        return Library.course().stream().map(file -> Named.of(file.source(), file));
    }

    @ParameterizedTest
    @MethodSource("course")
    void hasNoFaultAndAsksEnough(LessonFile file) {
        assertThat(LessonCheck.faults(file)).isEmpty();
        assertThat(file.draft().questions()).hasSizeGreaterThanOrEqualTo(4);
    }

    @Test
    void passesTheStricterChecks() {
        assertThat(CourseCheck.faults(Library.course()).stream().flatMap(List::stream))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("course")
    void eachPageHasAnIdentifierOfItsOwn(LessonFile file) {
        assertThat(file.draft().pages().stream()
                        .map(page -> Identifier.given(page.title()).orElse("")))
                .doesNotContain("")
                .doesNotHaveDuplicates();
    }

    @Test
    void theIndexListsEveryFile() {
        assertThat(Library.course())
                .extracting(LessonFile::title)
                .containsExactlyElementsOf(Library.at(Path.of("lessons")).stream()
                        .map(LessonFile::title)
                        .toList())
                .doesNotHaveDuplicates();
        assertThat(Library.examples()).hasSameSizeAs(TextFiles.list(Path.of("lessons", "examples")));
    }

    @Test
    void everyExampleHasATitleAndSomethingToWatch() {
        Library.examples().forEach(example -> {
            assertThat(example.get(Keys.TITLE)).isNotBlank();
            assertThat(Laboratory.of(
                                    example.with(ProblemKeys.CELLS, Math.min(64, example.get(ProblemKeys.CELLS))), null)
                            .start()
                            .error()
                            .norm())
                    .isPositive();
        });
    }

    @Test
    void theGlossaryExplainsEveryKeyAndPicture() {
        assertThat(LessonCheck.faults(Glossary.packed())).isEmpty();
        assertThat(Stream.concat(
                                Keys.ALL.stream().map(Parameter::key),
                                Stream.of(Picture.values()).map(Picture::key))
                        .filter(name -> Glossary.packed().find(name).isEmpty()))
                .isEmpty();
    }
}
