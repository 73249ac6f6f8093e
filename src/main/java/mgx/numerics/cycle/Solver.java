package mgx.numerics.cycle;

import java.util.Optional;
import java.util.Set;
import mgx.numerics.Cancellation;
import mgx.numerics.grid.Arithmetic;

/** Executes steps. The window, the commands and the analysis all run their cycles through this one class. */
public final class Solver {
    private final Hierarchy hierarchy;
    private final Cycle cycle;
    private final Set<Mistake> mistakes;
    private final Multigrid multigrid;
    private final Schedule first;
    private final Schedule later;

    public Solver(Hierarchy hierarchy, Cycle cycle, Set<Mistake> mistakes, LevelData data) {
        this.hierarchy = hierarchy;
        this.cycle = cycle;
        this.mistakes = mistakes;
        this.multigrid = new Multigrid(cycle, data);
        this.first = cycle.iteration(1, hierarchy.top());
        this.later = cycle.iteration(2, hierarchy.top());
    }

    public Hierarchy hierarchy() {
        return hierarchy;
    }

    public Cycle cycle() {
        return cycle;
    }

    boolean hasMistakes() {
        return !mistakes.isEmpty();
    }

    /** The steps of an iteration, counted from 1. */
    public Schedule schedule(int iteration) {
        return iteration <= 1 ? first : later;
    }

    /** Takes over u, which the steps will improve in place. */
    public State start(double[] u, double[] f) {
        return State.start(hierarchy, cycle.outer(), u, f);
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
        return hierarchy.space(hierarchy.top()).norm(residual(state));
    }

    /** f − A u, in work space that the next step may overwrite. */
    public double[] residual(State state) {
        double[] r = state.level(hierarchy.top()).scratch();
        hierarchy.operator(hierarchy.top()).residual(state.outer().u, state.outer().f, r);
        return r;
    }

    /** The mistake by which a step departs from its formula at a node, apart from a factor. */
    public Optional<Mistake> spoiling(Step step, int node) {
        return new FaultyMultigrid(multigrid, mistakes).spoiling(step, hierarchy, node);
    }

    public void execute(Step step, State state) {
        Cancellation.check();
        Level level = new Level(state.hierarchy(), state, step.level());
        if (mistakes.isEmpty()) {
            multigrid.execute(step, level);
        } else {
            new FaultyMultigrid(multigrid, mistakes).execute(step, level);
        }
    }
}
