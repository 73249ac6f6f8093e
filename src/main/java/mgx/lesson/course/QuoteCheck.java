package mgx.lesson.course;

import static java.util.stream.Collectors.joining;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import mgx.figure.paint.Figure;
import mgx.figure.view.Subject;
import mgx.lesson.Page;
import mgx.lesson.PageState;
import mgx.lesson.question.Question;
import mgx.lesson.text.Gauge;
import mgx.lesson.text.Prose;
import mgx.lesson.text.Quote;
import mgx.numerics.InputException;
import mgx.numerics.Spelling;

/**
 * Holds the measured numbers that a page quotes against its screen. A number from another experiment, or a formula, is
 * left out: no picture has it, and pointing at it tells where it comes from.
 */
final class QuoteCheck {
    private QuoteCheck() {}

    static Stream<String> faults(Page page) {
        try {
            Subject start = page.staging().subject();
            Stream<String> open = unseen(
                    page.prose().then(page.question().map(Question::ask).orElse(Prose.EMPTY)),
                    PageState.open(page),
                    start);
            Stream<String> answered = page.question().stream()
                    .flatMap(question -> Stream.concat(
                            unseen(question.explanation(), PageState.answered(page), start),
                            givenAway(page, question, start)));
            return Stream.concat(open, answered).toList().stream();
        } catch (InputException reportedElsewhere) {
            return Stream.empty();
        }
    }

    private static Stream<Quote> measured(Prose text) {
        return text.spans(Prose.Computed.class)
                .map(Prose.Computed::quote)
                .filter(quote -> quote.changes().isEmpty()
                        && quote.gauge()
                                .filter(gauge -> gauge.kind() != Gauge.Kind.GIVEN)
                                .isPresent());
    }

    private static Stream<String> unseen(Prose text, PageState state, Subject start) {
        String words = Spelling.fold(text.label());
        return measured(text).flatMap(quote -> {
            Gauge gauge = quote.gauge().orElseThrow();
            if (!isShown(quote, state, start)) {
                return Stream.of(quote.place() + ": No picture of this page shows " + gauge.name() + " as "
                        + quote.text(start) + ". Add it to the readings.");
            }
            String name = gauge.label().replaceFirst(" \\(.*", "");
            if (gauge.kind() == Gauge.Kind.FACTOR && !words.contains(Spelling.fold(name))) {
                return Stream.of(
                        quote.place() + ": The text should call this number what the pictures call it: " + name + ".");
            }
            return Stream.empty();
        });
    }

    /** What the explanation of a prediction reveals must not be on the screen before. */
    private static Stream<String> givenAway(Page page, Question question, Subject start) {
        return measured(question.explanation())
                .filter(quote -> question.task().isPrediction()
                        && quote.gauge().orElseThrow().kind() == Gauge.Kind.FACTOR)
                .filter(quote -> isShown(quote, PageState.open(page), start))
                .map(quote ->
                        quote.place() + ": The screen shows " + quote.formula() + " while the prediction is open.");
    }

    private static boolean isShown(Quote quote, PageState state, Subject start) {
        Page page = state.page();
        boolean read = Stream.concat(
                        page.staging().focus().readings().stream(),
                        page.challenge().stream().flatMap(task -> task.goal().quotes()))
                .anyMatch(reading -> reading.formula().equals(quote.formula())
                        && reading.changes().isEmpty());
        if (read && !state.look().hidesResults()) {
            return true;
        }
        String screen =
                state.figures(start).values().stream().map(Figure::writing).collect(joining(" "))
                        + (state.look().captioned() && !state.holdsTheRun()
                                ? " " + page.staging().tab().caption(state.subject(start))
                                : "");
        return Pattern.compile("(?<![\\d.,])"
                        + Pattern.quote(quote.part(quote.formula()).text(start)) + "0*(?![.,]?\\d)")
                .matcher(screen)
                .find();
    }
}
