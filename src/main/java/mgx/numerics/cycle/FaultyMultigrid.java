package mgx.numerics.cycle;

import java.util.Set;
import mgx.numerics.grid.Arithmetic;

/** Takes the right step, and then spoils its result as some mistakes would. */
record FaultyMultigrid(Multigrid correct, Set<Mistake> mistakes) {
    void execute(Step step, Level level) {
        boolean restricts = step.action() == Action.RESTRICT;
        double[] stale =
                restricts && mistakes.contains(Mistake.STALE_GUESS) ? level.u().clone() : null;
        correct.execute(step, level);
        if (step.action() == Action.RESIDUAL && mistakes.contains(Mistake.RESIDUAL_SIGN)) {
            Arithmetic.scale(level.r(), -1);
        }
        if (restricts && mistakes.contains(Mistake.RHS_TOO_SMALL)) {
            Arithmetic.scale(level.f(), 0.25);
        }
        if (restricts && mistakes.contains(Mistake.RHS_TOO_LARGE)) {
            Arithmetic.scale(level.f(), 4);
        }
        if (stale != null) {
            System.arraycopy(stale, 0, level.u(), 0, stale.length);
        }
        if (restricts && mistakes.contains(Mistake.BOUNDARY_ON_CORRECTION)) {
            correct.data().imposeBoundaryValues(level.number(), level.u());
        }
    }
}
