package mgx.experiment.theory;

import java.util.Optional;
import mgx.experiment.Experiment;
import mgx.experiment.MethodKeys;
import mgx.experiment.ProblemKeys;
import mgx.experiment.TermKeys;
import mgx.experiment.run.MemoryNeed;
import mgx.experiment.run.Setup;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.analysis.Arnoldi;
import mgx.numerics.analysis.Propagation;
import mgx.numerics.cycle.Mistake;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.problem.Source;

/** The spectral radius of the real iteration, on the real grid. */
public final class Measurement {
    /** The vectors that a measurement needs beside the solver's. */
    public static final int SPARE_VECTORS = Arnoldi.BASIS + 6;

    private Measurement() {}

    public static Finding<Arnoldi.Dominant> of(Setup setup) {
        Experiment e = setup.experiment();
        return whyNotLinear(e).<Finding<Arnoldi.Dominant>>map(Finding::none).orElseGet(() -> {
            MemoryNeed.check(e, setup.space().size(), SPARE_VECTORS);
            return Finding.of(Arnoldi.of(
                    Propagation.cycle(setup.hierarchy(), setup.solver().cycle(), e.mistakes()),
                    Source.Uniform.NOISE.sample(setup.space(), "arnoldi", 1)));
        });
    }

    /** Why no fixed matrix carries one error to the next. */
    static Optional<String> whyNotLinear(Experiment e) {
        if (TermKeys.isNonlinear(e)) {
            return Optional.of(Propagation.NOT_LINEAR);
        }
        if (MethodKeys.accelerated(e)) {
            return Optional.of(MethodKeys.outer(e).name()
                    + " chooses its steps from the residual, so it has no iteration matrix.");
        }
        if (MethodKeys.SMOOTHER.appliesTo(e) && !e.get(MethodKeys.SMOOTHER).isLinear()) {
            return Optional.of("This smoother chooses its steps from the residual, so it has no iteration matrix.");
        }
        return e.mistakes().contains(Mistake.STALE_GUESS)
                ? Optional.of(
                        "A stale coarse guess makes each cycle depend on the earlier ones, so there is no iteration matrix.")
                : Optional.empty();
    }

    /** The experiment that starts from the error which its method shrinks most slowly. */
    public static Experiment fromSlowestError(Setup setup, Arnoldi.Dominant slowest) {
        double[] error = Arithmetic.scaled(slowest.vector(), 1 / Arithmetic.largest(slowest.vector()));
        if (error.length > Source.Table.MOST_VALUES) {
            throw new InputException("An experiment stores a first error of at most "
                    + Numbers.count(Source.Table.MOST_VALUES, "value") + ". Choose a smaller grid.");
        }
        return setup.experiment()
                .without(ProblemKeys.INITIAL)
                .with(ProblemKeys.INITIAL_ERROR, Source.Table.of(setup.space(), error));
    }
}
