package mgx.figure.space;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mgx.figure.paint.Box;
import mgx.figure.paint.ColourMap;
import mgx.figure.paint.Sheet;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Mesh;
import mgx.numerics.grid.Space;

/** A field on a 2D space, as colours. It is sampled at the pixels, so its cost does not grow with a grid. */
public final class HeatMap {
    private HeatMap() {}

    public static void paint(Sheet sheet, Viewport view, Space space, IntToDoubleFunction value, ColourMap map) {
        if (space instanceof Grid grid) {
            sheet.raster(
                    view.box(),
                    view.polar()
                            ? (argb, xs, ys) -> disc(argb, xs, ys, view, grid, value, map)
                            : (argb, xs, ys) -> square(argb, xs, ys, view, grid, value, map));
        } else if (space instanceof Mesh mesh) {
            sheet.raster(
                    view.box(),
                    (argb, xs, ys) ->
                            triangles(argb, xs, ys, view, MeshLines.visibleAncestor(mesh, view, 0.7), value, map));
        } else {
            nodes(sheet, view, space, value, map);
        }
        MeshLines.outline(sheet, view, space, sheet.muted().sized(0.5));
    }

    /** The finite element function with these values, within a part of the sheet. */
    public static void interpolated(
            Sheet sheet, Viewport view, Box area, Space space, IntToDoubleFunction value, ColourMap map) {
        if (space instanceof Mesh mesh) {
            sheet.raster(area, (argb, xs, ys) -> triangles(argb, xs, ys, view, mesh, value, map));
            return;
        }
        Grid grid = (Grid) space;
        sheet.raster(
                area,
                (argb, xs, ys) -> Arrays.setAll(argb, pixel -> {
                    Point2D point = view.at(xs[pixel % xs.length], ys[pixel / xs.length]);
                    double x = point.getX() * grid.nx();
                    double y = point.getY() * grid.ny();
                    return x < 0 || y < 0 || x >= grid.nx() || y >= grid.ny()
                            ? 0
                            : map.rgb(inCell(grid, grid.node((int) x, (int) y), x % 1, y % 1, value));
                }));
    }

    private static double inCell(Grid grid, int origin, double s, double t, IntToDoubleFunction value) {
        double upperRight = grid.triangulated() ? Math.min(s, t) : s * t;
        return (1 - s - t + upperRight) * value.applyAsDouble(origin)
                + (s - upperRight) * value.applyAsDouble(origin + 1)
                + (t - upperRight) * value.applyAsDouble(origin + grid.stride())
                + upperRight * value.applyAsDouble(origin + grid.stride() + 1);
    }

    private static void square(
            int[] argb, double[] xs, double[] ys, Viewport view, Grid grid, IntToDoubleFunction value, ColourMap map) {
        int[] columns = DoubleStream.of(xs)
                .mapToInt(x -> Viewport.index(view.at(x, 0).getX(), grid.nx()))
                .toArray();
        int previous = -1;
        for (int j = 0; j < ys.length; j++) {
            int row = grid.node(0, Viewport.index(view.at(0, ys[j]).getY(), grid.ny()));
            int start = j * xs.length;
            if (row == previous) {
                System.arraycopy(argb, start - xs.length, argb, start, xs.length);
                continue;
            }
            for (int i = 0; i < xs.length; i++) {
                argb[start + i] = i > 0 && columns[i] == columns[i - 1]
                        ? argb[start + i - 1]
                        : map.rgb(value.applyAsDouble(row + columns[i]));
            }
            previous = row;
        }
    }

    private static void disc(
            int[] argb, double[] xs, double[] ys, Viewport view, Grid grid, IntToDoubleFunction value, ColourMap map) {
        for (int pixel = 0; pixel < argb.length; pixel++) {
            Point2D point = view.at(xs[pixel % xs.length], ys[pixel / xs.length]);
            if (point.getX() <= 1) {
                argb[pixel] = map.rgb(value.applyAsDouble(
                        grid.node(Viewport.index(point.getX(), grid.nx()), Viewport.index(point.getY(), grid.ny()))));
            }
        }
    }

    /** The linear function on each triangle, from the barycentric coordinates of each pixel in it. */
    private static void triangles(
            int[] argb, double[] xs, double[] ys, Viewport view, Mesh mesh, IntToDoubleFunction value, ColourMap map) {
        double density = xs.length < 2 ? 1 : 1 / (xs[1] - xs[0]);
        double[] x = IntStream.range(0, mesh.size())
                .mapToDouble(node -> (view.px(mesh, node) - xs[0]) * density)
                .toArray();
        double[] y = IntStream.range(0, mesh.size())
                .mapToDouble(node -> (view.py(mesh, node) - ys[0]) * density)
                .toArray();
        int[] corners = mesh.triangulation().corners();
        for (int t = 0; t < corners.length; t += 3) {
            int a = corners[t];
            int b = corners[t + 1];
            int c = corners[t + 2];
            double area = (x[b] - x[a]) * (y[c] - y[a]) - (x[c] - x[a]) * (y[b] - y[a]);
            double right = Math.min(xs.length - 1, Math.max(x[a], Math.max(x[b], x[c])));
            double bottom = Math.min(ys.length - 1, Math.max(y[a], Math.max(y[b], y[c])));
            for (int j = (int) Math.max(0, Math.ceil(Math.min(y[a], Math.min(y[b], y[c])))); j <= bottom; j++) {
                for (int i = (int) Math.max(0, Math.ceil(Math.min(x[a], Math.min(x[b], x[c])))); i <= right; i++) {
                    double s = ((i - x[a]) * (y[c] - y[a]) - (x[c] - x[a]) * (j - y[a])) / area;
                    double r = ((x[b] - x[a]) * (j - y[a]) - (i - x[a]) * (y[b] - y[a])) / area;
                    if (s >= -1e-9 && r >= -1e-9 && s + r <= 1 + 1e-9) {
                        argb[j * xs.length + i] = map.rgb((1 - s - r) * value.applyAsDouble(a)
                                + s * value.applyAsDouble(b)
                                + r * value.applyAsDouble(c));
                    }
                }
            }
        }
    }

    private static void nodes(Sheet sheet, Viewport view, Space space, IntToDoubleFunction value, ColourMap map) {
        double radius = Math.max(0.8, Math.min(0.8 * sheet.em(), 0.28 * view.pitch(space)));
        if (space.size() <= MeshLines.FEW) {
            for (int node = 0; node < space.size(); node++) {
                sheet.dot(sheet.theme().muted(), view.px(space, node), view.py(space, node), radius + 0.6);
                sheet.dot(map.colour(value.applyAsDouble(node)), view.px(space, node), view.py(space, node), radius);
            }
            return;
        }
        sheet.raster(view.box().inset(-radius), (argb, xs, ys) -> {
            double density = xs.length / (view.box().width() + 2 * radius);
            int side = (int) Math.ceil(2 * radius * density);
            for (int node = 0; node < space.size(); node++) {
                int left =
                        (int) Math.max(0, Math.min(xs.length - 1, (view.px(space, node) - radius - xs[0]) * density));
                int top = (int) Math.max(0, (view.py(space, node) - radius - ys[0]) * density);
                for (int j = top; j < Math.min(ys.length, top + side); j++) {
                    Arrays.fill(
                            argb,
                            j * xs.length + left,
                            j * xs.length + Math.min(xs.length, left + side),
                            map.rgb(value.applyAsDouble(node)));
                }
            }
        });
    }
}
