package mgx.numerics.cycle;

/** What a step does. */
public enum Action {
    PRE_SMOOTH("smooth"),
    RESIDUAL("residual"),
    RESTRICT("restrict"),
    SOLVE("solve"),
    PROLONG("prolong"),
    CORRECT("correct"),
    POST_SMOOTH("smooth"),
    /** Full multigrid solves the problem itself on the coarsest grid. */
    FMG_SOLVE("solve"),
    /** Full multigrid interpolates a solution, as the first guess on the next grid. */
    FMG_INTERPOLATE("prolong"),
    /** The additive method's u += D⁻¹ r. */
    SCALE("smooth"),
    /** Conjugate gradients hands its residual to the preconditioner, with a zero guess. */
    CG_PRECONDITION("residual"),
    /** Conjugate gradients moves along its next direction. */
    CG_UPDATE("correct");

    private final String kind;

    Action(String kind) {
        this.kind = kind;
    }

    /** The word for it in the output of {@code mgx steps}. */
    public String kind() {
        return kind;
    }

    public boolean smooths() {
        return kind.equals("smooth");
    }
}
