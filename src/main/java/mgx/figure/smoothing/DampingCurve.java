package mgx.figure.smoothing;

import java.util.Optional;
import mgx.experiment.theory.Damping;
import mgx.figure.paint.Box;
import mgx.figure.paint.Labels;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Plot;
import mgx.figure.paint.Scale;
import mgx.figure.paint.Sheet;
import mgx.numerics.grid.Grid;

/**
 * The damping factors of a 1D grid, against the mode number.
 *
 * @param smoothingFactor NaN where it is not shown
 */
record DampingCurve(
        Damping damping, double smoothingFactor, DampingMarks marks, Optional<DampingFigure.Earlier> ghost) {

    Plot paintAxes(Sheet sheet, Box area, double limit) {
        String name = sheet.fitting(sheet.muted(), area.height() - 2.3 * sheet.em(), "Factor per sweep", "Factor");
        Plot plot = ModeAxes.band(
                sheet,
                area,
                damping.grid(),
                isSigned() ? Scale.signed(name, limit) : Scale.linear(name, 0, 1.06 * limit));
        plot.level(sheet, sheet.muted().sized(0.4), 0);
        sheet.offer(plot);
        return plot;
    }

    private boolean isSigned() {
        return damping.exact().found().isPresent();
    }

    void paint(Sheet sheet, Plot plot, double limit) {
        Grid grid = damping.grid();
        boolean signed = isSigned();
        sheet.clipped(plot.box().inset(-3), () -> {
            for (int sign : signed ? new int[] {-1, 1} : new int[] {1}) {
                if (limit > 1.001) {
                    plot.level(sheet, Pen.of(sheet.theme().alarm()).sized(0.6), sign);
                }
                double y = plot.py(sign * smoothingFactor);
                if (!Double.isNaN(y)) {
                    sheet.line(
                            Pen.of(sheet.theme().mode(true)).sized(0.7).dashed(Pen.Dash.DASHED),
                            plot.px(grid.nx() / 2.0),
                            y,
                            plot.box().right(),
                            y);
                }
            }
            ghost.map(old -> old.damping().measured())
                    .ifPresent(old -> sheet.draw(
                            Pen.of(sheet.theme().ghost()).sized(0.8).dashed(Pen.Dash.DASH_DOT),
                            plot.path(
                                    old.size(),
                                    k -> damping.modes().k(old.get(k).mode()),
                                    k -> signed
                                            ? old.get(k).factor()
                                            : Math.abs(old.get(k).factor()))));
            damping.exact()
                    .found()
                    .ifPresent(f -> sheet.draw(sheet.ink().sized(0.75), plot.graph(k -> f.applyAsDouble(k, 0))));
            double radius = Math.max(
                            2,
                            Math.min(
                                    4,
                                    0.42
                                            * plot.box().width()
                                            / damping.measured().size()))
                    * Math.sqrt(sheet.style().lines());
            damping.measured().stream()
                    .filter(marker -> Double.isFinite(marker.factor()))
                    .forEach(marker -> sheet.dot(
                            sheet.theme().mode(damping.coarsening().isOscillatory(grid, marker.mode())),
                            plot.px(damping.modes().k(marker.mode())),
                            plot.py(marker.factor()),
                            radius));
        });
        Labels labels = new Labels(sheet, plot.box().inset(-0.3 * sheet.em()));
        marks.mark(sheet, plot, labels);
        // On the dashed line, the name of the band would be read as that of the line.
        double line = plot.py(smoothingFactor);
        labels.near(
                Pen.of(sheet.theme().mode(true)).sized(0.92),
                "oscillatory",
                plot.box().right(),
                line < plot.box().y() + 2 * sheet.em()
                        ? Math.max(plot.box().y(), line + 0.5 * sheet.em())
                        : plot.box().y(),
                false);
        ghost.ifPresent(old -> labels.near(
                Pen.of(sheet.theme().ghost()).sized(0.92),
                "Before: " + old.difference(),
                plot.box().x(),
                plot.box().bottom(),
                true));
        marks.pointAtModes(sheet, plot);
    }
}
