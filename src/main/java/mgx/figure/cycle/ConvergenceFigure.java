package mgx.figure.cycle;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import mgx.experiment.file.Table;
import mgx.experiment.run.Iterate;
import mgx.experiment.run.Run;
import mgx.experiment.timeline.Positions;
import mgx.figure.paint.Box;
import mgx.figure.paint.Chart;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Plot;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Span;
import mgx.figure.paint.Target;
import mgx.figure.view.Subject;
import mgx.figure.view.ViewKeys;
import mgx.numerics.Lazy;
import mgx.numerics.Numbers;

/**
 * The history of a run: firm up to the current position, and thin beyond it. It grows while a long run is computed.
 *
 * @param cursor where the position lies on the horizontal axis
 * @param readable the iterations whose values pointing may tell
 */
public record ConvergenceFigure(
        Chart chart,
        Run run,
        Positions positions,
        ViewKeys.Against against,
        ViewKeys.Curves curves,
        String unit,
        Span span,
        double cursor,
        int readable,
        @Override Set<Lazy<?>> awaited)
        implements Figure {
    public static ConvergenceFigure of(Subject subject) {
        return new ConvergenceCurves(subject).figure();
    }

    @Override
    public void paint(Sheet sheet, Box box) {
        Plot plot = chart.plot(sheet, box);
        upright(sheet, plot, sheet.muted().sized(0.5), cursor);
        sheet.hovered(Target.Time.class)
                .map(time -> positions.completedAt(time.position()))
                .filter(k -> k <= readable)
                .map(run.history()::get)
                .ifPresent(iterate -> {
                    double x = against.of(iterate);
                    upright(sheet, plot, sheet.ink().sized(0.4).dashed(Pen.Dash.DOTTED), x);
                    DoubleStream.of(
                                    showsResidual() ? iterate.residual() : Double.NaN,
                                    showsError() ? iterate.error() : Double.NaN)
                            .filter(norm -> plot.box().inset(-1).contains(plot.px(x), plot.py(norm)))
                            .forEach(norm -> sheet.ring(plot.px(x), plot.py(norm), 0.45 * sheet.em()));
                });
        sheet.locate(
                plot.box(),
                (x, y) -> run.history().stream()
                        .limit(readable + 1L)
                        .min(Comparator.comparingDouble(iterate -> Math.abs(plot.px(against.of(iterate)) - x)))
                        .map(iterate -> new Target.History(
                                new Target.Time(positions.endOf(iterate.iteration()), reading(iterate)),
                                plot.box(),
                                span,
                                run.iterations())));
    }

    private static void upright(Sheet sheet, Plot plot, Pen pen, double x) {
        if (x >= plot.x().min() && x <= plot.x().max()) {
            sheet.line(pen, plot.px(x), plot.box().y(), plot.px(x), plot.box().bottom());
        }
    }

    private String reading(Iterate iterate) {
        int k = iterate.iteration();
        return (k == 0 ? "At the start" : "After " + unit + " " + Numbers.count(k))
                + (showsResidual()
                        ? "\nresidual " + Numbers.brief(iterate.residual())
                                + (k == 0 ? "" : " (× " + Numbers.factor(run.factor(k)) + ")")
                        : "")
                + (showsError() ? "\nerror " + Numbers.brief(iterate.error()) : "");
    }

    private boolean showsResidual() {
        return curves != ViewKeys.Curves.ERROR;
    }

    private boolean showsError() {
        return curves != ViewKeys.Curves.RESIDUAL;
    }

    @Override
    public Table data() {
        return new Table(
                List.of("iteration", "work_units", "residual", "error", "total_error"),
                run.history().stream()
                        .map(it ->
                                List.<Object>of(it.iteration(), it.work(), it.residual(), it.error(), it.totalError()))
                        .toList());
    }

    @Override
    public String writing() {
        return chart.writing();
    }

    @Override
    public String description() {
        return chart.description();
    }
}
