package mgx.figure.cycle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import mgx.experiment.Experiment;
import mgx.experiment.MethodKeys;
import mgx.experiment.file.Table;
import mgx.experiment.lab.Laboratory;
import mgx.experiment.run.Iterate;
import mgx.experiment.run.Run;
import mgx.experiment.timeline.Captions;
import mgx.experiment.timeline.Positions;
import mgx.figure.paint.Box;
import mgx.figure.paint.Chart;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Mark;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Plot;
import mgx.figure.paint.Scale;
import mgx.figure.paint.Series;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Target;
import mgx.figure.view.Subject;
import mgx.figure.view.ViewKeys;
import mgx.numerics.Numbers;
import mgx.numerics.cycle.CycleKind;
import mgx.numerics.cycle.Krylov;

/**
 * The history of a run: firm up to the current position, and faint beyond it.
 *
 * @param cursor where the position lies on the horizontal axis
 */
public record ConvergenceFigure(Chart chart, Run run, Positions positions, ViewKeys.Against against, double cursor)
        implements Figure {
    public static ConvergenceFigure of(Subject subject) {
        Laboratory lab = subject.lab();
        Experiment e = subject.experiment();
        Run run = subject.soon(lab.run());
        Positions positions = subject.positions();
        long position = positions.clamp(subject.position());
        int done = positions.completedAt(position);
        boolean foresight = subject.get(ViewKeys.FORESIGHT);
        ViewKeys.Against against = subject.get(ViewKeys.WORK) ? ViewKeys.Against.WORK : ViewKeys.Against.ITERATIONS;
        double[] xs = run.history().stream().mapToDouble(against::of).toArray();
        // A hidden run must not give its length away through the axis.
        Scale x = Scale.whole(
                against == ViewKeys.Against.WORK ? against.label() : capitalized(Captions.unit(e)) + "s",
                0,
                foresight ? xs[xs.length - 1] : Math.max(10, xs[done]));
        List<Series> curves = new ArrayList<>();
        curves.add(new Series(
                e.get(MethodKeys.KRYLOV) == Krylov.CG ? "True residual" : "Residual",
                xs,
                column(run, Iterate::residual),
                theme -> Pen.of(theme.ink()),
                Mark.SQUARE));
        curves.add(new Series("Error", xs, column(run, Iterate::error), theme -> Pen.of(theme.series(0)), Mark.CIRCLE));
        List<Series> series = new ArrayList<>();
        curves.stream().filter(curve -> foresight).map(Series::faint).forEach(series::add);
        curves.forEach(curve -> series.add(curve.first(done + 1)));
        if (foresight && e.get(MethodKeys.CYCLE) != CycleKind.NONE && run.last().work() > 0) {
            Run alone = subject.soon(lab.smootherRun());
            double perWork = xs[xs.length - 1] / run.last().work();
            series.add(new Series(
                    "Smoother alone",
                    column(alone, iterate -> perWork * iterate.work()),
                    column(alone, Iterate::residual),
                    theme -> Pen.of(theme.muted()).sized(0.8).dashed(Pen.Dash.DOTTED),
                    Mark.NONE));
        }
        double floor = lab.setup().problem().discretizationError();
        if (floor > 0) {
            series.add(Series.level("Discretisation error " + Numbers.brief(floor), x, floor, Pen.Dash.DASHED));
        }
        Scale y = Scale.decades(
                "L² norm",
                Stream.concat(
                                series.stream().filter(s -> !s.name().equals("Smoother alone")),
                                curves.stream().filter(curve -> foresight))
                        .flatMapToDouble(s -> DoubleStream.of(s.y())));
        double within = done == run.iterations()
                ? 0
                : (double) (position - positions.endOf(done)) / (positions.endOf(done + 1) - positions.endOf(done));
        return new ConvergenceFigure(
                new Chart(
                        x,
                        foresight ? y : new Scale(y.label(), Math.min(y.min(), 1e-8 * y.max()), y.max(), y.kind()),
                        series,
                        remark(run, done, e, foresight)),
                run,
                positions,
                against,
                xs[done] + (within == 0 ? 0 : within * (xs[done + 1] - xs[done])));
    }

    private static String capitalized(String word) {
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }

    private static double[] column(Run run, ToDoubleFunction<Iterate> part) {
        return run.history().stream().mapToDouble(part).toArray();
    }

    private static String remark(Run run, int done, Experiment e, boolean foresight) {
        if (done > 0) {
            return run.roundOffFrom().orElse(Integer.MAX_VALUE) <= done
                    ? "The residual is down to round-off."
                    : capitalized(Captions.unit(e)) + " " + Numbers.count(done) + ": residual × "
                            + Numbers.factor(run.factor(done));
        }
        return !foresight || run.iterations() == 0
                ? "Nothing has run yet."
                : "In the end: residual × " + Numbers.factor(run.factor()) + " per " + Captions.unit(e);
    }

    @Override
    public void paint(Sheet sheet, Box box) {
        Plot plot = chart.plot(sheet, box);
        sheet.line(
                sheet.muted().sized(0.5),
                plot.px(cursor),
                plot.box().y(),
                plot.px(cursor),
                plot.box().bottom());
        sheet.locate(
                plot.box(),
                (x, y) -> run.history().stream()
                        .min(Comparator.comparingDouble(iterate -> Math.abs(plot.px(against.of(iterate)) - x)))
                        .map(iterate ->
                                new Target.Time(positions.endOf(iterate.iteration()), "Go to " + iterate.iteration())));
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
    public String description() {
        return chart.description();
    }
}
