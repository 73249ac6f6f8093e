package mgx.experiment.edit;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import mgx.experiment.AdaptiveKeys;
import mgx.experiment.Experiment;
import mgx.experiment.ProblemKeys;
import mgx.experiment.Refinement;
import mgx.experiment.run.Problem;
import mgx.numerics.adaptive.Marking;
import mgx.numerics.grid.Mesh;
import mgx.numerics.grid.Triangulation;
import mgx.numerics.problem.Source;

/** Changes of an experiment that concern its adaptive mesh. */
public final class Adaptivity {
    /** Bisection cuts few triangles, so it needs many more rounds than uniform refinement. */
    static final long USUAL_ROUNDS = 16;

    private Adaptivity() {}

    /** The experiment with adaptive refinement. One that has no mesh, or nothing to refine for, gives way to the corner. */
    public static Experiment nearest(Experiment e) {
        if (e.isAdaptive()) {
            return e;
        }
        if (!suits(e)) {
            return NamedProblem.CORNER.applyTo(e);
        }
        return Edit.of(e, AdaptiveKeys.REFINEMENT, e.with(AdaptiveKeys.REFINEMENT, Refinement.ADAPTIVE))
                .experiment();
    }

    /** The estimate needs triangles, and a formula for f. */
    public static boolean suits(Experiment e) {
        return e.onMesh() && e.get(ProblemKeys.RHS) instanceof Source.Typed;
    }

    /** What else changes with the kind of refinement. Without a load the error is zero, and no triangle would be marked. */
    static Experiment switched(Experiment e) {
        Experiment unmarked = e.without(AdaptiveKeys.MARKED).without(AdaptiveKeys.MARKING);
        if (!e.isAdaptive()) {
            return unmarked.without(ProblemKeys.REFINEMENTS);
        }
        Experiment rounds = unmarked.with(ProblemKeys.REFINEMENTS, USUAL_ROUNDS);
        return Problem.equation(e).isHomogeneous() ? StandardLoad.applyTo(rounds) : rounds;
    }

    /** Marks a triangle by hand, or takes that mark away. A mark on the last mesh adds a round. */
    public static Experiment toggled(Experiment e, Mesh mesh, int triangle) {
        Triangulation triangles = mesh.triangulation();
        List<Marking.Point> points = new ArrayList<>(e.get(AdaptiveKeys.MARKED));
        if (points.removeIf(point -> point.mesh() == mesh.refinements()
                && triangles.holding(point.x(), point.y()).equals(OptionalInt.of(triangle)))) {
            return AdaptiveKeys.withMarks(e, points);
        }
        points.add(inside(mesh, triangle));
        return AdaptiveKeys.withMarks(e, points)
                .with(ProblemKeys.REFINEMENTS, Math.max(e.get(ProblemKeys.REFINEMENTS), mesh.refinements() + 1L));
    }

    /** The centre, with no more digits than it needs to stay well inside. */
    private static Marking.Point inside(Mesh mesh, int triangle) {
        Triangulation triangles = mesh.triangulation();
        double longest = IntStream.range(0, 3)
                .mapToDouble(k -> triangles.side(triangle, k))
                .max()
                .orElseThrow();
        int digits = (int) Math.ceil(-Math.log10(triangles.area(triangle) / longest / 4));
        ToDoubleFunction<double[]> rounded = coordinate -> BigDecimal.valueOf(triangles.centre(coordinate, triangle))
                .setScale(digits, RoundingMode.HALF_EVEN)
                .doubleValue();
        return new Marking.Point(
                mesh.refinements(), rounded.applyAsDouble(triangles.x()), rounded.applyAsDouble(triangles.y()));
    }
}
