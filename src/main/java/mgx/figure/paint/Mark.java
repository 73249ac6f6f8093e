package mgx.figure.paint;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.List;

/** The shapes that tell points apart without colour. */
public enum Mark {
    CIRCLE,
    SQUARE,
    UP,
    DIAMOND,
    DOWN,
    PLUS,
    MINUS,
    RIGHT,
    FRAME,
    NONE;

    public static Mark series(int k) {
        return List.of(CIRCLE, SQUARE, UP, DIAMOND, DOWN, PLUS).get(k % 6);
    }

    public Shape at(double x, double y, double r) {
        return switch (this) {
            case CIRCLE -> new Ellipse2D.Double(x - r, y - r, 2 * r, 2 * r);
            case SQUARE -> polygon(x, y, 0.9 * r, -1, -1, 1, -1, 1, 1, -1, 1);
            case FRAME -> new BasicStroke(1.6f).createStrokedShape(SQUARE.at(x, y, 1.3 * r));
            case RIGHT -> polygon(x, y, r, 1.25, 0, -0.85, 1.15, -0.85, -1.15);
            case UP -> polygon(x, y, r, 0, -1.25, 1.15, 0.85, -1.15, 0.85);
            case DOWN -> polygon(x, y, r, 0, 1.25, 1.15, -0.85, -1.15, -0.85);
            case DIAMOND -> polygon(x, y, r, 0, -1.25, 1.1, 0, 0, 1.25, -1.1, 0);
            case PLUS ->
                polygon(
                        x, y, 0.4 * r, -1, -3, 1, -3, 1, -1, 3, -1, 3, 1, 1, 1, 1, 3, -1, 3, -1, 1, -3, 1, -3, -1, -1,
                        -1);
            case MINUS -> polygon(x, y, 0.4 * r, -3, -1.3, 3, -1.3, 3, 1.3, -3, 1.3);
            case NONE -> new Path2D.Double();
        };
    }

    private static Shape polygon(double x, double y, double r, double... corners) {
        Path2D path = new Path2D.Double();
        path.moveTo(x + r * corners[0], y + r * corners[1]);
        for (int k = 2; k < corners.length; k += 2) {
            path.lineTo(x + r * corners[k], y + r * corners[k + 1]);
        }
        path.closePath();
        return path;
    }
}
