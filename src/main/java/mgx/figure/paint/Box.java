package mgx.figure.paint;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Comparator;
import java.util.stream.IntStream;

/** A rectangle of the sheet, with ways to cut it up. */
public record Box(double x, double y, double width, double height) {
    public Box {
        // A card may be squeezed to nothing, and its shares must still be defined.
        width = Math.max(Double.MIN_NORMAL, width);
        height = Math.max(Double.MIN_NORMAL, height);
    }

    public double right() {
        return x + width;
    }

    public double bottom() {
        return y + height;
    }

    public double centreX() {
        return x + width / 2;
    }

    public double centreY() {
        return y + height / 2;
    }

    public boolean contains(double px, double py) {
        return px >= x && px <= right() && py >= y && py <= bottom();
    }

    public boolean holds(Box other) {
        return contains(other.x, other.y) && contains(other.right(), other.bottom());
    }

    public boolean overlaps(Box other) {
        return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
    }

    /** The strip of some height at its top. */
    public Box top(double part) {
        return new Box(x, y, width, part);
    }

    /** The strip of some width at its left. */
    public Box left(double part) {
        return new Box(x, y, part, height);
    }

    public Box inset(double left, double top, double right, double bottom) {
        return new Box(x + left, y + top, width - left - right, height - top - bottom);
    }

    public Box inset(double all) {
        return inset(all, all, all, all);
    }

    public Box below(double top) {
        return inset(0, top, 0, 0);
    }

    public Box above(double bottom) {
        return inset(0, 0, 0, bottom);
    }

    public Box centred(double w, double h) {
        return new Box(centreX() - w / 2, centreY() - h / 2, w, h);
    }

    public Box square() {
        return centred(Math.min(width, height), Math.min(width, height));
    }

    public Box cell(int column, int columns, int row, int rows) {
        return new Box(x + width * column / columns, y + height * row / rows, width / columns, height / rows);
    }

    public Box row(int row, int rows) {
        return cell(0, 1, row, rows);
    }

    /** Tile k of so many, in the arrangement that leaves room for the largest squares under a heading. */
    public Box tile(int k, int count, double heading) {
        int columns = IntStream.rangeClosed(1, count)
                .boxed()
                .max(Comparator.comparingDouble(c ->
                        Math.min(width / c, height / Math.ceil((double) count / c) - heading)))
                .orElse(1);
        return cell(k % columns, columns, k / columns, (count + columns - 1) / columns);
    }

    public Box towards(Box other, double share) {
        return new Box(
                x + share * (other.x - x),
                y + share * (other.y - y),
                width + share * (other.width - width),
                height + share * (other.height - height));
    }

    public Shape shape() {
        return new Rectangle2D.Double(x, y, width, height);
    }

    public Shape rounded(double radius) {
        return new RoundRectangle2D.Double(x, y, width, height, 2 * radius, 2 * radius);
    }
}
