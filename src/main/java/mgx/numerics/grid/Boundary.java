package mgx.numerics.grid;

import mgx.numerics.Choice;

/** What is prescribed on the boundary. */
public enum Boundary implements Choice {
    DIRICHLET("Dirichlet: u given"),
    NEUMANN("Neumann: flux given");

    private final String label;

    Boundary(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
