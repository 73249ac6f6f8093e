package mgx.experiment.diagnosis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.DoubleStream;
import mgx.numerics.grid.Arithmetic;

/**
 * How finely some numbers were written. One number cannot tell, since 0.5 may be exact or rounded.
 *
 * @param digits the most significant digits that any of them has
 * @param decimals the most places after the point that any of them has
 * @param single whether they were computed in single precision
 */
record Rounding(int digits, int decimals, boolean single) {
    private static final int ALL_DIGITS = 17;

    /** A vector whose numbers are all this short was typed, and not rounded. */
    private static final int TYPED = 3;

    /** A cycle in single precision loses some of its seven digits. */
    private static final double SINGLE_NOISE = 1e-5;

    static Rounding of(double[] values) {
        int digits = 1;
        int decimals = Integer.MIN_VALUE;
        for (double value : values) {
            BigDecimal exact = new BigDecimal(value);
            while (digits < ALL_DIGITS && exact.round(new MathContext(digits)).doubleValue() != value) {
                digits++;
            }
            if (value != 0) {
                decimals = Math.max(
                        decimals,
                        exact.round(new MathContext(digits))
                                .stripTrailingZeros()
                                .scale());
            }
        }
        boolean single = digits > 14 && DoubleStream.of(values).allMatch(value -> (float) value == value);
        return new Rounding(digits, Math.max(0, decimals), single);
    }

    /** How far the true value may lie from a written one. */
    double at(double value) {
        double byPlace = Math.pow(10, -decimals);
        double byDigits = value == 0 ? 0 : Math.pow(10, Math.floor(Math.log10(Math.abs(value))) + 1 - digits);
        return 0.5 * Math.max(byPlace, byDigits) + (single ? SINGLE_NOISE * Math.abs(value) : 0);
    }

    boolean looksTyped() {
        return digits <= TYPED;
    }

    /** The same for each entry of a vector. */
    double[] at(double[] vector) {
        double peak = Arithmetic.largest(vector);
        return DoubleStream.of(vector)
                .map(value -> looksTyped() ? 0 : at(single ? peak : value))
                .toArray();
    }
}
