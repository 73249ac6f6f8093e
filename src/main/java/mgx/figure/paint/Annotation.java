package mgx.figure.paint;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.Optional;
import java.util.OptionalDouble;
import mgx.numerics.grid.Axis;

/** A mark that a lesson puts on a picture. Its numbers are those of the picture's own axes. */
public record Annotation(Place place, String text) {

    /** Where a mark lies. */
    public sealed interface Place {
        /** Draws the mark, and returns the point for its words. */
        Point2D paint(Sheet sheet, Plot plot, Optional<Drawing> curve);
    }

    /** A ring. With no height it lies on the picture's curve, and where there is none it is an upright line. */
    public record Spot(double x, OptionalDouble y) implements Place {
        @Override
        public Point2D paint(Sheet sheet, Plot plot, Optional<Drawing> curve) {
            if (y.isEmpty() && curve.isEmpty()) {
                return new Upright(x).paint(sheet, plot, curve);
            }
            Point2D point = new Point2D.Double(
                    plot.px(x), plot.py(y.orElseGet(() -> curve.orElseThrow().at(x))));
            rimmed(sheet, pen(sheet).sized(1.2), Mark.CIRCLE.at(point.getX(), point.getY(), 0.65 * sheet.em()));
            return new Point2D.Double(point.getX(), point.getY() - 0.5 * sheet.em());
        }
    }

    /** A vertical line. */
    public record Upright(double x) implements Place {
        @Override
        public Point2D paint(Sheet sheet, Plot plot, Optional<Drawing> curve) {
            rimmed(
                    sheet,
                    dashed(sheet),
                    new Line2D.Double(
                            plot.px(x), plot.box().y(), plot.px(x), plot.box().bottom()));
            return new Point2D.Double(plot.px(x), plot.box().y());
        }
    }

    /** A horizontal line. */
    public record Level(double y) implements Place {
        @Override
        public Point2D paint(Sheet sheet, Plot plot, Optional<Drawing> curve) {
            rimmed(
                    sheet,
                    dashed(sheet),
                    new Line2D.Double(plot.box().x(), plot.py(y), plot.box().right(), plot.py(y)));
            return new Point2D.Double(plot.box().right(), plot.py(y));
        }
    }

    /** A rectangle. It ends at the axes, so an infinite side makes a band. */
    public record Region(double left, double right, double bottom, double top) implements Place {
        @Override
        public Point2D paint(Sheet sheet, Plot plot, Optional<Drawing> curve) {
            Box box = plot.region(
                    Math.max(left, plot.x().min()),
                    Math.max(bottom, plot.y().min()),
                    Math.min(right, plot.x().max()),
                    Math.min(top, plot.y().max()));
            rimmed(sheet, dashed(sheet), box.shape());
            return new Point2D.Double(box.centreX(), box.y());
        }
    }

    /** The lines of a grid. In 1D its y axis has no cells. */
    public record GridLines(Axis x, Axis y) implements Place {
        @Override
        public Point2D paint(Sheet sheet, Plot plot, Optional<Drawing> curve) {
            Path2D lines = new Path2D.Double();
            Box box = plot.box();
            for (int k = 1; k < x.cells(); k++) {
                lines.append(new Line2D.Double(plot.px(x.at(k)), box.y(), plot.px(x.at(k)), box.bottom()), false);
            }
            for (int k = 1; k < y.cells(); k++) {
                lines.append(new Line2D.Double(box.x(), plot.py(y.at(k)), box.right(), plot.py(y.at(k))), false);
            }
            Pen thin = pen(sheet).sized(0.5);
            if (y.cells() > 0) {
                rimmed(sheet, thin, lines);
            } else {
                sheet.draw(thin.dashed(Pen.Dash.DOTTED), lines);
            }
            return new Point2D.Double(box.right(), box.y());
        }
    }

    static Pen pen(Sheet sheet) {
        return Pen.of(sheet.theme().annotation());
    }

    private static Pen dashed(Sheet sheet) {
        return pen(sheet).sized(0.75).dashed(Pen.Dash.DASHED);
    }

    /** A rim of paper shows a line on any ground. */
    static void rimmed(Sheet sheet, Pen pen, Shape shape) {
        sheet.draw(Pen.of(sheet.theme().paper()).sized(pen.size() + 0.7), shape);
        sheet.draw(pen, shape);
    }
}
