package mgx.experiment;

import mgx.numerics.Choice;

/** What the tolerance is a share of. */
public enum Reference implements Choice {
    FIRST("First residual"),
    RHS("Right-hand side"),
    NOTHING("Nothing");

    private final String label;

    Reference(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
