package mgx.figure.grids;

import java.util.List;
import java.util.function.ToDoubleFunction;
import mgx.experiment.timeline.Field;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Scale;
import mgx.figure.space.Panel;
import mgx.figure.space.Panels;
import mgx.figure.view.Subject;
import mgx.figure.view.ViewKeys;
import mgx.numerics.Numbers;
import mgx.numerics.analysis.CoarseSpaces;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.grid.Space;

/** What a coarse level keeps of the first error. */
public final class CoarseSpaceFigures {
    private final CoarseSpaces spaces;
    private final Field error;
    private final int depth;
    private final int level;

    private final double limit;

    private final boolean polar;

    public CoarseSpaceFigures(Subject subject) {
        spaces = subject.computeOrAwait(subject.whole().coarseSpaces());
        error = subject.whole().start().error();
        depth = (int)
                Math.min(Math.min(spaces.hierarchy().top(), spaces.galerkin().top()), subject.get(ViewKeys.DEPTH));
        level = spaces.hierarchy().top() - depth;
        limit = subject.view().find(ViewKeys.FIELD_SCALE).orElse(Scale.roundUp(error.peak()));
        polar = subject.polar();
    }

    private Panel fine(String title, double[] values) {
        return Panel.still(title, new Field(error.space(), values), limit, 0);
    }

    public Figure roundTrip() {
        double[] coarse = spaces.restricted(error.values(), level);
        double[] back = spaces.prolonged(coarse, level);
        double[] lost = Arithmetic.difference(error.values(), back);
        Space space = spaces.hierarchy().space(level);

        return new Panels(
                List.of(
                        fine("A function v", error.values()),
                        Panel.still("R v on " + space.describe(), new Field(space, coarse), limit, depth)
                                .unmagnified(),
                        fine("P R v", back).unmagnified(),
                        fine("Lost: v − P R v", lost)),
                polar,
                error.space().modes().isPresent(),
                false,
                error.norm() == 0
                        ? "Draw on the first picture."
                        : "What is lost has "
                                + Numbers.brief(100 * error.space().norm(lost) / error.norm()) + "% of the norm of v.");
    }

    public Figure split() {
        double[] coarse = spaces.projection(error.values(), level);
        double[] rest = Arithmetic.difference(error.values(), coarse);
        ToDoubleFunction<double[]> energy = v -> spaces.energy(v, v);

        return new Panels(
                List.of(
                        fine("The error e", error.values()),
                        fine("Its part in the coarse space", coarse),
                        fine("The remainder", rest)),
                polar,
                error.space().modes().isPresent(),
                false,
                "The energies add up: " + Numbers.significant(energy.applyAsDouble(coarse), 4) + " + "
                        + Numbers.significant(energy.applyAsDouble(rest), 4) + " ≈ "
                        + Numbers.significant(energy.applyAsDouble(error.values()), 4) + ".");
    }
}
