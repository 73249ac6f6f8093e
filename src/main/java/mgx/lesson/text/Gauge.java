package mgx.lesson.text;

import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import mgx.figure.view.Subject;
import mgx.numerics.InputException;

/**
 * A number that a lesson can read off an experiment.
 *
 * @param name ends in {@code _N} if it takes a number
 * @param label what the pictures call it. A {@code #} stands for the number.
 */
public record Gauge(String name, String label, Kind kind, ToDoubleBiFunction<Subject, Integer> reading) {

    /** How it is written, and whether a student could know it without a picture. */
    public enum Kind {
        /** Given by the set-up, or by a formula. */
        GIVEN,
        MEASURED,
        /** Measured, and written as the pictures write a factor. */
        FACTOR,
        /** 1 for yes, and 0 for no. */
        FLAG
    }

    static Gauge plain(String name, String label, Kind kind, ToDoubleFunction<Subject> reading) {
        return new Gauge(name, label, kind, (subject, unused) -> reading.applyAsDouble(subject));
    }

    /** This gauge for one value of N. */
    Gauge numbered(String fullName, int number) {
        String words = label.replaceFirst("after (iteration|step) #", number == 0 ? "at the start" : "after $1 #");
        return plain(
                fullName,
                words.replace("#", Integer.toString(number)),
                kind,
                subject -> reading.applyAsDouble(subject, number));
    }

    double read(Subject subject) {
        double value = reading.applyAsDouble(subject, 0);
        if (!Double.isFinite(value)) {
            throw new InputException("This experiment has no " + name + ".");
        }
        return value;
    }
}
