package mgx.numerics.cycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Parallel;
import mgx.numerics.grid.Wavefront;
import mgx.numerics.operator.StencilOperator;
import mgx.numerics.smoother.RedBlack;
import mgx.numerics.smoother.Vectors;
import mgx.numerics.transfer.GridTransfer;

/**
 * The fastest way through a run: red-black Gauss–Seidel with five constant weights on a large grid. A level takes one pass on the
 * way down and one on the way up. The result differs from that of the plain steps by round-off, so the timeline does not use it.
 * Any other method, and any small level, is left to the solver.
 */
public final class SplitCycles {
    /** A smaller problem is over before the kernels are compiled. */
    private static final int LEAST_UNKNOWNS = 250_000;

    private static final int LEAST_CELLS = 32;

    /** The rows of one pass have to fit the cache. */
    private static final int MOST_SWEEPS = 4;

    private final Solver solver;
    private final Hierarchy hierarchy;
    private final Cycle cycle;
    private final BitSet split = new BitSet();
    private final List<SplitBand> bands = new ArrayList<>();
    private double[] squares = new double[0];

    public SplitCycles(Solver solver) {
        this(solver, LEAST_UNKNOWNS);
    }

    public SplitCycles(Solver solver, int leastUnknowns) {
        this.solver = solver;
        this.hierarchy = solver.hierarchy();
        this.cycle = solver.cycle();
        boolean plain = !solver.hasMistakes()
                && !cycle.outer().wrapsTheCycle()
                && cycle.kind() != CycleKind.ADDITIVE
                && !cycle.symmetric()
                && Math.min(cycle.pre(), cycle.post()) >= 1
                && Math.max(cycle.pre(), cycle.post()) <= MOST_SWEEPS;
        if (plain && hierarchy.space(hierarchy.top()).unknowns().count() >= leastUnknowns) {
            for (int level = hierarchy.top(); level > 0 && suits(level); level--) {
                split.set(level);
            }
        }
    }

    private boolean suits(int level) {
        return hierarchy.operator(level) instanceof StencilOperator a
                && a.isMirroredCross()
                && a.space().dimension() == 2
                && a.space().nx() >= LEAST_CELLS
                && hierarchy.smoother(level) instanceof RedBlack sweep
                && sweep.weight() == 1
                && hierarchy
                        .transfer(level)
                        .byRows()
                        .filter(GridTransfer::isBilinear)
                        .isPresent();
    }

    /** Whether any level takes the fast path. */
    boolean applies() {
        return !split.isEmpty();
    }

    /** Takes a whole iteration and returns the norm of the residual after it. */
    public double iterate(State state, int iteration) {
        if (!applies()) {
            return solver.iterate(state, iteration);
        }
        Fusion rest = new Fusion(solver, state);
        solver.schedule(iteration).forEach(step -> {
            if (split.get(step.top())) {
                take(step, state, rest);
            } else {
                rest.accept(step);
            }
        });
        rest.flush();
        double norm = Math.sqrt(hierarchy.space(hierarchy.top()).volume()
                * DoubleStream.of(squares).sum());
        return Arithmetic.isSafeNorm(norm) ? norm : solver.residualNorm(state);
    }

    /** The last step of each half of a level's visit stands for all of them. */
    private void take(Step step, State state, Fusion rest) {
        rest.flush();
        switch (step.action()) {
            case PRE_SMOOTH, RESIDUAL, PROLONG, CORRECT -> {}
            case RESTRICT -> pass(state, step.top(), true);
            case POST_SMOOTH -> {
                if (step.sweep() == cycle.post() - 1) {
                    pass(state, step.top(), false);
                }
            }
            default -> solver.execute(step, state);
        }
    }

    private void pass(State state, int level, boolean down) {
        Grid grid = (Grid) hierarchy.space(level);
        squares = new double[!down && level == hierarchy.top() ? grid.ny() : 0];
        Vectors coarse = state.level(level - 1);
        SplitBand.Pass pass = new SplitBand.Pass(
                grid,
                new SplitRow.Cross(hierarchy.operator(level).stencil().orElseThrow()),
                hierarchy.transfer(level).byRows().orElseThrow().weights(),
                state.level(level),
                coarse,
                down,
                down ? cycle.pre() : cycle.post(),
                squares);
        int count = Math.max(1, Math.min(Wavefront.lanes(grid), grid.ny() / (8 * pass.reach())));
        IntUnaryOperator border = band -> 1 + (grid.ny() - 1) * band / count;
        while (bands.size() < count) {
            bands.add(new SplitBand((Grid) hierarchy.space(hierarchy.top()), Math.max(cycle.pre(), cycle.post())));
        }
        for (int band = 0; band < count; band++) {
            bands.get(band).keepMargins(pass, border.applyAsInt(band), border.applyAsInt(band + 1));
        }
        Parallel.forEach(
                count, band -> bands.get(band).run(pass, border.applyAsInt(band), border.applyAsInt(band + 1)));
        if (down) {
            // Full multigrid leaves boundary values there.
            Arrays.fill(coarse.u, 0, pass.coarseNode(1), 0);
            Arrays.fill(coarse.u, pass.coarseNode(grid.ny() / 2), coarse.u.length, 0);
        }
    }
}
