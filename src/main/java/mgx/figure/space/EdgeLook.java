package mgx.figure.space;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mgx.figure.paint.Box;
import mgx.figure.paint.ColourMap;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Theme;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.Axis;
import mgx.numerics.grid.EdgeGrid;
import mgx.numerics.grid.Grid;

/** The edges of a grid. A field is drawn as arrows, over colours for its curl: the sum of the values around each cell. */
record EdgeLook(@Override EdgeGrid space) implements SpaceLook {
    /** Each edge has its own arrow from this length on. */
    private static final double LEAST_ARROW_PIXELS = 11;

    private GridLook vertices() {
        return new GridLook(space.grid());
    }

    @Override
    public void paintValues(Sheet sheet, Viewport view, IntToDoubleFunction value, ColourMap map) {
        paintFunction(sheet, view, view.box(), value, map);
        Arrows arrows = new Arrows(sheet);
        double cell = vertices().pitch(view);
        DoubleUnaryOperator share = integral -> Math.max(-1, Math.min(1, integral / map.max()));
        if (cell >= LEAST_ARROW_PIXELS) {
            space.unknowns().forEach(edge -> {
                double length = 0.95 * cell * share.applyAsDouble(value.applyAsDouble(edge));
                boolean alongX = space.direction(edge) == Along.X;
                arrows.add(view.px(space, edge), view.py(space, edge), alongX ? length : 0, alongX ? 0 : length);
            });
        } else {
            // An odd stride keeps the alternating signs of a rough field.
            int stride = (int) Math.ceil(LEAST_ARROW_PIXELS / cell) | 1;
            Grid grid = space.grid();
            for (int j = stride / 2; j < grid.ny(); j += stride) {
                for (int i = stride / 2; i < grid.nx(); i += stride) {
                    arrows.add(
                            view.px(grid.x().at(i + 0.5), 0),
                            view.py(0, grid.y().at(j + 0.5)),
                            stride * cell * share.applyAsDouble(value.applyAsDouble(space.edge(Along.X, i, j))),
                            stride * cell * share.applyAsDouble(value.applyAsDouble(space.edge(Along.Y, i, j))));
                }
            }
        }
        arrows.drawPlain(sheet, sheet.ink().sized(cell > 30 ? 0.75 : 0.5));
    }

    @Override
    public void paintFunction(Sheet sheet, Viewport view, Box area, IntToDoubleFunction value, ColourMap map) {
        Grid grid = space.grid();
        sheet.raster(area, (argb, xs, ys) -> {
            int[] columns = DoubleStream.of(xs)
                    .mapToInt(x -> cell(grid.x(), view.at(x, 0).getX()))
                    .toArray();
            for (int j = 0; j < ys.length; j++) {
                int row = cell(grid.y(), view.at(0, ys[j]).getY());
                for (int i = 0, pixel = j * xs.length; i < xs.length; i++, pixel++) {
                    argb[pixel] = i > 0 && columns[i] == columns[i - 1]
                            ? argb[pixel - 1]
                            : map.rgb(space.circulation(value, columns[i], row));
                }
            }
        });
    }

    private static int cell(Axis axis, double point) {
        return Math.max(0, Math.min(axis.cells() - 1, (int) (axis.range().shareOf(point) * axis.cells())));
    }

    @Override
    public void addEdges(Segments lines, Viewport view) {
        vertices().addEdges(lines, view);
    }

    @Override
    public void paintOutline(Sheet sheet, Viewport view, Pen pen) {
        vertices().paintOutline(sheet, view, pen);
    }

    /** They are paler, since arrows lie over them. */
    @Override
    public ColourMap colours(Theme theme, double limit) {
        ColourMap map = theme.signed(limit);
        return new ColourMap(
                map.min(),
                map.max(),
                IntStream.of(map.colours())
                        .map(rgb -> theme.tint(new Color(rgb), 0.5).getRGB())
                        .toArray());
    }

    /** A sum of four edges can lie beyond the ends of the bar. */
    @Override
    public String barLabel(double value) {
        String number = SpaceLook.super.barLabel(value);
        if (value == 0) {
            return number;
        }
        return (value > 0 ? "≥" : "≤") + number;
    }

    @Override
    public String key() {
        return "Arrows: the field. Colours: its curl, as the sum around each cell.";
    }

    @Override
    public double pitch(Viewport view) {
        return vertices().pitch(view);
    }

    @Override
    public int nearest(Viewport view, double px, double py) {
        Point2D point = view.at(px, py);
        return IntStream.of(space.edgesOf(
                        cell(space.grid().x(), point.getX()), cell(space.grid().y(), point.getY())))
                .boxed()
                .min(Comparator.comparingDouble(edge -> point.distanceSq(space.x(edge), space.y(edge))))
                .orElseThrow();
    }
}
