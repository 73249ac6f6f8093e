package mgx.figure.cycle;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import mgx.experiment.MethodKeys;
import mgx.experiment.lab.Laboratory;
import mgx.experiment.run.Iterate;
import mgx.experiment.run.Run;
import mgx.experiment.run.Status;
import mgx.experiment.run.Verdict;
import mgx.experiment.theory.Finding;
import mgx.experiment.timeline.Positions;
import mgx.figure.paint.Chart;
import mgx.figure.paint.Mark;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Scale;
import mgx.figure.paint.Series;
import mgx.figure.paint.Span;
import mgx.figure.view.Clock;
import mgx.figure.view.SecondRun;
import mgx.figure.view.Subject;
import mgx.figure.view.ViewKeys;
import mgx.numerics.Lazy;
import mgx.numerics.Numbers;
import mgx.numerics.cycle.CycleKind;
import mgx.numerics.cycle.Krylov;

/** Gathers the curves and the factors of the convergence chart, from the results that are there so far. */
public final class ConvergenceCurves {
    /** Beyond this many nodes the spectral radius takes seconds, and is measured only on request. */
    private static final int MEASURED_UNASKED = 20_000;

    private static final double LONG_RUN_SECONDS = 0.1;

    private final Subject subject;
    private final Laboratory lab;
    private final Set<Lazy<?>> awaited = new HashSet<>();
    private final boolean finished;
    private final Run run;
    private final Positions positions;
    private final long position;
    private final int done;
    private final boolean foresight;
    private final ViewKeys.Against against;
    private final String unit;

    ConvergenceCurves(Subject subject) {
        this.subject = subject;
        lab = subject.lab();
        positions = subject.positions();
        Optional<Finding<Run>> whole = ifReady(lab.run());
        finished = whole.isPresent();
        List<Iterate> soFar = finished ? List.of() : lab.soFar();
        // A run that is over in a moment must not flicker through its first iterations.
        if (!finished && (soFar.isEmpty() || soFar.get(soFar.size() - 1).seconds() < LONG_RUN_SECONDS)) {
            run = subject.await(lab.run());
        } else {
            run = whole.map(Finding::require)
                    .orElseGet(
                            () -> new Run(soFar, Status.ITERATION_LIMIT, OptionalInt.empty(), false, Double.NaN, ""));
        }
        position = Math.min(positions.clamp(subject.position()), positions.endOf(run.iterations()));
        done = positions.completedAt(position);
        foresight = subject.get(ViewKeys.FORESIGHT);
        against = subject.get(ViewKeys.WORK) ? ViewKeys.Against.WORK : ViewKeys.Against.ITERATIONS;
        unit = Verdict.unit(subject.experiment());
    }

    /** Whether the worst-case factor has to be asked for. */
    public static boolean isSlowToMeasure(Laboratory lab) {
        return lab.setup().space().size() > MEASURED_UNASKED;
    }

    private <T> Optional<Finding<T>> ifReady(Lazy<Finding<T>> result) {
        Optional<Finding<T>> found = subject.ifReady(result);
        if (found.isEmpty()) {
            awaited.add(result);
        }
        return found;
    }

    ConvergenceFigure figure() {
        double[] xs = column(run, against::of);
        Optional<Series> ghost = ghost();
        List<Series> second = SecondRun.of(subject).map(this::curvesOf).orElse(List.of());
        // A hidden run must not give its length away through the axis.
        double end = foresight ? xs[xs.length - 1] : Math.max(10, xs[done]);
        if (!finished) {
            end = Scale.roundUp(Math.max(5, end));
        }
        for (Series other : second) {
            end = Math.max(end, other.x()[other.x().length - 1]);
        }
        // A ghost that took far longer must not squeeze the run into a corner.
        double ghostEnd = ghost.map(series -> series.x()[series.x().length - 1]).orElse(0.0);
        Span span = subject.view().span();
        Scale x = span.of(Scale.whole(
                against == ViewKeys.Against.WORK ? against.label() : capitalized(unit) + "s",
                0,
                Math.max(end, Math.min(ghostEnd, 2 * end))));
        String residual = subject.experiment().get(MethodKeys.KRYLOV) == Krylov.CG ? "True residual" : "Residual";
        String whose = subject.get(ViewKeys.SECOND).isBlank() ? "" : SecondRun.ownName(subject);
        List<Series> curves = chosen(
                new Series(
                        named(whose, residual),
                        xs,
                        column(run, Iterate::residual),
                        theme -> Pen.of(theme.ink()),
                        Mark.SQUARE),
                new Series(
                        named(whose, "Error"),
                        xs,
                        column(run, Iterate::error),
                        theme -> Pen.of(theme.series(0)),
                        Mark.CIRCLE));
        List<Series> series = new ArrayList<>();
        if (foresight) {
            curves.forEach(curve -> series.add(curve.faint()));
        }
        curves.forEach(curve -> series.add(curve.first(finished || !foresight ? done + 1 : xs.length)));
        List<Series> fitted = new ArrayList<>(foresight ? curves : series);
        series.addAll(second);
        fitted.addAll(second);
        ghost.ifPresent(series::add);
        // A ghost that diverged gets only enough room to be seen rising.
        ghost.filter(old -> span.isWhole())
                .map(old -> old.y()[old.y().length - 1] <= old.y()[0] ? old : old.first(Math.min(3, old.y().length)))
                .ifPresent(fitted::add);
        smootherAlone(xs[xs.length - 1]).ifPresent(series::add);
        tolerance(x).ifPresent(line -> {
            series.add(line);
            fitted.add(line);
        });
        Scale y = Scale.decades(
                lab.setup().norm().label(),
                fitted.stream().flatMapToDouble(s -> DoubleStream.of(s.within(x).y())));
        double floor = subject.get(ViewKeys.CURVES) == ViewKeys.Curves.RESIDUAL
                ? Double.NaN
                : lab.setup().discretizationError();
        if (!foresight && second.isEmpty()) {
            y = new Scale(y.label(), Math.min(y.min(), 1e-8 * y.max()), y.max(), y.kind());
        } else if (floor > 0 && subject.clock() != Clock.SWEEPS && span.isWhole()) {
            y = Scale.decades(y.label(), DoubleStream.of(1.01 * y.min(), 0.99 * y.max(), floor));
        }
        if (floor >= y.min() && floor <= y.max()) {
            series.add(new Series(
                    "Discretisation error " + Numbers.brief(floor),
                    new double[] {x.min(), x.max()},
                    new double[] {floor, floor},
                    theme -> Pen.of(theme.series(0)).sized(0.6).dashed(Pen.Dash.DASHED),
                    Mark.NONE));
        }
        String remark = new ConvergenceRemark(subject, run, finished, done, () -> ifReady(lab.measurement())).text();
        Chart chart = new Chart(x, y, series.stream().map(s -> s.within(x)).toList(), remark);
        return new ConvergenceFigure(
                chart,
                run,
                positions,
                against,
                subject.get(ViewKeys.CURVES),
                unit,
                span,
                cursor(xs),
                foresight ? run.iterations() : done,
                Set.copyOf(awaited));
    }

    private Optional<Series> tolerance(Scale x) {
        double target = run.target();
        if (!subject.get(ViewKeys.TOLERANCE) || !(target > 0)) {
            return Optional.empty();
        }
        return Optional.of(new Series(
                "Tolerance for the residual",
                new double[] {x.min(), x.max()},
                new double[] {target, target},
                theme -> Pen.of(theme.ink()).sized(0.6).dashed(Pen.Dash.DOTTED),
                Mark.NONE));
    }

    private List<Series> chosen(Series residual, Series error) {
        return switch (subject.get(ViewKeys.CURVES)) {
            case ALL, BOTH -> List.of(residual, error);
            case RESIDUAL -> List.of(residual);
            case ERROR -> List.of(error);
        };
    }

    private static String named(String whose, String curve) {
        return whose.isEmpty() ? curve : whose + ": " + curve.toLowerCase(Locale.ROOT);
    }

    private List<Series> curvesOf(SecondRun second) {
        Run other = subject.computeOrAwait(second.lab().run());
        double[] xs = column(other, against::of);
        return chosen(
                new Series(
                        named(second.name(), "Residual"),
                        xs,
                        column(other, Iterate::residual),
                        theme -> Pen.of(theme.series(2)).dashed(Pen.Dash.DASHED),
                        Mark.DIAMOND),
                new Series(
                        named(second.name(), "Error"),
                        xs,
                        column(other, Iterate::error),
                        theme -> Pen.of(theme.series(1)).dashed(Pen.Dash.DASHED),
                        Mark.series(2)));
    }

    private double cursor(double[] xs) {
        if (done == run.iterations()) {
            return xs[done];
        }
        double share =
                (double) (position - positions.endOf(done)) / (positions.endOf(done + 1) - positions.endOf(done));
        return xs[done] + share * (xs[done + 1] - xs[done]);
    }

    private Optional<Series> ghost() {
        boolean alone = subject.clock() == Clock.SWEEPS;
        return subject.ghost()
                .filter(ghost -> foresight
                        && subject.get(ViewKeys.SECOND).isBlank()
                        && subject.get(ViewKeys.CURVES) != ViewKeys.Curves.ERROR)
                .flatMap(ghost -> ghost.difference(subject.whole().experiment(), alone)
                        .flatMap(difference -> ghost.run(alone)
                                .filter(old -> old.iterations() > 0
                                        && old.history().get(1).residual() > 0)
                                .map(old -> new Series(
                                        "Old residual: " + difference,
                                        column(old, against::of),
                                        column(old, Iterate::residual),
                                        theme ->
                                                Pen.of(theme.ghost()).sized(0.9).dashed(Pen.Dash.DASH_DOT),
                                        Mark.NONE))));
    }

    /** The smoother by itself for the same work, which shows what the coarse levels are worth. */
    private Optional<Series> smootherAlone(double end) {
        if (!finished
                || !foresight
                || subject.get(ViewKeys.CURVES) != ViewKeys.Curves.ALL
                || !subject.get(ViewKeys.SECOND).isBlank()
                || subject.experiment().get(MethodKeys.CYCLE) == CycleKind.NONE
                || run.last().work() <= 0) {
            return Optional.empty();
        }
        double perWork = end / run.last().work();
        return (lab.isQuick() ? Optional.of(lab.smootherRun().get()) : ifReady(lab.smootherRun()))
                .flatMap(Finding::found)
                .map(alone -> new Series(
                        "Smoother alone",
                        column(alone, iterate -> perWork * iterate.work()),
                        column(alone, Iterate::residual),
                        theme -> Pen.of(theme.muted()).sized(0.8).dashed(Pen.Dash.DOTTED),
                        Mark.NONE));
    }

    static String capitalized(String word) {
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }

    private static double[] column(Run run, ToDoubleFunction<Iterate> part) {
        return run.history().stream().mapToDouble(part).toArray();
    }
}
