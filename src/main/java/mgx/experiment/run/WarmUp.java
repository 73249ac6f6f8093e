package mgx.experiment.run;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import mgx.experiment.Experiment;
import mgx.experiment.GridKeys;
import mgx.experiment.MethodKeys;
import mgx.experiment.ProblemKeys;
import mgx.numerics.InputException;
import mgx.numerics.cycle.SplitCycles;
import mgx.numerics.cycle.State;
import mgx.numerics.grid.Parallel;
import mgx.numerics.problem.Source;

/**
 * Java compiles a kernel only after it has run slowly for a while. While one core allocates and samples a large
 * problem, another runs the same method on a small one, so that the large one meets compiled kernels.
 */
final class WarmUp {
    private static final long LARGE_CELLS = 700;
    private static final long SMALL_CELLS = 256;
    private static final int MOST_ITERATIONS = 200;
    private static final AtomicBoolean DONE = new AtomicBoolean();

    private WarmUp() {}

    /** Ends with the set-up, so that it takes no time from the solve. */
    static Problem during(Experiment e, Supplier<Problem> setUp) {
        boolean large = e.onGrid()
                && e.dimension() == 2
                && GridKeys.vertices(e) > LARGE_CELLS * LARGE_CELLS
                && !MethodKeys.algebraic(e);
        if (!large || Runtime.getRuntime().availableProcessors() < 2 || DONE.getAndSet(true)) {
            return setUp.get();
        }
        Thread thread = Parallel.daemons("mgx-warm-up")
                .newThread(() -> iterate(e.only(key -> key.table().equals("method")
                        || key.equals(ProblemKeys.DIMENSION)
                        || key.equals(GridKeys.CENTERING)
                        || key.equals(ProblemKeys.DISCRETIZATION))));
        thread.start();
        try {
            return setUp.get();
        } finally {
            thread.interrupt();
        }
    }

    private static void iterate(Experiment method) {
        try {
            Setup small =
                    Setup.of(method.with(ProblemKeys.CELLS, SMALL_CELLS).with(ProblemKeys.RHS, Source.Uniform.NOISE));
            State state = small.start();
            SplitCycles cycles = new SplitCycles(small.solver(), 0);
            small.solver().residualNorm(state);
            IntStream.rangeClosed(1, MOST_ITERATIONS).forEach(iteration -> cycles.iterate(state, iteration));
        } catch (CancellationException | InputException over) {
            // The set-up has finished first, or will report the same fault itself.
        }
    }
}
