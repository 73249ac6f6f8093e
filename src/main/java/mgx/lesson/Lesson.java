package mgx.lesson;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import mgx.lesson.text.Prose;

/** A lesson that was read without a fault. Its title names it in a student's progress. */
public record Lesson(String title, Prose heading, Prose summary, List<Page> pages) {
    static final Lesson NONE = new Lesson("", Prose.EMPTY, Prose.EMPTY, List.of());

    /** Whether it is plain text, which sets up nothing and asks nothing. Such notes leave the screen as it is. */
    public boolean isNotes() {
        return pages.stream()
                .allMatch(page -> page.staging().isInitial()
                        && page.question().isEmpty()
                        && page.texts()
                                .allMatch(text -> text.spans(Prose.Computed.class)
                                        .findAny()
                                        .isEmpty()));
    }

    /** The page that a link such as "#the-method" leads to. */
    public OptionalInt pageOf(String anchor) {
        return IntStream.range(0, pages.size())
                .filter(k -> pages.get(k).answersTo(anchor))
                .findFirst();
    }

    /** The page whose answers were kept under a heading, which it need not have any more. */
    public OptionalInt pageKeptAs(String kept) {
        List<String> titles = pages.stream().map(Page::title).toList();
        if (titles.contains(kept)) {
            return OptionalInt.of(titles.indexOf(kept));
        }
        return IntStream.range(0, titles.size())
                .filter(k -> Identifier.leadsTo(kept, titles.get(k)))
                .findFirst();
    }

    public List<Page> questions() {
        return pages.stream().filter(page -> page.question().isPresent()).toList();
    }
}
