package mgx.figure.theory;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mgx.experiment.run.Resonance;
import mgx.experiment.run.Setup;
import mgx.experiment.timeline.Field;
import mgx.experiment.timeline.Tau;
import mgx.figure.paint.Chart;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Scale;
import mgx.figure.paint.Series;
import mgx.figure.space.Panel;
import mgx.figure.space.Panels;
import mgx.figure.view.Subject;
import mgx.numerics.Numbers;

/** The pictures that belong to waves, and to equations that are not linear. */
public final class BeyondPoisson {
    private BeyondPoisson() {}

    /** The τ correction of the current u, beside that of the solution. */
    public static Figure tau(Subject subject) {
        Setup setup = subject.lab().setup();
        Field now =
                Tau.of(setup, subject.moment().fine().after().approximation().values());
        List<Panel> panels = new ArrayList<>(List.of(panel("τ of the current u", now)));
        if (setup.problem().hasSolution()) {
            panels.add(panel("τ of the solution", Tau.of(setup, setup.problem().solution())));
        }
        return new Panels(
                panels,
                subject.polar(),
                false,
                false,
                "On level " + (setup.hierarchy().top() - 1) + ". Each has its own scale.");
    }

    private static Panel panel(String name, Field field) {
        return Panel.still(name + ", norm " + Numbers.brief(field.norm()), field, Scale.roundUp(field.peak()), 1);
    }

    /** The eigenvalues of a few smooth modes on each level. */
    public static Figure signs(Subject subject) {
        Setup setup = subject.whole().multilevel().setup();
        List<Resonance.Track> tracks = Resonance.tracks(setup);
        double[] levels =
                IntStream.range(0, setup.hierarchy().size()).asDoubleStream().toArray();
        List<Series> series = new ArrayList<>();
        List<String> flipped = new ArrayList<>();
        for (Resonance.Track track : tracks) {
            int[] present = IntStream.range(0, levels.length)
                    .filter(level -> !Double.isNaN(track.eigenvalues()[level]))
                    .toArray();
            series.add(Series.numbered(
                    series.size(),
                    "M" + track.name().substring(1),
                    IntStream.of(present).asDoubleStream().toArray(),
                    IntStream.of(present)
                            .mapToDouble(level -> track.eigenvalues()[level])
                            .toArray()));
            track.flippedOn().ifPresent(level -> flipped.add(track.name() + " on level " + level));
        }
        DoubleSummaryStatistics range = series.stream()
                .flatMapToDouble(some -> DoubleStream.of(some.y()))
                .summaryStatistics();
        double spare = 0.06 * (Math.max(0, range.getMax()) - Math.min(0, range.getMin())) + Double.MIN_NORMAL;
        Scale x = Scale.whole("Level", 0, Math.max(1, levels.length - 1));
        series.add(Series.level("", x, 0, Pen.Dash.SOLID));
        return new Chart(
                x,
                Scale.linear("Eigenvalue", Math.min(0, range.getMin()) - spare, Math.max(0, range.getMax()) + spare),
                series,
                flipped.isEmpty()
                        ? "Each of these modes keeps its sign on all levels."
                        : "The sign changes for " + String.join(", ", flipped)
                                + ". There the correction points the wrong way.");
    }
}
