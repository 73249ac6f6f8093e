package mgx.numerics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Optional;

/** Numbers as text, the same in every locale. */
public final class Numbers {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final int LARGEST_DENOMINATOR = 4096;

    private static final int LONGEST_FRACTION = 6;

    private Numbers() {}

    /** Three significant digits, for reading: 0.333, 1,240, 2.58×10⁻⁵. */
    public static String brief(double value) {
        return significant(value, 3);
    }

    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : value > 0 ? "∞" : "−∞";
        }
        BigDecimal rounded = BigDecimal.valueOf(Math.abs(value))
                .round(new MathContext(digits))
                .stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        String sign = value < 0 ? "−" : "";
        if (exponent >= -3 && exponent < 6) {
            return sign
                    + (exponent >= 3
                            ? String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded)
                            : rounded.toPlainString());
        }
        String mantissa = rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString();
        return sign + (mantissa.equals("1") ? "" : mantissa + "×") + powerOfTen(exponent);
    }

    /** The value with three significant digits, as a user would type it. */
    public static double rounded(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue();
    }

    /** A convergence factor: three decimals, and more where that would round to 1. */
    public static String factor(double value) {
        double size = Math.abs(value);
        if (!(size < 10) || (size < 1e-3 && size > 1e-12)) {
            return brief(value);
        }
        double gap = Math.abs(1 - size);
        int decimals = gap > 1e-9 && gap < 1e-3 ? (int) Math.ceil(-Math.log10(gap)) + 1 : 3;
        return (value < -1e-12 ? "−" : "") + String.format(Locale.ROOT, "%." + decimals + "f", size);
    }

    public static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** A count with its noun: "1 sweep", "2 sweeps". */
    public static String count(long value, String noun) {
        return count(value) + " " + noun + (value == 1 ? "" : "s");
    }

    public static String powerOfTen(int exponent) {
        StringBuilder text = new StringBuilder(exponent < 0 ? "10⁻" : "10");
        Integer.toString(Math.abs(exponent)).chars().forEach(digit -> text.append(SUPERSCRIPTS.charAt(digit - '0')));
        return text.toString();
    }

    /** The shortest text that reads back as the same number. */
    public static String exact(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
        }
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        double size = Math.abs(value);
        return size == 0 || (size >= 1e-4 && size < 1e15)
                ? decimal.toPlainString()
                : Double.toString(value).replace(".0E", "E").replace('E', 'e');
    }

    /** The value as a fraction such as −1/6, where it is one up to round-off. */
    public static Optional<String> fraction(double value) {
        for (int denominator = 1; denominator <= LARGEST_DENOMINATOR; denominator++) {
            double numerator = Math.rint(value * denominator);
            if (Math.abs(value - numerator / denominator) <= 1e-12 * Math.max(1, Math.abs(value))
                    && Math.abs(numerator) < 1e6) {
                return Optional.of((numerator < 0 ? "−" : "")
                        + (long) Math.abs(numerator)
                        + (denominator == 1 ? "" : "/" + denominator));
            }
        }
        return Optional.empty();
    }

    /** A fraction where the value is a short one, and three digits otherwise. */
    public static String neat(double value) {
        return fraction(value)
                .filter(text -> text.replace("−", "").length() <= LONGEST_FRACTION)
                .orElseGet(() -> brief(value));
    }
}
