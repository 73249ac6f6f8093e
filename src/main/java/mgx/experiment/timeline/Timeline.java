package mgx.experiment.timeline;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import mgx.experiment.MethodKeys;
import mgx.experiment.run.Problem;
import mgx.experiment.run.Setup;
import mgx.numerics.cycle.Action;
import mgx.numerics.cycle.ExactSolver;
import mgx.numerics.cycle.Hierarchy;
import mgx.numerics.cycle.Schedule;
import mgx.numerics.cycle.Solver;
import mgx.numerics.cycle.State;
import mgx.numerics.cycle.Step;
import mgx.numerics.smoother.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Any moment of a run, on demand. Going forward executes steps; going back replays them from a checkpoint, which gives
 * the same bits. One thread at a time may use it.
 */
public final class Timeline {
    /** The vectors that a timeline keeps beside the solver's, in units of the finest. */
    public static final int SPARE_VECTORS = 28;

    private final Setup setup;
    private final Positions positions;
    private final Checkpoints checkpoints;
    private final List<ExactSolver> exactSolvers;
    private @Nullable Cursor cursor;

    public Timeline(Setup setup, int iterations) {
        this(setup, iterations, Math.min(192L << 20, Runtime.getRuntime().maxMemory() / 8));
    }

    /** @param budget the bytes that checkpoints may take, though two are always kept */
    public Timeline(Setup setup, int iterations, long budget) {
        Solver solver = setup.solver();
        Hierarchy hierarchy = setup.hierarchy();
        this.setup = setup;
        this.positions =
                new Positions(solver.schedule(1).size(), solver.schedule(2).size(), iterations);
        this.checkpoints = new Checkpoints(solver, setup.start(), iterations, budget);
        this.exactSolvers = IntStream.range(0, hierarchy.size())
                .mapToObj(level -> level == hierarchy.top()
                        ? setup.problem().exactSolver()
                        : new ExactSolver(hierarchy.operator(level), hierarchy.isSingular()))
                .toList();
    }

    public Positions positions() {
        return positions;
    }

    public long checkpointBytes() {
        return checkpoints.bytes();
    }

    public synchronized Moment at(long wanted) {
        long position = positions.clamp(wanted);
        int iteration = positions.iterationAt(position);
        long taken = position - positions.endOf(iteration - 1);
        Cursor current = cursor;
        // A cancelled step leaves its state half written, so the cursor is kept only once it has arrived.
        cursor = null;
        if (current != null && current.iteration == iteration - 1 && current.taken == current.schedule.size()) {
            checkpoints.keep(iteration - 1, current.state);
            current = new Cursor(iteration, current.state, current);
        } else if (current == null || current.iteration != iteration || current.taken > taken) {
            current = new Cursor(iteration, checkpoints.after(iteration - 1), null);
        }
        Moment moment = current.moveTo(position, taken);
        cursor = current;
        return moment;
    }

    /** The solver's state within one iteration, with snapshots of the levels that have not changed since they were taken. */
    private final class Cursor {
        private final int iteration;
        private final State state;
        private final Schedule schedule;
        private final int top = setup.hierarchy().top();
        private final Map<Integer, Action> last = new HashMap<>();
        private final Map<Vectors, Snapshot> snapshots = new HashMap<>();
        private long taken;
        private Snapshot anchor;
        private @Nullable Moment moment;

        Cursor(int iteration, State state, @Nullable Cursor earlier) {
            this.iteration = iteration;
            this.state = state;
            this.schedule = setup.solver().schedule(iteration);
            Snapshot known = earlier == null ? null : earlier.snapshots.get(state.outer());
            if (known != null && known.correction().isEmpty()) {
                snapshots.put(state.outer(), known);
            }
            this.anchor = snapshot(top, state.outer());
        }

        Moment moveTo(long position, long target) {
            if (moment != null && target == taken) {
                return moment;
            }
            moment = null;
            while (taken < target - 1) {
                execute(schedule.get(taken));
            }
            Optional<Step> step = target == 0 ? Optional.empty() : Optional.of(schedule.get(taken));
            int level = step.map(Step::level).orElse(top);
            Vectors written =
                    step.isEmpty() || step.get().action() == Action.CG_UPDATE ? state.outer() : state.level(level);
            Snapshot before = snapshot(level, written);
            Snapshot fineBefore = snapshot(top, state.outer());
            step.ifPresent(this::execute);
            Snapshot after = snapshot(level, written);
            List<Moment.LevelMoment> levels = IntStream.rangeClosed(0, top)
                    .mapToObj(l -> new Moment.LevelMoment(
                            l == level ? after : snapshot(l, state.level(l)), Optional.ofNullable(last.get(l))))
                    .toList();
            moment = new Moment(
                    position,
                    iteration,
                    taken,
                    step,
                    levels,
                    new Moment.Change(before, after),
                    new Moment.Change(fineBefore, snapshot(top, state.outer())),
                    anchor);
            return moment;
        }

        private void execute(Step step) {
            setup.solver().execute(step, state);
            taken++;
            last.put(step.level(), step.action());
            snapshots.remove(state.level(step.level()));
            if (step.action() == Action.CG_UPDATE) {
                snapshots.remove(state.outer());
            }
            // Each stage of full multigrid has errors of its own size.
            if (step.action() == Action.FMG_INTERPOLATE) {
                anchor = snapshot(step.level(), state.level(step.level()));
            }
        }

        private Snapshot snapshot(int level, Vectors vectors) {
            boolean outer = vectors == state.outer();
            Action action = vectors == state.level(level) ? last.get(level) : null;
            Problem problem = setup.problem();
            BinaryOperator<double[]> error = outer ? (u, f) -> problem.error(u) : exactSolvers.get(level)::error;
            return snapshots.computeIfAbsent(
                    vectors,
                    v -> new Snapshot(
                            setup.hierarchy().operator(level),
                            v,
                            outer,
                            action,
                            setup.experiment().get(MethodKeys.COARSENING),
                            error));
        }
    }
}
