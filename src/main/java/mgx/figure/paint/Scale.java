package mgx.figure.paint;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import mgx.numerics.Numbers;

/**
 * An axis: its name, its range, and how values are spaced along it.
 *
 * @param names the words that stand at 0, 1, … in place of numbers, if any
 */
public record Scale(String label, double min, double max, Kind kind, List<String> names) {
    /** The spacing, and with it the ticks. */
    public enum Kind {
        LINEAR,
        WHOLE,
        DECADES,
        DOUBLINGS,
        ANGLE
    }

    public Scale {
        max = max > min
                ? max
                : kind == Kind.DECADES || kind == Kind.DOUBLINGS ? 10 * min : min + Math.max(1, Math.abs(min));
    }

    public Scale(String label, double min, double max, Kind kind) {
        this(label, min, max, kind, List.of());
    }

    public static Scale linear(String label, double min, double max) {
        return new Scale(label, min, max, Kind.LINEAR);
    }

    public static Scale whole(String label, double min, double max) {
        return new Scale(label, min, max, Kind.WHOLE);
    }

    public static Scale signed(String label, double limit) {
        return linear(label, -1.06 * limit, 1.06 * limit);
    }

    /** The whole decades that hold the positive, finite ones among some values. */
    public static Scale decades(String label, DoubleStream values) {
        DoubleSummaryStatistics range =
                values.filter(v -> v > 1e-300 && v < 1e300).map(Math::log10).summaryStatistics();
        return range.getCount() == 0
                ? new Scale(label, 0.1, 10, Kind.DECADES)
                : new Scale(
                        label,
                        Math.pow(10, Math.floor(range.getMin())),
                        Math.pow(10, Math.ceil(range.getMax())),
                        Kind.DECADES);
    }

    public static Scale doublings(String label, DoubleStream values) {
        DoubleSummaryStatistics range = values.summaryStatistics();
        return new Scale(label, range.getMin() / 1.15, range.getMax() * 1.15, Kind.DOUBLINGS);
    }

    /** From zero to a round number above some values. */
    public static Scale fromZero(String label, DoubleStream values) {
        return linear(
                label, 0, roundUp(1.05 * values.filter(Double::isFinite).max().orElse(1)));
    }

    /** The next round number, which keeps an axis still under small changes. */
    public static double roundUp(double value) {
        if (!(value > 1e-290)) {
            return 1;
        }
        double decade = Math.pow(10, Math.floor(Math.log10(Math.min(value, 1e290))));
        return decade
                * DoubleStream.of(1, 1.2, 1.5, 2, 3, 4, 5, 6, 8)
                        .filter(step -> step * decade >= value * (1 - 1e-9))
                        .findFirst()
                        .orElse(10);
    }

    /** The coordinate in which the axis is even. NaN leaves a gap for what a logarithmic axis cannot show. */
    public double even(double value) {
        double even = switch (kind) {
            case LINEAR, WHOLE -> value;
            case DECADES -> Math.log10(value);
            case DOUBLINGS -> Math.log(value) / Math.log(2);
            case ANGLE -> value / Math.PI * 2;
        };
        return Double.isFinite(even) ? even : Double.NaN;
    }

    /** The label of the tick at an even coordinate. */
    String tick(double even) {
        int whole = (int) Math.round(even);
        if (!names.isEmpty()) {
            return names.get(Math.max(0, Math.min(names.size() - 1, whole)));
        }
        return switch (kind) {
            case LINEAR, WHOLE -> Math.abs(even) < 1e-9 * (max - min) ? "0" : Numbers.significant(even, 6);
            case DECADES -> whole == 0 ? "1" : whole == 1 ? "10" : Numbers.powerOfTen(whole);
            case DOUBLINGS -> whole < 0 ? "1/" + Numbers.count(1L << -whole) : Numbers.count(1L << whole);
            case ANGLE -> whole == 0 ? "0" : (whole < 0 ? "−" : "") + (whole % 2 == 0 ? "π" : "π/2");
        };
    }

    /** How far along the axis a value lies, kept near it so that a wild value makes no endless line. */
    public double share(double value) {
        return Math.max(-2, Math.min(3, (even(value) - even(min)) / (even(max) - even(min))));
    }

    /** The value at a share of an axis that is not logarithmic. */
    public double at(double share) {
        return min + share * (max - min);
    }
}
