package mgx.lesson;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgx.figure.view.Subject;
import mgx.lesson.text.Prose;
import mgx.lesson.text.Quote;

/**
 * One idea, with the screen that shows it.
 *
 * @param title the bare words of the heading, under which answers are kept
 * @param expectations comparisons that hold as long as the text is true
 */
public record Page(
        String title,
        Prose heading,
        String place,
        Staging staging,
        Prose prose,
        Optional<Question> question,
        List<Quote> expectations) {
    /** Whether it only sets up the screen, and has nothing to read. */
    public boolean isScene() {
        return prose.blocks().isEmpty() && question.isEmpty();
    }

    /** Whether a link to "#anchor" means this page: by an identifier in its heading, or by its words as GitHub or Jupyter join them. */
    public boolean answersTo(String anchor) {
        UnaryOperator<String> letters = text -> text.toLowerCase(Locale.ROOT).replaceAll("%20|[^\\p{L}\\p{N}]", "");
        Stream<String> subheadings = prose.blocks().stream()
                .filter(block -> block.kind() == Prose.Kind.HEADING)
                .map(block -> new Prose(List.of(block)).text(Quote::formula));
        return title.matches(".*\\{" + Pattern.quote(anchor) + "[ }].*")
                || Stream.concat(Stream.of(heading.text(Quote::formula)), subheadings)
                        .map(letters)
                        .anyMatch(letters.apply(anchor)::equals);
    }

    /** The text of the page and of its question. */
    public Stream<Prose> texts() {
        return Stream.concat(Stream.of(heading, prose), question.stream().flatMap(Question::texts));
    }

    /** The numbers that its texts quote. */
    public Map<Quote, String> numbers(Subject subject) {
        return texts().flatMap(text -> text.spans(Prose.Computed.class))
                .map(Prose.Computed::quote)
                .distinct()
                .collect(Collectors.toMap(quote -> quote, quote -> quote.text(subject)));
    }
}
