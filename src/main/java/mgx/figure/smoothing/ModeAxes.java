package mgx.figure.smoothing;

import java.awt.Shape;
import java.util.function.IntToDoubleFunction;
import mgx.figure.paint.Box;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Plot;
import mgx.figure.paint.Scale;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Target;
import mgx.numerics.cycle.Coarsening;
import mgx.numerics.grid.Grid;

/** Axes over the mode numbers of a grid, on which the oscillatory modes are marked off. */
final class ModeAxes {
    private ModeAxes() {}

    static Scale scale(String label, Grid grid) {
        return Scale.whole(label, grid.margin() - 1.0, grid.nx() + 1.0 - grid.margin());
    }

    /** In 1D: the upper half is shaded. */
    static Plot band(Sheet sheet, Box area, Grid grid, Scale y) {
        Plot plot = Plot.axes(sheet, area, scale("Mode k", grid), y);
        sheet.faded(
                0.09,
                () -> sheet.fill(
                        sheet.theme().mode(true),
                        plot.region(grid.nx() / 2.0, y.min(), plot.x().max(), y.max())
                                .shape()));
        return plot;
    }

    /** In 2D: the plot, narrowed to the modes that exist. */
    static Plot plane(Sheet sheet, Box area, Grid grid) {
        Plot plot = Plot.squareAxes(sheet, area, scale("k along x", grid), scale("l along y", grid));
        double low = grid.margin() - 0.5;
        double high = grid.nx() - low;
        return new Plot(plot.region(low, low, high, high), Scale.linear("", low, high), Scale.linear("", low, high));
    }

    /** In 2D: a frame around the smooth modes. */
    static void frameSmooth(Sheet sheet, Plot plane, Grid grid, Coarsening coarsening) {
        double edge = Math.ceil(grid.nx() / 2.0) - 0.5;
        Shape frame = plane.region(
                        plane.x().min(),
                        plane.y().min(),
                        coarsening.halvesX() ? edge : plane.x().max(),
                        coarsening.halvesY() ? edge : plane.y().max())
                .shape();
        sheet.draw(Pen.of(sheet.theme().paper()).sized(1.6), frame);
        sheet.draw(Pen.of(sheet.theme().mode(false)).sized(0.8), frame);
    }

    static String name(Grid grid, int mode) {
        return "Mode "
                + (grid.dimension() == 1
                        ? Integer.toString(mode)
                        : "(" + grid.column(mode) + ", " + grid.row(mode) + ")");
    }

    /** Rings the mode that the pointer is on, in this picture or in another. */
    static void ringHovered(Sheet sheet, Plot plot, Grid grid, IntToDoubleFunction height) {
        sheet.hovered(Target.Mode.class)
                .map(Target.Mode::mode)
                .filter(mode -> mode < grid.size())
                .ifPresent(mode -> {
                    double y = grid.dimension() == 1 ? height.applyAsDouble(mode) : grid.row(mode);
                    if (grid.dimension() == 1) {
                        sheet.line(
                                sheet.ink().sized(0.4),
                                plot.px(mode),
                                plot.box().y(),
                                plot.px(mode),
                                plot.box().bottom());
                    }
                    if (y >= plot.y().min() && y <= plot.y().max()) {
                        sheet.ring(plot.px(grid.column(mode)), plot.py(y), 0.5 * sheet.em());
                    }
                });
    }
}
