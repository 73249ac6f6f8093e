package mgx.experiment.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import mgx.experiment.Keys;
import mgx.numerics.cycle.CycleKind;
import mgx.numerics.cycle.Solver;
import mgx.numerics.cycle.SplitCycles;
import mgx.numerics.cycle.State;
import mgx.numerics.grid.Norm;

/** Iterates, measures, and decides when to stop. */
public final class Runner {
    /** A residual that has grown this much ends the run at once. */
    private static final double BLOWN_UP = 1e10;

    /** A run that ends with so much growth has diverged, whatever its last iterations did. */
    private static final double FAR_GROWN = 1e6;

    /** So much growth is divergence unless the residual is on its way down again. */
    private static final double GROWN = 100;

    /** CG minimises the energy of the error, and its residual may rise a long way meanwhile. */
    private static final double GROWN_UNDER_CG = 1_000;

    /** A stall is declared after this many iterations without progress. */
    private static final int PATIENCE = 3;

    /** Without a solution, the iterates of a non-linear problem may wander for ever. So many with no progress end the run. */
    private static final int WANDERING = 25;

    /** At round-off the residual jumps about by up to this factor. */
    private static final double NOISE = 10;

    private final Setup setup;
    private final Solver solver;
    private final SplitCycles cycles;
    private final State state;
    private final boolean measureError;
    private final boolean krylov;
    private final double target;
    private final double laterWork;
    private final RoundOff roundOff;
    private final List<Iterate> history = new ArrayList<>();
    private OptionalInt floorFrom = OptionalInt.empty();
    private double least = Double.POSITIVE_INFINITY;
    private boolean beganAtFloor;
    private int bestIteration;
    private String breakdown = "";

    /** What growth is measured against. */
    private final double scale;

    public Runner(Setup setup, boolean measureError) {
        this.setup = setup;
        this.solver = setup.solver();
        this.cycles = new SplitCycles(solver);
        this.measureError = measureError;
        this.krylov = solver.cycle().krylov().accelerates();
        this.laterWork = setup.hierarchy().work(solver.schedule(2));
        double[] u = setup.firstGuess();
        this.roundOff = new RoundOff(setup.problem(), u, krylov);
        long start = System.nanoTime();
        this.state = solver.start(u, setup.problem().f());
        measure(solver.residualNorm(state), 0, setup.buildSeconds() + (System.nanoTime() - start) * 1e-9);
        double first = last().residual();
        this.target = setup.target(first);
        // Full multigrid throws the first guess away, however good it was.
        this.scale = solver.cycle().kind() == CycleKind.FMG ? Math.max(first, setup.loadNorm()) : first;
    }

    public Run finish(Consumer<Iterate> listener) {
        listener.accept(last());
        while (status().isEmpty()) {
            int known = history.size();
            Iterate next = iterate();
            if (history.size() > known) {
                listener.accept(next);
            }
        }
        return soFar();
    }

    /** The run up to now. */
    public Run soFar() {
        return new Run(
                List.copyOf(history), status().orElse(Status.ITERATION_LIMIT), floorFrom, krylov, target, breakdown);
    }

    public Iterate iterate() {
        Iterate before = last();
        long start = System.nanoTime();
        double residual = cycles.iterate(state, history.size());
        double seconds = (System.nanoTime() - start) * 1e-9;
        double work = history.size() == 1 ? setup.hierarchy().work(solver.schedule(1)) : laterWork;
        String during = " " + Verdict.unit(setup.experiment()) + " " + history.size();
        // An iteration that has left the range of g is not recorded, so that no picture has to show it.
        if (solver.cycle().nonlinear()
                && !(residual <= BLOWN_UP * scale)
                && !(scale == 0 && Double.isFinite(residual))) {
            breakdown = "u has run away in" + during;
            return before;
        }
        if (state.metUnsolvable()) {
            breakdown = "in" + during + ", level 0 got an equation for which we find no solution";
        }
        measure(residual, before.work() + work, before.seconds() + seconds);
        return last();
    }

    /** The current approximation, which the next iteration will overwrite. */
    public double[] approximation() {
        return state.outer().u;
    }

    /** Why the run is over, if it is. */
    public Optional<Status> status() {
        if (!Double.isFinite(last().residual()) || hasGrown(BLOWN_UP) || !breakdown.isEmpty()) {
            return Optional.of(Status.DIVERGED);
        }
        Optional<Status> end = Optional.empty();
        if (setup.experiment().get(Keys.TOLERANCE) > 0) {
            end = state.iteration().ownResidual().map(this::endOfRecurrence).orElseGet(this::endOfRepetition);
        }
        if (end.isEmpty() && last().iteration() >= setup.experiment().get(Keys.ITERATIONS)) {
            end = Optional.of(Status.ITERATION_LIMIT);
        }
        return end.map(status -> status != Status.CONVERGED && endsTooHigh() ? Status.DIVERGED : status);
    }

    private Optional<Status> endOfRepetition() {
        if (last().residual() <= target) {
            return Optional.of(Status.CONVERGED);
        }
        int earlier = last().iteration() - PATIENCE;
        boolean atFloor = floorFrom.isPresent()
                && floorFrom.getAsInt() <= earlier
                && last().residual() >= history.get(earlier).residual()
                // A method that diverges grows out of round-off too.
                && !lately((older, newer) -> newer > 1.05 * older);
        boolean constant = earlier >= 0 && lately((older, newer) -> Math.abs(newer - older) <= 1e-13 * older);
        boolean wanders = solver.cycle().nonlinear() && last().iteration() >= bestIteration + WANDERING;
        return atFloor || constant || wanders ? Optional.of(Status.STAGNATED) : Optional.empty();
    }

    /** An iteration that keeps track of its own residual stops by that. The verdict is on the true one. */
    private Optional<Status> endOfRecurrence(double[] ownResidual) {
        double recurrence = setup.norm().of(setup.space(), ownResidual);
        if (!(recurrence <= target)) {
            return Optional.empty();
        }
        if (last().residual() <= target) {
            return Optional.of(Status.CONVERGED);
        }
        // While the two still agree, another step brings the true residual down too.
        if (last().residual() <= 2 * recurrence) {
            return Optional.empty();
        }
        return Optional.of(floorFrom.isPresent() ? Status.CONVERGED : Status.STAGNATED);
    }

    private boolean hasGrown(double times) {
        return floorFrom.isEmpty() && last().residual() > times * scale;
    }

    /** A sound cycle can raise the residual at first, since its correction leaves a rough error. */
    private boolean endsTooHigh() {
        if (krylov) {
            return hasGrown(GROWN_UNDER_CG);
        }
        return hasGrown(FAR_GROWN) || (hasGrown(GROWN) && !lately((older, newer) -> newer < 0.999 * older));
    }

    /** Whether a test holds for each of the last few iterations, the very first one apart. */
    private boolean lately(BiPredicate<Double, Double> test) {
        return IntStream.range(Math.max(2, history.size() - PATIENCE), history.size())
                .allMatch(k ->
                        test.test(history.get(k - 1).residual(), history.get(k).residual()));
    }

    private void measure(double l2, double work, double seconds) {
        double residual = setup.norm() == Norm.L2 ? l2 : setup.norm().of(setup.space(), solver.residual(state));
        double[] u = state.outer().u;
        Problem problem = setup.problem();
        if (floorFrom.isEmpty()
                || !(residual <= NOISE * history.get(floorFrom.getAsInt()).residual())) {
            floorFrom = isRoundOff(residual, l2, u)
                    ? OptionalInt.of(floorFrom.orElse(history.size()))
                    : OptionalInt.empty();
        }
        beganAtFloor |= history.isEmpty() && floorFrom.isPresent();
        if (history.size() < 2 || residual < history.get(bestIteration).residual()) {
            bestIteration = history.size();
        }
        least = Math.min(least, residual);
        history.add(new Iterate(
                history.size(),
                residual,
                measureError ? problem.errorNorm(u, setup.norm()) : Double.NaN,
                problem.totalError(u, setup.norm()),
                work,
                seconds));
    }

    /** A u that has run away has huge rounding errors too, but they are not why its run failed. */
    private boolean isRoundOff(double residual, double l2, double[] u) {
        boolean gained = history.isEmpty() || beganAtFloor || residual < 0.1 * scale;
        // One residual can be tiny by luck, and those after it are round-off all the same.
        boolean low = residual <= NOISE * least || least == 0 || residual <= 1e-12 * scale;
        return gained
                && low
                && roundOff.hides(l2, u, history.size())
                && setup.problem().leastResidual() == 0;
    }

    private Iterate last() {
        return history.get(history.size() - 1);
    }
}
