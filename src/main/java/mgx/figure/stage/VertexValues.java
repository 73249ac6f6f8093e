package mgx.figure.stage;

import java.awt.geom.Point2D;
import java.util.Locale;
import mgx.figure.paint.Box;
import mgx.figure.paint.Labels;
import mgx.figure.paint.Plot;
import mgx.figure.paint.Sheet;
import mgx.numerics.Numbers;

/** The values of a short 1D field, written at their vertices. */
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

    static void paint(Sheet sheet, FieldPane pane, Plot plot) {
        double unit = Math.pow(10, exponent(pane));
        int decimals =
                (int) Math.max(0, 2 - Math.floor(Math.log10(0.999 * pane.scale().limit() / unit)));
        double[] values = pane.field().values();
        Labels labels = new Labels(
                sheet, plot.box().inset(-0.5 * sheet.em(), -0.3 * sheet.em(), -0.9 * sheet.em(), -0.4 * sheet.em()));
        for (int node = 0; node < values.length; node++) {
            Point2D dot = pane.point(plot, node);
            labels.claim(new Box(dot.getX(), dot.getY(), 0, 0).centred(0.35 * sheet.em(), 0.35 * sheet.em()));
        }
        for (int node = 0; node < values.length; node++) {
            // A right-hand side or a residual has no value on the boundary.
            if (!pane.space().isUnknown(node) && values[node] == 0) {
                continue;
            }
            double neighbours = (values[Math.max(0, node - 1)] + values[Math.min(values.length - 1, node + 1)]) / 2;
            String digits = String.format(Locale.ROOT, "%." + decimals + "f", Math.abs(values[node]) / unit);
            String text = digits.matches("[0.]*") ? "0" : (values[node] < 0 ? "−" : "") + digits;
            Point2D point = pane.point(plot, node);
            labels.near(sheet.ink().sized(0.92), text, point.getX(), point.getY(), values[node] >= neighbours);
        }
    }
}
