package mgx.numerics.cycle;

import mgx.numerics.Choice;

/** Whether the cycle iterates by itself, or preconditions a Krylov method. */
public enum Krylov implements Choice {
    NONE("None"),
    CG("Conjugate gradients"),
    GMRES("GMRES");

    private final String label;

    Krylov(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    /** Whether the cycle only proposes a step. The iteration then has no matrix. */
    public boolean accelerates() {
        return this != NONE;
    }

    /** Whether its guarantees hold only for a symmetric cycle and a definite matrix. */
    public boolean needsSymmetry() {
        return this == CG;
    }
}
