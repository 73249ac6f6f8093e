package mgx.figure.smoothing;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import mgx.experiment.theory.Damping;
import mgx.figure.paint.Labels;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Plot;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Target;
import mgx.numerics.Numbers;
import mgx.numerics.grid.Grid;

/** Single modes on a plot of damping factors: the marked ones, and the one under the pointer. */
record DampingMarks(Damping damping, List<Integer> marked) {
    /** Rings and names the modes that are shown singly. */
    void mark(Sheet sheet, Plot plot, Labels labels) {
        Grid grid = damping.grid();
        for (int mode : marked) {
            double x = point(plot, mode).getX();
            double y = point(plot, mode).getY();
            if (plot.box().inset(-1).contains(x, y)) {
                sheet.ring(x, y, 0.5 * sheet.em());
                Color colour = sheet.theme().mode(damping.coarsening().isOscillatory(grid, mode));
                labels.near(
                        Pen.of(colour).bold(),
                        ModeAxes.name(grid, mode).replace("Mode ", ""),
                        x,
                        y + 0.3 * sheet.em(),
                        false);
            }
        }
    }

    private Point2D point(Plot plot, int mode) {
        return damping.grid().dimension() == 1
                ? new Point2D.Double(plot.px(damping.modes().k(mode)), plot.py(factor(mode)))
                : ModeAxes.point(plot, damping.grid(), mode);
    }

    private double factor(int mode) {
        return damping.measured().stream()
                .filter(marker -> marker.mode() == mode)
                .mapToDouble(Damping.Marker::factor)
                .findFirst()
                .orElseGet(() ->
                        damping.exact().found().isPresent() || damping.grid().dimension() == 2
                                ? damping.factor(mode)
                                : nearestMeasured(mode));
    }

    /** On a fine grid only a sample of the modes is measured. */
    private double nearestMeasured(int mode) {
        return damping.measured().stream()
                .min(Comparator.comparingInt(marker -> Math.abs(marker.mode() - mode)))
                .map(Damping.Marker::factor)
                .orElse(Double.NaN);
    }

    private boolean isKnown(int mode) {
        return damping.exact().found().isPresent()
                || damping.measured().stream().anyMatch(marker -> marker.mode() == mode);
    }

    void pointAtModes(Sheet sheet, Plot plot) {
        Grid grid = damping.grid();
        ModeAxes.ringHovered(sheet, plot, grid, mode -> point(plot, mode));
        sheet.locate(plot.box(), (x, y) -> {
            int mode =
                    grid.node(grid.x().modes().at(plot.xAt(x)), grid.y().modes().at(plot.yAt(y)));
            return Optional.of(Target.Mode.of(
                    mode, ModeAxes.name(grid, mode) + (!isKnown(mode) ? "" : ": × " + Numbers.factor(factor(mode)))));
        });
    }
}
