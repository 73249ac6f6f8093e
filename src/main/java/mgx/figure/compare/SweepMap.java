package mgx.figure.compare;

import java.util.DoubleSummaryStatistics;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import mgx.experiment.file.Table;
import mgx.experiment.study.Metric;
import mgx.experiment.study.Results;
import mgx.experiment.study.Sweep;
import mgx.experiment.study.Variation;
import mgx.figure.paint.Box;
import mgx.figure.paint.ColourMap;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Legend;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Plot;
import mgx.figure.paint.Scale;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Target;
import mgx.numerics.Numbers;

/** A sweep of two variations as a heat map, which becomes a table where its cells have room for numbers. */
record SweepMap(Results results) implements Figure {
    @Override
    public void paint(Sheet sheet, Box box) {
        Sweep sweep = results.sweep();
        Variation across = sweep.variations().get(0);
        Variation up = sweep.variations().get(1);
        Box area = sheet.footnote(
                description(), sheet.heading(sheet.ink(), sweep.metric().label(), box, Sheet.LEFT));
        Plot plot = Plot.axes(sheet, area.inset(0, 0, Legend.barWidth(sheet), 0), scale(across), scale(up));
        DoubleSummaryStatistics range = IntStream.range(0, sweep.size())
                .filter(point -> !results.diverges(point))
                .mapToDouble(results::value)
                .filter(Double::isFinite)
                .summaryStatistics();
        // A few hopeless settings must not use up the colours.
        double high = sweep.metric() == Metric.CONVERGENCE_FACTOR
                ? range.getMax()
                : Math.min(range.getMax(), 4 * range.getMin());
        ColourMap map = range.getCount() == 0
                ? sheet.theme().rising(0, 1)
                : sheet.theme().rising(range.getMin(), high > range.getMin() ? high : range.getMin() + 1);
        IntFunction<Box> cell = point ->
                plot.box().cell(sweep.index(point, 0), across.size(), up.size() - 1 - sweep.index(point, 1), up.size());
        plot.shade(sheet, across.size(), up.size(), (column, row) -> {
            int point = column * up.size() + row;
            return results.diverges(point)
                    ? sheet.theme().tint(sheet.theme().alarm(), 0.3).getRGB()
                    : Double.isFinite(results.value(point))
                            ? map.rgb(results.value(point))
                            : sheet.theme().paper().getRGB();
        });
        boolean written =
                cell.apply(0).width() > 3.2 * sheet.em() && cell.apply(0).height() > 1.2 * sheet.em();
        for (int point = 0; point < sweep.size(); point++) {
            double value = results.value(point);
            if (results.diverges(point) && cell.apply(point).height() > 0.8 * sheet.em()) {
                sheet.text(sheet.ink(), written ? "diverges" : "×", cell.apply(point), Sheet.CENTRE);
            } else if (written && results.outcome(point).isPresent()) {
                sheet.text(
                        Double.isFinite(value) ? Pen.of(map.inkOn(value)) : sheet.muted(),
                        Double.isFinite(value) ? Numbers.brief(value) : "—",
                        cell.apply(point),
                        Sheet.CENTRE);
            }
        }
        results.best()
                .ifPresent(point ->
                        sheet.draw(sheet.ink().sized(1.4), cell.apply(point).shape()));
        Legend.bar(sheet, plot.box(), map, Numbers::brief);
        sheet.locate(
                plot.box(),
                (x, y) -> IntStream.range(0, sweep.size())
                        .filter(point -> cell.apply(point).contains(x, y))
                        .boxed()
                        .findFirst()
                        .map(point -> new Target.Setting(sweep.experiment(point), results.describe(point))));
    }

    private static Scale scale(Variation variation) {
        return new Scale(
                variation.label(),
                -0.5,
                variation.size() - 0.5,
                Scale.Kind.WHOLE,
                variation.settings().stream().map(Variation.Setting::label).toList());
    }

    @Override
    public Table data() {
        return results.table();
    }

    @Override
    public String description() {
        return SweepCurves.summary(results);
    }
}
