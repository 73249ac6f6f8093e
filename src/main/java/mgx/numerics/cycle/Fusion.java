package mgx.numerics.cycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import mgx.numerics.Cancellation;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Wavefront;
import mgx.numerics.operator.Operator;
import mgx.numerics.operator.Reach;
import mgx.numerics.smoother.Vectors;
import mgx.numerics.transfer.GridTransfer;
import org.jspecify.annotations.Nullable;

/**
 * Executes the steps of an iteration that nobody watches. Neighbouring steps on a large 2D grid share one pass over its
 * rows. The row kernels are those of the plain steps, so the bits are the same. A step that is not named here is executed
 * as it is.
 */
final class Fusion implements Consumer<Step> {
    /** A smaller level stays in the cache anyway. */
    private static final int WORTH_FUSING = 10_000;
    /** The rows between the first and the last stage have to fit the cache. */
    private static final int MOST_STAGES = 8;
    /** Makes the next stage wait for one more row. */
    private static final Wavefront.Stage WAIT = (row, lane) -> {};

    /** Steps whose result only the next one reads. If that one follows, it computes the result row by row. */
    private static final Map<Action, Action> READ_BY =
            Map.of(Action.RESIDUAL, Action.RESTRICT, Action.PROLONG, Action.CORRECT);

    private final Solver solver;
    private final Hierarchy hierarchy;
    private final State state;
    private final List<Wavefront.Stage> stages = new ArrayList<>();
    private int level;
    /** Such a step, while the next one is not yet known. */
    private @Nullable Step waiting;

    Fusion(Solver solver, State state) {
        this.solver = solver;
        this.hierarchy = solver.hierarchy();
        this.state = state;
    }

    /** The grid of the current level, if it is large, has many rows, and couples each row to the next ones only. */
    private Optional<Grid> fusable() {
        Operator a = hierarchy.operator(level);
        boolean large = a.space().size() >= WORTH_FUSING && a.space().unknowns().runs() > 1;
        return large && a.space() instanceof Grid grid && a.reach() != Reach.FAR ? Optional.of(grid) : Optional.empty();
    }

    @Override
    public void accept(Step step) {
        if (waiting != null && step.top() == level && READ_BY.get(waiting.action()) == step.action()) {
            waiting = null;
            fusePair(
                    step.action(),
                    fusable().orElseThrow(),
                    hierarchy.transfer(level).byRows().orElseThrow());
            return;
        }
        if (waiting != null || step.top() != level || stages.size() >= MOST_STAGES) {
            flush();
        }
        level = step.top();
        if (fusable().isEmpty() || !fuse(step)) {
            flush();
            solver.execute(step, state);
        }
    }

    private boolean fuse(Step step) {
        Action action = step.action();
        if (action == Action.PRE_SMOOTH || action == Action.POST_SMOOTH) {
            boolean reverse = action == Action.POST_SMOOTH && solver.cycle().symmetric();
            return stages.addAll(state.hierarchy().smoother(level).stages(state.level(level), reverse));
        }
        if (READ_BY.containsKey(action)
                && level > 0
                && hierarchy.transfer(level).byRows().isPresent()) {
            waiting = step;
            return true;
        }
        return false;
    }

    private void fusePair(Action second, Grid grid, GridTransfer transfer) {
        if (second == Action.CORRECT) {
            Vectors coarse = state.level(level - 1);
            Vectors fine = state.level(level);
            stages.add((row, lane) -> transfer.addProlongedRow(grid.y().first() + row, coarse.u, fine.u));
        } else {
            stages.add(WAIT);
            stages.add(restriction(grid, transfer));
            flush();
        }
    }

    private Wavefront.Stage restriction(Grid grid, GridTransfer transfer) {
        Vectors coarse = state.level(level - 1);
        List<ResidualRows> residuals =
                ResidualRows.forLanes(state.hierarchy().operator(level), grid, state.level(level));
        return (row, lane) -> {
            int j = grid.y().first() + row;
            if (j % transfer.ratioY() == 0) {
                int target = j / transfer.ratioY();
                transfer.restrictRow(target, residuals.get(lane).buffer, residuals.get(lane)::origin, coarse.f);
                Arrays.fill(
                        coarse.u,
                        transfer.coarse().node(0, target),
                        transfer.coarse().node(0, target + 1),
                        0);
                clearBoundaryRows(transfer.coarse(), target, coarse.u);
            }
        };
    }

    /** Full multigrid leaves boundary values there. */
    private static void clearBoundaryRows(Grid grid, int row, double[] u) {
        if (row == grid.y().first()) {
            Arrays.fill(u, 0, grid.node(0, row), 0);
        }
        if (row == grid.y().last()) {
            Arrays.fill(u, grid.node(0, row + 1), u.length, 0);
        }
    }

    /** Runs what has been gathered. */
    void flush() {
        if (!stages.isEmpty()) {
            Cancellation.check();
            Wavefront.run(fusable().orElseThrow(), List.copyOf(stages));
            stages.clear();
        }
        Step alone = waiting;
        waiting = null;
        if (alone != null) {
            solver.execute(alone, state);
        }
    }

    /** Ends the iteration, and measures the residual in its last pass. It is NaN where that cannot be done. */
    double flushWithResidualNorm() {
        if (waiting != null || level != hierarchy.top()) {
            flush();
        }
        level = hierarchy.top();
        Grid grid = fusable().orElse(null);
        if (grid == null) {
            return Double.NaN;
        }
        double[] squares = new double[grid.unknowns().runs()];
        List<ResidualRows> residuals = ResidualRows.forLanes(hierarchy.operator(level), grid, state.outer());
        stages.add((row, lane) ->
                squares[row] = residuals.get(lane).sumOfSquares(grid.y().first() + row));
        flush();
        return Math.sqrt(grid.volume() * DoubleStream.of(squares).sum());
    }
}
