package mgx.figure.space;

import java.awt.geom.Point2D;
import java.util.BitSet;
import java.util.stream.IntStream;
import mgx.figure.paint.Box;
import mgx.figure.paint.Plot;
import mgx.figure.paint.Scale;
import mgx.figure.paint.Sheet;
import mgx.figure.view.View;
import mgx.figure.view.ViewKeys;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.Interval;
import mgx.numerics.grid.Space;

/**
 * Where a domain lies on the sheet.
 *
 * @param box the rectangle around the whole domain, which may reach beyond the sheet
 * @param world that rectangle in the domain's coordinates, y pointing up
 * @param slant how far the top is pushed to the right, as a share of the width, to show a plane in perspective
 */
public record Viewport(Box box, Box world, boolean polar, double slant) {
    /** A longer domain is drawn too short, since it would be only a line. */
    private static final double LONGEST_SHAPE = 4;

    /** Fits a space into an area, keeping its shape. An interval lies across the middle. */
    public static Viewport of(Space space, Box area, boolean polar) {
        Box world = polar ? new Box(-1, -1, 2, 2) : bounds(space);
        double width = Math.min(world.width(), LONGEST_SHAPE * world.height());
        double height = Math.min(world.height(), LONGEST_SHAPE * world.width());
        double scale = Math.min(area.width() / width, area.height() / height);
        return new Viewport(
                space.dimension() == 1 ? area.centred(area.width(), 1) : area.centred(scale * width, scale * height),
                world,
                polar,
                0);
    }

    /** An interval, along the whole of a curve's plot. */
    public static Viewport along(Plot plot) {
        return new Viewport(
                plot.box(), new Box(plot.x().min(), 0, plot.x().max() - plot.x().min(), 1), false, 0);
    }

    private static Box bounds(Space space) {
        Interval x = space.range(Along.X);
        Interval y = space.range(Along.Y);
        // The nodes of a bare matrix may lie on a line, or in one point.
        double flat = Math.max(x.length(), y.length()) > 0 ? Math.max(x.length(), y.length()) / 50 : 1;
        double least = space.hasGeometry() || space.dimension() == 1 ? 0 : flat;
        return new Box(x.from(), y.from(), Math.max(least, x.length()), Math.max(least, y.length()));
    }

    /** Lets a lesson mark points of the domain, where they lie on straight axes. */
    public void offer(Sheet sheet) {
        if (!polar && slant == 0) {
            sheet.offer(new Plot(
                    box, Scale.linear("", world.x(), world.right()), Scale.linear("", world.y(), world.bottom())));
        }
    }

    public Viewport in(Box other) {
        return new Viewport(other, world, polar, slant);
    }

    /** Enlarged and moved, as the wheel and dragging have left the view. */
    public Viewport zoomed(View view) {
        double zoom = view.get(ViewKeys.ZOOM);
        return in(new Box(
                box.centreX() - view.get(ViewKeys.PAN_X) * zoom * box.width(),
                box.centreY() - view.get(ViewKeys.PAN_Y) * zoom * box.height(),
                zoom * box.width(),
                zoom * box.height()));
    }

    /** How far across the domain a point lies, from 0 to 1. */
    public double across(double x, double y) {
        return ((polar ? x * Math.cos(2 * Math.PI * y) : x) - world.x()) / world.width();
    }

    public double up(double x, double y) {
        return ((polar ? x * Math.sin(2 * Math.PI * y) : y) - world.y()) / world.height();
    }

    public double px(double x, double y) {
        return box.x() + box.width() * (slant == 0 ? across(x, y) : (1 - slant) * across(x, y) + slant * up(x, y));
    }

    public double py(double x, double y) {
        return box.bottom() - box.height() * up(x, y);
    }

    public double px(Space space, int node) {
        return px(space.x(node), space.y(node));
    }

    public double py(Space space, int node) {
        return py(space.x(node), space.y(node));
    }

    public Point2D point(Space space, int node) {
        return new Point2D.Double(px(space, node), py(space, node));
    }

    /** The point of the domain at a point of the sheet. */
    public Point2D at(double px, double py) {
        double up = (box.bottom() - py) / box.height();
        double x = world.x() + world.width() * ((px - box.x()) / box.width() - slant * up) / (1 - slant);
        double y = world.y() + world.height() * up;
        return polar
                ? new Point2D.Double(Math.sqrt(x * x + y * y), (Math.atan2(y, x) / (2 * Math.PI) + 1) % 1)
                : new Point2D.Double(x, y);
    }

    /** The usual distance between neighbouring nodes on the sheet. */
    public double pitch(Space space) {
        if (space.dimension() == 1) {
            return box.width() / space.size();
        }
        return SpaceLook.of(space).pitch(this);
    }

    /** The node nearest to a point of the sheet. */
    public int nearest(Space space, double px, double py) {
        return SpaceLook.of(space).nearest(this, px, py);
    }

    /** The nodes that fall into an area of the sheet. */
    public IntStream within(Space space, Box area) {
        return SpaceLook.of(space).near(this, area).filter(node -> area.contains(px(space, node), py(space, node)));
    }

    /** The nodes of a graded mesh that lie too close for marks of this radius. */
    public BitSet crowded(Space space, double radius) {
        return SpaceLook.of(space).crowded(this, 3 * radius);
    }
}
