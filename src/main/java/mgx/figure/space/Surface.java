package mgx.figure.space;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import mgx.figure.paint.Box;
import mgx.figure.paint.ColourMap;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Target;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Mesh;
import mgx.numerics.grid.Space;

/** A field on a 2D grid or mesh as a landscape. Facets are painted from the back, so it needs no graphics card. */
public record Surface(double azimuth, double elevation) {
    private static final int MOST_CELLS = 64;
    private static final int MOST_TRIANGLES = 7_000;

    /** Returns whether every vertex was used. */
    public boolean paint(
            Sheet sheet, Box area, Viewport domain, Space space, IntToDoubleFunction value, ColourMap map) {
        List<int[]> facets = facets(space);
        double size =
                Math.min(area.width() / 1.45, area.height() / (1.35 * Math.sin(elevation) + 0.5 * Math.cos(elevation)));
        double cos = Math.cos(azimuth);
        double sin = Math.sin(azimuth);
        double aspect = domain.world().height() / domain.world().width();
        IntToDoubleFunction u = node -> (domain.across(space.x(node), space.y(node)) - 0.5) / Math.max(1, aspect);
        IntToDoubleFunction v = node -> (domain.up(space.x(node), space.y(node)) - 0.5) * Math.min(1, aspect);
        IntToDoubleFunction depth = node -> sin * u.applyAsDouble(node) + cos * v.applyAsDouble(node);
        double[] depths = facets.stream()
                .mapToDouble(facet ->
                        depth.applyAsDouble(facet[0]) + depth.applyAsDouble(facet[1]) + depth.applyAsDouble(facet[2]))
                .toArray();
        double lift = 0.38 * Math.cos(elevation) / map.max();
        boolean few = facets.size() <= MeshLines.FEW / 2;
        Runnable painting = () -> IntStream.range(0, facets.size())
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -depths[k]))
                .forEach(k -> {
                    Path2D outline = new Path2D.Float();
                    double sum = 0;
                    for (int node : facets.get(k)) {
                        double height =
                                Math.max(-1.5 * map.max(), Math.min(1.5 * map.max(), value.applyAsDouble(node)));
                        double x = area.centreX() + size * (cos * u.applyAsDouble(node) - sin * v.applyAsDouble(node));
                        double y = area.centreY()
                                - size * (Math.sin(elevation) * depth.applyAsDouble(node) + lift * height);
                        if (outline.getCurrentPoint() == null) {
                            outline.moveTo(x, y);
                        } else {
                            outline.lineTo(x, y);
                        }
                        sum += height;
                    }
                    outline.closePath();
                    Color colour = map.colour(sum / facets.get(k).length);
                    // Slopes that face away from the light are darker, which is what shows the relief.
                    double slope = (value.applyAsDouble(facets.get(k)[0]) - value.applyAsDouble(facets.get(k)[2]))
                            / map.max()
                            * Math.sqrt(facets.size());
                    sheet.fill(ColourMap.mix(colour, sheet.theme().ink(), 0.12 + 0.11 * Math.tanh(slope / 8)), outline);
                    if (few) {
                        sheet.draw(
                                Pen.of(ColourMap.mix(colour, sheet.theme().ink(), 0.4))
                                        .sized(0.3),
                                outline);
                    }
                });
        sheet.clipped(area, few ? painting : () -> sheet.roughly(painting));
        sheet.locate(area, new Target.Orbit());
        return space instanceof Grid grid
                ? Math.max(grid.nx(), grid.ny()) <= MOST_CELLS
                : facets.size() == ((Mesh) space).triangulation().triangles();
    }

    private static List<int[]> facets(Space space) {
        if (space instanceof Mesh mesh) {
            int[] corners = mesh.triangulation().corners();
            return corners.length > 3 * MOST_TRIANGLES && mesh.parent().isPresent()
                    ? facets(mesh.parent().get())
                    : IntStream.range(0, corners.length / 3)
                            .mapToObj(t -> Arrays.copyOfRange(corners, 3 * t, 3 * t + 3))
                            .toList();
        }
        Grid grid = (Grid) space;
        int nx = Math.min(MOST_CELLS, grid.nx());
        int ny = Math.min(MOST_CELLS, grid.ny());
        IntBinaryOperator node = (i, j) -> grid.node(i * grid.nx() / nx, j * grid.ny() / ny);
        return IntStream.range(0, nx * ny)
                .mapToObj(cell -> {
                    int i = cell % nx;
                    int j = cell / nx;
                    return new int[] {
                        node.applyAsInt(i, j),
                        node.applyAsInt(i + 1, j),
                        node.applyAsInt(i + 1, j + 1),
                        node.applyAsInt(i, j + 1)
                    };
                })
                .toList();
    }
}
