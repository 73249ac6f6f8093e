package mgx.numerics.cycle;

import mgx.numerics.Choice;

/** Where the matrix of a coarse level comes from. */
public enum CoarseOperator implements Choice {
    REDISCRETIZE("Rediscretised"),
    GALERKIN("Galerkin: R A P");

    private final String label;

    CoarseOperator(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
