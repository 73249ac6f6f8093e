package mgx.bench;

import java.util.List;
import mgx.Experiments;
import mgx.experiment.run.Setup;
import mgx.numerics.cycle.State;
import mgx.numerics.grid.Parallel;

/** A cycle of the full approximation scheme, against the linear cycle plus its evaluations of g. */
public final class Nonlinear {
    private static final String G = "-1*exp(u)";

    private Nonlinear() {}

    public static void main(String[] arguments) {
        for (int cells : List.of(1024, 256, 512, 1024, 2048)) {
            String grid = "dimension=2 smoother=red-black rhs=1 cells=" + cells;
            double unknowns = Math.pow(cells - 1.0, 2);
            double linear = nanoseconds(Experiments.setup(grid)) / unknowns;
            long before = allocated();
            Setup setup = Experiments.setup(grid + " nonlinearity=" + G);
            State state = setup.start();
            setup.solver().iterate(state, 1);
            double bytes = (allocated() - before) / unknowns;
            double fas = nanoseconds(setup) / unknowns;
            // Each level takes g and g′ in two sweeps, and g in its residual. Coarse ones take g at ũ, and the finest
            // in the norm.
            double evaluations = (5 * 4.0 / 3 + 1.0 / 3 + 1) * evaluation(state.outer().u);
            Samples.print(
                    "%d cells, ns per unknown: FAS %.1f, linear %.1f, g %.1f; ratio %.2f; %.0f bytes per unknown",
                    cells, fas, linear, evaluations, fas / (linear + evaluations), bytes);
        }
    }

    private static double nanoseconds(Setup setup) {
        State state = setup.start();
        return 1e9
                * Samples.of(15, () -> Samples.seconds(() -> setup.solver().iterate(state, 2)))
                        .median();
    }

    /** In a plain loop of Java, on as many threads as a cycle has. */
    private static double evaluation(double[] u) {
        double[] g = new double[u.length];
        Runnable loop = () -> Parallel.forRange(u.length, u.length, (start, end) -> {
            for (int n = start; n < end; n++) {
                g[n] = -Math.exp(u[n]);
            }
        });
        return 1e9 * Samples.of(15, () -> Samples.seconds(loop)).median() / u.length;
    }

    private static long allocated() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
