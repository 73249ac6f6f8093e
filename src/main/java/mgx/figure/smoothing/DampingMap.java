package mgx.figure.smoothing;

import java.awt.Shape;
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
import mgx.numerics.grid.Grid;

/** The damping factors of a 2D grid: the formula as colours, and measured modes as circles. */
record DampingMap(Damping damping, DampingMarks marks) {
    private static final int SHADES = 48;

    void paint(Sheet sheet, Box area, double limit) {
        Grid grid = damping.grid();
        Plot plane = ModeAxes.plane(sheet, area.inset(0, 0, Legend.barWidth(sheet) - 2.2 * sheet.em(), 0), grid);
        ColourMap map = sheet.theme().signed(limit);
        damping.exact().found().ifPresent(f -> {
            int side = Math.min(SHADES, grid.nx() + 1 - 2 * grid.margin());
            int[] colours = IntStream.range(0, side * side)
                    .map(cell -> {
                        int row = cell / side;
                        return map.rgb(f.applyAsDouble(
                                plane.x().at((cell % side + 0.5) / side),
                                plane.y().at((row + 0.5) / side)));
                    })
                    .toArray();
            plane.shade(sheet, side, side, (column, row) -> colours[row * side + column]);
        });
        double radius = plane.box().width() / (damping.exact().found().isPresent() ? 50 : 22);
        for (Damping.Marker marker : damping.measured()) {
            Shape dot = Mark.CIRCLE.at(plane.px(grid.column(marker.mode())), plane.py(grid.row(marker.mode())), radius);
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
