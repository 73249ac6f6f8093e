package mgx.lesson.course;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mgx.lesson.Glossary;
import mgx.lesson.Lesson;
import mgx.lesson.Page;
import mgx.lesson.text.Prose;
import mgx.lesson.text.Quote;
import mgx.numerics.Spelling;

/**
 * Finds terms of the glossary that are used before they are introduced. A page introduces a term by a link to the glossary,
 * or by bold type, in its own text. A hint or a reply does not, since a student may never see it.
 */
final class TermCheck {
    private final Map<String, Pattern> waiting = new TreeMap<>();

    TermCheck(Glossary glossary) {
        for (Glossary.Entry entry : glossary.entries()) {
            for (String term : entry.words()) {
                String words =
                        Stream.of(term.split("[- –]", -1)).map(Pattern::quote).collect(joining("[- –]"));
                waiting.put(term, Pattern.compile("(?iu)(?<![\\p{L}-])" + words + "s?(?![\\p{L}-])"));
            }
        }
    }

    /** The faults of the lesson that follows those seen so far. */
    List<String> next(Lesson lesson) {
        List<String> faults = new ArrayList<>();
        for (Page page : lesson.pages()) {
            String introduced = page.prose()
                    .spans(Prose.Span.class)
                    .filter(TermCheck::introduces)
                    .map(span -> span.text(Quote::formula))
                    .collect(joining(" | "));
            waiting.values().removeIf(term -> term.matcher(introduced).find());
            String used = page.texts().map(TermCheck::words).collect(joining(" | "));
            for (String term : List.copyOf(waiting.keySet())) {
                if (requireNonNull(waiting.get(term)).matcher(used).find()) {
                    waiting.remove(term);
                    faults.add(
                            page.place() + ": The term " + Spelling.quote(term)
                                    + " is used before it is introduced. Link it to the glossary in the text of this page or of an earlier one.");
                }
            }
        }
        return faults;
    }

    private static boolean introduces(Prose.Span span) {
        return span instanceof Prose.Link
                || (span instanceof Prose.Words words && words.emphasis().contains(Prose.Emphasis.BOLD));
    }

    private static String words(Prose prose) {
        return prose.spans(Prose.Span.class)
                .filter(span -> span instanceof Prose.Words || span instanceof Prose.Link)
                .map(span -> span.text(Quote::formula))
                .collect(joining(" "));
    }
}
