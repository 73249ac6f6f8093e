package mgx.figure.space;

import java.util.Arrays;
import java.util.BitSet;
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
        Triangles.interpolate(sheet, view, view.box(), visibleAncestor(space, view, 0.7), value, map);
    }

    @Override
    public void paintFunction(Sheet sheet, Viewport view, Box area, IntToDoubleFunction value, ColourMap map) {
        Triangles.interpolate(sheet, view, area, space, value, map);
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

    @Override
    public BitSet crowded(Viewport view, double pixels) {
        BitSet crowded = new BitSet();
        for (int edge = 0; space.isGraded() && edge < space.edges().count(); edge++) {
            int from = space.edges().from(edge);
            int to = space.edges().to(edge);
            if (view.point(space, from).distance(view.point(space, to)) < pixels) {
                crowded.set(from);
                crowded.set(to);
            }
        }
        return crowded;
    }
}
