package mgx.lesson.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mgx.lesson.LessonFile;
import org.junit.jupiter.api.Test;

class CourseCheckTest {

    private static List<String> faults(String... lessons) {
        List<LessonFile> files = Stream.of(lessons)
                .map(pages -> LessonFile.parse("# T\n" + pages, "f.md", Optional.empty()))
                .toList();
        assertThat(files).allSatisfy(file -> assertThat(file.faults()).isEmpty());
        return CourseCheck.faults(files).stream().flatMap(List::stream).toList();
    }

    private static String choice(String heading, String first, String second, boolean firstIsRight) {
        return "## " + heading
                + "\n```question\nkind = 'choice'\nask = 'a'\nhint = 'h'\nexplanation = 'e'\noption = [{ text = '"
                + first + "', reply = 'r', right = " + firstIsRight + " }, { text = '" + second
                + "', reply = 'r', right = " + !firstIsRight + " }]\n```\n";
    }

    @Test
    void findsATermBeforeItsIntroduction() {
        assertThat(faults("## A\nSOR is fast.\n", "## B\n[SOR](glossary:)\n"))
                .singleElement()
                .asString()
                .contains("f.md:2", "\"SOR\"");
        assertThat(faults("## A\n[SOR](glossary:)\n", "## B\nSOR is fast.\n")).isEmpty();
        assertThat(faults("## A\nTwo **V-cycles**. A V-cycle.\n")).isEmpty();
    }

    @Test
    void aReplyIntroducesNothing() {
        assertThat(faults(choice("A", "[SOR](glossary:)", "None", true)))
                .singleElement()
                .asString()
                .contains("\"SOR\"");
    }

    @Test
    void findsOptionsThatGiveThemselvesAway() {
        assertThat(faults(choice("A", "Yes, for a good reason", "No", true)))
                .singleElement()
                .asString()
                .contains("much the longest");
        assertThat(faults(choice("A", "Yes", "Not", true)
                        + choice("B", "Yes", "Not", true)
                        + choice("C", "Yes", "Not", true)))
                .singleElement()
                .asString()
                .contains("number 1 in 3 of 3");
        assertThat(faults(choice("A", "Yes", "No", true)
                        + choice("B", "No", "Yes", false)
                        + choice("C", "Yes", "No", true)))
                .singleElement()
                .asString()
                .contains("the longest in 3 of 3");
    }

    @Test
    void findsANumberThatNoPictureShowsOrThatHasAnotherName() {
        String page =
                "## A\n```setup\nscreen = 'cycles'\nproblem.rhs = '1'\npictures = ['%s']\n```\n%s {{convergence_factor}}\n";
        assertThat(faults(page.formatted("residual", "[Worst-case factor](glossary:)")))
                .isEmpty();
        assertThat(faults(page.formatted("field", "[Worst-case factor](glossary:)")))
                .singleElement()
                .asString()
                .contains("No picture");
        assertThat(faults(page.formatted("residual", "The rate")))
                .singleElement()
                .asString()
                .contains("Worst-case factor");
    }

    @Test
    void findsAPredictionWhoseAnswerIsOnTheScreen() {
        String page = """
                ## A
                ```setup
                screen = 'theory'
                pictures = ['symbol']
                ```
                The [smoothing factor](glossary:).
                ```question
                kind = 'predict'
                ask = 'a'
                hint = 'h'
                explanation = 'The smoothing factor is {{smoothing_factor}}.'
                option = [{ text = 'a', right = true }, { text = 'b', reply = 'r' }]
                ```
                """;
        assertThat(faults(page)).singleElement().asString().contains("while the prediction is open");
        assertThat(faults(page.replace("'symbol'", "'damping'"))).isEmpty();
    }
}
