package mgx.figure.space;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import mgx.figure.paint.Box;
import mgx.figure.paint.ColourMap;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Sheet;
import mgx.numerics.grid.Mesh;

/** A triangle mesh. Where its triangles are too small to see, an ancestor stands in. */
record MeshLook(@Override Mesh space) implements SpaceLook {
    private static final int MOST_FACETS = 7_000;

    private static Mesh visibleAncestor(Mesh mesh, Viewport view, double pitch) {
        return view.pitch(mesh) >= pitch
                ? mesh
                : mesh.parent()
                        .map(parent -> visibleAncestor(parent, view, pitch))
                        .orElse(mesh);
    }

    @Override
    public void paintValues(Sheet sheet, Viewport view, IntToDoubleFunction value, ColourMap map) {
        sheet.raster(
                view.box(),
                (argb, xs, ys) -> triangles(argb, xs, ys, view, visibleAncestor(space, view, 0.7), value, map));
    }

    @Override
    public void paintFunction(Sheet sheet, Viewport view, Box area, IntToDoubleFunction value, ColourMap map) {
        sheet.raster(area, (argb, xs, ys) -> triangles(argb, xs, ys, view, space, value, map));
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

    @Override
    public void addEdges(Segments lines, Viewport view) {
        Mesh mesh = visibleAncestor(space, view, MeshLines.CLOSEST);
        for (int edge = 0; edge < mesh.edges().count(); edge++) {
            lines.add(mesh, mesh.edges().from(edge), mesh.edges().to(edge));
        }
    }

    @Override
    public void paintOutline(Sheet sheet, Viewport view, Pen pen) {
        Mesh mesh = visibleAncestor(space, view, Double.POSITIVE_INFINITY);
        Segments lines = new Segments(view, view.box());
        mesh.edges()
                .boundary()
                .forEach(edge ->
                        lines.add(mesh, mesh.edges().from(edge), mesh.edges().to(edge)));
        lines.draw(sheet, pen);
    }

    @Override
    public List<int[]> facets() {
        if (!facetsHaveEveryNode()) {
            return new MeshLook(space.parent().orElseThrow()).facets();
        }
        int[] corners = space.triangulation().corners();
        return IntStream.range(0, corners.length / 3)
                .mapToObj(t -> Arrays.copyOfRange(corners, 3 * t, 3 * t + 3))
                .toList();
    }

    @Override
    public boolean facetsHaveEveryNode() {
        return space.triangulation().triangles() <= MOST_FACETS
                || space.parent().isEmpty();
    }
}
