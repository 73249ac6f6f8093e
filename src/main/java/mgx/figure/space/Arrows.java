package mgx.figure.space;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Sheet;

/** Arrows that can be seen on any colour of a map. */
public final class Arrows {
    private final Path2D path = new Path2D.Double();
    private final double longestHead;

    public Arrows(Sheet sheet) {
        longestHead = 0.45 * sheet.em();
    }

    /** An arrow with its middle at a point of the sheet. {@code up} points against the sheet's y. */
    public void add(double x, double y, double right, double up) {
        double half = Math.hypot(right, up) / 2;
        if (!(half > 0.8)) {
            return;
        }
        double head = Math.min(0.8 * half, longestHead);
        Path2D arrow = new Path2D.Double();
        arrow.moveTo(-half, 0);
        arrow.lineTo(half, 0);
        arrow.moveTo(half - head, -0.6 * head);
        arrow.lineTo(half, 0);
        arrow.lineTo(half - head, 0.6 * head);
        AffineTransform place = AffineTransform.getTranslateInstance(x, y);
        place.rotate(right, -up);
        path.append(arrow.getPathIterator(place), false);
    }

    /** With a rim of paper. */
    public void draw(Sheet sheet, Pen pen) {
        sheet.draw(Pen.of(sheet.theme().paper()).sized(pen.size() + 0.8), path);
        drawPlain(sheet, pen);
    }

    public void drawPlain(Sheet sheet, Pen pen) {
        sheet.draw(pen, path);
    }
}
