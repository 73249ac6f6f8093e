package mgx.figure.paint;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** A named curve. One with no name stays out of the legend and the data. */
public record Series(String name, double[] x, double[] y, Function<Theme, Pen> pen, Mark mark) {
    private static final List<Pen.Dash> DASHES = List.of(Pen.Dash.values());
    /** The k-th of several curves, which differs from the others in colour, dash and marker. */
    public static Series numbered(int k, String name, double[] x, double[] y) {
        return new Series(
                name, x, y, theme -> Pen.of(theme.series(k)).dashed(DASHES.get(k % DASHES.size())), Mark.series(k));
    }

    /** A horizontal line for reference. */
    public static Series level(String name, Scale x, double value, Pen.Dash dash) {
        return new Series(
                name,
                new double[] {x.min(), x.max()},
                new double[] {value, value},
                theme -> Pen.of(theme.muted()).sized(0.7).dashed(dash),
                Mark.NONE);
    }

    public Series first(int points) {
        return new Series(name, Arrays.copyOf(x, points), Arrays.copyOf(y, points), pen, mark);
    }

    /** The points on an axis, with one more on each side so that the line reaches the edge. Its x must rise. */
    public Series within(Scale axis) {
        int first = 0;
        while (first + 1 < x.length && x[first + 1] <= axis.min()) {
            first++;
        }
        int end = x.length;
        while (end - 1 > first && x[end - 2] >= axis.max()) {
            end--;
        }
        return new Series(name, Arrays.copyOfRange(x, first, end), Arrays.copyOfRange(y, first, end), pen, mark);
    }

    /** The same line, thin and nameless. */
    public Series faint() {
        return new Series(
                "",
                x,
                y,
                theme -> Pen.of(theme.tint(pen.apply(theme).colour(), 0.6)).sized(0.6),
                Mark.NONE);
    }
}
