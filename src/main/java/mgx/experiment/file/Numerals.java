package mgx.experiment.file;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.Spelling;

/**
 * The numbers of one file, with either decimal mark. "1,200" has two readings, and counts as 1.2 only if another
 * number of the file shows that its comma is a decimal comma. The same goes for "1.200" among decimal commas.
 */
final class Numerals {
    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eEdD][-+]?\\d+)?");
    private static final Pattern TWO_READINGS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    /** Groups of three digits, whose mark is not the decimal one. */
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([.,'’ ])\\d{3}(?:\\1\\d{3})*+((?!\\1)[.,]\\d+)?");

    /** The first number with two readings for each mark, as a fault. */
    private final Map<Character, InputException> doubts = new HashMap<>();

    private boolean decimalComma;
    private boolean decimalPoint;

    static boolean isNumber(String word) {
        return PLAIN.matcher(word).matches() || GROUPED.matcher(word).matches();
    }

    /** The value of a word that is a number. Fortran writes D for E. */
    static double value(String word) {
        String plain = word;
        Matcher grouped = GROUPED.matcher(word);
        if (!PLAIN.matcher(word).matches() && grouped.matches()) {
            plain = word.replace(grouped.group(1), "");
        }
        return Double.parseDouble(plain.replace(',', '.').replace('D', 'e').replace('d', 'e'));
    }

    /** Reads a number and notes its mark. It is NaN for any other word. */
    double read(String word, Function<String, InputException> fault) {
        if (isOrdinary(word)) {
            try {
                return Double.parseDouble(word);
            } catch (NumberFormatException malformed) {
                return Double.NaN;
            }
        }
        if (!isNumber(word)) {
            return Double.NaN;
        }
        if (TWO_READINGS.matcher(word).matches()) {
            doubts.computeIfAbsent(
                    word.charAt(word.length() - 4),
                    mark -> fault.apply(Spelling.quote(word) + " may be "
                            + word.replaceAll("[.,]", "") + " with a thousands separator, or "
                            + Numbers.exact(value(word))
                            + ". Save the numbers without thousands separators, and with a decimal point."));
        } else if (PLAIN.matcher(word).matches()) {
            decimalComma |= word.contains(",");
            decimalPoint |= word.contains(".");
        } else {
            Matcher grouped = GROUPED.matcher(word);
            boolean marked = grouped.matches();
            decimalComma |= marked
                    && (grouped.group(1).equals(".")
                            || Objects.toString(grouped.group(2)).startsWith(","));
            decimalPoint |= marked
                    && (grouped.group(1).equals(",")
                            || Objects.toString(grouped.group(2)).startsWith("."));
        }
        return value(word);
    }

    /** The usual case of a large file, which is spared the patterns. */
    private boolean isOrdinary(String word) {
        boolean point = word.indexOf('.') >= 0;
        if (point && !decimalPoint) {
            return false;
        }
        for (int k = 0; k < word.length(); k++) {
            char c = word.charAt(k);
            if ((c < '0' || c > '9') && ".-+eE".indexOf(c) < 0) {
                return false;
            }
        }
        return true;
    }

    /** Refuses the file if its other numbers have not settled a doubt. */
    void finish() {
        InputException comma = doubts.get(',');
        InputException point = doubts.get('.');
        if (comma != null && (!decimalComma || decimalPoint)) {
            throw comma;
        }
        if (point != null && decimalComma && !decimalPoint) {
            throw point;
        }
    }
}
