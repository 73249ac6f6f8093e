package mgx.numerics.cycle;

import static mgx.numerics.cycle.Action.CORRECT;
import static mgx.numerics.cycle.Action.POST_SMOOTH;
import static mgx.numerics.cycle.Action.PRE_SMOOTH;
import static mgx.numerics.cycle.Action.PROLONG;
import static mgx.numerics.cycle.Action.RESIDUAL;
import static mgx.numerics.cycle.Action.RESTRICT;

import java.util.Arrays;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.transfer.Injection;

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
        // The full approximation scheme solves for u itself on the coarse level, and not only for a correction.
        if (settings.nonlinear()) {
            coarse = Schedule.of(new Step(Action.INJECT, level - 1), coarse, new Step(Action.SUBTRACT, level - 1));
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
            case INJECT -> inject(level); // u_c ← ũ, f_c ← f_c + N_c(ũ)
            case SUBTRACT -> Arithmetic.add(level.u(), -1, level.vectors().injected()); // u_c ← u_c − ũ
            case SOLVE -> solve(level); // u_c ← A_c⁻¹ f_c
            case PROLONG -> level.transfer().prolong(level.coarser().u(), level.c()); // c ← P u_c
            case CORRECT -> Arithmetic.add(level.u(), 1, level.c()); // u ← u + c
            case POST_SMOOTH -> level.sweep(step.sweep(), settings.symmetric()); // u ← u + M⁻¹ (f − A u)

            case SCALE -> level.scale(); // u ← u + D⁻¹ (f − A u)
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

    private void inject(Level level) {
        Injection.carry(level.finer().a().space(), level.finer().u(), level.a().space(), level.u());
        data.imposeBoundaryValues(level.number(), level.u());
        System.arraycopy(level.u(), 0, level.vectors().injected(), 0, level.u().length);
        level.a().apply(level.u(), level.r());
        Arithmetic.add(level.f(), 1, level.r());
    }

    private static void solve(Level level) {
        if (level.a().nonlinear().isPresent()) {
            DampedNewton.solve(level.a().nonlinear().get(), level.u(), level.f())
                    .ifPresentOrElse(
                            solution -> System.arraycopy(solution, 0, level.u(), 0, solution.length),
                            level.state()::noteUnsolved);
            return;
        }
        // Solving for the residual lets u carry boundary values.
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
