package mgx.bench;

import java.util.List;
import mgx.Experiments;
import mgx.experiment.Experiment;
import mgx.experiment.ProblemKeys;
import mgx.experiment.edit.NamedProblem;
import mgx.experiment.run.Setup;
import mgx.numerics.cycle.State;

/** Adaptive meshes on the L-shape: the whole adaptation, and a cycle against the number of levels. */
public final class Adaptive {
    private Adaptive() {}

    private static Experiment corner(long refinements) {
        return NamedProblem.CORNER
                .applyTo(Experiments.of("smoother=gauss-seidel tolerance=1e-8"))
                .with(ProblemKeys.REFINEMENTS, refinements);
    }

    public static void main(String[] arguments) {
        Samples.print(
                "34 rounds and the solve, a whole new process with 1 GiB: %s s",
                Samples.of(5, () -> Samples.seconds(() -> Solves.fresh(corner(34), "./mgx"))));
        for (long refinements : List.of(34L, 14L, 19L, 24L, 29L, 34L)) {
            Setup setup = Setup.of(corner(refinements));
            State state = setup.start();
            int unknowns = setup.space().unknowns().count();
            Samples.print(
                    "%d levels, %d unknowns: a cycle takes %s ns per unknown, and its sweeps visit %.2f N vertices",
                    setup.hierarchy().size(),
                    unknowns,
                    Samples.of(
                            21, () -> 1e9 * Samples.seconds(() -> setup.solver().iterate(state, 2)) / unknowns),
                    setup.hierarchy().smoothedShare());
        }
    }
}
