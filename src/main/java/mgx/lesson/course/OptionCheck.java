package mgx.lesson.course;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.TreeSet;
import mgx.lesson.Lesson;
import mgx.lesson.Page;
import mgx.lesson.question.OptionsTask;

/** Finds right options that can be told by their length or by their place. */
final class OptionCheck {
    /** An option stands out if it is longer than every other by this share, and by some letters. */
    private static final double LONGER = 1.2;

    private static final int LETTERS = 4;
    private static final int FEWEST_QUESTIONS = 3;

    private OptionCheck() {}

    static List<String> faults(Lesson lesson) {
        List<String> faults = new ArrayList<>();
        List<Integer> places = new ArrayList<>();
        int longest = 0;
        for (Page page : lesson.pages()) {
            if (page.task().orElse(null) instanceof OptionsTask task) {
                int right = lengths(task, true).getMax();
                int wrong = lengths(task, false).getMax();
                if (right > LONGER * wrong && right >= wrong + LETTERS) {
                    faults.add(page.place() + ": The right option is much the longest, which gives it away.");
                }
                longest += right > wrong ? 1 : 0;
                places.add(task.options().stream()
                        .map(option -> option.verdict().right())
                        .toList()
                        .indexOf(true));
            }
        }
        if (places.size() < FEWEST_QUESTIONS) {
            return faults;
        }
        String start = lesson.pages().get(0).place() + ": In this lesson the right option is ";
        if (2 * longest > places.size()) {
            faults.add(start + "the longest in " + longest + " of " + places.size() + " questions.");
        }
        for (int place : new TreeSet<>(places)) {
            int count = Collections.frequency(places, place);
            if (3 * count > 2 * places.size()) {
                faults.add(start + "number " + (place + 1) + " in " + count + " of " + places.size() + " questions.");
            }
        }
        return faults;
    }

    private static IntSummaryStatistics lengths(OptionsTask task, boolean right) {
        return task.options().stream()
                .filter(option -> option.verdict().right() == right)
                .mapToInt(option -> option.text().label().length())
                .summaryStatistics();
    }
}
