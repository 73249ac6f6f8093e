package mgx.experiment.edit;

import java.util.Optional;
import java.util.stream.Stream;
import mgx.experiment.Experiment;
import mgx.experiment.ProblemKeys;
import mgx.numerics.Choice;
import mgx.numerics.formula.Formula;
import mgx.numerics.grid.Boundary;
import mgx.numerics.grid.Grid;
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
        int n = e.onGrid() ? e.count(ProblemKeys.CELLS) : 16;
        int middle = Math.max(1, 3 * n / 16);
        int high = Math.max(1, 13 * n / 16);
        if (this == NOISE || e.onMatrix()) {
            return set(e, Source.Uniform.NOISE);
        }
        return typed(
                e,
                this == SMOOTH
                        ? wave(e, 1, 1)
                        : this == OSCILLATORY
                                ? wave(e, high, high)
                                : wave(e, 1, 1) + " + 0.5*" + wave(e, middle, Math.max(1, middle / 2)) + " + 0.4*"
                                        + wave(e, high, Math.max(1, 5 * n / 8)));
    }

    /** The experiment that starts from one mode. */
    public static Experiment mode(Experiment e, Grid grid, int mode) {
        return typed(e, wave(e, grid.column(mode), grid.row(mode)));
    }

    static String wave(Experiment e, int k, int l) {
        String function = e.get(ProblemKeys.BOUNDARY_TYPE) == Boundary.DIRICHLET ? "sin(" : "cos(";
        return function + (k == 1 ? "" : k + "*") + "pi*x)"
                + (e.dimension() == 1 ? "" : "*" + function + (l == 1 ? "" : l + "*") + "pi*y)");
    }

    static Experiment typed(Experiment e, String formula) {
        return set(e, new Source.Typed(Formula.parse(formula)));
    }

    static Experiment set(Experiment e, Source error) {
        return e.without(ProblemKeys.INITIAL).with(ProblemKeys.INITIAL_ERROR, error);
    }
}
