package mgx.figure.space;

import java.awt.geom.Point2D;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import mgx.figure.paint.Box;
import mgx.figure.paint.Plot;
import mgx.figure.paint.Scale;
import mgx.figure.paint.Sheet;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Mesh;
import mgx.numerics.grid.Space;

/**
 * Where a domain lies on the sheet.
 *
 * @param box the rectangle around the whole domain, which may reach beyond the sheet
 * @param world that rectangle in the domain's coordinates, y pointing up
 * @param slant how far the top is pushed to the right, as a share of the width, to show a plane in perspective
 */
public record Viewport(Box box, Box world, boolean polar, double slant) {
    /** Fits a space into an area, keeping its shape. An interval lies across the middle. */
    public static Viewport of(Space space, Box area, boolean polar) {
        Box world = polar ? new Box(-1, -1, 2, 2) : bounds(space);
        double scale = Math.min(area.width() / world.width(), area.height() / world.height());
        return new Viewport(
                space.dimension() == 1
                        ? area.centred(area.width(), 1)
                        : area.centred(scale * world.width(), scale * world.height()),
                world,
                polar,
                0);
    }

    /** The unit interval, along the whole of a curve's plot. */
    public static Viewport along(Plot plot) {
        return new Viewport(plot.box(), new Box(0, 0, 1, 1), false, 0);
    }

    private static Box bounds(Space space) {
        if (space instanceof Mesh mesh && mesh.parent().isPresent()) {
            return bounds(mesh.parent().get());
        }
        if (space instanceof Grid || space.dimension() == 1) {
            return new Box(0, 0, 1, 1);
        }
        DoubleSummaryStatistics x =
                IntStream.range(0, space.size()).mapToDouble(space::x).summaryStatistics();
        DoubleSummaryStatistics y =
                IntStream.range(0, space.size()).mapToDouble(space::y).summaryStatistics();
        double extent = Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
        double least = extent > 0 ? extent / 50 : 1;
        return new Box(
                x.getMin(),
                y.getMin(),
                Math.max(least, x.getMax() - x.getMin()),
                Math.max(least, y.getMax() - y.getMin()));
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
        if (space instanceof Grid grid) {
            return Math.min(box.width() / grid.nx(), box.height() / grid.ny()) / world.width();
        }
        return Math.sqrt(0.75 * box.width() * (1 - slant) * box.height() / space.size());
    }

    /** The node nearest to a point of the sheet. */
    public int nearest(Space space, double px, double py) {
        if (space instanceof Grid grid) {
            Point2D point = at(px, py);
            return grid.node(index(point.getX(), grid.nx()), index(point.getY(), grid.ny()));
        }
        IntToDoubleFunction distance = node -> Point2D.distanceSq(px(space, node), py(space, node), px, py);
        return IntStream.range(0, space.size())
                .reduce(0, (best, node) -> distance.applyAsDouble(node) < distance.applyAsDouble(best) ? node : best);
    }

    /** The nodes that fall into an area of the sheet. */
    public IntStream within(Space space, Box area) {
        IntStream candidates = IntStream.range(0, space.size());
        if (space instanceof Grid grid && !polar) {
            Point2D low = at(area.x(), area.bottom());
            Point2D high = at(area.right(), area.y());
            int left = index(Math.min(low.getX(), at(area.x(), area.y()).getX()), grid.nx());
            int right =
                    index(Math.max(high.getX(), at(area.right(), area.bottom()).getX()), grid.nx());
            candidates = IntStream.rangeClosed(index(low.getY(), grid.ny()), index(high.getY(), grid.ny()))
                    .flatMap(j -> IntStream.rangeClosed(grid.node(left, j), grid.node(right, j)));
        }
        return candidates.filter(node -> area.contains(px(space, node), py(space, node)));
    }

    static int index(double coordinate, int cells) {
        return (int) Math.max(0, Math.min(cells, coordinate * cells + 0.5));
    }
}
