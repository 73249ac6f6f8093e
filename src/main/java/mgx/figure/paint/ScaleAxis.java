package mgx.figure.paint;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/** A JFreeChart axis in the even coordinate of a scale, with few ticks and our own way of writing numbers. */
final class ScaleAxis extends NumberAxis {
    private final transient Scale scale;
    private final double em;
    private final double tickSize;

    ScaleAxis(Scale scale, Style style) {
        super(scale.label().isEmpty() ? null : scale.label());
        this.scale = scale;
        this.em = style.em();
        this.tickSize = style.text(0.92);
        setRange(scale.even(scale.min()), scale.even(scale.max()));
        setDefaultAutoRange(getRange());
        setLabelFont(Fonts.of(em, false));
        setTickLabelFont(Fonts.of(style.text(0.92), false));
        setLabelPaint(style.theme().muted());
        setTickLabelPaint(style.theme().muted());
        setLabelInsets(new RectangleInsets(0, 0, 0, 0));
        setTickLabelInsets(new RectangleInsets(0.3 * em, 4, 2, 4));
        setAxisLineVisible(false);
        setTickMarksVisible(false);
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
        boolean horizontal = RectangleEdge.isTopOrBottom(edge);
        TextAnchor anchor = horizontal ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        double pitch = horizontal ? Math.max(4 * em, widest() + em) : 2.4 * em;
        return ticks((horizontal ? area.getWidth() : area.getHeight()) / pitch)
                .mapToObj(value -> new NumberTick(value, scale.tick(value), anchor, TextAnchor.CENTER, 0))
                .toList();
    }

    private DoubleStream ticks(double room) {
        double least = getRange().getLength() / Math.max(2, room);
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        double round = decade
                * DoubleStream.of(1, 2, 5)
                        .filter(step -> step * decade >= least)
                        .findFirst()
                        .orElse(10);
        // Mode numbers read best at the halves and quarters of a grid.
        boolean binary =
                scale.kind() == Scale.Kind.WHOLE && getUpperBound() >= 8 && Long.bitCount((long) getUpperBound()) == 1;
        double step = Math.max(
                scale.kind() == Scale.Kind.LINEAR ? 0 : 1,
                binary ? Math.pow(2, Math.ceil(Math.log(least) / Math.log(2))) : round);
        double first = Math.ceil(getLowerBound() / step - 1e-9);
        // One tick alone gives no scale.
        if (scale.kind() == Scale.Kind.DECADES && (first + 1) * step > getUpperBound() + 1e-9) {
            return DoubleStream.of(Math.ceil(getLowerBound() - 1e-9), Math.floor(getUpperBound() + 1e-9))
                    .distinct();
        }
        return IntStream.range(0, 100)
                .mapToDouble(k -> (first + k) * step)
                .takeWhile(value -> value <= getUpperBound() + 1e-9 * step);
    }

    /** The room that the tick labels and the name take beside a plot. */
    double width() {
        return Math.max(2.3 * tickSize, widest()) + em * (scale.label().isEmpty() ? 0.6 : 2);
    }

    /** An estimate from the number of characters, which stays the same while the digits change. */
    private double widest() {
        return 0.6
                * tickSize
                * DoubleStream.concat(ticks(6), ticks(12))
                        .mapToInt(value -> scale.tick(value).length())
                        .max()
                        .orElse(1);
    }
}
