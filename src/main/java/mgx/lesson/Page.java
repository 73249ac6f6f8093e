package mgx.lesson;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgx.figure.view.Subject;
import mgx.lesson.text.Prose;
import mgx.lesson.text.Quote;

/**
 * One idea, with the screen that shows it.
 *
 * @param expectations comparisons that hold as long as the text is true
 */
public record Page(
        String title,
        String place,
        Staging staging,
        Prose prose,
        Optional<Question> question,
        List<Quote> expectations) {
    /** Whether it only sets up the screen, and has nothing to read. */
    public boolean isScene() {
        return prose.blocks().isEmpty() && question.isEmpty();
    }

    /** The text of the page and of its question. */
    public Stream<Prose> texts() {
        return Stream.concat(Stream.of(prose), question.stream().flatMap(Question::texts));
    }

    /** The numbers that its texts quote. */
    public Map<Quote, String> numbers(Subject subject) {
        return texts().flatMap(text -> text.spans(Prose.Computed.class))
                .map(Prose.Computed::quote)
                .distinct()
                .collect(Collectors.toMap(quote -> quote, quote -> quote.text(subject)));
    }
}
