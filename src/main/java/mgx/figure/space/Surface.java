package mgx.figure.space;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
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
        Set<Long> rim = rim(facets);
        IntFunction<Point2D> place = node ->
                camera.at(across.applyAsDouble(node), up.applyAsDouble(node), within(map, value.applyAsDouble(node)));
        Runnable painting = () -> IntStream.range(0, facets.size())
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -depths[k]))
                .forEach(k -> {
                    int[] facet = facets.get(k);
                    Path2D outline = new Path2D.Float();
                    double sum = 0;
                    for (int node : facet) {
                        Point2D point = place.apply(node);
                        if (outline.getCurrentPoint() == null) {
                            outline.moveTo(point.getX(), point.getY());
                        } else {
                            outline.lineTo(point.getX(), point.getY());
                        }
                        sum += within(map, value.applyAsDouble(node));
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
                    // The rim is drawn with its facet, so that nearer hills hide it.
                    for (int corner = 0; corner < facet.length; corner++) {
                        if (rim.contains(edge(facet, corner))) {
                            Point2D from = place.apply(facet[corner]);
                            Point2D to = place.apply(facet[(corner + 1) % facet.length]);
                            sheet.line(sheet.ink().sized(0.6), from.getX(), from.getY(), to.getX(), to.getY());
                        }
                    }
                });
        sheet.clipped(area, few ? painting : () -> sheet.roughly(painting));
        camera.paintLabels(sheet);
        sheet.locate(area, new Target.Orbit());
    }

    private static double within(ColourMap map, double value) {
        return Math.max(map.min(), Math.min(map.max(), value));
    }

    /** The edges that belong to one facet only. */
    private static Set<Long> rim(List<int[]> facets) {
        Set<Long> unpaired = new HashSet<>();
        for (int[] facet : facets) {
            for (int corner = 0; corner < facet.length; corner++) {
                if (!unpaired.remove(edge(facet, corner))) {
                    unpaired.add(edge(facet, corner));
                }
            }
        }
        return unpaired;
    }

    /** A number for the edge from a corner to the next one, which is the same in both directions. */
    private static long edge(int[] facet, int corner) {
        int from = facet[corner];
        int to = facet[(corner + 1) % facet.length];
        return Math.min(from, to) * 0x7fff_ffffL + Math.max(from, to);
    }
}
