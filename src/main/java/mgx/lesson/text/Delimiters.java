package mgx.lesson.text;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mgx.numerics.formula.Formula;

/** Recognises the fragment that begins at a place in a lesson's source. */
final class Delimiters {
    private static final Pattern PARAGRAPH_END = Pattern.compile("\n[ \t>]*(\n|$)|\n {0,3}(#{1,6} |```)");
    private static final Pattern BLOCK_END = Pattern.compile("\n {0,3}(#{1,6} |```)");
    private static final Pattern BEGIN = Pattern.compile("\\\\begin\\s*\\{([a-zA-Z]+\\*?)\\}");
    private static final Pattern REFERENCE = Pattern.compile("\\\\(eq)?ref\\{[^{}\n]*\\}");
    private static final Pattern PAGE_BREAK =
            Pattern.compile("\\\\(newpage|pagebreak|clearpage|noindent|maketitle|(big|med|small)skip)(?![a-zA-Z])");
    private static final Pattern COMMAND = Pattern.compile("\\\\[a-zA-Z]{2,}(\\{[^{}\n]*\\})*");
    private static final Pattern ATTRIBUTES =
            Pattern.compile("\\{(-|([#.][\\w:.-]+|\\w+=(\"[^\"\n]*\"|[^\\s{}]+))( [^{}\n]*)?)\\}");
    private static final Pattern DIVISION = Pattern.compile(":{3,}[^\n]*");
    private static final Pattern CITATION = Pattern.compile("\\[-?@[\\w:.-]+[^\\[\\]\n]*\\](?!\\()");
    private static final Pattern DRAWN_TABLE = Pattern.compile("(?m)(\\+[-=:]+)++\\+$|-{2,}( +-{2,})++ *$");
    private static final Pattern AMOUNT = Pattern.compile("\\$\\d[\\d.,]*+[kKMB]?(?![\\w^\\\\{(])");

    private static final int LONGEST_LINE = 300;

    private final String text;

    Delimiters(String text) {
        this.text = text;
    }

    Optional<Fragment> at(int start, int line) {
        Place place = new Place(start, line);
        return switch (text.charAt(start)) {
            case '$' ->
                text.startsWith("$$", start)
                        ? Optional.of(place.closedBy("$$", "$$", Fragment.Kind.DISPLAY))
                        : place.dollar();
            case '\\' -> place.backslash();
            case '{' ->
                text.startsWith("{{", start)
                        ? Optional.of(place.closedBy("{{", "}}", Fragment.Kind.COMPUTED))
                        : place.attributes();
            case '<' -> place.comment();
            case ':' ->
                place.match(DIVISION, Fragment.Kind.HIDDEN, "")
                        .filter(found -> place.before().isBlank());
            case '[' -> place.match(CITATION, Fragment.Kind.FLAW, "A lesson has no bibliography. Cite in a footnote.");
            case '+', '-' -> place.drawnTable();
            default -> Optional.empty();
        };
    }

    private final class Place {
        private final int start;
        private final int line;

        Place(int start, int line) {
            this.start = start;
            this.line = line;
        }

        /** The line up to here. Of a very long one only the end counts. */
        String before() {
            String near = text.substring(Math.max(0, start - LONGEST_LINE), start);
            return near.substring(near.lastIndexOf('\n') + 1);
        }

        boolean inHeading() {
            return before().matches(" {0,3}#{1,6} .*");
        }

        Optional<Fragment> match(Pattern pattern, Fragment.Kind kind, String content) {
            Matcher found = pattern.matcher(text).region(start, text.length());
            return found.lookingAt() ? Optional.of(new Fragment(kind, found.group(), content, line)) : Optional.empty();
        }

        private int limit(Pattern end) {
            if (inHeading() || before().stripLeading().startsWith("|")) {
                int lineEnd = text.indexOf('\n', start);
                return lineEnd < 0 ? text.length() : lineEnd;
            }
            Matcher found = end.matcher(text).region(start, Math.min(text.length(), start + 4 * Formula.MAX_LENGTH));
            return found.find() ? found.start() : found.regionEnd();
        }

        /** The index of a closer that is not escaped, or −1. */
        private int find(String closer, int from, int limit) {
            int k = from;
            while (k + closer.length() <= limit) {
                if (text.startsWith(closer, k)) {
                    return k;
                }
                // Words inside a formula may have formulas of their own.
                int group = text.startsWith("\\text{", k) ? Macros.endOfGroup(text, k + 5) : -1;
                k = group > 0 && group < limit ? group : k + (text.charAt(k) == '\\' ? 2 : 1);
            }
            return -1;
        }

        Fragment closedBy(String opener, String closer, Fragment.Kind kind) {
            int end = find(
                    closer, start + opener.length(), limit(kind == Fragment.Kind.DISPLAY ? BLOCK_END : PARAGRAPH_END));
            if (end < 0) {
                return new Fragment(
                        Fragment.Kind.FLAW,
                        opener,
                        "This " + opener + " is never closed. For the character itself, put a backslash before it.",
                        line);
            }
            return new Fragment(
                    kind,
                    text.substring(start, end + closer.length()),
                    unquoted(text.substring(start + opener.length(), end)),
                    line);
        }

        /** GitHub puts backticks inside the dollars, and a quotation puts its mark before each line. */
        private String unquoted(String content) {
            String bare =
                    before().stripLeading().startsWith(">") ? content.replaceAll("\n[ \t]*(>[ \t]*)+", "\n") : content;
            return bare.strip().replaceAll("(?s)^`(.*)`$", "$1");
        }

        Optional<Fragment> dollar() {
            int limit = limit(PARAGRAPH_END);
            int next = find("$", start + 1, limit);
            boolean leads = AMOUNT.matcher(text).region(start, limit).lookingAt();
            boolean trails = start > 0
                    && Character.isDigit(text.charAt(start - 1))
                    && !Character.isLetterOrDigit(charAt(start + 1))
                    && charAt(start + 1) != '\\';
            // "$5 or $10": the next dollar sign opens something too, so it closes nothing.
            boolean nextOpens = next >= 0
                    && (Character.isDigit(charAt(next + 1))
                            || (Character.isWhitespace(charAt(next - 1))
                                    && (Character.isLetter(charAt(next + 1)) || "\\$".indexOf(charAt(next + 1)) >= 0)));
            boolean alone = "),;".indexOf(charAt(start + 1)) >= 0;
            if (trails || alone || (leads && (next < 0 || nextOpens))) {
                return Optional.empty();
            }
            return Optional.of(closedBy("$", "$", Fragment.Kind.INLINE));
        }

        private char charAt(int index) {
            return index < text.length() ? text.charAt(index) : ' ';
        }

        Optional<Fragment> backslash() {
            if (text.startsWith("\\(", start)) {
                return bracketed("\\(", "\\)", Fragment.Kind.INLINE);
            }
            if (text.startsWith("\\[", start)) {
                return inHeading() ? Optional.empty() : bracketed("\\[", "\\]", Fragment.Kind.DISPLAY);
            }
            Matcher begin = BEGIN.matcher(text).region(start, text.length());
            if (begin.lookingAt()) {
                return Optional.of(environment(begin));
            }
            int definition = Macros.endOfDefinition(text, start);
            if (definition > 0) {
                String source = text.substring(start, definition);
                return Optional.of(new Fragment(Fragment.Kind.INLINE, source, source, line));
            }
            boolean inPath = before().matches(".*([A-Za-z]:|\\w|\\.)") && !text.startsWith("\\cite", start);
            return match(REFERENCE, Fragment.Kind.REFERENCE, "")
                    .or(() -> match(PAGE_BREAK, Fragment.Kind.HIDDEN, ""))
                    .or(() -> match(
                                    COMMAND,
                                    Fragment.Kind.FLAW,
                                    "This LaTeX stands outside of a formula. Put it between dollar signs, or use Markdown for it.")
                            .filter(found -> !inPath));
        }

        /** Markdown also writes \[1\] for plain brackets, so a citation or mere words are no formula. */
        private Optional<Fragment> bracketed(String opener, String closer, Fragment.Kind kind) {
            Fragment found = closedBy(opener, closer, kind);
            boolean words = found.content().matches("[\\p{L}\\d\\s.,;:'’-]*")
                    && found.content().matches("(?s).*\\p{L}{3}.*");
            boolean citation = kind == Fragment.Kind.DISPLAY && found.content().matches("[\\d\\s,–-]*|…|\\.\\.\\.");
            return Optional.of(found).filter(fragment -> fragment.kind() == kind && !words && !citation);
        }

        private Fragment environment(Matcher begin) {
            String closer = "\\end{" + begin.group(1) + "}";
            int end = text.indexOf(closer, start);
            if (end < 0 || end > limit(BLOCK_END)) {
                return new Fragment(Fragment.Kind.FLAW, begin.group(), "This environment has no " + closer + ".", line);
            }
            String source = text.substring(start, end + closer.length());
            return new Fragment(Fragment.Kind.DISPLAY, source, unquoted(source), line);
        }

        /** Pandoc's, after a heading, an image or a displayed formula. */
        Optional<Fragment> attributes() {
            return match(ATTRIBUTES, Fragment.Kind.HIDDEN, "")
                    .filter(found -> inHeading() || before().matches(".*(\\]\\([^()]*\\)|\\$\\$ ?)"));
        }

        Optional<Fragment> comment() {
            if (!text.startsWith("<!--", start)) {
                return Optional.empty();
            }
            int end = text.indexOf("-->", start);
            if (end < 0 && !before().isBlank()) {
                return Optional.empty();
            }
            // One that begins a line and is never closed runs to the end of the file.
            return Optional.of(new Fragment(
                    Fragment.Kind.HIDDEN, text.substring(start, end < 0 ? text.length() : end + 3), "", line));
        }

        Optional<Fragment> drawnTable() {
            boolean lineStart = start == 0 || Character.isWhitespace(text.charAt(start - 1));
            return lineStart && before().isBlank()
                    ? match(
                            DRAWN_TABLE,
                            Fragment.Kind.FLAW,
                            "Only tables with | between their cells and |---| under their header are read.")
                    : Optional.empty();
        }
    }
}
