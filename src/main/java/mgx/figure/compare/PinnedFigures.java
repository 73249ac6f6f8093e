package mgx.figure.compare;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mgx.experiment.file.Table;
import mgx.experiment.run.Iterate;
import mgx.experiment.study.Comparison;
import mgx.experiment.study.Trace;
import mgx.figure.paint.Chart;
import mgx.figure.paint.Scale;
import mgx.figure.paint.Series;
import mgx.figure.paint.TableFigure;
import mgx.figure.view.ViewKeys;

/** Pinned runs, overlaid and in a table. */
public record PinnedFigures(Comparison comparison, List<Trace> traces) {
    public Chart chart(ViewKeys.Against against) {
        List<Series> series = IntStream.range(0, traces.size())
                .mapToObj(k -> {
                    List<Iterate> history = traces.get(k).run().history().stream()
                            .filter(iterate -> !Double.isNaN(against.of(iterate)))
                            .toList();
                    return Series.numbered(
                            k,
                            comparison.name(traces.get(k).pin()),
                            history.stream().mapToDouble(against::of).toArray(),
                            history.stream()
                                    .mapToDouble(iterate ->
                                            iterate.residual() / history.get(0).residual())
                                    .toArray());
                })
                .filter(s -> s.x().length > 0)
                .toList();
        double end = series.stream()
                .flatMapToDouble(s -> DoubleStream.of(s.x()))
                .max()
                .orElse(1);
        return new Chart(
                new Scale(
                        against.label(),
                        0,
                        end,
                        against == ViewKeys.Against.SECONDS ? Scale.Kind.LINEAR : Scale.Kind.WHOLE),
                Scale.decades("Residual over the first", series.stream().flatMapToDouble(s -> DoubleStream.of(s.y()))),
                series,
                series.size() < traces.size() ? "An imported history has iterations only." : "");
    }

    public TableFigure table() {
        return new TableFigure(
                new Table(
                        List.of("Run", "Iterations", "Observed factor", "Work per digit", "Operator complexity"),
                        traces.stream()
                                .map(trace -> List.<Object>of(
                                        comparison.name(trace.pin()),
                                        trace.run().iterations(),
                                        trace.run().factor(),
                                        trace.run().workPerDigit(),
                                        trace.complexity()))
                                .toList()),
                "");
    }
}
