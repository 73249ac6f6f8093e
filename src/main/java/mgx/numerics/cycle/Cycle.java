package mgx.numerics.cycle;

import static mgx.numerics.cycle.Action.COARSEST_SMOOTH;
import static mgx.numerics.cycle.Action.CORRECT;
import static mgx.numerics.cycle.Action.FMG_INTERPOLATE;
import static mgx.numerics.cycle.Action.FMG_SOLVE;
import static mgx.numerics.cycle.Action.FMG_START;
import static mgx.numerics.cycle.Action.PRE_SMOOTH;
import static mgx.numerics.cycle.Action.PROLONG;
import static mgx.numerics.cycle.Action.RESIDUAL;
import static mgx.numerics.cycle.Action.RESTRICT;
import static mgx.numerics.cycle.Action.SCALE;
import static mgx.numerics.cycle.Action.SOLVE;

/**
 * The settings of a method, and the iterations that are built around {@link Multigrid}'s cycle.
 *
 * @param symmetric whether post-smoothing visits the unknowns in reverse order
 * @param coarsestSweeps the sweeps that take the place of the  direct solve, or 0
 * @param nonlinear whether the equation is, so that a cycle on u itself is one of the full approximation scheme
 */
public record Cycle(
        CycleKind kind,
        int pre,
        int post,
        boolean symmetric,
        int coarsestSweeps,
        CycleKind fmgCycle,
        int fmgRepeats,
        Outer outer,
        boolean nonlinear) {
    public Krylov krylov() {
        return outer.krylov();
    }
    /** The steps of an iteration, counted from 1, on a hierarchy whose finest level is {@code top}. */
    public Schedule iteration(int number, int top) {
        if (outer.isNewton()) {
            // Full multigrid supplies the first guess. Newton's own equations are linear.
            return kind == CycleKind.FMG && number == 1
                    ? fullMultigrid(top)
                    : outer.around(linear().iteration(2, top), top);
        }
        Schedule cycle = switch (kind) {
            case V, W, F, TWO_GRID -> Multigrid.cycle(this, kind, top);
            case FMG -> number == 1 ? fullMultigrid(top) : Multigrid.cycle(this, fmgCycle, top);
            case ADDITIVE -> additive(top);
            case NONE -> Schedule.sweeps(PRE_SMOOTH, top, 1);
        };
        return outer.around(cycle, top);
    }

    private Cycle linear() {
        return new Cycle(kind, pre, post, symmetric, coarsestSweeps, fmgCycle, fmgRepeats, Outer.NONE, false);
    }

    Schedule onTheCoarsest() {
        return coarsestSweeps == 0 ? new Step(SOLVE, 0) : Schedule.sweeps(COARSEST_SMOOTH, 0, coarsestSweeps);
    }

    private Schedule fullMultigrid(int level) {
        if (level == 0) {
            return coarsestSweeps == 0 ? new Step(FMG_SOLVE, 0) : Schedule.of(new Step(FMG_START, 0), onTheCoarsest());
        }
        return Schedule.of(
                fullMultigrid(level - 1),
                new Step(FMG_INTERPOLATE, level),
                Multigrid.cycle(this, fmgCycle, level).times(fmgRepeats));
    }

    /** Every level scales the same residual, and the corrections are added up. */
    private static Schedule additive(int level) {
        if (level == 0) {
            return new Step(SCALE, 0);
        }
        return Schedule.of(
                new Step(RESIDUAL, level),
                new Step(RESTRICT, level - 1),
                additive(level - 1),
                new Step(SCALE, level),
                new Step(PROLONG, level),
                new Step(CORRECT, level));
    }

    /** The cycle that is repeated: after its first pass, full multigrid goes on with its inner cycle. */
    public Cycle repeated() {
        return kind == CycleKind.FMG
                ? new Cycle(fmgCycle, pre, post, symmetric, coarsestSweeps, fmgCycle, fmgRepeats, outer, nonlinear)
                : this;
    }
}
