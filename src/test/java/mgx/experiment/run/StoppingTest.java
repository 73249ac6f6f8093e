package mgx.experiment.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import mgx.Experiments;
import mgx.numerics.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StoppingTest {
    @ParameterizedTest
    @CsvSource({"l2, 7", "euclidean, 14", "maximum, 9"})
    void theHistoryIsInTheChosenNorm(String norm, double square) {
        double expected = Math.sqrt(square);
        // On [0, 2] with four cells, f = 2x is 1, 2 and 3 at the unknowns, and the exact solution is taken as twice
        // that.
        Iterate first = Experiments.run("cells=4 x_range=[0,2] rhs=2*x exact=4*x norm=" + norm)
                .history()
                .get(0);
        assertThat(first.residual()).isCloseTo(expected, within(1e-14));
        assertThat(first.totalError()).isCloseTo(2 * expected, within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "norm=l2",
                "norm=euclidean",
                "norm=maximum",
                "norm=maximum krylov=cg",
                "norm=euclidean krylov=cg centering=cell restriction=full-weighting"
            })
    void aRunEndsAtTheFirstResidualBelowItsTarget(String keys) {
        String problem = keys + " dimension=2 cells=16 rhs=1000 boundary=5 tolerance=1e-5 ";
        double ofZero = Experiments.run(problem).residual(0);
        Run relative = Experiments.run(problem + "initial=1e4");
        assertEndsAt(relative, 1e-5 * relative.residual(0));
        assertEndsAt(Experiments.run(problem + "initial=1e4 relative_to=rhs"), 1e-5 * ofZero);
        assertEndsAt(Experiments.run(problem + "initial=1e4 relative_to=nothing"), 1e-5);
    }

    private static void assertEndsAt(Run run, double target) {
        assertThat(run.status()).isEqualTo(Status.CONVERGED);
        assertThat(run.last().residual()).isLessThanOrEqualTo(target);
        assertThat(run.residual(run.iterations() - 1)).isGreaterThan(target);
    }

    @Test
    void aToleranceRelativeToNoLoadIsNamed() {
        Setup setup = Experiments.setup("initial=noise relative_to=rhs iterations=5");
        assertThat(Verdict.warnings(Run.of(setup), setup))
                .singleElement()
                .asString()
                .contains("stop.relative_to", "zero");
    }

    @ParameterizedTest
    @ValueSource(strings = {"l2", "euclidean", "maximum"})
    void aProblemWithoutASolutionStallsAtItsLeastResidual(String norm) {
        Setup setup = Experiments.setup("cells=16 boundary_type=periodic rhs=3+sin(2*pi*x) iterations=30 norm=" + norm);
        assertThat(Run.of(setup).last().residual()).isCloseTo(setup.leastResidual(), within(1e-9));
        assertThat(Notes.of(setup))
                .singleElement()
                .asString()
                .contains("the mean of f is 3", "below " + Numbers.brief(setup.leastResidual()), "problem.remove_mean");
    }

    @Test
    void sweepsTakeThePlaceOfTheDirectSolve() {
        assertThat(Experiments.setup("cells=8 cycle=two-grid pre=0 post=0 coarsest_sweeps=2")
                        .solver()
                        .schedule(1)
                        .toList())
                .extracting(step -> step.action().kind() + step.level())
                .containsExactly("residual1", "restrict0", "smooth0", "smooth0", "prolong1", "correct1");
        // Gauss–Seidel solves for the one unknown of the coarsest grid in one sweep.
        String fmg = "cells=16 rhs=x boundary=1 cycle=FMG smoother=gauss-seidel iterations=1";
        assertThat(Experiments.run(fmg + " coarsest_sweeps=1").residual(1))
                .isCloseTo(Experiments.run(fmg).residual(1), within(1e-11));
    }

    @ParameterizedTest
    @CsvSource({"linear, 5.17e-6", "cubic, 2.69e-6"})
    void aCubicFirstGuessHalvesTheErrorOfFullMultigrid(String interpolation, double known) {
        Run run = Experiments.run(Experiments.TEXTBOOK
                + "cells=128 smoother=red-black cycle=FMG iterations=1 fmg_interpolation=" + interpolation);
        assertThat(run.last().totalError()).isCloseTo(known, within(0.005e-6));
    }
}
