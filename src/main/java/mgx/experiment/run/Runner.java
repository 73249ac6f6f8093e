package mgx.experiment.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import mgx.experiment.Keys;
import mgx.numerics.cycle.Krylov;
import mgx.numerics.cycle.Solver;
import mgx.numerics.cycle.State;

/** Iterates, measures, and decides when to stop. */
public final class Runner {
    /** A residual that has grown this much ends the run at once. */
    private static final double BLOWN_UP = 1e10;
    /** One that has grown this much, and still grows at the iteration limit, is reported as diverging too. */
    private static final double GROWN = 100;
    /** A stall is declared after this many iterations without progress. */
    private static final int PATIENCE = 3;

    private final Setup setup;
    private final Solver solver;
    private final State state;
    private final boolean measureError;
    private final boolean krylov;
    private final double tolerance;
    private final double loadNorm;
    private final double laterWork;
    private final List<Iterate> history = new ArrayList<>();
    private OptionalInt roundOffFrom = OptionalInt.empty();
    /** ‖u‖ when it was last taken. A pass over u is spent on it only once progress slows. */
    private double size;

    public Runner(Setup setup, boolean measureError) {
        this.setup = setup;
        this.solver = setup.solver();
        this.measureError = measureError;
        this.krylov = solver.cycle().krylov() == Krylov.CG;
        this.tolerance = setup.experiment().get(Keys.TOLERANCE);
        this.loadNorm = setup.space().norm(setup.problem().f());
        this.laterWork = setup.hierarchy().work(solver.schedule(2));
        double[] u = setup.firstGuess();
        long start = System.nanoTime();
        this.state = solver.start(u, setup.problem().f());
        double residual = solver.residualNorm(state);
        measure(residual, 0, setup.buildSeconds() + (System.nanoTime() - start) * 1e-9);
    }

    public Run finish(Consumer<Iterate> listener) {
        listener.accept(last());
        while (status().isEmpty()) {
            listener.accept(iterate());
        }
        return soFar();
    }

    /** The run up to now. */
    public Run soFar() {
        return new Run(List.copyOf(history), status().orElse(Status.ITERATION_LIMIT), roundOffFrom);
    }

    public Iterate iterate() {
        Iterate before = last();
        long start = System.nanoTime();
        double residual = solver.iterate(state, history.size());
        double seconds = (System.nanoTime() - start) * 1e-9;
        double work = history.size() == 1 ? setup.hierarchy().work(solver.schedule(1)) : laterWork;
        measure(residual, before.work() + work, before.seconds() + seconds);
        return last();
    }

    /** The current approximation, which the next iteration will overwrite. */
    public double[] approximation() {
        return state.outer().u;
    }

    /** Why the run is over, if it is. */
    public Optional<Status> status() {
        double first = history.get(0).residual();
        double residual = last().residual();
        if (!Double.isFinite(residual) || (residual > BLOWN_UP * first && residual > floor())) {
            return Optional.of(Status.DIVERGED);
        }
        double tested =
                krylov ? setup.space().norm(state.level(setup.hierarchy().top()).f) : residual;
        if (tolerance > 0 && tested <= tolerance * first) {
            return Optional.of(Status.CONVERGED);
        }
        if (tolerance > 0 && !krylov && stalled()) {
            return Optional.of(Status.STAGNATED);
        }
        if (last().iteration() < setup.experiment().get(Keys.ITERATIONS)) {
            return Optional.empty();
        }
        boolean growing =
                !krylov && residual > GROWN * first && residual > floor() && lately((older, newer) -> newer > older);
        return Optional.of(growing ? Status.DIVERGED : Status.ITERATION_LIMIT);
    }

    private boolean stalled() {
        if (lately((older, newer) -> Math.abs(newer - older) <= 1e-13 * older)) {
            return true;
        }
        int now = last().iteration();
        return roundOffFrom.orElse(now) <= now - PATIENCE
                && last().residual() <= floor()
                && last().residual() >= 0.99 * history.get(now - PATIENCE).residual();
    }

    private boolean lately(BiPredicate<Double, Double> test) {
        return history.size() > PATIENCE
                && IntStream.range(history.size() - PATIENCE, history.size())
                        .allMatch(k -> test.test(
                                history.get(k - 1).residual(), history.get(k).residual()));
    }

    /** The size of the rounding errors in f − A u. */
    private double floor() {
        return Math.ulp(1.0) * (setup.problem().operator().norm() * size + loadNorm);
    }

    private void measure(double residual, double work, double seconds) {
        double[] u = state.outer().u;
        if (history.size() < 2 || residual > 0.5 * last().residual()) {
            size = setup.space().norm(u);
        }
        if (roundOffFrom.isEmpty() && residual <= floor() && Double.isFinite(floor())) {
            roundOffFrom = OptionalInt.of(history.size());
        }
        Problem problem = setup.problem();
        history.add(new Iterate(
                history.size(),
                residual,
                measureError ? problem.errorNorm(u) : Double.NaN,
                problem.totalError(u),
                work,
                seconds));
    }

    private Iterate last() {
        return history.get(history.size() - 1);
    }
}
