package mgx.lesson.question;

import mgx.figure.view.Subject;
import mgx.lesson.text.Gauge;
import mgx.lesson.text.Quote;
import mgx.numerics.InputException;

/**
 * A number of the student's experiment, ready to be shown.
 *
 * @param target such as "below 0.07", or the empty string
 */
public record Reading(String name, String value, String target, boolean met) {
    static final String MISSING = "none";

    /** One that has no target. */
    public static Reading of(Quote quote, Subject subject) {
        try {
            return new Reading(quote.label(), text(quote, quote.value(subject)), "", true);
        } catch (InputException absent) {
            return new Reading(quote.label(), MISSING, "", true);
        }
    }

    static String text(Quote quote, double value) {
        if (quote.gauge().filter(gauge -> gauge.kind() == Gauge.Kind.FLAG).isPresent()) {
            return value > 0 ? "yes" : "no";
        }
        return quote.text(value);
    }

    public String sentence() {
        return name + ": " + value + (met ? "." : ", but the goal is " + target + ".");
    }
}
