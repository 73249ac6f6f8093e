package mgx.numerics.cycle;

import java.util.Optional;
import java.util.Set;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Space;

/** The steps as a program with some mistakes takes them. {@link Multigrid} has the right ones. */
record FaultyMultigrid(Multigrid correct, Set<Mistake> mistakes) {
    void execute(Step step, Level level) {
        switch (step.action()) {
            case PRE_SMOOTH, POST_SMOOTH, COARSEST_SMOOTH -> smooth(step, level);
            case RESIDUAL -> residual(step, level);
            case RESTRICT -> restrict(step, level);
            case SOLVE, FMG_SOLVE -> solve(step, level);
            case PROLONG -> prolong(step, level);
            case CORRECT -> correct(step, level);
            case INJECT, SUBTRACT, SCALE, FMG_START, FMG_INTERPOLATE, PRECONDITION, ACCELERATE ->
                correct.execute(step, level);
        }
    }

    /** The mistake by which a step departs from its formula at a node, apart from a factor. */
    Optional<Mistake> spoiling(Step step, Hierarchy hierarchy, int node) {
        Space space = hierarchy.space(step.level());
        return switch (step.action()) {
            case PRE_SMOOTH, POST_SMOOTH, COARSEST_SMOOTH ->
                voiding(step, hierarchy).or(() -> ifOn(Mistake.LAST_POINT_SKIPPED, isLast(space, node)));
            case SOLVE, FMG_SOLVE -> voiding(step, hierarchy);
            case RESIDUAL -> ifOn(Mistake.STALE_RESIDUAL, sweepsFirst());
            case RESTRICT -> ifOn(Mistake.RESTRICTS_RHS, true);
            case PROLONG -> ifOn(Mistake.PROLONGATION_GAPS, isOdd(space, node));
            case CORRECT -> ifOn(Mistake.CORRECTION_REPLACES, true);
            case INJECT, SUBTRACT, SCALE, FMG_START, FMG_INTERPOLATE, PRECONDITION, ACCELERATE -> Optional.empty();
        };
    }

    /** The mistake by which a sweep or a solve has no effect at all. */
    private Optional<Mistake> voiding(Step step, Hierarchy hierarchy) {
        if (step.level() == hierarchy.top()) {
            return Optional.empty();
        }
        if (step.level() == 0) {
            return ifOn(Mistake.COARSEST_UNSOLVED, true);
        }
        return ifOn(Mistake.LOST_POST_SMOOTHING, step.action() == Action.POST_SMOOTH);
    }

    private Optional<Mistake> ifOn(Mistake mistake, boolean applies) {
        return applies && has(mistake) ? Optional.of(mistake) : Optional.empty();
    }

    private boolean has(Mistake mistake) {
        return mistakes.contains(mistake);
    }

    private boolean sweepsFirst() {
        return correct.settings().pre() > 0 && correct.settings().kind() != CycleKind.ADDITIVE;
    }

    private void smooth(Step step, Level level) {
        if (has(Mistake.STALE_RESIDUAL) && step.action() == Action.PRE_SMOOTH && step.sweep() == 0) {
            level.a().residual(level.u(), level.f(), level.vectors().spare());
        }
        if (voiding(step, level.hierarchy()).isPresent()) {
            return;
        }
        if (has(Mistake.LAST_POINT_SKIPPED)) {
            boolean reverse =
                    step.action() == Action.POST_SMOOTH && correct.settings().symmetric();
            Space space = level.a().space();
            level.hierarchy()
                    .smoother(level.number())
                    .sweepWithout(node -> isLast(space, node), level.vectors(), step.sweep(), reverse);
        } else {
            correct.execute(step, level);
        }
    }

    private void residual(Step step, Level level) {
        if (has(Mistake.STALE_RESIDUAL) && sweepsFirst()) {
            System.arraycopy(level.vectors().spare(), 0, level.r(), 0, level.r().length);
        } else {
            correct.execute(step, level);
        }
        if (has(Mistake.RESIDUAL_SIGN)) {
            Arithmetic.scale(level.r(), -1);
        }
    }

    private void restrict(Step step, Level level) {
        double[] stale = has(Mistake.STALE_GUESS) ? level.u().clone() : null;
        correct.execute(step, level);
        if (has(Mistake.RESTRICTS_RHS)) {
            level.finer().transfer().restrict(level.finer().f(), level.f());
        }
        if (has(Mistake.RHS_TOO_SMALL)) {
            Arithmetic.scale(level.f(), 0.25);
        }
        if (has(Mistake.RHS_TOO_LARGE)) {
            Arithmetic.scale(level.f(), 4);
        }
        if (stale != null) {
            System.arraycopy(stale, 0, level.u(), 0, stale.length);
        }
        if (has(Mistake.BOUNDARY_ON_CORRECTION)) {
            correct.data().imposeBoundaryValues(level.number(), level.u());
        }
    }

    private void solve(Step step, Level level) {
        if (voiding(step, level.hierarchy()).isEmpty()) {
            correct.execute(step, level);
        } else if (step.action() == Action.FMG_SOLVE) {
            correct.execute(new Step(Action.FMG_START, step.level()), level);
        }
    }

    private void prolong(Step step, Level level) {
        correct.execute(step, level);
        if (has(Mistake.PROLONGATION_GAPS)) {
            Space space = level.a().space();
            double[] c = level.c();
            space.unknowns().forEach(node -> c[node] = isOdd(space, node) ? 0 : c[node]);
        }
    }

    private void correct(Step step, Level level) {
        if (has(Mistake.CORRECTION_REPLACES)) {
            double[] u = level.u();
            level.a().space().unknowns().forEach(node -> u[node] = 0);
        }
        correct.execute(step, level);
    }

    /** On a grid, the last unknown along any axis. */
    private static boolean isLast(Space space, int node) {
        if (space instanceof Grid grid) {
            return grid.column(node) == grid.x().last()
                    || (grid.dimension() == 2 && grid.row(node) == grid.y().last());
        }
        return node == space.unknowns().end(space.unknowns().runs() - 1) - 1;
    }

    /** Whether all its indices are odd. Only the nodes of a grid have indices. */
    private static boolean isOdd(Space space, int node) {
        return space instanceof Grid grid
                && grid.x().number(grid.column(node)) % 2 == 1
                && (grid.dimension() == 1 || grid.y().number(grid.row(node)) % 2 == 1);
    }
}
