package mgx.experiment.edit;

import java.util.Optional;
import java.util.stream.Stream;
import mgx.experiment.EdgeKeys;
import mgx.experiment.Experiment;
import mgx.experiment.GridKeys;
import mgx.experiment.ProblemKeys;
import mgx.numerics.Choice;
import mgx.numerics.formula.Formula;
import mgx.numerics.grid.Axis;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Modes;
import mgx.numerics.problem.Source;

/** First errors that are worth watching, each fitted to the grid. */
public enum FirstError implements Choice {
    MIX("Mix"),
    SMOOTH("Smooth"),
    OSCILLATORY("Rough"),
    NOISE("Noise");

    private final String label;

    FirstError(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    public static Optional<FirstError> of(Experiment e) {
        return Stream.of(values()).filter(preset -> preset.applyTo(e).equals(e)).findFirst();
    }

    public Experiment applyTo(Experiment e) {
        if (this == NOISE || e.onMatrix()) {
            return set(e, Source.Uniform.NOISE);
        }
        // A mesh borrows the waves of a square.
        Grid grid = e.onGrid()
                ? GridKeys.grid(e)
                : e.onEdges()
                        ? EdgeKeys.space(e).grid()
                        : Grid.square(16).with(axis -> Axis.unit(16, e.get(ProblemKeys.BOUNDARY_TYPE)));
        int nx = grid.nx();
        int ny = grid.ny();
        if (this == SMOOTH) {
            return typed(e, wave(grid, 1, 1));
        }
        if (this == OSCILLATORY) {
            return typed(e, wave(grid, 13 * nx / 16, 13 * ny / 16));
        }
        return typed(
                e,
                wave(grid, 1, 1) + " + 0.5*" + wave(grid, 3 * nx / 16, 3 * ny / 32) + " + 0.4*"
                        + wave(grid, 13 * nx / 16, 5 * ny / 8));
    }

    /** The experiment that starts from one mode. */
    public static Experiment mode(Experiment e, Grid grid, int mode) {
        return typed(e, new Modes(grid).formula(mode));
    }

    /** The mode with about these wave numbers, and never the constant one. */
    static String wave(Grid grid, int k, int l) {

        return new Modes(grid).formula(grid.node(near(grid.x(), k), near(grid.y(), l)));
    }

    private static int near(Axis axis, int waveNumber) {
        return Math.min(axis.last(), axis.modes().firstFrom(Math.max(1, waveNumber) - 0.5));
    }

    static Experiment typed(Experiment e, String formula) {
        return set(e, new Source.Typed(Formula.parse(formula)));
    }

    static Experiment set(Experiment e, Source error) {
        return e.without(ProblemKeys.INITIAL).with(ProblemKeys.INITIAL_ERROR, error);
    }
}
