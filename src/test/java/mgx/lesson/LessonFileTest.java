package mgx.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import mgx.Experiments;
import mgx.experiment.Experiment;
import mgx.experiment.file.TextFiles;
import mgx.experiment.lab.Laboratory;
import mgx.figure.catalog.Picture;
import mgx.lesson.question.NumberTask;
import mgx.lesson.question.Question;
import mgx.lesson.text.Quote;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LessonFileTest {
    private static final String SAMPLE = TextFiles.packed("format-1/lesson.md");

    private static LessonFile parse(String text) {
        return LessonFile.parse(text, "f.md", Optional.empty());
    }

    @Test
    void opensFormat1Whole() {
        LessonFile file = parse(SAMPLE);
        assertThat(LessonCheck.faults(file)).isEmpty();
        Page first = file.draft().pages().get(0);
        assertThat(first.staging().plan().pictures()).containsExactly(Picture.FIELD, Picture.SPECTRUM, Picture.DAMPING);
        assertThat(first.prose().text(first.numbers(first.staging().subject())::get))
                .isEqualTo(
                        "Mode k_1 * k_2 of 16 cells, damped by Jacobi, für $5: \\lambda_k = 1 - 2\\alpha \\sin^2\\frac{k\\pi}{2n}");
        assertThat(file.draft().pages().get(1).staging()).isEqualTo(first.staging());
        assertThat(file.draft().pages().get(3).staging().experiment().experiment())
                .isEqualTo(Experiments.of("cells=16 initial_error=sin(12*pi*x) weight=1"));
    }

    @ParameterizedTest
    @CsvSource({"1/3,true", "'0,33',true", "3.3e-1,true", "0.3,false", "-1/3,false"})
    void marksANumberAsPeopleTypeIt(String given, boolean right) {
        Page page = parse(SAMPLE).draft().pages().get(2);
        assertThat(((NumberTask) page.task().orElseThrow())
                        .mark(given, page.staging().subject())
                        .orElseThrow()
                        .right())
                .isEqualTo(right);
    }

    @ParameterizedTest
    @CsvSource({
        "method.weight=0.66,true,''",
        "method.weight=0.9,false,Lower it.",
        "method.smoother=red-black,false,Set back: Smoother"
    })
    void marksAChallengeOnTheLiveExperiment(String change, boolean right, String reply) {
        Page page = parse(SAMPLE).draft().pages().get(3);
        Experiment start = page.staging().experiment().experiment();
        Question.Verdict verdict = page.challenge()
                .orElseThrow()
                .mark(page.staging().subject(Laboratory.of(start.setAll(change), null)), start);
        assertThat(verdict.right()).isEqualTo(right);
        assertThat(verdict.reply().text(Quote::formula)).contains(reply);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "problem.cells|problem.cels|f.md:7|problem.cells",
                "format = 1|format = 2|f.md:6|newer",
                "field spectrum|field spektrum|f.md:14|\"spectrum\"",
                "1/3) <|1/2) <|f.md:17|does not hold",
                "{{cells}}|{{cels}}|f.md:20|\"cells\"",
                "k_2$|k_2|f.md:20|never closed",
                "\\frac|\\fract|f.md:22|Cannot typeset",
                "\\frac|\\includegraphics|f.md:22|not allowed",
                "[Jacobi]|[Jakobi]|f.md:20|no term",
                "[Jacobi](glossary:)|![x](https://example.org/x.png)|f.md:20|fetches nothing",
                "hint = \"Look.\"|hnt = \"Look.\"|f.md:42|\"hint\"",
                "## Count|## Choose|f.md:47|this heading",
                "answer = \"2/3\"|answer = \"0.333\"|f.md:55|counts as right",
                "weight=2/3|weight=0.9|f.md:68|does not meet",
                "method.weight = 1|method.weight = 0.66|f.md:68|is met before",
                "position = 2|position = 999|f.md:58|timeline ends"
            })
    void namesTheLineOfEachFault(String good, String bad, String place, String cause) {
        assertThat(LessonCheck.faults(parse(SAMPLE.replace(good, bad))))
                .anySatisfy(fault -> assertThat(fault).startsWith(place + ":").contains(cause));
    }

    @Test
    void markupStaysText() {
        assertThat(parse("# T\n## P\nA <script>x</script> [b](https://example.org)")
                        .draft()
                        .pages()
                        .get(0)
                        .prose()
                        .text(Quote::formula))
                .isEqualTo("A <script>x</script> b (https://example.org)");
    }
}
