package mgx.lesson.text;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Text that is ready to be laid out. */
public record Prose(List<Block> blocks) {
    public static final Prose EMPTY = new Prose(List.of());

    /** How a block is set. */
    public enum Kind {
        PARAGRAPH,
        HEADING,
        ASIDE,
        CODE
    }

    /** A paragraph. An item of a list has a marker, and stands {@code indent} levels in. */
    public record Block(Kind kind, int indent, String marker, List<Span> spans) {}

    /** How words are set. */
    public enum Emphasis {
        ITALIC,
        BOLD,
        CODE
    }

    /** A piece of a paragraph. */
    public sealed interface Span {}

    /** Plain text. */
    public record Words(String text, Set<Emphasis> emphasis) implements Span {}

    /** LaTeX, in the line or on a line of its own. */
    public record Maths(String latex, boolean display, String place) implements Span {}

    /** A number that is computed from the page's experiment. */
    public record Computed(Quote quote) implements Span {}

    /** Words that lead to an entry of the glossary. */
    public record Link(String text, String term, String place) implements Span {}

    public static Prose plain(String text) {
        return new Prose(List.of(new Block(Kind.PARAGRAPH, 0, "", List.of(new Words(text, Set.of())))));
    }

    public <S extends Span> Stream<S> spans(Class<S> kind) {
        return blocks.stream()
                .flatMap(block -> block.spans().stream())
                .filter(kind::isInstance)
                .map(kind::cast);
    }

    /** The text with no formatting. Mathematics stays LaTeX. */
    public String text(Function<Quote, String> numbers) {
        return blocks.stream()
                .map(block -> block.spans().stream()
                        .map(span -> span instanceof Words words
                                ? words.text()
                                : span instanceof Maths maths
                                        ? maths.latex()
                                        : span instanceof Link link
                                                ? link.text()
                                                : numbers.apply(((Computed) span).quote()))
                        .collect(joining()))
                .collect(joining(" "));
    }
}
