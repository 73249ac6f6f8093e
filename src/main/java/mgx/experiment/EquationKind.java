package mgx.experiment;

import mgx.numerics.Choice;

/** Whether the unknown is a scalar, or a field of vectors. */
public enum EquationKind implements Choice {
    DIFFUSION("Diffusion"),
    MAXWELL("Maxwell");

    private final String label;

    EquationKind(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
