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

    /** The same points, faint and nameless. */
    public Series faint() {
        return new Series(
                "",
                x,
                y,
                theme -> Pen.of(theme.tint(pen.apply(theme).colour(), 0.42))
                        .dashed(pen.apply(theme).dash()),
                mark);
    }
}
