package mgx.numerics.cycle;

import static mgx.numerics.cycle.Action.CORRECT;
import static mgx.numerics.cycle.Action.POST_SMOOTH;
import static mgx.numerics.cycle.Action.PRE_SMOOTH;
import static mgx.numerics.cycle.Action.PROLONG;
import static mgx.numerics.cycle.Action.RESIDUAL;
import static mgx.numerics.cycle.Action.RESTRICT;

import java.util.Arrays;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.smoother.Jacobi;

/** The multigrid cycle: the order of its steps, and what each of them computes. Level 0 is the coarsest. */
record Multigrid(Cycle settings, LevelData data) {
    /** The V-, W- or F-cycle that starts on a level. */
    static Schedule cycle(Cycle settings, CycleKind shape, int level) {
        if (level == 0) {
            return settings.onTheCoarsest();
        }
        Schedule coarse = cycle(settings, shape, level - 1);
        // A second visit to level 0 would only repeat its direct solve.
        if (level > 1 && shape == CycleKind.W) {
            coarse = coarse.times(2);
        } else if (level > 1 && shape == CycleKind.F) {
            coarse = Schedule.of(coarse, cycle(settings, CycleKind.V, level - 1));
        }
        return Schedule.of(
                Schedule.sweeps(PRE_SMOOTH, level, settings.pre()),
                new Step(RESIDUAL, level),
                new Step(RESTRICT, level - 1),
                coarse,
                new Step(PROLONG, level),
                new Step(CORRECT, level),
                Schedule.sweeps(POST_SMOOTH, level, settings.post()));
    }

    /** Takes a step, on the level that it writes to. */
    void execute(Step step, Level level) {
        switch (step.action()) {
            case PRE_SMOOTH, COARSEST_SMOOTH -> level.sweep(step.sweep(), false); // u ← u + M⁻¹ (f − A u)
            case RESIDUAL -> level.a().residual(level.u(), level.f(), level.r()); // r ← f − A u
            case RESTRICT -> {
                level.finer().transfer().restrict(level.finer().r(), level.f()); // f_c ← R r
                Arrays.fill(level.u(), 0); // u_c ← 0
            }
            case SOLVE -> solve(level); // u_c ← A_c⁻¹ f_c
            case PROLONG -> level.transfer().prolong(level.coarser().u(), level.c()); // c ← P u_c
            case CORRECT -> Arithmetic.add(level.u(), 1, level.c()); // u ← u + c
            case POST_SMOOTH -> level.sweep(step.sweep(), settings.symmetric()); // u ← u + M⁻¹ (f − A u)

            case SCALE -> new Jacobi(level.a(), 1).sweep(level.vectors(), 0, false); // u ← u + D⁻¹ (f − A u)
            case FMG_START -> startFromZero(level);
            case FMG_SOLVE -> {
                startFromZero(level);
                solve(level);
            }
            case FMG_INTERPOLATE -> {
                level.hierarchy().transferOf(step).prolong(level.coarser().u(), level.u()); // u ← P u_c
                poseProblem(level);
            }
            case PRECONDITION -> level.state().iteration().prepare();
            case ACCELERATE -> level.state().iteration().advance();
        }
    }

    /** Solving for the residual lets u carry boundary values. */
    private static void solve(Level level) {
        level.a().residual(level.u(), level.f(), level.r());
        level.hierarchy().coarsestInverse().addSolution(level.r(), level.u());
    }

    private void startFromZero(Level level) {
        Arrays.fill(level.u(), 0);
        poseProblem(level);
    }

    /** Gives a level the problem's own load and boundary values. */
    private void poseProblem(Level level) {
        data.imposeBoundaryValues(level.number(), level.u());
        if (level.number() < level.hierarchy().top()) {
            System.arraycopy(data.load(level.number()), 0, level.f(), 0, level.f().length);
        }
    }
}
