package mgx.figure.edges;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgx.experiment.lab.ErrorParts;
import mgx.experiment.run.Setup;
import mgx.experiment.theory.Finding;
import mgx.experiment.timeline.Field;
import mgx.experiment.timeline.Moment;
import mgx.figure.paint.Figure;
import mgx.figure.space.HeatMap;
import mgx.figure.space.Magnification;
import mgx.figure.space.Panel;
import mgx.figure.space.Panels;
import mgx.figure.space.Scales;
import mgx.figure.view.Subject;
import mgx.numerics.InputException;
import mgx.numerics.Lazy;
import mgx.numerics.Numbers;
import mgx.numerics.cycle.Action;
import mgx.numerics.smoother.Hiptmair;
import mgx.numerics.smoother.Vectors;

/** What a smoother on edges has to tell apart: gradients, and fields with a curl. */
public final class EdgeParts {
    /** A larger split takes so long that the other pictures do not wait for it. */
    private static final int MOST_EDGES_AT_ONCE = 20_000;

    private EdgeParts() {}

    private static void requireEdges(Subject subject) {
        if (!subject.experiment().onEdges()) {
            throw new InputException("This picture is for the fields on edges that Maxwell's equation has.");
        }
    }

    /** The gradient in the finest error at a position, and the rest. */
    public static List<Field> of(Subject subject, long position) {
        requireEdges(subject);
        return subject.lab().errorParts(position).get().require().after();
    }

    public static Figure split(Subject subject) {
        requireEdges(subject);
        Moment moment = subject.moment();
        Lazy<Finding<ErrorParts>> wanted = subject.lab().errorParts(subject.shownPosition());
        ErrorParts parts = subject.lab().setup().space().size() <= MOST_EDGES_AT_ONCE
                ? wanted.get().require()
                : subject.await(wanted);
        List<Field> before = parts.before();
        List<Field> after = parts.after();
        Magnification scale = new Scales(subject, moment).ofFineError().showing(peak(after));
        List<String> names = List.of("Gradient", "Rest");
        return new Panels(
                IntStream.range(0, 2)
                        .mapToObj(k -> new Panel(
                                        named(names.get(k), after.get(k)),
                                        before.get(k),
                                        after.get(k),
                                        scale.limit(),
                                        0)
                                .unmagnified())
                        .toList(),
                false,
                false,
                true,
                (scale.factor() > 1.01 ? "Both are magnified " + scale.note(peak(after)) + ". " : "")
                        + "The error is their sum. A gradient has no curl, and so no colour.");
    }

    /** Fields that are compared share the scale of the largest. */
    private static double peak(List<Field> fields) {
        return fields.stream().mapToDouble(Field::peak).max().orElse(0);
    }

    private static String named(String name, Field field) {
        return name + ", norm\u00A0" + Numbers.brief(field.norm());
    }

    /** The error before a sweep of Hiptmair's smoother, between its two halves, and after it. */
    public static Figure halves(Subject subject) {
        requireEdges(subject);
        Moment moment = subject.moment();
        Setup setup = subject.lab().setup();
        if (!(setup.hierarchy().smoother(moment.level()) instanceof Hiptmair smoother)) {
            throw new InputException("Only Hiptmair's smoother has two halves.");
        }
        int depth = moment.depth(moment.level());
        Field after = moment.active().after().error();
        if (Stream.of(Action.PRE_SMOOTH, Action.POST_SMOOTH, Action.COARSEST_SMOOTH)
                .noneMatch(moment::is)) {
            return new Panels(
                    List.of(Panel.still(
                            named("Error", after),
                            after,
                            Magnification.of(after.peak(), 0).limit(),
                            depth)),
                    false,
                    false,
                    false,
                    "After a smoothing step, its two halves appear here.");
        }
        Field before = moment.active().before().error();
        boolean reverse =
                moment.is(Action.POST_SMOOTH) && setup.solver().cycle().symmetric();
        // A sweep does to the error what it does to u where f = 0.
        Field between = new Field(before.space(), before.values().clone());
        smoother.firstHalf(new Vectors(between.values(), before.space().vector()), reverse);
        List<Field> fields = List.of(before, between, after);
        double limit = Magnification.of(peak(fields), 0).limit();
        List<String> names = reverse
                ? List.of("Before", "After the gradients", "After the edges")
                : List.of("Before", "After the edges", "After the gradients");
        return new Panels(
                IntStream.range(0, 3)
                        .mapToObj(k -> Panel.still(named(names.get(k), fields.get(k)), fields.get(k), limit, depth)
                                .unmagnified())
                        .toList(),
                false,
                false,
                false,
                (moment.levels().size() > 1 ? "The error on level " + moment.level() + ". " : "The error. ")
                        + HeatMap.key(before.space()));
    }
}
