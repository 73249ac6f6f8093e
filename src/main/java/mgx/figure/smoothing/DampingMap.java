package mgx.figure.smoothing;

import java.awt.Shape;
import java.awt.geom.Point2D;
import java.util.stream.IntStream;
import mgx.experiment.theory.Damping;
import mgx.figure.paint.Box;
import mgx.figure.paint.ColourMap;
import mgx.figure.paint.Labels;
import mgx.figure.paint.Legend;
import mgx.figure.paint.Mark;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Plot;
import mgx.figure.paint.Sheet;
import mgx.numerics.Numbers;
import mgx.numerics.grid.Axis;
import mgx.numerics.grid.AxisModes;
import mgx.numerics.grid.Grid;

/** The damping factors of a 2D grid: the formula as colours, and measured modes as circles. */
record DampingMap(Damping damping, DampingMarks marks) {
    private static final int SHADES = 48;

    /** The wave numbers in the middles of the strips that are shaded. */
    private static double[] shades(Axis axis) {
        int count = Math.min(SHADES, axis.unknowns());
        AxisModes modes = axis.modes();
        return IntStream.range(0, count)
                .mapToDouble(
                        k -> modes.waveNumber(modes.at(ModeAxes.filled(axis).at((k + 0.5) / count))))
                .toArray();
    }

    void paint(Sheet sheet, Box area, double limit) {
        Grid grid = damping.grid();
        Plot plane = ModeAxes.plane(sheet, area.inset(0, 0, Legend.barWidth(sheet) - 2.2 * sheet.em(), 0), grid);
        ColourMap map = sheet.theme().signed(limit);
        damping.exact().found().ifPresent(f -> {
            double[] ks = shades(grid.x());
            double[] ls = shades(grid.y());
            int[] colours = IntStream.range(0, ks.length * ls.length)
                    .map(cell -> map.rgb(f.applyAsDouble(ks[cell % ks.length], ls[cell / ks.length])))
                    .toArray();
            plane.shade(sheet, ks.length, ls.length, (column, row) -> colours[row * ks.length + column]);
        });
        double radius = plane.box().width() / (damping.exact().found().isPresent() ? 50 : 22);
        for (Damping.Marker marker : damping.measured()) {
            Point2D centre = ModeAxes.point(plane, grid, marker.mode());
            Shape dot = Mark.CIRCLE.at(centre.getX(), centre.getY(), radius);
            sheet.fill(map.colour(marker.factor()), dot);
            sheet.draw(Pen.of(map.inkOn(marker.factor())).sized(0.4), dot);
            if (Math.abs(marker.factor()) > 1 + 1e-9) {
                sheet.draw(Pen.of(sheet.theme().alarm()).sized(0.9), dot);
            }
        }
        sheet.offer(plane);
        ModeAxes.frameSmooth(sheet, plane, grid, damping.coarsening());
        Legend.bar(sheet, plane.box().inset(0, 0, -radius, 0), map, value -> Numbers.significant(value, 2));
        marks.mark(sheet, plane, new Labels(sheet, plane.box()));
        marks.pointAtModes(sheet, plane);
    }
}
