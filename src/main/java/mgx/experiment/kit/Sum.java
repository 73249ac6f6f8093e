package mgx.experiment.kit;

import java.util.Optional;
import mgx.numerics.Numbers;

/** A weighted sum of entries, written once with their names and once with their values. */
final class Sum {
    private static final int DIGITS = 5;

    private final StringBuilder names = new StringBuilder();
    private final StringBuilder values = new StringBuilder();

    void add(double weight, String name, double value) {
        if (Math.abs(weight) < 1e-15) {
            return;
        }
        String plus = names.isEmpty() ? "" : " + ";
        String sign = weight > 0 ? plus : names.isEmpty() ? "−" : " − ";
        String factor = Math.abs(weight) == 1 ? "" : factor(Math.abs(weight)) + " · ";
        names.append(sign).append(factor).append(name);
        values.append(sign).append(factor).append(value < 0 ? "(" + number(value) + ")" : number(value));
    }

    private static String factor(double weight) {
        double inverse = 1 / weight;
        if (weight < 1 && Math.abs(inverse - Math.rint(inverse)) < 1e-9 * inverse) {
            return "1/" + Math.round(inverse);
        }
        return Numbers.fraction(weight).orElseGet(() -> number(weight));
    }

    static String number(double value) {
        return Numbers.significant(value, DIGITS);
    }

    Optional<String> text() {
        return names.isEmpty() ? Optional.empty() : Optional.of(names + " = " + values);
    }
}
