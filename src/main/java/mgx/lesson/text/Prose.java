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
        TITLE,
        HEADING,
        FOOTNOTE,
        ASIDE,
        CODE
    }

    /** A paragraph. An item of a list has a marker, and stands {@code indent} levels in. */
    public record Block(Kind kind, int indent, String marker, List<Span> spans) {}

    /** How words are set. */
    public enum Emphasis {
        ITALIC,
        BOLD,
        CODE,
        STRUCK,
        UNDERLINED,
        RAISED,
        LOWERED
    }

    /** A piece of a paragraph. */
    public sealed interface Span {
        /** It with no formatting. Mathematics stays LaTeX. */
        String text(Function<Quote, String> numbers);

        /** Whether it stands on a line of its own. */
        default boolean display() {
            return false;
        }
    }

    /** Plain text. */
    public record Words(String text, Set<Emphasis> emphasis) implements Span {
        @Override
        public String text(Function<Quote, String> numbers) {
            return text;
        }
    }

    /** LaTeX, in the line or on a line of its own. */
    public record Maths(String latex, @Override boolean display, String place) implements Span {
        @Override
        public String text(Function<Quote, String> numbers) {
            return latex;
        }
    }

    /** A number that is computed from the page's experiment. */
    public record Computed(Quote quote) implements Span {
        @Override
        public String text(Function<Quote, String> numbers) {
            return numbers.apply(quote);
        }
    }

    /** Words that lead to an entry of the glossary. */
    public record Link(String text, String term, String place) implements Span {
        @Override
        public String text(Function<Quote, String> numbers) {
            return text;
        }
    }

    /** Words that lead to a web page, another file, or a heading of this lesson. */
    public record Reference(String text, String target, String place) implements Span {
        @Override
        public String text(Function<Quote, String> numbers) {
            return target.endsWith(text) ? text : text + " (" + target + ")";
        }
    }

    /** A picture, with the words that describe it. */
    public record Image(String description, Illustration source, String place) implements Span {
        @Override
        public String text(Function<Quote, String> numbers) {
            return description;
        }

        @Override
        public boolean display() {
            return true;
        }
    }

    /** Rows of cells, of which the first is the header. An alignment is the share of a cell's spare room that lies to its left. */
    public record Grid(List<List<Prose>> rows, List<Double> alignments) implements Span {
        @Override
        public String text(Function<Quote, String> numbers) {
            return rows.stream()
                    .map(row -> row.stream().map(cell -> cell.text(numbers)).collect(joining(" | ")))
                    .collect(joining("; "));
        }

        @Override
        public boolean display() {
            return true;
        }
    }

    /** Source that cannot be rendered. It is shown as it stands, with the reason, and the lesson still opens. */
    public record Flaw(String source, String reason, String place) implements Span {
        @Override
        public String text(Function<Quote, String> numbers) {
            return source;
        }
    }

    public static Prose plain(String text) {
        return of(Kind.PARAGRAPH, List.of(new Words(text, Set.of())));
    }

    static Prose of(Kind kind, List<Span> spans) {
        return new Prose(List.of(new Block(kind, 0, "", spans)));
    }

    public boolean isEmpty() {
        return blocks.isEmpty();
    }

    /** This text, and then another. */
    public Prose then(Prose next) {
        return new Prose(Stream.concat(blocks.stream(), next.blocks.stream()).toList());
    }

    /** Those in the cells of tables too. */
    public <S extends Span> Stream<S> spans(Class<S> kind) {
        return blocks.stream()
                .flatMap(block -> block.spans().stream())
                .flatMap(span -> span instanceof Grid grid
                        ? Stream.concat(
                                Stream.of(span),
                                grid.rows().stream().flatMap(List::stream).flatMap(cell -> cell.spans(Span.class)))
                        : Stream.of(span))
                .filter(kind::isInstance)
                .map(kind::cast);
    }

    /** The text with no formatting. Mathematics stays LaTeX. */
    public String text(Function<Quote, String> numbers) {
        return join(span -> span.text(numbers));
    }

    /** The text for a place that cannot typeset, such as a menu. */
    public String label() {
        return join(span -> span instanceof Maths maths ? PlainMaths.of(maths.latex()) : span.text(Quote::formula))
                .strip();
    }

    private String join(Function<Span, String> words) {
        return blocks.stream()
                .map(block -> block.spans().stream().map(words).collect(joining()))
                .collect(joining(" "));
    }
}
