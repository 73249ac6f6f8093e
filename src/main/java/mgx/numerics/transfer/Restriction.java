package mgx.numerics.transfer;

import mgx.numerics.Choice;

/** How a residual is carried to the coarse grid. */
public enum Restriction implements Choice {
    FULL_WEIGHTING("Full weighting"),
    HALF_WEIGHTING("Half weighting"),
    INJECTION("Injection"),
    HALF_INJECTION("Half injection"),
    AVERAGE("Average");

    private final String label;

    Restriction(String label) {
        this.label = label;
    }

    /** Whether it is a multiple of the transpose of an interpolation, as a symmetric cycle needs. */
    public boolean isTransposeOf(Interpolant interpolant) {
        return switch (this) {
            case FULL_WEIGHTING -> interpolant == Interpolant.LINEAR;
            case AVERAGE -> interpolant == Interpolant.CONSTANT;
            case HALF_WEIGHTING, INJECTION, HALF_INJECTION -> false;
        };
    }

    @Override
    public String label() {
        return label;
    }
}
