package mgx.experiment.timeline;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgx.experiment.MethodKeys;
import mgx.experiment.run.Problem;
import mgx.experiment.run.Setup;
import mgx.numerics.cycle.Action;
import mgx.numerics.cycle.ExactSolver;
import mgx.numerics.cycle.Schedule;
import mgx.numerics.cycle.Solver;
import mgx.numerics.cycle.State;
import mgx.numerics.cycle.Step;
import mgx.numerics.operator.NonlinearOperator;
import mgx.numerics.operator.Operator;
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

    /** Newton's method brings new operators with each step, and the old ones may then go. */
    private final IdentityHashMap<Operator, ExactSolver> exactSolvers = new IdentityHashMap<>();

    private @Nullable Cursor cursor;

    public Timeline(Setup setup, int iterations) {
        this(setup, iterations, Math.min(192L << 20, Runtime.getRuntime().maxMemory() / 8));
    }

    /** @param budget the bytes that checkpoints may take, though two are always kept */
    public Timeline(Setup setup, int iterations, long budget) {
        Solver solver = setup.solver();

        this.setup = setup;
        this.positions =
                new Positions(solver.schedule(1).size(), solver.schedule(2).size(), iterations);
        this.checkpoints = new Checkpoints(solver, setup.start(), iterations, budget);
        exactSolvers.put(setup.problem().operator(), setup.problem().exactSolver());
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
            current = new Cursor(iteration, current.state, current.handOver());
        } else if (current == null || current.iteration != iteration || current.taken > taken) {
            current = new Cursor(
                    iteration,
                    checkpoints.after(iteration - 1),
                    current != null && current.iteration == iteration ? current.snapshots : Map.of());
        }
        Moment moment = current.moveTo(position, taken);
        cursor = current;
        return moment;
    }

    /**
     * The vectors of a level as a step of the iteration left them. The problem's own have the level {@code OUTER}.
     *
     * @param written how many steps had been taken at the last write
     */
    private record Version(int level, long written) {
        static final int OUTER = -1;
    }

    /** The solver's state within one iteration. It keeps the last moment's snapshots, since a neighbouring moment shares most of them. */
    private final class Cursor {
        private final int iteration;
        private final State state;
        private final Schedule schedule;
        private final int top = setup.hierarchy().top();
        private final Map<Integer, Action> last = new HashMap<>();
        private final Map<Vectors, Long> lastWrites = new HashMap<>();
        private final Map<Version, Snapshot> snapshots;
        private long taken;
        private Snapshot anchor;
        private @Nullable Moment moment;

        Cursor(int iteration, State state, Map<Version, Snapshot> known) {
            this.iteration = iteration;
            this.state = state;
            this.schedule = setup.solver().schedule(iteration);
            this.snapshots = new HashMap<>(known);
            this.anchor = snapshot(top, state.outer());
        }

        /** What the next iteration can use. */
        Map<Version, Snapshot> handOver() {
            Snapshot end = snapshot(top, state.outer());
            return end.correction().isEmpty() ? Map.of(new Version(Version.OUTER, 0), end) : Map.of();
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
            Vectors written = step.map(state::writtenBy).orElse(state.outer());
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
            snapshots
                    .values()
                    .retainAll(Stream.concat(
                                    levels.stream().map(Moment.LevelMoment::snapshot),
                                    Stream.of(before, fineBefore, moment.fine().after(), anchor))
                            .toList());
            return moment;
        }

        private void execute(Step step) {
            setup.solver().execute(step, state);
            taken++;
            last.put(step.level(), step.action());
            lastWrites.put(state.level(step.level()), taken);
            lastWrites.put(state.writtenBy(step), taken);
            // Each stage of full multigrid has errors of its own size.
            if (step.action() == Action.FMG_INTERPOLATE || step.action() == Action.FMG_START) {
                anchor = snapshot(step.level(), state.level(step.level()));
            }
        }

        /** Until FAS has injected u, a coarse level holds the equation of a correction, which is linear. */
        private Operator operator(int level, @Nullable Action action) {
            Operator a = state.hierarchy().operator(level);
            boolean ofACorrection = level < top && (action == null || action == Action.RESTRICT);
            return a.nonlinear()
                    .filter(n -> ofACorrection)
                    .map(NonlinearOperator::linearPart)
                    .orElse(a);
        }

        private ExactSolver exactSolver(Operator a) {
            if (exactSolvers.size() > 3 * (top + 1)) {
                exactSolvers.clear();
            }
            return exactSolvers.computeIfAbsent(
                    a, unused -> new ExactSolver(a, setup.hierarchy().isSingular()));
        }

        private Snapshot snapshot(int level, Vectors vectors) {
            boolean outer = vectors == state.outer();
            Action action = vectors == state.level(level) ? last.get(level) : null;
            Problem problem = setup.problem();
            Operator a = outer ? problem.operator() : operator(level, action);
            BinaryOperator<double[]> error = outer ? (u, f) -> problem.error(u) : exactSolver(a)::error;
            return snapshots.computeIfAbsent(
                    new Version(outer ? Version.OUTER : level, lastWrites.getOrDefault(vectors, 0L)),
                    version -> new Snapshot(
                            a, vectors, outer, action, setup.experiment().get(MethodKeys.COARSENING), error));
        }
    }
}
