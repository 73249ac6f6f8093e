package mgx.lesson.question;

import mgx.experiment.run.Verdict;
import mgx.figure.view.Subject;
import mgx.lesson.text.Gauge;
import mgx.lesson.text.Quote;
import mgx.numerics.InputException;

/**
 * A number of the student's experiment, ready to be shown.
 *
 * @param target such as "below 0.07", or the empty string
 * @param absence why the experiment has no such number, or the empty string
 */
public record Reading(String name, String value, String target, boolean met, String absence) {

    /** One that has no target. An iteration is called what the chart calls it. */
    public static Reading of(Quote quote, Subject subject) {
        String unit = Verdict.unit(subject.experiment());
        String name = quote.label()
                .replace("iteration", unit)
                .replace("Iteration", Character.toUpperCase(unit.charAt(0)) + unit.substring(1));
        try {
            return new Reading(name, text(quote, quote.value(subject)), "", true, "");
        } catch (InputException absent) {
            String reason = absent.reason().replace(quote.place() + ": ", "");
            // The name in a lesson's source means nothing to a student.
            return new Reading(
                    name,
                    "none",
                    "",
                    true,
                    reason.replaceFirst("^(This experiment has no) \\w+\\.$", "$1 such number."));
        }
    }

    private static String text(Quote quote, double value) {
        if (quote.gauge().filter(gauge -> gauge.kind() == Gauge.Kind.FLAG).isPresent()) {
            return value > 0 ? "yes" : "no";
        }
        return quote.text(value);
    }

    public String sentence() {
        return name + ": " + value + (met ? "." : ", but the goal is " + target + ".");
    }
}
