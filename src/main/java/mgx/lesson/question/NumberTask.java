package mgx.lesson.question;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import mgx.figure.view.Subject;
import mgx.lesson.text.Prose;
import mgx.lesson.text.Quote;

/**
 * Type a number.
 *
 * @param tolerance an absolute one, which is accepted besides what the precision accepts
 * @param reciprocal whether 1 over the answer is right too, as it is for "by what factor does it fall?"
 */
public record NumberTask(
        Quote answer, Precision precision, Optional<Double> tolerance, boolean reciprocal, List<Question.Reply> replies)
        implements Task {
    private static final double NEAR = 0.3;

    @Override
    public String label() {
        return "Question";
    }

    @Override
    public Stream<Prose> texts() {
        return replies.stream().map(Question.Reply::text);
    }

    /** Empty if the text is no number, which does not count as an attempt. */
    public Optional<Question.Verdict> mark(String text, Subject page) {
        double truth = answer.value(page);
        List<Question.Verdict> verdicts = TypedNumber.readings(text).stream()
                .map(typed -> mark(typed, truth, page))
                .toList();
        return verdicts.stream()
                .filter(Question.Verdict::right)
                .findFirst()
                .or(() -> verdicts.stream().findFirst());
    }

    /** Where the answer is itself a percentage, the sign only repeats the unit. */
    private Question.Verdict mark(TypedNumber typed, double truth, Subject page) {
        if (typed.percent() && Math.abs(truth) > 1 && accepts(truth, 100 * typed.value())) {
            return Question.Verdict.RIGHT;
        }
        return mark(typed.value(), truth, page);
    }

    public static String unreadable() {
        return "Please work it out, and type a number. " + TypedNumber.ADVICE;
    }

    /** A known wrong answer keeps its reply even where a generous precision would let it pass. */
    private Question.Verdict mark(double given, double truth, Subject page) {
        if (acceptsClosely(truth, given)) {
            return Question.Verdict.RIGHT;
        }
        Optional<Question.Verdict> known = replyTo(value -> acceptsClosely(value, given), page);
        if (known.isPresent()) {
            return known.get();
        }
        if (accepts(truth, given)) {
            return Question.Verdict.RIGHT;
        }
        if (reciprocal && accepts(1 / truth, given)) {
            return new Question.Verdict(true, Prose.plain("You gave the reciprocal, which says the same."));
        }
        return replyTo(value -> accepts(value, given), page)
                .orElseGet(() -> Question.Verdict.wrong(diagnosis(truth, given)));
    }

    private Optional<Question.Verdict> replyTo(DoublePredicate matches, Subject page) {
        return replies.stream()
                .filter(reply -> matches.test(reply.when().value(page)))
                .map(reply -> new Question.Verdict(false, reply.text()))
                .findFirst();
    }

    private String diagnosis(double truth, double given) {
        if (accepts(-truth, given)) {
            return "The size is right, but the sign is not.";
        }
        if (accepts(1 / truth, given)) {
            return "That is the reciprocal of the answer. Divide the other way round.";
        }
        if (Math.abs(truth) < 1 && accepts(100 * truth, given)) {
            return "That is 100 times the answer. If you mean a percentage, type the % sign too.";
        }
        String side = given > truth ? "too high." : "too low.";
        return Math.abs(given - truth) <= NEAR * Math.abs(truth)
                ? "That is close, but a little " + side
                : "That is " + side;
    }

    /** Whether a value is right whatever the precision. */
    public boolean acceptsClosely(double truth, double given) {
        return Double.isFinite(truth)
                && tolerance
                        .map(allowed -> Math.abs(given - truth) <= allowed + 1e-12)
                        .orElseGet(() -> Precision.EXACT.accepts(truth, given));
    }

    private boolean accepts(double truth, double given) {
        return acceptsClosely(truth, given)
                || (Double.isFinite(truth) && precision != Precision.EXACT && precision.accepts(truth, given));
    }
}
