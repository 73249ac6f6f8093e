package mgx.numerics.grid;

import mgx.numerics.Choice;

/** What is prescribed on the boundary. */
public enum Boundary implements Choice {
    DIRICHLET("Dirichlet: u given"),
    NEUMANN("Neumann: flux given"),
    PERIODIC("Periodic: ends joined");

    private final String label;

    Boundary(String label) {
        this.label = label;
    }

    /** Its name alone. */
    public String word() {
        return label.substring(0, label.indexOf(':'));
    }

    @Override
    public String label() {
        return label;
    }
}
