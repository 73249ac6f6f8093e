package mgx.figure.space;

import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.stream.IntStream;
import mgx.figure.paint.Box;
import mgx.figure.paint.Labels;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Sheet;
import mgx.numerics.Numbers;

/** Projects the box around a surface onto the sheet, and draws its axes. Places are shares of the domain's extent. */
final class Camera {
    /** The height of the box, in widths of the domain. */
    private static final double TALL = 0.62;

    private static final double[][] CORNERS = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};

    private final Box area;
    private final Box world;
    private final double low;
    private final double high;
    private final double cos;
    private final double sin;
    private final double elevation;
    private final double size;
    private final Box room;

    Camera(Surface surface, Sheet sheet, Box area, Box world, double low, double high) {
        this.area = area;
        this.world = world;
        this.low = low;
        this.high = high;
        cos = Math.cos(surface.azimuth());
        sin = Math.sin(surface.azimuth());
        elevation = surface.elevation();
        room = area.inset(4.8 * sheet.em(), 0.5 * sheet.em(), 2 * sheet.em(), 1.8 * sheet.em());
        size = Math.min(room.width() / 1.42, room.height() / (1.42 * Math.sin(elevation) + TALL * Math.cos(elevation)));
    }

    private double u(double across) {
        return (across - 0.5) * Math.min(1, world.width() / world.height());
    }

    private double v(double up) {
        return (up - 0.5) * Math.min(1, world.height() / world.width());
    }

    double depth(double across, double up) {
        return sin * u(across) + cos * v(up);
    }

    Point2D at(double across, double up, double height) {
        double lift = TALL * Math.cos(elevation) * ((height - low) / (high - low) - 0.5);
        return new Point2D.Double(
                room.centreX() + size * (cos * u(across) - sin * v(up)),
                room.centreY() - size * (Math.sin(elevation) * depth(across, up) + lift));
    }

    private Point2D corner(int k, double height) {
        return at(CORNERS[k % 4][0], CORNERS[k % 4][1], height);
    }

    private int leftmost() {
        return IntStream.range(0, 4)
                .boxed()
                .min(Comparator.comparingDouble(k -> corner(k, low).getX()))
                .orElseThrow();
    }

    /** Whether the side from corner k to the next is turned to the viewer. */
    private boolean isNear(int k) {
        return corner(k, low).getX() < corner(k + 1, low).getX();
    }

    /** The floor, the two far walls and the height axis, all of which lie behind the surface. */
    void paintAxes(Sheet sheet) {
        for (int k = 0; k < 4; k++) {
            for (double height : new double[] {(low + high) / 2, high}) {
                if (!isNear(k)) {
                    line(sheet, Pen.of(sheet.theme().rule()).sized(0.6), corner(k, height), corner(k + 1, height));
                }
            }
            line(sheet, sheet.muted().sized(0.5), corner(k, low), corner(k + 1, low));
        }
        line(sheet, sheet.muted().sized(0.6), corner(leftmost(), low), corner(leftmost(), high));
    }

    void paintLabels(Sheet sheet) {
        Labels labels = new Labels(sheet, area);
        Pen pen = sheet.muted().sized(0.92);
        for (double height : new double[] {high, low, (low + high) / 2}) {
            Point2D tick = corner(leftmost(), height);
            String text = Numbers.significant(height, 2);
            labels.ifFree(pen, text, tick.getX() - 0.5 * sheet.em() - sheet.width(pen, text) / 2, tick.getY());
        }
        for (int k = 0; k < 4; k++) {
            if (isNear(k)) {
                labelSide(sheet, labels, k);
            }
        }
    }

    private void labelSide(Sheet sheet, Labels labels, int k) {
        boolean alongX = k % 2 == 0;
        Point2D from = corner(k, low);
        Point2D to = corner(k + 1, low);
        double outX = (from.getY() - to.getY()) / from.distance(to) * 1.1 * sheet.em();
        double outY = (to.getX() - from.getX()) / from.distance(to) * 1.1 * sheet.em();
        for (double share : new double[] {0.5, 0.04, 0.96}) {
            double[] end = CORNERS[(k + (int) Math.round(share)) % 4];
            double value = alongX ? world.x() + end[0] * world.width() : world.y() + end[1] * world.height();
            labels.ifFree(
                    share == 0.5 ? sheet.ink() : sheet.muted().sized(0.92),
                    share == 0.5 ? (alongX ? "x" : "y") : Numbers.brief(value),
                    from.getX() + share * (to.getX() - from.getX()) + outX,
                    from.getY() + share * (to.getY() - from.getY()) + outY);
        }
    }

    private static void line(Sheet sheet, Pen pen, Point2D from, Point2D to) {
        sheet.line(pen, from.getX(), from.getY(), to.getX(), to.getY());
    }
}
