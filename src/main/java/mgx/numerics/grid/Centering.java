package mgx.numerics.grid;

import mgx.numerics.Choice;

/** Where the unknowns of a grid lie. */
public enum Centering implements Choice {
    VERTEX("Vertices"),
    CELL("Cell centres");

    private final String label;

    Centering(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
