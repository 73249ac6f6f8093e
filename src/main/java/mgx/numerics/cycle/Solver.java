package mgx.numerics.cycle;

import java.util.Arrays;
import java.util.Set;
import mgx.numerics.Cancellation;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.operator.Operator;
import mgx.numerics.smoother.Jacobi;
import mgx.numerics.smoother.Vectors;

/** Executes steps. The window, the commands and the analysis all run their cycles through this one class. */
public final class Solver {
    private final Hierarchy hierarchy;
    private final Cycle cycle;
    private final Set<Mistake> mistakes;
    private final LevelData data;
    private final Schedule first;
    private final Schedule later;

    public Solver(Hierarchy hierarchy, Cycle cycle, Set<Mistake> mistakes, LevelData data) {
        this.hierarchy = hierarchy;
        this.cycle = cycle;
        this.mistakes = mistakes;
        this.data = data;
        this.first = cycle.iteration(1, hierarchy.top());
        this.later = cycle.iteration(2, hierarchy.top());
    }

    public Hierarchy hierarchy() {
        return hierarchy;
    }

    public Cycle cycle() {
        return cycle;
    }

    /** The steps of an iteration, counted from 1. */
    public Schedule schedule(int iteration) {
        return iteration <= 1 ? first : later;
    }

    /** Takes over u, which the steps will improve in place. */
    public State start(double[] u, double[] f) {
        return State.start(hierarchy, cycle.krylov(), u, f);
    }

    /** Takes a whole iteration and returns the norm of the residual f − A u after it. */
    public double iterate(State state, int iteration) {
        return residualNorm(state, gather(state, iteration));
    }

    /** Takes a whole iteration. */
    public void advance(State state, int iteration) {
        gather(state, iteration).flush();
    }

    /** Executes an iteration but for its last pass. The mistakes exist only in the plain steps. */
    private Fusion gather(State state, int iteration) {
        Fusion fusion = new Fusion(this, state);
        schedule(iteration).forEach(mistakes.isEmpty() ? fusion : step -> execute(step, state));
        return fusion;
    }

    public double residualNorm(State state) {
        return residualNorm(state, new Fusion(this, state));
    }

    private double residualNorm(State state, Fusion lastPass) {
        double norm = lastPass.flushWithResidualNorm();
        if (Arithmetic.isSafeNorm(norm)) {
            return norm;
        }
        Operator a = hierarchy.operator(hierarchy.top());
        double[] r = state.level(hierarchy.top()).scratch();
        a.residual(state.outer().u, state.outer().f, r);
        return a.space().norm(r);
    }

    public void execute(Step step, State state) {
        Cancellation.check();
        int level = step.level();
        Operator a = hierarchy.operator(level);
        Vectors v = state.level(level);
        switch (step.action()) {
            case PRE_SMOOTH -> hierarchy.smoother(level).sweep(v, step.sweep(), false);
            case POST_SMOOTH -> hierarchy.smoother(level).sweep(v, step.sweep(), cycle.symmetric());
            case RESIDUAL -> residual(a, v);
            case RESTRICT -> restrict(level, state.level(level + 1), v);
            case SOLVE -> solve(a, v);
            case PROLONG -> hierarchy.transfer(level).prolong(state.level(level - 1).u, v.scratch());
            case CORRECT -> Arithmetic.add(v.u, 1, v.scratch());
            case SCALE -> new Jacobi(a, 1).sweep(v, 0, false);
            case FMG_SOLVE -> {
                Arrays.fill(v.u, 0);
                poseProblem(level, v);
                solve(a, v);
            }
            case FMG_INTERPOLATE -> {
                hierarchy.transfer(level).prolong(state.level(level - 1).u, v.u);
                poseProblem(level, v);
            }
            case CG_PRECONDITION -> Arrays.fill(v.u, 0);
            case CG_UPDATE -> state.outer().conjugateGradientStep(a, v.f, v.u, false);
        }
    }

    private void residual(Operator a, Vectors v) {
        a.residual(v.u, v.f, v.scratch());
        if (mistakes.contains(Mistake.RESIDUAL_SIGN)) {
            Arithmetic.scale(v.scratch(), -1);
        }
    }

    private void restrict(int level, Vectors fine, Vectors coarse) {
        hierarchy.transfer(level + 1).restrict(fine.scratch(), coarse.f);
        if (mistakes.contains(Mistake.RHS_TOO_SMALL)) {
            Arithmetic.scale(coarse.f, 0.25);
        }
        if (mistakes.contains(Mistake.RHS_TOO_LARGE)) {
            Arithmetic.scale(coarse.f, 4);
        }
        if (!mistakes.contains(Mistake.STALE_GUESS)) {
            Arrays.fill(coarse.u, 0);
        }
        if (mistakes.contains(Mistake.BOUNDARY_ON_CORRECTION)) {
            data.imposeBoundaryValues(level, coarse.u);
        }
    }

    /** Solving for the residual lets u carry boundary values. */
    private void solve(Operator a, Vectors v) {
        a.residual(v.u, v.f, v.scratch());
        hierarchy.coarsestInverse().addSolution(v.scratch(), v.u);
    }

    private void poseProblem(int level, Vectors v) {
        data.imposeBoundaryValues(level, v.u);
        if (level < hierarchy.top()) {
            System.arraycopy(data.load(level), 0, v.f, 0, v.f.length);
        }
    }
}
