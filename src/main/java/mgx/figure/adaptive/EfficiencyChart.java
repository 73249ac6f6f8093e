package mgx.figure.adaptive;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mgx.experiment.theory.Efficiency;
import mgx.figure.paint.Chart;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Mark;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Scale;
import mgx.figure.paint.Series;
import mgx.figure.view.Subject;
import mgx.figure.view.ViewKeys;
import mgx.numerics.Numbers;

/** The error against the unknowns. The adaptive curve grows with the rounds, on axes that hold still. */
public final class EfficiencyChart {
    private EfficiencyChart() {}

    public static Figure of(Subject subject) {
        Efficiency all = subject.await(subject.whole().efficiency());
        Efficiency.Curve adaptive = all.adaptive().first(subject.roundMoment().solved());
        List<Series> series =
                new ArrayList<>(List.of(series(0, "Adaptive", adaptive), series(1, "Uniform", all.uniform())));
        boolean rates = subject.get(ViewKeys.RATES) && subject.get(ViewKeys.FORESIGHT);
        if (rates) {
            series.add(guide("Slope −1/2", all.adaptive(), -1.0 / 2, 0.6, Pen.Dash.DASHED));
            series.add(guide("Slope −1/3", all.uniform(), -1.0 / 3, 1.6, Pen.Dash.DOTTED));
        }
        List<Efficiency.Curve> both = List.of(all.adaptive(), all.uniform());
        return new Chart(
                Scale.decades("Unknowns N", both.stream().flatMapToDouble(curve -> DoubleStream.of(curve.unknowns()))),
                Scale.decades(
                        all.exact() ? "Energy error" : "Estimate η",
                        both.stream().flatMapToDouble(curve -> DoubleStream.of(curve.errors()))),
                series,
                ((rates ? slopes(adaptive, all.uniform()) : "")
                                + (all.exact()
                                        ? ""
                                        : " No exact solution is given, so η stands in for the energy error."))
                        .strip());
    }

    /** A mesh with no unknown has no place on the axis. */
    private static Series series(int k, String name, Efficiency.Curve curve) {
        int[] shown = IntStream.range(0, curve.unknowns().length)
                .filter(mesh -> curve.unknowns()[mesh] > 0 && curve.errors()[mesh] > 0)
                .toArray();
        return new Series(
                name,
                IntStream.of(shown).mapToDouble(mesh -> curve.unknowns()[mesh]).toArray(),
                IntStream.of(shown).mapToDouble(mesh -> curve.errors()[mesh]).toArray(),
                theme -> Pen.of(theme.series(k)),
                Mark.series(k));
    }

    /** A straight line beside the end of a curve. */
    private static Series guide(String name, Efficiency.Curve curve, double slope, double shift, Pen.Dash dash) {
        int last = curve.unknowns().length - 1;
        double end = curve.unknowns()[last];
        double[] x = {Math.max(1, end / 30), end};
        double[] y = DoubleStream.of(x)
                .map(n -> shift * curve.errors()[last] * Math.pow(n / end, slope))
                .toArray();
        return new Series(name, x, y, theme -> Pen.of(theme.muted()).sized(0.7).dashed(dash), Mark.NONE);
    }

    private static String slopes(Efficiency.Curve adaptive, Efficiency.Curve uniform) {
        List<String> parts = new ArrayList<>();
        if (Double.isFinite(adaptive.slope())) {
            parts.add("adaptive " + Numbers.significant(adaptive.slope(), 2));
        }
        if (Double.isFinite(uniform.slope())) {
            parts.add("uniform " + Numbers.significant(uniform.slope(), 2));
        }
        return parts.isEmpty() ? "" : "Slope at the end: " + String.join(", ", parts) + ".";
    }
}
