package mgx.numerics.cycle;

import mgx.numerics.Choice;

/** Whether the cycle iterates by itself or preconditions conjugate gradients. */
public enum Krylov implements Choice {
    NONE("None"),
    CG("Conjugate gradients");

    private final String label;

    Krylov(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
