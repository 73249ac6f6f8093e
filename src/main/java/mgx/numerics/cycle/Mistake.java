package mgx.numerics.cycle;

import mgx.numerics.Choice;

/** Slips that people make when they write multigrid. Each really alters the computation. */
public enum Mistake implements Choice {
    RHS_TOO_SMALL("Coarse right-hand side 4 times too small"),
    RHS_TOO_LARGE("Coarse right-hand side 4 times too large"),
    RESIDUAL_SIGN("Residual with the wrong sign"),
    STALE_GUESS("Coarse guess not reset to zero"),
    BOUNDARY_ON_CORRECTION("Boundary values imposed on the correction");

    private final String label;

    Mistake(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
