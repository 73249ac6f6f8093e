package mgx.figure.grids;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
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
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Space;

/** What a coarse level keeps of the first error. */
public final class CoarseSpaceFigures {
    private final CoarseSpaces spaces;
    private final Field error;
    private final int depth;
    private final int level;

    /** The scale holds still while the pointer draws. */
    private final Optional<Double> heldScale;

    private final boolean polar;

    public CoarseSpaceFigures(Subject subject) {
        spaces = subject.soon(subject.whole().coarseSpaces());
        error = subject.whole().start().error();
        depth = (int)
                Math.min(Math.min(spaces.hierarchy().top(), spaces.galerkin().top()), subject.get(ViewKeys.DEPTH));
        level = spaces.hierarchy().top() - depth;
        heldScale = subject.view().find(ViewKeys.FIELD_SCALE);
        polar = subject.polar();
    }

    /** One scale for all rows, so that their heights can be compared. */
    private double limitFor(double[]... rows) {
        return heldScale.orElseGet(() -> Scale.roundUp(Math.max(
                error.peak(),
                Stream.of(rows).mapToDouble(Arithmetic::largest).max().orElse(0))));
    }

    private Panel fine(String title, double[] values, double limit) {
        return Panel.still(title, new Field(error.space(), values), limit, 0);
    }

    public Figure roundTrip() {
        double[] coarse = spaces.restricted(error.values(), level);
        double[] back = spaces.prolonged(coarse, level);
        double[] lost = Arithmetic.difference(error.values(), back);
        Space space = spaces.hierarchy().space(level);
        double limit = limitFor(coarse, back, lost);
        return new Panels(
                List.of(
                        fine("A function v", error.values(), limit),
                        Panel.still("R v on " + space.describe(), new Field(space, coarse), limit, depth)
                                .unmagnified(),
                        fine("P R v", back, limit).unmagnified(),
                        fine("Lost: v − P R v", lost, limit)),
                polar,
                error.space() instanceof Grid,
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
        double limit = limitFor(coarse, rest);
        return new Panels(
                List.of(
                        fine("The error e", error.values(), limit),
                        fine("Its part in the coarse space", coarse, limit),
                        fine("The remainder", rest, limit)),
                polar,
                error.space() instanceof Grid,
                false,
                "The energies add up: " + Numbers.brief(energy.applyAsDouble(coarse)) + " + "
                        + Numbers.brief(energy.applyAsDouble(rest)) + " = "
                        + Numbers.brief(energy.applyAsDouble(error.values())) + ".");
    }
}
