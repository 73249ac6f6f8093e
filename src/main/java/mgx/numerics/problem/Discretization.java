package mgx.numerics.problem;

import mgx.numerics.Choice;

/** How the differential equation becomes a linear system. */
public enum Discretization implements Choice {
    FD("Finite differences"),
    P1("Linear elements"),
    Q1("Bilinear elements");

    private final String label;

    Discretization(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
