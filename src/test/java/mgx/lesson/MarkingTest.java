package mgx.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import mgx.experiment.Experiment;
import mgx.experiment.file.TextFiles;
import mgx.experiment.lab.Laboratory;
import mgx.figure.catalog.Picture;
import mgx.figure.paint.Drawing;
import mgx.figure.view.Subject;
import mgx.lesson.question.DrawTask;
import mgx.lesson.question.Goal;
import mgx.lesson.question.NumberTask;
import mgx.lesson.question.OrderTask;
import mgx.lesson.question.Question;
import mgx.lesson.question.Reading;
import mgx.lesson.question.TableTask;
import mgx.lesson.text.Prose;
import mgx.lesson.text.Quote;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each kind of question makes of an answer. */
class MarkingTest {
    private static final LessonFile GUIDED =
            LessonFile.parse(TextFiles.packed("format-1/guided.md"), "g.md", Optional.empty());

    private static Page page(int index) {
        return GUIDED.draft().pages().get(index);
    }

    private static Page asking(String keys) {
        LessonFile file = LessonFile.parse(
                "# T\n## P\n```question\nhint = 'h'\nexplanation = 'e'\n" + keys + "\n```\n", "f.md", Optional.empty());
        assertThat(file.faults()).isEmpty();
        return file.draft().pages().get(0);
    }

    @Test
    void theSampleHasNoFault() {
        assertThat(LessonCheck.faults(GUIDED)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Estimate it.|415|400|true|",
                "What is it?|415|400|false|close, but a little too low",
                "Estimate it.|0.309|1/3|true|",
                "About how many?|716|766 sweeps|true|",
                "Read it off the chart.|-0.138|-0.15|true|",
                "Estimate it.|2870|3,000|true|",
                "What is it?|4/3|1,333|true|",
                "What is it?|3/4|75%|true|",
                "What is it?|3/4|75|false|type the % sign",
                "How many per cent?|75|75 %|true|",
                "What is it?|4/3|1.3|true|",
                "What is it?|128|130|false|close, but a little too high",
                "What is it?|4|about 4|true|",
                "What is it?|4|1/4|false|reciprocal",
                "What is it?|-0.138|0.138|false|the sign is not",
                "What is it?|0|0.1|false|too high",
                "Estimate it.|4|100|false|too high"
            })
    void aNumberIsMarkedAsItsWordingPromises(String ask, String answer, String typed, boolean right, String reply) {
        Page page = asking("kind = 'number'\nask = '" + ask + "'\nanswer = '" + answer + "'");
        Question.Verdict verdict = ((NumberTask) page.task().orElseThrow())
                .mark(typed, page.staging().subject())
                .orElseThrow();
        assertThat(verdict.right()).isEqualTo(right);
        assertThat(verdict.reply().label()).contains(Objects.requireNonNullElse(reply, ""));
    }

    @Test
    void aKnownWrongAnswerKeepsItsReplyWithinAnEstimate() {
        Page page = asking(
                "kind = 'number'\nask = 'Estimate.'\nanswer = '10'\nwrong = [{ answer = '9', reply = 'From 0.' }]");
        NumberTask task = (NumberTask) page.task().orElseThrow();
        assertThat(task.mark("9", page.staging().subject())
                        .orElseThrow()
                        .reply()
                        .label())
                .isEqualTo("From 0.");
        assertThat(task.mark("nine", page.staging().subject())).isEmpty();
    }

    @Test
    void aReciprocalCanBeRight() {
        assertThat(((NumberTask) page(4).task().orElseThrow())
                        .mark("0.3", page(4).staging().subject())
                        .orElseThrow()
                        .right())
                .isTrue();
    }

    @Test
    void aChallengeShowsEachJudgedNumberAndSaysWhatWasDone() {
        Page page = page(3);
        Experiment start = page.staging().experiment().experiment();
        Subject live = page.staging().subject(Laboratory.of(start.setAll("method.pre=2"), null));
        assertThat(page.readings(live))
                .extracting(Reading::name, Reading::target, Reading::met)
                .startsWith(
                        Assertions.tuple("Worst-case factor (long run)", "below 0.07", false),
                        Assertions.tuple("Sweeps before + Sweeps after", "at most 4", true),
                        Assertions.tuple("The run reaches the tolerance", "yes", true));
        assertThat(page.challenge().orElseThrow().mark(live, start).reply().label())
                .isEqualTo(
                        "You set Sweeps before = 2. Worst-case factor (long run): 0.077, but the goal is below 0.07.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "smoothing_factor < 0.3331|Smoothing factor|0.333333",
                "2*cells > 100|2 × Cells|128",
                "(cells < 8) + (weight > 1)|(Cells < 8) + (Weight > 1)|no",
                "if(cells > 8, 0, 1)|if(Cells > 8, 0, 1)|no",
                "bound < 0.3|Bound|none"
            })
    void anyGoalCanBeShown(String goal, String name, String value) {
        Subject subject = asking("kind = 'order'\nask = 'a'\nlines = ['a', 'b']")
                .staging()
                .subject();
        assertThat(new Goal(Quote.parse(goal, "")).readings(subject))
                .extracting(Reading::name, Reading::value)
                .containsExactly(Assertions.tuple(name, value));
    }

    @Test
    void aMissingNumberGivesItsReasonWithoutItsLine() {
        assertThat(Reading.of(Quote.parse("bound", "f.md:7"), page(3).staging().subject())
                        .absence())
                .startsWith("The bound needs");
    }

    @Test
    void aDrawingIsHeldAgainstTheRunAfterItHasPlayed() {
        DrawTask task = (DrawTask) page(0).task().orElseThrow();
        Subject start = page(0).staging().subject();
        Subject revealed = page(0).question().orElseThrow().revealed(start);
        Drawing arch = Drawing.through(IntStream.rangeClosed(0, 8), k -> k / 8.0, k -> 0.9 * Math.sin(Math.PI * k / 8));
        assertThat(task.mark(arch, start, revealed).orElseThrow().right()).isTrue();
        assertThat(task.mark(Drawing.EMPTY.stroke(0, 0, 1, 0), start, revealed)
                        .orElseThrow()
                        .right())
                .isFalse();
        assertThat(task.mark(task.curve(start), start, revealed).orElseThrow().right())
                .isFalse();
        assertThat(task.mark(arch.stroke(0.45, 0.9, 0.5, 0.3).stroke(0.5, 0.3, 0.55, 0.9), start, revealed)
                        .orElseThrow()
                        .right())
                .isFalse();
        assertThat(task.mark(Drawing.EMPTY.stroke(0, 0, 0.5, 1), start, revealed))
                .isEmpty();
    }

    @Test
    void aDrawingThatJustFailsIsToldEnoughDigits() {
        DrawTask task = new DrawTask(Picture.FIELD, 0.15);
        Subject start = page(0).staging().subject();
        Drawing truth = task.curve(start);
        double size =
                truth.points().values().stream().mapToDouble(Math::abs).max().orElseThrow();
        List<Double> xs = List.copyOf(truth.points().keySet());
        Drawing lifted =
                Drawing.through(IntStream.range(0, xs.size()), xs::get, k -> truth.at(xs.get(k)) + 0.15001 * size);
        Question.Verdict verdict = task.mark(lifted, start, start).orElseThrow();
        assertThat(verdict.right()).isFalse();
        assertThat(verdict.toString()).contains("on average").doesNotContainPattern("by (\\S+) \\(allowed: \\1\\)");
    }

    @ParameterizedTest
    @CsvSource({
        "1/4,0.25,",
        "1/4,,Still empty: 1",
        "1/4,-1/4,wrong sign",
        "1,1/4,4 times too large",
        "x,1/4,is no number"
    })
    void aTableSaysWhatIsWrongWithItsFirstWrongEntry(String first, String second, String reply) {
        Question.Verdict verdict =
                TableTask.mark(List.of(0.25, 0.25), List.of(first, Objects.requireNonNullElse(second, "")));
        assertThat(verdict.right()).isEqualTo(reply == null);
        assertThat(verdict.reply().label()).contains(Objects.requireNonNullElse(reply, ""));
    }

    @Test
    void linesAreNeverOfferedInOrder() {
        for (int count = 2; count <= 12; count++) {
            OrderTask task = new OrderTask(Collections.nCopies(count, Prose.EMPTY));
            assertThat(task.shuffled()).hasSize(count).doesNotHaveDuplicates();
            assertThat(task.mark(task.shuffled()).right()).isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{ grid = 8 }|{ grid = 8, x = 1 }|g.md:16|one place",
                "{ grid = 8 }|{ grid = 8, on = \"cycle\" }|g.md:16|page's pictures",
                "pictures = [\"field\"]|pictures = [\"algorithm\", \"field\"]|g.md:11|no axes",
                "kind = \"draw\"|kind = \"draw\"\\non = \"cycle\"|g.md:21|drawn on field",
                ", \"restriction_3\"]|]|g.md:42|one cell for each column",
                "restriction_3|restriction_4|g.md:42|has no restriction_4",
                "'Restrict'|'Smooth'|g.md:52|different lines",
                "\"slowest-error\"]|\"method.wieght\"]|g.md:63|method.weight",
                "\"slowest-error\"]|\"method.pre V\"]|g.md:63|no list of choices",
                "method.cycle=W|method.cycle=Q|g.md:57|Unknown value"
            },
            quoteCharacter = '`')
    void namesTheLineOfEachFault(String good, String bad, String place, String cause) {
        String text = TextFiles.packed("format-1/guided.md").replace(good, bad.replace("\\n", "\n"));
        assertThat(LessonCheck.faults(LessonFile.parse(text, "g.md", Optional.empty())))
                .anySatisfy(fault -> assertThat(fault).startsWith(place + ":").contains(cause));
    }
}
