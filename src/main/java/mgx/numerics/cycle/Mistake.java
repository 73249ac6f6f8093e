package mgx.numerics.cycle;

import mgx.numerics.Choice;

/** Slips that people make when they write multigrid. Each really alters the computation. */
public enum Mistake implements Choice {
    RHS_TOO_SMALL("Coarse right-hand side 4 times too small"),
    RHS_TOO_LARGE("Coarse right-hand side 4 times too large"),
    RESIDUAL_SIGN("Residual with the wrong sign"),
    STALE_GUESS("Coarse guess not reset to zero"),
    BOUNDARY_ON_CORRECTION("Boundary values imposed on the correction"),
    LOST_POST_SMOOTHING("Coarse sweeps after the correction lost"),
    CORRECTION_REPLACES("Correction replaces u"),
    STALE_RESIDUAL("Residual taken before the sweeps"),
    RESTRICTS_RHS("Restricts f in place of the residual"),
    LAST_POINT_SKIPPED("Sweeps skip the last unknown"),
    PROLONGATION_GAPS("Prolongation leaves gaps"),
    COARSEST_UNSOLVED("Coarsest level not solved");

    private final String label;

    Mistake(String label) {
        this.label = label;
    }

    /** Whether a cycle with it can move away from the solution, and so settle somewhere else. */
    public boolean movesTheLimit() {
        return this == BOUNDARY_ON_CORRECTION || this == CORRECTION_REPLACES || this == RESTRICTS_RHS;
    }

    @Override
    public String label() {
        return label;
    }
}
