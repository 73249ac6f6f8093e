package mgx.figure.space;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.function.IntToDoubleFunction;
import mgx.experiment.timeline.Field;
import mgx.figure.paint.Box;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Plot;
import mgx.figure.paint.Scale;
import mgx.figure.paint.Sheet;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.Space;

/** A field on a 1D space, as a curve. */
public final class Curve {
    private Curve() {}

    /** The axis along a space. */
    public static Scale axis(String label, Space space) {
        return Scale.linear(
                label, space.range(Along.X).from(), space.range(Along.X).to());
    }

    /** Where a node has its tick on the zero line: at its vertex, or at the left wall of its cell. */
    public static double tick(Space space, int node) {
        return space.x(node) - (space.isCellCentred() && space.isUnknown(node) ? space.spacing() / 2 : 0);
    }

    /** The line alone. */
    public static void line(Sheet sheet, Plot plot, Space space, IntToDoubleFunction value, Pen pen) {
        if (space.size() > plot.box().width() / 1.5) {
            envelope(sheet, plot, space, value, pen);
        } else {
            // The vertex at the far end of a periodic axis has no node of its own.
            double end = space.range(Along.X).to();
            int size = space.size();
            boolean closes =
                    !space.isCellCentred() && space.hasGeometry() && space.offset(Along.X, space.x(0), end) == 0;
            sheet.draw(
                    pen.sized(pen.size() * Math.max(0.55, Math.min(1, plot.box().width() / space.size() / 4))),
                    plot.path(
                            closes ? size + 1 : size,
                            node -> node == size ? end : space.x(node),
                            node -> value.applyAsDouble(node % size)));
        }
    }

    /** A thin grey line, to compare another with. */
    public static void behind(Sheet sheet, Plot plot, Field field) {
        Pen grey = Pen.of(sheet.theme().tint(sheet.theme().muted(), 0.75)).sized(0.7);
        sheet.clipped(plot.box(), () -> line(sheet, plot, field.space(), node -> field.values()[node], grey));
    }

    /** The line, with a dot at each vertex where there is room. */
    public static void paint(Sheet sheet, Plot plot, Space space, IntToDoubleFunction value, Color colour) {
        sheet.clipped(plot.box().inset(-4), () -> {
            if (space.isCellCentred()) {
                columns(sheet, plot, space, value, colour);
            }
            double radius =
                    Math.min(3.2 * sheet.style().lines(), 0.36 * plot.box().width() / space.size());
            for (int node = 0; radius >= 1.5 * sheet.style().lines() && node < space.size(); node++) {
                if (Double.isFinite(value.applyAsDouble(node)) && (space.isUnknown(node) || !space.isCellCentred())) {
                    sheet.dot(colour, plot.px(space.x(node)), plot.py(value.applyAsDouble(node)), radius);
                }
            }
            line(sheet, plot, space, value, Pen.of(colour));
        });
    }

    /** Each cell as a pale column as high as its value, where there is room. */
    private static void columns(Sheet sheet, Plot plot, Space space, IntToDoubleFunction value, Color colour) {
        double width = plot.px(space.x(0) + space.spacing()) - plot.px(space.x(0));
        if (width < 5) {
            return;
        }
        Path2D columns = new Path2D.Float();
        space.unknowns().forEach(node -> {
            double top = plot.py(value.applyAsDouble(node));
            if (!Double.isNaN(top)) {
                columns.append(
                        new Box(
                                        plot.px(space.x(node)) - width / 2 + 0.75,
                                        Math.min(top, plot.py(0)),
                                        width - 1.5,
                                        Math.abs(top - plot.py(0)))
                                .shape(),
                        false);
            }
        });
        sheet.faded(0.2, () -> sheet.fill(colour, columns));
    }

    /** Where vertices outnumber pixels, the band between the lowest and the highest value of each pixel column. */
    private static void envelope(Sheet sheet, Plot plot, Space space, IntToDoubleFunction value, Pen pen) {
        int columns = (int) Math.max(1, Math.min(space.size() - 1, plot.box().width()));
        double[] high = new double[columns];
        double[] low = new double[columns];
        for (int column = 0; column < columns; column++) {
            int first = (int) ((space.size() - 1L) * column / columns);
            high[column] = value.applyAsDouble(first);
            low[column] = high[column];
            for (int node = first + 1; node <= (space.size() - 1L) * (column + 1) / columns; node++) {
                double v = value.applyAsDouble(node);
                high[column] = v > high[column] ? v : high[column];
                low[column] = v < low[column] ? v : low[column];
            }
        }
        double half = 0.8 * pen.size() * sheet.style().lines();
        if (sheet.isOnScreen()) {
            // Bars of one pixel are many times quicker than an image, but in a vector file they would show seams.
            double width = plot.box().width() / columns;
            sheet.roughly(() -> {
                for (int column = 0; column < columns; column++) {
                    double top = Math.max(plot.box().y(), plot.py(high[column]) - half);
                    double bottom = Math.min(plot.box().bottom(), plot.py(low[column]) + half);
                    if (bottom > top) {
                        sheet.fill(
                                pen.colour(),
                                new Box(plot.box().x() + column * width, top, width, bottom - top).shape());
                    }
                }
            });
            return;
        }
        sheet.raster(plot.box(), (argb, xs, ys) -> {
            double density = ys.length / plot.box().height();
            for (int i = 0; i < xs.length; i++) {
                double top = (plot.py(high[i * columns / xs.length]) - half - ys[0]) * density;
                double bottom = (plot.py(low[i * columns / xs.length]) + half - ys[0]) * density;
                for (int j = (int) Math.max(0, Math.round(top)); j <= Math.min(ys.length - 1, Math.rint(bottom)); j++) {
                    argb[j * xs.length + i] = pen.colour().getRGB();
                }
            }
        });
    }
}
