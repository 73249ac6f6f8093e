package mgx.experiment;

import mgx.numerics.Choice;

/** How the unit square is drawn. It changes no number. */
public enum Coordinates implements Choice {
    CARTESIAN("As a square"),
    POLAR("As a disc");

    private final String label;

    Coordinates(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
