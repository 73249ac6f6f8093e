package mgx.numerics.grid;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** The numbers from one up to a larger one. */
public record Interval(double from, double to) {
    public static final Interval UNIT = new Interval(0, 1);

    /** The least interval that holds some values. Its length may be 0. */
    static Interval around(DoubleStream values) {
        DoubleSummaryStatistics range = values.summaryStatistics();
        return new Interval(range.getMin(), range.getMax());
    }

    public double length() {
        return to - from;
    }

    /** The point at a share of the way. */
    public double at(double share) {
        return from + length() * share;
    }

    public double shareOf(double point) {
        return (point - from) / length();
    }
}
