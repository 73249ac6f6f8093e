package mgx.experiment.timeline;

import mgx.numerics.Choice;
import mgx.numerics.cycle.Action;

/** What can be looked at on a level. */
public enum Quantity implements Choice {
    ERROR("Error", "e"),
    RESIDUAL("Residual", "r"),
    APPROXIMATION("Approximation", "u"),
    CORRECTION("Correction", "c");

    private final String label;
    private final String symbol;

    Quantity(String label, String symbol) {
        this.label = label;
        this.symbol = symbol;
    }

    @Override
    public String label() {
        return label;
    }

    public String symbol() {
        return symbol;
    }

    /** The one that shows best what an action does. */
    public static Quantity shownBy(Action action) {
        return switch (action) {
            case PRE_SMOOTH, COARSEST_SMOOTH, POST_SMOOTH, CORRECT, ACCELERATE -> ERROR;
            case RESIDUAL, RESTRICT, PRECONDITION -> RESIDUAL;
            case INJECT, SUBTRACT, SOLVE, FMG_SOLVE, FMG_START, FMG_INTERPOLATE, SCALE -> APPROXIMATION;
            case PROLONG -> CORRECTION;
        };
    }
}
