package mgx.figure.smoothing;

import java.awt.Shape;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import mgx.experiment.file.Table;
import mgx.figure.paint.Box;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Plot;
import mgx.figure.paint.Scale;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Target;
import mgx.numerics.Numbers;
import mgx.numerics.cycle.Coarsening;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.Axis;
import mgx.numerics.grid.AxisModes;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Modes;

/** Axes over the mode numbers of a grid, on which the oscillatory modes are marked off. */
final class ModeAxes {
    private ModeAxes() {}

    private static Scale scale(String label, Axis axis) {
        return Scale.whole(
                label,
                Math.ceil(axis.modes().place(axis.first()) - 1),
                Math.floor(axis.modes().place(axis.last()) + 1));
    }

    /** The part of an axis that its modes fill, each with the width 1. */
    static Scale filled(Axis axis) {
        return Scale.linear(
                "", axis.modes().place(axis.first()) - 0.5, axis.modes().place(axis.last()) + 0.5);
    }

    /** Where a mode stands along a direction. */
    static double place(Grid grid, int mode, Along direction) {
        return grid.axis(direction).modes().place(grid.index(mode, direction));
    }

    static Point2D point(Plot plane, Grid grid, int mode) {
        return new Point2D.Double(plane.px(place(grid, mode, Along.X)), plane.py(place(grid, mode, Along.Y)));
    }

    /** In 1D: the upper half is shaded. */
    static Plot band(Sheet sheet, Box area, Grid grid, Scale y) {
        Plot plot = Plot.axes(sheet, area, scale("Mode k", grid.x()), y);
        // The sine of a periodic axis stands to the left of its wave number.
        double first = grid.x().modes().place(Coarsening.FULL.firstOscillatory(grid, Along.X));
        double edge = first < grid.nx() / 2.0 ? first - 0.5 : grid.nx() / 2.0;
        sheet.faded(
                0.09,
                () -> sheet.fill(
                        sheet.theme().mode(true),
                        plot.region(edge, y.min(), plot.x().max(), y.max()).shape()));
        return plot;
    }

    /** In 2D: the plot, narrowed to the modes that exist. */
    static Plot plane(Sheet sheet, Box area, Grid grid) {
        Plot plot = Plot.squareAxes(sheet, area, scale("k along x", grid.x()), scale("l along y", grid.y()));
        Scale x = filled(grid.x());
        Scale y = filled(grid.y());
        return new Plot(plot.region(x.min(), y.min(), x.max(), y.max()), x, y);
    }

    /** In 2D: a frame around the smooth modes. */
    static void frameSmooth(Sheet sheet, Plot plane, Grid grid, Coarsening coarsening) {
        ToDoubleFunction<Along> edge =
                direction -> grid.axis(direction).modes().place(coarsening.firstOscillatory(grid, direction)) - 0.5;
        Shape frame = plane.region(
                        plane.x().min(),
                        plane.y().min(),
                        Math.min(plane.x().max(), edge.applyAsDouble(Along.X)),
                        Math.min(plane.y().max(), edge.applyAsDouble(Along.Y)))
                .shape();
        sheet.draw(Pen.of(sheet.theme().paper()).sized(1.6), frame);
        sheet.draw(Pen.of(sheet.theme().mode(false)).sized(0.8), frame);
    }

    /** A mode by its wave numbers. A periodic axis has a sine and a cosine for each. */
    static String name(Grid grid, int mode) {
        List<String> parts = new ArrayList<>();
        for (Along direction : grid.directions()) {
            AxisModes modes = grid.axis(direction).modes();
            int index = grid.index(mode, direction);
            String wave = modes.isSine(index) ? "sin " : "cos ";
            parts.add((modes.axis().isPeriodic() ? wave : "") + Numbers.exact(modes.waveNumber(index)));
        }
        return "Mode " + (parts.size() == 1 ? parts.get(0) : "(" + String.join(", ", parts) + ")");
    }

    /** The columns k and l, then some values. With a periodic side, a last column tells the sine from the cosine. */
    static Table table(Modes modes, IntStream listed, List<String> names, IntFunction<List<Object>> values) {
        boolean periodic = modes.grid().axes().anyMatch(Axis::isPeriodic);
        List<String> columns = new ArrayList<>(List.of("k", "l"));
        columns.addAll(names);
        if (periodic) {
            columns.add("wave");
        }
        return Table.of(columns, listed, mode -> {
            List<Object> row = new ArrayList<>(List.of(cell(modes.k(mode)), cell(modes.l(mode))));
            row.addAll(values.apply(mode));
            if (periodic) {
                row.add(modes.formula(mode));
            }
            return row;
        });
    }

    private static Object cell(double waveNumber) {
        if (waveNumber == Math.rint(waveNumber)) {
            return (int) waveNumber;
        }
        return waveNumber;
    }

    /** Rings the mode that the pointer is on, in this picture or in another. */
    static void ringHovered(Sheet sheet, Plot plot, Grid grid, IntFunction<Point2D> point) {
        sheet.hovered(Target.Mode.class)
                .map(Target.Mode::mode)
                .filter(mode -> mode < grid.size())
                .map(point::apply)
                .ifPresent(at -> {
                    if (grid.dimension() == 1) {
                        sheet.line(
                                sheet.ink().sized(0.4),
                                at.getX(),
                                plot.box().y(),
                                at.getX(),
                                plot.box().bottom());
                    }
                    if (plot.box().inset(-0.5).contains(at.getX(), at.getY())) {
                        sheet.ring(at.getX(), at.getY(), 0.5 * sheet.em());
                    }
                });
    }
}
