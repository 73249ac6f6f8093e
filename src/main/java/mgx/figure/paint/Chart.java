package mgx.figure.paint;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mgx.experiment.file.Table;
import mgx.numerics.Numbers;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;

/** Curves on a pair of axes, with a legend above and a remark below. */
public record Chart(Scale x, Scale y, List<Series> series, String remark) implements Figure {
    private static final int MOST_MARKS = 45;
    private static final int MOST_POINTS = 400;

    @Override
    public void paint(Sheet sheet, Box box) {
        plot(sheet, box);
    }

    /** A part of a chart of histories. The logarithmic axis fits what is left, so that it is never blank. */
    public Chart within(Span span) {
        if (span.isWhole()) {
            return this;
        }
        Scale part = span.of(x);
        List<Series> cut = series.stream().map(s -> s.within(part)).toList();
        DoubleStream seen = cut.stream().filter(s -> s.x().length > 1).flatMapToDouble(s -> DoubleStream.of(s.y()));
        return new Chart(part, Scale.decades(y.label(), seen), cut, remark);
    }

    /** Paints the chart, for a figure that goes on to draw into it. */
    public Plot plot(Sheet sheet, Box box) {
        List<Legend.Item> items = series.stream()
                .filter(s -> !s.name().isEmpty())
                .map(s -> new Legend.Item(s.name(), s.pen().apply(sheet.theme()), s.mark()))
                .toList();
        Plot plot = Plot.draw(
                sheet, sheet.footnote(remark, Legend.top(sheet, box, items)), x, y, jFreeChart(sheet.style()));
        sheet.offer(plot);
        sheet.locate(
                plot.box().inset(-sheet.em()),
                (px, py) -> series.stream()
                        .filter(s -> !s.name().isEmpty())
                        .flatMap(s -> IntStream.range(0, s.x().length)
                                .filter(k ->
                                        Math.hypot(plot.px(s.x()[k]) - px, plot.py(s.y()[k]) - py) < 0.6 * sheet.em())
                                .<Target>mapToObj(k -> new Target.Value(
                                        s.name() + ": " + Numbers.brief(s.y()[k]) + " at " + Numbers.brief(s.x()[k]))))
                        .findFirst());
        return plot;
    }

    public JFreeChart jFreeChart(Style style) {
        JFreeChart chart = Plot.chart(style, x, y);
        XYLineAndShapeRenderer renderer =
                (XYLineAndShapeRenderer) chart.getXYPlot().getRenderer();
        renderer.setDrawSeriesLineAsPath(true);
        DefaultXYDataset dataset = new DefaultXYDataset();
        int longest = series.stream()
                .filter(s -> s.mark() != Mark.NONE)
                .mapToInt(s -> s.x().length)
                .max()
                .orElse(0);
        for (int k = 0; k < series.size(); k++) {
            Series s = series.get(k);
            Pen pen = s.pen().apply(style.theme());
            int[] shown = thinned(s);
            dataset.addSeries(k, new double[][] {
                IntStream.of(shown).mapToDouble(p -> x.even(s.x()[p])).toArray(),
                IntStream.of(shown).mapToDouble(p -> y.even(s.y()[p])).toArray()
            });
            renderer.setSeriesPaint(k, pen.colour());
            renderer.setSeriesStroke(k, pen.stroke(style));
            renderer.setSeriesLinesVisible(k, pen.size() > 0);
            renderer.setSeriesShape(
                    k, s.mark().at(0, 0, (longest > (pen.size() == 0 ? 70 : 20) ? 2.2 : 3.2) * style.lines()));
            renderer.setSeriesShapesVisible(
                    k, s.mark() != Mark.NONE && (pen.size() == 0 || s.x().length <= MOST_MARKS));
        }
        renderer.setDrawOutlines(false);
        renderer.setLegendItemLabelGenerator((data, k) -> series.get(k).name());
        renderer.setDefaultToolTipGenerator((data, k, item) ->
                series.get(k).name() + ": " + Numbers.brief(series.get(k).y()[thinned(series.get(k))[item]]));
        chart.getXYPlot().setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        chart.getXYPlot().setDataset(dataset);
        return chart;
    }

    /** A long curve keeps its ends, and the lowest and the highest point of each stretch. */
    private static int[] thinned(Series s) {
        int n = s.x().length;
        int stretch = (n + MOST_POINTS - 1) / MOST_POINTS;
        if (stretch <= 1) {
            return IntStream.range(0, n).toArray();
        }
        return IntStream.concat(
                        IntStream.of(0, n - 1),
                        IntStream.iterate(0, start -> start < n, start -> start + stretch)
                                .flatMap(start -> {
                                    int low = start;
                                    int high = start;
                                    for (int k = start; k < Math.min(n, start + stretch); k++) {
                                        low = s.y()[k] < s.y()[low] ? k : low;
                                        high = s.y()[k] > s.y()[high] ? k : high;
                                    }
                                    return IntStream.of(low, high);
                                }))
                .sorted()
                .distinct()
                .toArray();
    }

    @Override
    public Table data() {
        return new Table(
                List.of("series", x.label(), y.label()),
                series.stream()
                        .filter(s -> !s.name().isEmpty())
                        .flatMap(s -> IntStream.range(0, s.x().length)
                                .mapToObj(k -> List.<Object>of(s.name(), s.x()[k], s.y()[k])))
                        .toList());
    }

    @Override
    public String writing() {
        return series.stream().map(Series::name).collect(joining(" ", "", " " + remark));
    }

    @Override
    public String description() {
        return y.label() + " against " + x.label() + ". "
                + series.stream()
                        .filter(s -> !s.name().isEmpty() && s.y().length > 0)
                        .map(s -> s.name() + " from " + Numbers.brief(s.y()[0]) + " to "
                                + Numbers.brief(s.y()[s.y().length - 1]) + ". ")
                        .collect(joining())
                + remark;
    }
}
