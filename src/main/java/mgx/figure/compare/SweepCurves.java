package mgx.figure.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mgx.experiment.file.Table;
import mgx.experiment.study.Metric;
import mgx.experiment.study.Outcome;
import mgx.experiment.study.Results;
import mgx.experiment.study.Study;
import mgx.experiment.study.Sweep;
import mgx.experiment.study.Variation;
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

/** A sweep as curves over its first variation, one for each setting of its second. */
public record SweepCurves(Results results, String remark, boolean markBest) implements Figure {
    /** The figure that suits a sweep: curves for a study or one variation, and a map for two. */
    public static Figure of(Results results, Optional<Study> study) {
        return study.isPresent() || results.sweep().variations().size() == 1
                ? new SweepCurves(results, study.map(Study::moral).orElseGet(() -> summary(results)), study.isEmpty())
                : new SweepMap(results);
    }

    static String summary(Results results) {
        return (results.done() == 0 ? "" : results.summary())
                + (results.best().isPresent() ? " Click a point to open it." : "")
                + (showsObserved(results) ? " Where a method has no worst case, its observed factor is shown." : "")
                + results.refusals().stream()
                        .findFirst()
                        .map(reason -> " Refused: " + reason)
                        .orElse("");
    }

    private static boolean showsObserved(Results results) {
        return results.sweep().metric() == Metric.CONVERGENCE_FACTOR
                && IntStream.range(0, results.sweep().size())
                        .anyMatch(point -> results.measured(point)
                                .filter(found -> Double.isNaN(found.radius()))
                                .isPresent());
    }

    private Variation axis() {
        return results.sweep().variations().get(0);
    }

    private int curves() {
        return results.sweep().size() / axis().size();
    }

    private double x(int point) {
        return axis().position(results.sweep().index(point, 0));
    }

    private Chart chart() {
        Sweep sweep = results.sweep();
        double[] xs =
                IntStream.range(0, axis().size()).mapToDouble(axis()::position).toArray();
        List<Series> series = new ArrayList<>();
        for (int k = 0; k < curves(); k++) {
            int curve = k;
            series.add(Series.numbered(
                    curve,
                    curves() == 1 ? "Measured" : sweep.setting(curve, 1).label(),
                    xs,
                    IntStream.range(0, xs.length)
                            .mapToDouble(i -> results.value(i * curves() + curve))
                            .toArray()));
        }
        boolean factor = sweep.metric() == Metric.CONVERGENCE_FACTOR;
        double[] predicted = IntStream.range(0, xs.length)
                .mapToDouble(point ->
                        results.measured(point).map(Outcome.Measured::predicted).orElse(Double.NaN))
                .toArray();
        if (factor && curves() == 1 && DoubleStream.of(predicted).anyMatch(Double::isFinite)) {
            series.add(new Series(
                    "Two-grid, by Fourier analysis",
                    xs,
                    predicted,
                    theme -> Pen.of(theme.muted()).sized(0.8).dashed(Pen.Dash.DASHED),
                    axis().isNumeric() ? Mark.NONE : Mark.DIAMOND));
        }
        Supplier<DoubleStream> values = () -> series.stream().flatMapToDouble(s -> DoubleStream.of(s.y()));
        Scale y = factor
                ? Scale.fromZero(sweep.metric().label(), values.get().map(value -> Math.min(value, 1.4)))
                : Scale.decades(sweep.metric().label(), values.get());
        if (IntStream.range(0, sweep.size()).anyMatch(results::diverges)) {
            series.add(new Series(
                    "diverges",
                    new double[0],
                    new double[0],
                    theme -> Pen.of(theme.alarm()).sized(0),
                    Mark.UP));
        }
        return new Chart(horizontal(xs), y, series, remark);
    }

    private Scale horizontal(double[] xs) {
        DoubleSummaryStatistics range = DoubleStream.of(xs).summaryStatistics();
        if (!axis().isNumeric()) {
            return new Scale(
                    axis().label(),
                    -0.5,
                    xs.length - 0.5,
                    Scale.Kind.WHOLE,
                    axis().settings().stream().map(Variation.Setting::label).toList());
        }
        boolean whole = axis().settings().get(0).value() instanceof Long;
        boolean geometric = xs.length > 2
                && range.getMin() > 0
                && Math.abs(xs[2] * xs[0] / xs[1] / xs[1] - 1) < 1e-6
                && xs[1] > 1.4 * xs[0];
        double margin = 0.02 * (range.getMax() - range.getMin());
        return !geometric
                ? new Scale(
                        axis().label(),
                        range.getMin() - margin,
                        range.getMax() + margin,
                        whole ? Scale.Kind.WHOLE : Scale.Kind.LINEAR)
                : whole
                        ? Scale.doublings(axis().label(), DoubleStream.of(xs))
                        : Scale.decades(axis().label(), DoubleStream.of(xs));
    }

    @Override
    public void paint(Sheet sheet, Box box) {
        Plot plot = chart().plot(sheet, box);
        IntToDoubleFunction height = point -> Double.isFinite(results.value(point))
                ? Math.max(plot.box().y(), Math.min(plot.box().bottom(), plot.py(results.value(point))))
                : plot.box().y();
        int[] diverging = IntStream.range(0, results.sweep().size())
                .filter(results::diverges)
                .toArray();
        IntStream.of(diverging)
                .forEach(point -> sheet.fill(
                        sheet.theme().alarm(),
                        Mark.UP.at(plot.px(x(point)), height.applyAsDouble(point), 0.4 * sheet.em())));

        results.best()
                .filter(point -> markBest)
                .ifPresent(point -> sheet.ring(plot.px(x(point)), height.applyAsDouble(point), 0.7 * sheet.em()));
        sheet.locate(
                plot.box().inset(-8),
                (px, py) -> IntStream.range(0, results.sweep().size())
                        .filter(point -> results.measured(point).isPresent())
                        .boxed()
                        .min(Comparator.comparingDouble(
                                point -> Math.hypot(3 * (plot.px(x(point)) - px), height.applyAsDouble(point) - py)))
                        .map(point -> new Target.Setting(results.sweep().experiment(point), results.describe(point))));
    }

    @Override
    public Table data() {
        return results.table();
    }

    @Override
    public String description() {
        return chart().description();
    }
}
