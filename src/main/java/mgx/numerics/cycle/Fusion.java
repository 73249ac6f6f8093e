package mgx.numerics.cycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import mgx.numerics.Cancellation;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Wavefront;
import mgx.numerics.smoother.Vectors;
import mgx.numerics.transfer.GridTransfer;

/**
 * Executes the steps of an iteration that nobody watches. Neighbouring steps on a large 2D grid share one pass over its
 * rows. The row kernels are those of the plain steps, so the bits are the same.
 */
final class Fusion implements Consumer<Step> {
    /** A smaller level stays in the cache anyway. */
    private static final int WORTH_FUSING = 10_000;
    /** The rows between the first and the last stage have to fit the cache. */
    private static final int MOST_STAGES = 8;
    /** Makes the next stage wait for one more row. */
    private static final Wavefront.Stage WAIT = (row, lane) -> {};

    private final Solver solver;
    private final Hierarchy hierarchy;
    private final State state;
    private final List<Wavefront.Stage> stages = new ArrayList<>();
    private int level;

    Fusion(Solver solver, State state) {
        this.solver = solver;
        this.hierarchy = solver.hierarchy();
        this.state = state;
    }

    private boolean isLargeGrid(int number) {
        return hierarchy.space(number) instanceof Grid grid && grid.dimension() == 2 && grid.size() >= WORTH_FUSING;
    }

    @Override
    public void accept(Step step) {
        Action action = step.action();
        if (step.top() != level || stages.size() >= MOST_STAGES) {
            flush();
        }
        level = step.top();
        if (!isLargeGrid(level) || !fuse(action)) {
            flush();
            solver.execute(step, state);
        }
    }

    private boolean fuse(Action action) {
        if (action == Action.PRE_SMOOTH || action == Action.POST_SMOOTH) {
            return stages.addAll(hierarchy
                    .smoother(level)
                    .stages(
                            state.level(level),
                            action == Action.POST_SMOOTH && solver.cycle().symmetric()));
        }
        if (level == 0 || !(hierarchy.transfer(level) instanceof GridTransfer transfer)) {
            return false;
        }
        Grid grid = (Grid) hierarchy.space(level);
        switch (action) {
            // These are always followed by the step that uses their result, which then computes it row by row.
            case RESIDUAL, PROLONG -> {}
            case CORRECT ->
                stages.add((row, lane) -> transfer.addProlongedRow(
                        grid.firstRow() + row, state.level(level - 1).u, state.level(level).u));
            case RESTRICT -> {
                stages.add(WAIT);
                stages.add(restriction(grid, transfer));
                flush();
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private Wavefront.Stage restriction(Grid grid, GridTransfer transfer) {
        Vectors coarse = state.level(level - 1);
        List<ResidualRows> residuals = ResidualRows.forLanes(hierarchy.operator(level), state.level(level));
        return (row, lane) -> {
            int j = grid.firstRow() + row;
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
        if (row == grid.firstRow()) {
            Arrays.fill(u, 0, grid.node(0, row), 0);
        }
        if (row == grid.ny() - grid.firstRow()) {
            Arrays.fill(u, grid.node(0, row + 1), u.length, 0);
        }
    }

    /** Runs what has been gathered. */
    void flush() {
        if (!stages.isEmpty()) {
            Cancellation.check();
            Wavefront.run((Grid) hierarchy.space(level), List.copyOf(stages));
            stages.clear();
        }
    }

    /** Ends the iteration, and measures the residual in its last pass. It is NaN where that cannot be done. */
    double flushWithResidualNorm() {
        if (level != hierarchy.top()) {
            flush();
        }
        level = hierarchy.top();
        if (!isLargeGrid(level)) {
            return Double.NaN;
        }
        Grid grid = (Grid) hierarchy.space(level);
        double[] squares = new double[grid.unknowns().runs()];
        List<ResidualRows> residuals = ResidualRows.forLanes(hierarchy.operator(level), state.outer());
        stages.add((row, lane) -> squares[row] = residuals.get(lane).sumOfSquares(grid.firstRow() + row));
        flush();
        return Math.sqrt(grid.volume() * DoubleStream.of(squares).sum());
    }
}
