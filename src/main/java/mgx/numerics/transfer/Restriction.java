package mgx.numerics.transfer;

import mgx.numerics.Choice;

/** How a residual is carried to the coarse grid. */
public enum Restriction implements Choice {
    FULL_WEIGHTING("Full weighting"),
    HALF_WEIGHTING("Half weighting"),
    INJECTION("Injection");

    private final String label;

    Restriction(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
