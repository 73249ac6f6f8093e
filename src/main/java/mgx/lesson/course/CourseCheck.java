package mgx.lesson.course;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgx.lesson.Glossary;
import mgx.lesson.Lesson;
import mgx.lesson.LessonFile;

/** Finds what makes a lesson hard to learn from, though it works. */
public final class CourseCheck {
    private CourseCheck() {}

    /** For each of some lessons, which are taken in this order, its faults. */
    public static List<List<String>> faults(List<LessonFile> files) {
        TermCheck terms = new TermCheck(Glossary.packed());
        List<List<String>> early =
                files.stream().map(file -> terms.next(file.draft())).toList();
        return IntStream.range(0, files.size())
                .parallel()
                .mapToObj(k -> {
                    Lesson lesson = files.get(k).draft();
                    return Stream.of(
                                    early.get(k).stream(),
                                    OptionCheck.faults(lesson).stream(),
                                    lesson.pages().stream().flatMap(QuoteCheck::faults))
                            .flatMap(faults -> faults)
                            .toList();
                })
                .toList();
    }
}
