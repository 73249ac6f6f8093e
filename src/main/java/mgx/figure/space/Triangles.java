package mgx.figure.space;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import mgx.figure.paint.Box;
import mgx.figure.paint.ColourMap;
import mgx.figure.paint.Sheet;
import mgx.numerics.grid.Mesh;

/** Colours the triangles of a mesh pixel by pixel, so that their number hardly matters. */
public final class Triangles {
    /** The colour at a point of a triangle, which has the barycentric coordinates s and r at corners 1 and 2. */
    @FunctionalInterface
    private interface Shader {
        int argb(int triangle, double s, double r);
    }

    private Triangles() {}

    /** One colour for each triangle. */
    public static void fill(Sheet sheet, Viewport view, Box area, Mesh mesh, IntUnaryOperator argb) {
        sheet.raster(
                area,
                (pixels, xs, ys) -> scan(pixels, xs, ys, view, mesh, (triangle, s, r) -> argb.applyAsInt(triangle)));
    }

    /** The linear function on each triangle. */
    static void interpolate(Sheet sheet, Viewport view, Box area, Mesh mesh, IntToDoubleFunction value, ColourMap map) {
        int[] corners = mesh.triangulation().corners();
        Shader linear = (t, s, r) -> map.rgb((1 - s - r) * value.applyAsDouble(corners[3 * t])
                + s * value.applyAsDouble(corners[3 * t + 1])
                + r * value.applyAsDouble(corners[3 * t + 2]));
        sheet.raster(area, (pixels, xs, ys) -> scan(pixels, xs, ys, view, mesh, linear));
    }

    public static Shape outline(Viewport view, Mesh mesh, int triangle) {
        Path2D path = new Path2D.Double();
        for (int k = 0; k < 3; k++) {
            Point2D corner = view.point(mesh, mesh.triangulation().corner(triangle, k));
            if (k == 0) {
                path.moveTo(corner.getX(), corner.getY());
            } else {
                path.lineTo(corner.getX(), corner.getY());
            }
        }
        path.closePath();
        return path;
    }

    private static void scan(int[] argb, double[] xs, double[] ys, Viewport view, Mesh mesh, Shader shader) {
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
                        argb[j * xs.length + i] = shader.argb(t / 3, s, r);
                    }
                }
            }
        }
    }
}
