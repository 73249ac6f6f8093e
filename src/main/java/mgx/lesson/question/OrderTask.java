package mgx.lesson.question;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgx.lesson.text.Prose;

/** Put some lines in order. They are given in the right one. */
public record OrderTask(List<Prose> lines) implements Task {

    @Override
    public String label() {
        return "Put in order";
    }

    @Override
    public Stream<Prose> texts() {
        return lines.stream();
    }

    /** The lines' numbers as they are offered: the same every time, and never already in order. */
    public List<Integer> shuffled() {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, lines.size()).boxed().toList());
        Random random = new Random(lines.size());
        while (order.get(0) == 0) {
            Collections.shuffle(order, random);
        }
        return order;
    }

    public Question.Verdict mark(List<Integer> order) {
        long right = IntStream.range(0, order.size())
                .takeWhile(k -> order.get(k) == k)
                .count();
        if (right == lines.size()) {
            return Question.Verdict.RIGHT;
        }
        String start = right == 1 ? "Line 1 is in its place. " : "Lines 1 to " + right + " are in their places. ";
        return Question.Verdict.wrong((right == 0 ? "" : start) + "Another line belongs in place " + (right + 1) + ".");
    }
}
