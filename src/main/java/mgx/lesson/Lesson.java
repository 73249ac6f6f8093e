package mgx.lesson;

import java.util.List;
import mgx.lesson.text.Prose;

/** A lesson that was read without a fault. Its title names it in a student's progress. */
public record Lesson(String title, Prose summary, List<Page> pages) {
    public List<Page> questions() {
        return pages.stream().filter(page -> page.question().isPresent()).toList();
    }
}
