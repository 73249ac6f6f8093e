package mgx.figure.paint;

import java.awt.BasicStroke;
import java.awt.Stroke;
import java.awt.geom.Path2D;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToDoubleFunction;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleInsets;

/** A pair of axes on a sheet. */
public record Plot(Box box, Scale x, Scale y) {
    /** Draws empty axes into an area. */
    public static Plot axes(Sheet sheet, Box area, Scale x, Scale y) {
        return draw(sheet, area, x, y, chart(sheet.style(), x, y));
    }

    /** Axes whose left edge is in line with that of a plot above or below, which has the scale {@code other}. */
    public static Plot axesInLine(Sheet sheet, Box area, Scale x, Scale y, Scale other) {
        double spare = new ScaleAxis(other, sheet.style()).width() - new ScaleAxis(y, sheet.style()).width();
        return axes(sheet, area.inset(Math.max(0, spare), 0, 0, 0), x, y);
    }

    /** Axes around a square, as large as the area allows. */
    public static Plot squareAxes(Sheet sheet, Box area, Scale x, Scale y) {
        Box inner = inner(sheet.style(), area, x, y);
        double spare = inner.width() - inner.height();
        return axes(sheet, area.centred(area.width() - Math.max(0, spare), area.height() + Math.min(0, spare)), x, y);
    }

    /** The axes take fixed room, so that the plot stays where it is while its numbers change. */
    private static Box inner(Style style, Box area, Scale x, Scale y) {
        return area.inset(
                new ScaleAxis(y, style).width(),
                0.6 * style.em(),
                0.8 * style.em(),
                (x.label().isEmpty() ? 1.6 : 2.9) * style.em());
    }

    static JFreeChart chart(Style style, Scale x, Scale y) {
        XYPlot plot = new XYPlot(null, new ScaleAxis(x, style), new ScaleAxis(y, style), new WholeMarks());
        Stroke hairline = new BasicStroke(1);
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setDomainGridlinePaint(style.theme().rule());
        plot.setRangeGridlinePaint(style.theme().rule());
        plot.setDomainGridlineStroke(hairline);
        plot.setRangeGridlineStroke(hairline);
        JFreeChart chart = new JFreeChart(null, null, plot, false);
        chart.setBackgroundPaint(style.theme().paper());
        return chart;
    }

    static Plot draw(Sheet sheet, Box area, Scale x, Scale y, JFreeChart chart) {
        Box inner = inner(sheet.style(), area, x, y);
        XYPlot plot = chart.getXYPlot();
        AxisSpace left = new AxisSpace();
        left.setLeft(inner.x() - area.x());
        AxisSpace bottom = new AxisSpace();
        bottom.setBottom(area.bottom() - inner.bottom());
        plot.setFixedRangeAxisSpace(left);
        plot.setFixedDomainAxisSpace(bottom);
        plot.setInsets(new RectangleInsets(inner.y() - area.y(), 0, 0, area.right() - inner.right()));
        plot.draw(sheet.graphics(), area.shape().getBounds2D(), null, null, null);
        return new Plot(inner, x, y);
    }

    public double px(double value) {
        return box.x() + box.width() * x.share(value);
    }

    public double py(double value) {
        return box.bottom() - box.height() * y.share(value);
    }

    public double xAt(double px) {
        return x.at((px - box.x()) / box.width());
    }

    public double yAt(double py) {
        return y.at((box.bottom() - py) / box.height());
    }

    /** The part of the plot between two corners. */
    public Box region(double x0, double y0, double x1, double y1) {
        return new Box(px(x0), py(y1), px(x1) - px(x0), py(y0) - py(y1));
    }

    public void level(Sheet sheet, Pen pen, double value) {
        sheet.line(pen, box.x(), py(value), box.right(), py(value));
    }

    /** The line through some points, with gaps where a value is NaN. */
    public Path2D path(int points, IntToDoubleFunction xs, IntToDoubleFunction ys) {
        Path2D path = new Path2D.Float();
        boolean joined = false;
        for (int k = 0; k < points; k++) {
            double py = py(ys.applyAsDouble(k));
            if (!Double.isNaN(py) && joined) {
                path.lineTo(px(xs.applyAsDouble(k)), py);
            } else if (!Double.isNaN(py)) {
                path.moveTo(px(xs.applyAsDouble(k)), py);
            }
            joined = !Double.isNaN(py);
        }
        return path;
    }

    /** The graph of a function over the whole axis. */
    public Path2D graph(DoubleUnaryOperator function) {
        int pieces = (int) Math.max(32, box.width() / 2);
        IntToDoubleFunction xs = k -> x.at((double) k / pieces);
        return path(pieces + 1, xs, k -> function.applyAsDouble(xs.applyAsDouble(k)));
    }

    /** Colours the plot by a table of values that spans it, rows from the bottom up. */
    public void shade(Sheet sheet, int columns, int rows, IntBinaryOperator rgb) {
        sheet.raster(box, (argb, xs, ys) -> {
            for (int j = 0; j < ys.length; j++) {
                int row = (int) ((ys.length - j - 0.5) * rows / ys.length);
                for (int i = 0; i < xs.length; i++) {
                    argb[j * xs.length + i] = rgb.applyAsInt((int) ((i + 0.5) * columns / xs.length), row);
                }
            }
        });
    }
}
