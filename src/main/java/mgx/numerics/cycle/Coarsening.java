package mgx.numerics.cycle;

import mgx.numerics.Choice;
import mgx.numerics.grid.Grid;

/** How the next coarser level is found. */
public enum Coarsening implements Choice {
    FULL("Full"),
    SEMI_X("Semi, x only"),
    SEMI_Y("Semi, y only"),
    ALGEBRAIC("Algebraic");

    private final String label;

    Coarsening(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    public boolean halvesX() {
        return this != SEMI_Y;
    }

    public boolean halvesY() {
        return this != SEMI_X;
    }

    public static boolean canHalve(int cells) {
        return cells % 2 == 0 && cells >= 4;
    }

    public Grid halve(Grid grid) {
        return grid.resized(halvesX() ? grid.nx() / 2 : grid.nx(), halvesY() ? grid.ny() / 2 : grid.ny());
    }

    /** Whether a mode is one that the coarser grid cannot represent. */
    public boolean isOscillatory(Grid grid, int k, int l) {
        return (halvesX() && 2 * k >= grid.nx()) || (halvesY() && grid.ny() > 0 && 2 * l >= grid.ny());
    }
}
