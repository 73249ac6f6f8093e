package mgx.figure.stage;

import java.awt.geom.Point2D;
import java.util.Locale;
import java.util.stream.DoubleStream;
import mgx.figure.paint.Box;
import mgx.figure.paint.Labels;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Plot;
import mgx.figure.paint.Sheet;
import mgx.numerics.Numbers;
import mgx.numerics.grid.Space;

/** The values of a short 1D field, written at their vertices, with the vertices' numbers below. */
final class VertexValues {
    private VertexValues() {}

    /** Very small and very large values share a power of ten, so that each is short. */
    private static int exponent(FieldPane pane) {
        int exponent = (int) Math.floor(Math.log10(pane.scale().limit() * 0.999));
        return exponent >= -1 && exponent <= 2 ? 0 : exponent;
    }

    static String unit(FieldPane pane) {
        return exponent(pane) == 0 ? "" : "values in units of " + Numbers.powerOfTen(exponent(pane));
    }

    /** A low plot needs all its room for the values. */
    private static void numberVertices(Sheet sheet, FieldPane pane, Plot plot, Labels labels) {
        if (plot.box().height() < 9 * sheet.em()) {
            return;
        }
        Pen pen = sheet.muted().sized(0.92);
        Space space = pane.space();
        for (int node : space.unknowns().stream().toArray()) {
            double x = pane.point(plot, node).getX();
            String text = space.subscript(node);
            if (node == space.unknowns().start(0)) {
                text = sheet.fitting(pen, 1.6 * (x - plot.box().x()), space.nodeName() + " " + text, text);
            }
            Box place = new Box(x, plot.box().bottom() - 0.5 * sheet.em(), 0, 0)
                    .centred(sheet.width(pen, text) + 2, 1.2 * sheet.em());
            labels.claim(place);
            sheet.text(pen, text, place, Sheet.CENTRE);
        }
    }

    static void paint(Sheet sheet, FieldPane pane, Plot plot) {
        double unit = Math.pow(10, exponent(pane));
        double[] values = pane.field().values();
        boolean whole = DoubleStream.of(values).allMatch(v -> Math.abs(v / unit - Math.rint(v / unit)) < 1e-9);
        int decimals = whole
                ? 0
                : (int) Math.max(
                        0, 2 - Math.floor(Math.log10(0.999 * pane.scale().limit() / unit)));
        Labels labels = new Labels(
                sheet, plot.box().inset(-0.5 * sheet.em(), -0.3 * sheet.em(), -0.9 * sheet.em(), -0.4 * sheet.em()));
        for (int node = 0; node < values.length; node++) {
            Point2D dot = pane.point(plot, node);
            labels.claim(new Box(dot.getX(), dot.getY(), 0, 0).centred(0.35 * sheet.em(), 0.35 * sheet.em()));
        }
        numberVertices(sheet, pane, plot, labels);
        // The ring of a chosen vertex needs this room, which a low plot cannot spare.
        double gap = plot.box().height() < 6 * sheet.em() ? 0 : 0.35 * sheet.em();
        for (int node = 0; node < values.length; node++) {
            // A right-hand side or a residual has no value on the boundary.
            if (!pane.space().isUnknown(node) && values[node] == 0) {
                continue;
            }
            String digits = String.format(Locale.ROOT, "%." + decimals + "f", Math.abs(values[node]) / unit);
            String text = digits.matches("[0.]*") ? "0" : (values[node] < 0 ? "−" : "") + digits;
            Point2D point = pane.point(plot, node);
            boolean above = isAbove(pane, node);
            labels.near(sheet.ink().sized(0.92), text, point.getX(), point.getY() + (above ? -gap : gap), above);
        }
    }

    /** A value stands away from the grey curve, to which it does not belong, and otherwise outside the bend of its own. */
    private static boolean isAbove(FieldPane pane, int node) {
        double[] values = pane.field().values();
        double lead = pane.behind()
                .map(grey -> values[node] - grey.field().values()[node])
                .orElse(0.0);
        if (Math.abs(lead) > 0.01 * pane.scale().limit()) {
            return lead > 0;
        }
        return values[node] >= (values[Math.max(0, node - 1)] + values[Math.min(values.length - 1, node + 1)]) / 2;
    }
}
