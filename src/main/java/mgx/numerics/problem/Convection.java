package mgx.numerics.problem;

import mgx.numerics.Choice;

/** The differences for b·∇u. */
public enum Convection implements Choice {
    UPWIND("Upwind"),
    CENTRAL("Central");

    private final String label;

    Convection(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    /** The share of the difference that looks back along the axis. Upwind looks to where the flow comes from. */
    double backward(double velocity) {
        if (this == CENTRAL) {
            return 0.5;
        }
        return velocity > 0 ? 1 : 0;
    }
}
