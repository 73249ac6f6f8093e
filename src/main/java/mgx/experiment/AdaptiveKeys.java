package mgx.experiment;

import java.util.List;
import mgx.numerics.adaptive.Marking;

/** The keys of an adaptive mesh. */
public final class AdaptiveKeys {
    private static final String UNIFORM = "Only an adaptive mesh has marked triangles.";

    public static final Parameter<Refinement> REFINEMENT = Parameter.choice(
                    "problem.refinement",
                    "Refinement",
                    Refinement.values(),
                    "Cuts all triangles, or only those where the estimate of the error is large.")
            .idleWhen(e -> !e.onMesh(), "Only a mesh is refined.");

    public static final Parameter<Double> MARKING = Parameter.of(
                    "problem.marking",
                    "Marking θ",
                    new ValueType.Real(0, 1),
                    0.5,
                    "The fewest triangles that hold this share of the squared estimate are marked.")
            .idleWhen(e -> !e.isAdaptive(), UNIFORM);

    public static final Parameter<List<Marking.Point>> MARKED = Parameter.<List<Marking.Point>>of(
                    "problem.marked",
                    "Marked by hand",
                    new MarksType(),
                    List.of(),
                    "Further triangles to mark, each as [mesh, x, y]. A click on a triangle adds it.")
            .orNone()
            .idleWhen(e -> !e.isAdaptive(), UNIFORM);

    static final List<Parameter<?>> ALL = List.of(REFINEMENT, MARKING, MARKED);

    private AdaptiveKeys() {}

    public static Marking marking(Experiment e) {
        return new Marking(e.get(MARKING), e.get(MARKED));
    }

    /** The experiment with these triangles marked by hand. */
    public static Experiment withMarks(Experiment e, List<Marking.Point> points) {
        return points.isEmpty() ? e.without(MARKED) : e.with(MARKED, List.copyOf(points));
    }
}
