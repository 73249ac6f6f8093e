package mgx.numerics.cycle;

import java.util.Locale;

/** What a step does. {@link Multigrid} has the arithmetic. */
public enum Action {
    PRE_SMOOTH(Kind.SMOOTH),
    RESIDUAL(Kind.RESIDUAL),
    RESTRICT(Kind.RESTRICT),
    /** The full approximation scheme starts the coarse level from the injected u, and adds to its right-hand side. */
    INJECT(Kind.RESTRICT),
    /** It takes that start off again, which leaves the coarse correction. */
    SUBTRACT(Kind.CORRECT),
    SOLVE(Kind.SOLVE),
    /** A sweep on level 0, in place of its direct solve. */
    COARSEST_SMOOTH(Kind.SMOOTH),
    PROLONG(Kind.PROLONG),
    CORRECT(Kind.CORRECT),
    POST_SMOOTH(Kind.SMOOTH),
    /** Full multigrid solves the problem itself on the coarsest grid. */
    FMG_SOLVE(Kind.SOLVE),
    /** Full multigrid poses the problem on the coarsest grid with the guess zero, for sweeps to solve it. */
    FMG_START(Kind.RESTRICT),
    /** Full multigrid interpolates a solution, as the first guess on the next grid. */
    FMG_INTERPOLATE(Kind.PROLONG),
    /** The additive method's u += D⁻¹ r. */
    SCALE(Kind.SMOOTH),
    /** The outer iteration hands a right-hand side to the cycle, with a zero guess. */
    PRECONDITION(Kind.RESIDUAL),
    /** The outer iteration improves u with the cycle's result. */
    ACCELERATE(Kind.CORRECT);

    private enum Kind {
        SMOOTH,
        RESIDUAL,
        RESTRICT,
        SOLVE,

        PROLONG,
        CORRECT
    }

    private final Kind kind;

    Action(Kind kind) {
        this.kind = kind;
    }

    /** The word for it in the output of {@code mgx steps}. */
    public String kind() {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    public boolean smooths() {
        return kind == Kind.SMOOTH;
    }

    /** Whether it gives its level the problem itself, so that what the level held before has no meaning. */
    public boolean startsAStage() {
        return this == FMG_SOLVE || this == FMG_START || this == FMG_INTERPOLATE;
    }
}
