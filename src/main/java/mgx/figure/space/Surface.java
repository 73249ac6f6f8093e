package mgx.figure.space;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import mgx.figure.paint.Box;
import mgx.figure.paint.ColourMap;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Target;
import mgx.numerics.grid.Space;

/** A field on a 2D grid or mesh as a landscape. Facets are painted from the back, so it needs no graphics card. */
public record Surface(double azimuth, double elevation) {
    public static boolean drawsEveryVertex(Space space) {
        return SpaceLook.of(space).facetsHaveEveryNode();
    }

    /** The height axis spans the colour map, and leaves out a sign that the field does not take. */
    public void paint(Sheet sheet, Box area, Viewport domain, Space space, IntToDoubleFunction value, ColourMap map) {
        List<int[]> facets = SpaceLook.of(space).facets();
        DoubleSummaryStatistics range =
                facets.stream().flatMapToInt(IntStream::of).mapToDouble(value).summaryStatistics();
        double low = range.getMin() < -0.02 * map.max() ? map.min() : 0;
        double high = range.getMax() > 0.02 * map.max() || low == 0 ? map.max() : 0;
        Camera camera = new Camera(this, sheet, area, domain.world(), low, high);
        camera.paintAxes(sheet);
        IntToDoubleFunction across = node -> domain.across(space.x(node), space.y(node));
        IntToDoubleFunction up = node -> domain.up(space.x(node), space.y(node));
        double[] depths = facets.stream()
                .mapToDouble(facet -> IntStream.of(facet)
                        .mapToDouble(node -> camera.depth(across.applyAsDouble(node), up.applyAsDouble(node)))
                        .average()
                        .orElse(0))
                .toArray();
        boolean few = facets.size() <= MeshLines.FEW / 2;
        Runnable painting = () -> IntStream.range(0, facets.size())
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -depths[k]))
                .forEach(k -> {
                    int[] facet = facets.get(k);
                    Path2D outline = new Path2D.Float();
                    double sum = 0;
                    for (int node : facet) {
                        double height = Math.max(map.min(), Math.min(map.max(), value.applyAsDouble(node)));
                        Point2D point = camera.at(across.applyAsDouble(node), up.applyAsDouble(node), height);
                        if (outline.getCurrentPoint() == null) {
                            outline.moveTo(point.getX(), point.getY());
                        } else {
                            outline.lineTo(point.getX(), point.getY());
                        }
                        sum += height;
                    }
                    outline.closePath();
                    Color colour = map.colour(sum / facet.length);
                    // Slopes that face away from the light are darker, which is what shows the relief.
                    double slope = (value.applyAsDouble(facet[0]) - value.applyAsDouble(facet[2]))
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
        camera.paintLabels(sheet);
        sheet.locate(area, new Target.Orbit());
    }
}
