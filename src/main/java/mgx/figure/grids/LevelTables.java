package mgx.figure.grids;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mgx.experiment.ProblemKeys;
import mgx.experiment.file.Table;
import mgx.experiment.theory.Accuracy;
import mgx.figure.paint.Chart;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Mark;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Scale;
import mgx.figure.paint.Series;
import mgx.figure.paint.TableFigure;
import mgx.figure.view.Subject;
import mgx.figure.view.View;
import mgx.figure.view.ViewKeys;
import mgx.numerics.Numbers;
import mgx.numerics.cycle.Hierarchy;
import mgx.numerics.problem.ErrorNorms;

/** Numbers for each level of a hierarchy. */
public final class LevelTables {
    private LevelTables() {}

    public static Figure sizes(Hierarchy h, View view) {
        return new TableFigure(
                Table.of(
                        List.of("Level", "Unknowns", "Entries", "Per row"),
                        IntStream.iterate(h.top(), level -> level >= 0, level -> level - 1),
                        level -> {
                            long entries = h.operator(level).innerEntries();
                            int unknowns = h.space(level).unknowns().count();
                            return List.of(
                                    level, unknowns, entries, Numbers.significant((double) entries / unknowns, 2));
                        }),
                view.get(ViewKeys.RATES) && view.get(ViewKeys.FORESIGHT)
                        ? "Operator complexity " + Numbers.brief(h.operatorComplexity()) + ", grid complexity "
                                + Numbers.brief(h.gridComplexity()) + "."
                        : "");
    }

    private static final Map<String, ToDoubleFunction<ErrorNorms>> NORMS =
            new TreeMap<>(Map.of("Energy", ErrorNorms::energy, "L²", ErrorNorms::l2, "Maximum", ErrorNorms::maximum));

    public static Figure errorChart(Subject subject) {
        List<Accuracy> levels = subject.await(subject.whole().accuracy());
        double[] h = levels.stream()
                .mapToDouble(level -> 1 / level.space().spacing())
                .toArray();
        List<Series> series = new ArrayList<>();
        NORMS.forEach((name, norm) -> {
            int k = series.size() / 2;
            series.add(new Series(
                    name,
                    h,
                    levels.stream()
                            .map(Accuracy::discretization)
                            .mapToDouble(norm)
                            .toArray(),
                    theme -> Pen.of(theme.series(k)),
                    Mark.series(k)));
            series.add(new Series(
                    name + " after FMG",
                    h,
                    levels.stream()
                            .map(Accuracy::fullMultigrid)
                            .mapToDouble(norm)
                            .toArray(),
                    theme -> Pen.of(theme.series(k)).sized(0.7).dashed(Pen.Dash.DASHED),
                    Mark.NONE));
        });
        return new Chart(
                Scale.doublings("1/h", DoubleStream.of(h)),
                Scale.decades(
                        "Error against the exact solution",
                        series.stream().flatMapToDouble(s -> DoubleStream.of(s.y()))),
                series,
                subject.experiment().has(ProblemKeys.EXACT)
                                || subject.experiment().onEdges()
                        ? ""
                        : "No exact solution is given, so this is the problem with u = "
                                + Accuracy.withKnownSolution(subject.experiment())
                                        .get(ProblemKeys.EXACT) + ".");
    }

    public static Figure errorTable(Subject subject) {
        List<Accuracy> levels = subject.await(subject.whole().accuracy());
        Table table = new Table(
                List.of("Unknowns", "L²", "Maximum", "Energy", "FMG ÷ L²"),
                levels.stream()
                        .map(level -> {
                            ErrorNorms norms = level.discretization();
                            return List.<Object>of(
                                    level.space().unknowns().count(),
                                    Numbers.brief(norms.l2()),
                                    Numbers.brief(norms.maximum()),
                                    Numbers.brief(norms.energy()),
                                    Numbers.brief(level.fullMultigrid().l2() / norms.l2()));
                        })
                        .toList());
        int last = levels.size() - 1;
        return new TableFigure(
                table,
                last < 1
                        ? ""
                        : NORMS.entrySet().stream()
                                .map(norm -> norm.getKey() + " "
                                        + String.format(
                                                Locale.ROOT,
                                                "%.2f",
                                                Math.log(norm.getValue()
                                                                        .applyAsDouble(levels.get(last - 1)
                                                                                .discretization())
                                                                / norm.getValue()
                                                                        .applyAsDouble(levels.get(last)
                                                                                .discretization()))
                                                        / Math.log(2)))
                                .collect(joining(
                                        ", ",
                                        "Discretisation errors; "
                                                + (levels.get(0).space().isCellCentred()
                                                        ? "all norms are taken at the centres of the cells"
                                                        : subject.experiment().onEdges()
                                                                ? "the maximum is over the middles of the edges"
                                                                : "the maximum is over the vertices only")
                                                + ". The last column is FMG's L² error divided by that of the discrete solution. Orders in the last refinement: ",
                                        ".")));
    }
}
