package mgx.numerics.cycle;

import static mgx.numerics.cycle.Action.CG_PRECONDITION;
import static mgx.numerics.cycle.Action.CG_UPDATE;
import static mgx.numerics.cycle.Action.CORRECT;
import static mgx.numerics.cycle.Action.FMG_INTERPOLATE;
import static mgx.numerics.cycle.Action.FMG_SOLVE;
import static mgx.numerics.cycle.Action.POST_SMOOTH;
import static mgx.numerics.cycle.Action.PRE_SMOOTH;
import static mgx.numerics.cycle.Action.PROLONG;
import static mgx.numerics.cycle.Action.RESIDUAL;
import static mgx.numerics.cycle.Action.RESTRICT;
import static mgx.numerics.cycle.Action.SCALE;
import static mgx.numerics.cycle.Action.SOLVE;

import java.util.stream.IntStream;

/**
 * The multigrid algorithms, as the steps that they take. Level 0 is the coarsest.
 *
 * @param symmetric whether post-smoothing visits the unknowns in reverse order
 */
public record Cycle(
        CycleKind kind, int pre, int post, boolean symmetric, CycleKind fmgCycle, int fmgRepeats, Krylov krylov) {

    /** The steps of an iteration, counted from 1, on a hierarchy whose finest level is {@code top}. */
    public Schedule iteration(int number, int top) {
        Schedule cycle = switch (kind) {
            case V, W, F, TWO_GRID -> multigrid(kind, top);
            case FMG -> number == 1 ? fullMultigrid(top) : multigrid(fmgCycle, top);
            case ADDITIVE -> additive(top);
            case NONE -> sweeps(PRE_SMOOTH, top, 1);
        };
        return krylov == Krylov.CG
                ? Schedule.of(new Step(CG_PRECONDITION, top), cycle, new Step(CG_UPDATE, top))
                : cycle;
    }

    private Schedule multigrid(CycleKind shape, int level) {
        if (level == 0) {
            return new Step(SOLVE, 0);
        }
        Schedule coarse = multigrid(shape, level - 1);
        // A second direct solve would only repeat the first.
        if (level > 1 && shape == CycleKind.W) {
            coarse = coarse.times(2);
        } else if (level > 1 && shape == CycleKind.F) {
            coarse = Schedule.of(coarse, multigrid(CycleKind.V, level - 1));
        }
        return Schedule.of(
                sweeps(PRE_SMOOTH, level, pre),
                new Step(RESIDUAL, level),
                new Step(RESTRICT, level - 1),
                coarse,
                new Step(PROLONG, level),
                new Step(CORRECT, level),
                sweeps(POST_SMOOTH, level, post));
    }

    private Schedule fullMultigrid(int level) {
        if (level == 0) {
            return new Step(FMG_SOLVE, 0);
        }
        return Schedule.of(
                fullMultigrid(level - 1),
                new Step(FMG_INTERPOLATE, level),
                multigrid(fmgCycle, level).times(fmgRepeats));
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

    private static Schedule sweeps(Action action, int level, int count) {
        return Schedule.of(IntStream.range(0, count)
                .mapToObj(sweep -> new Step(action, level, sweep))
                .toList());
    }

    /** The cycle that is repeated: after its first pass, full multigrid goes on with its inner cycle. */
    public Cycle repeated() {
        return kind == CycleKind.FMG ? new Cycle(fmgCycle, pre, post, symmetric, fmgCycle, fmgRepeats, krylov) : this;
    }
}
