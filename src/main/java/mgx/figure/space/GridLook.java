package mgx.figure.space;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mgx.figure.paint.Box;
import mgx.figure.paint.ColourMap;
import mgx.figure.paint.Mark;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Sheet;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.Axis;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Interval;

/** A uniform grid. A field is sampled at the pixels, so its cost does not grow with the grid. */
record GridLook(@Override Grid space) implements SpaceLook {
    private static final int MOST_FACETS_PER_SIDE = 64;

    @Override
    public void paintValues(Sheet sheet, Viewport view, IntToDoubleFunction value, ColourMap map) {
        IntUnaryOperator colour = node -> map.rgb(value.applyAsDouble(node));
        sheet.raster(
                view.box(),
                view.polar()
                        ? (argb, xs, ys) -> disc(argb, xs, ys, view, colour)
                        : (argb, xs, ys) -> rectangle(argb, xs, ys, view, colour));
    }

    private void rectangle(int[] argb, double[] xs, double[] ys, Viewport view, IntUnaryOperator colour) {
        int[] columns = DoubleStream.of(xs)
                .mapToInt(x -> space.x().nearest(view.at(x, 0).getX()))
                .toArray();
        int previous = -1;
        for (int j = 0; j < ys.length; j++) {
            int row = space.node(0, space.y().nearest(view.at(0, ys[j]).getY()));
            int start = j * xs.length;
            if (row == previous) {
                System.arraycopy(argb, start - xs.length, argb, start, xs.length);
                continue;
            }
            for (int i = 0; i < xs.length; i++) {
                argb[start + i] = i > 0 && columns[i] == columns[i - 1]
                        ? argb[start + i - 1]
                        : colour.applyAsInt(row + columns[i]);
            }
            previous = row;
        }
    }

    private void disc(int[] argb, double[] xs, double[] ys, Viewport view, IntUnaryOperator colour) {
        for (int pixel = 0; pixel < argb.length; pixel++) {
            Point2D point = view.at(xs[pixel % xs.length], ys[pixel / xs.length]);
            if (point.getX() <= 1) {
                argb[pixel] = colour.applyAsInt(nearest(point));
            }
        }
    }

    @Override
    public void paintFunction(Sheet sheet, Viewport view, Box area, IntToDoubleFunction value, ColourMap map) {
        sheet.raster(
                area,
                (argb, xs, ys) -> Arrays.setAll(argb, pixel -> {
                    Point2D point = view.at(xs[pixel % xs.length], ys[pixel / xs.length]);
                    double x = distance(space.x(), point.getX());
                    double y = distance(space.y(), point.getY());
                    if (x < 0 || y < 0 || x >= space.nx() || y >= space.ny()) {
                        return 0;
                    }
                    return map.rgb(inCell(space.x().node((int) x), space.y().node((int) y), x % 1, y % 1, value));
                }));
    }

    /** In cells from the low end. A periodic axis repeats. */
    private static double distance(Axis axis, double point) {
        double share = axis.range().shareOf(point);
        return (axis.isPeriodic() ? share - Math.floor(share) : share) * axis.cells();
    }

    private double inCell(int i, int j, double s, double t, IntToDoubleFunction value) {
        if (space.isCellCentred()) {
            return value.applyAsDouble(space.node(i, j));
        }
        int right = space.x().next(i);
        int above = space.y().next(j);
        double upperRight = space.triangulated() ? Math.min(s, t) : s * t;
        return (1 - s - t + upperRight) * value.applyAsDouble(space.node(i, j))
                + (s - upperRight) * value.applyAsDouble(space.node(right, j))
                + (t - upperRight) * value.applyAsDouble(space.node(i, above))
                + upperRight * value.applyAsDouble(space.node(right, above));
    }

    @Override
    public void addEdges(Segments lines, Viewport view) {
        for (Along direction : space.directions()) {
            Axis across = space.axis(direction.other());
            for (int k = 0; k <= across.cells(); k += skip(view, direction)) {
                addLine(lines, view, direction, across.at(k));
            }
        }
        if (!space.triangulated() || view.polar() || pitch(view) < 2 * MeshLines.CLOSEST) {
            return;
        }
        for (int d = 1 - space.ny(); d < space.nx(); d++) {
            int first = Math.max(0, d);
            int last = Math.min(space.nx(), space.ny() + d);
            lines.add(
                    space.x().at(first),
                    space.y().at(first - d),
                    space.x().at(last),
                    space.y().at(last - d));
        }
    }

    /** Every second line of unknowns in one direction, as a line smoother takes them. */
    void addAlternateLines(Segments lines, Viewport view, Along direction, int parity) {
        Axis across = space.axis(direction.other());
        int[] nodes = across.listed();
        for (int k = parity; k < nodes.length; k += 2 * skip(view, direction)) {
            addLine(lines, view, direction, across.position(nodes[k]));
        }
    }

    /** Only every so many lines are drawn where they lie too close. */
    private int skip(Viewport view, Along direction) {
        double room = direction == Along.X ? view.box().height() : view.box().width() / (view.polar() ? 2 : 1);
        int cells = space.axis(direction.other()).cells();
        return Integer.highestOneBit(Math.max(1, (int) Math.ceil(2 * MeshLines.CLOSEST * cells / room) - 1));
    }

    private void addLine(Segments lines, Viewport view, Along direction, double place) {
        Interval range = space.range(direction);
        if (direction == Along.X) {
            lines.add(range.from(), place, range.to(), place);
            return;
        }
        int pieces = view.polar() ? 64 : 1;
        for (int piece = 0; piece < pieces; piece++) {
            lines.add(place, range.at((double) piece / pieces), place, range.at((piece + 1.0) / pieces));
        }
    }

    @Override
    public void paintOutline(Sheet sheet, Viewport view, Pen pen) {
        Box box = view.box();
        sheet.draw(pen, view.polar() ? Mark.CIRCLE.at(box.centreX(), box.centreY(), box.width() / 2) : box.shape());
    }

    @Override
    public List<int[]> facets() {
        int[] columns = facetCorners(space.x());
        int[] rows = facetCorners(space.y());
        List<int[]> facets = new ArrayList<>();
        for (int j = 1; j < rows.length; j++) {
            for (int i = 1; i < columns.length; i++) {
                facets.add(new int[] {
                    space.node(columns[i - 1], rows[j - 1]),
                    space.node(columns[i], rows[j - 1]),
                    space.node(columns[i], rows[j]),
                    space.node(columns[i - 1], rows[j])
                });
            }
        }
        return facets;
    }

    private static int[] facetCorners(Axis axis) {
        int gaps = axis.nodes() - 1;
        int count = axis.cells() <= MOST_FACETS_PER_SIDE ? gaps : MOST_FACETS_PER_SIDE;
        return IntStream.rangeClosed(0, count).map(k -> k * gaps / count).toArray();
    }

    @Override
    public boolean facetsHaveEveryNode() {
        return Math.max(space.nx(), space.ny()) <= MOST_FACETS_PER_SIDE;
    }

    @Override
    public double pitch(Viewport view) {
        return Math.min(view.box().width() / space.nx(), view.box().height() / space.ny()) / (view.polar() ? 2 : 1);
    }

    @Override
    public int nearest(Viewport view, double px, double py) {
        return nearest(view.at(px, py));
    }

    private int nearest(Point2D point) {
        return space.node(space.x().nearest(point.getX()), space.y().nearest(point.getY()));
    }

    @Override
    public IntStream near(Viewport view, Box area) {
        if (view.polar()) {
            return SpaceLook.super.near(view, area);
        }
        Point2D low = view.at(area.x(), area.bottom());
        Point2D high = view.at(area.right(), area.y());
        double left = Math.min(low.getX(), view.at(area.x(), area.y()).getX());
        double right =
                Math.max(high.getX(), view.at(area.right(), area.bottom()).getX());
        return between(space.y(), low.getY(), high.getY())
                .flatMap(j -> between(space.x(), left, right).map(i -> space.node(i, j)));
    }

    private static IntStream between(Axis axis, double from, double to) {
        double first = axis.range().shareOf(from) * axis.cells() - 1;
        double last = axis.range().shareOf(to) * axis.cells() + 2;
        return IntStream.rangeClosed((int) Math.max(0, Math.min(axis.nodes() - 1, first)), (int)
                Math.max(0, Math.min(axis.nodes() - 1, last)));
    }
}
