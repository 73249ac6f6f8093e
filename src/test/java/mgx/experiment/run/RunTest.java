package mgx.experiment.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import mgx.Experiments;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunTest {
    @ParameterizedTest
    @CsvSource({
        "16,1.03e-4,2.80e-4,1.93e-4",
        "32,2.58e-5,7.73e-5,5.17e-5",
        "64,6.44e-6,2.03e-5,1.33e-5",
        "128,1.61e-6,5.17e-6,3.36e-6"
    })
    void fullMultigridOnTheTextbookProblem(int cells, double discretization, double oneSweep, double twoSweeps) {
        String keys = Experiments.TEXTBOOK + "cycle=FMG smoother=red-black iterations=1 cells=" + cells;
        assertThat(Numbers.brief(Experiments.setup(keys).discretizationError()))
                .isEqualTo(Numbers.brief(discretization));
        assertThat(Numbers.brief(Experiments.run(keys).last().totalError())).isEqualTo(Numbers.brief(oneSweep));
        assertThat(Numbers.brief(Experiments.run(keys + " pre=2").last().totalError()))
                .isEqualTo(Numbers.brief(twoSweeps));
    }

    @Test
    void oneRedBlackCycleSolvesTheOneDimensionalProblem() {
        Run run = Experiments.run("rhs=exp(x) smoother=red-black");
        assertThat(run.status()).isEqualTo(Status.CONVERGED);
        assertThat(run.iterations()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "seed=1,0.12,0.01",
        "restriction=half-weighting,0.16,0.01",
        "restriction=injection,15.5,0.05",
        "rhs_too_small=true,0.98,0.01"
    })
    void mistakesHaveTheirKnownFactors(String keys, double factor, double tolerance) {
        Run run = Experiments.run("dimension=2 smoother=red-black initial=random tolerance=0 iterations=40 " + keys);
        assertThat(run.factor(run.iterations())).isCloseTo(factor, within(tolerance));
    }

    @ParameterizedTest
    @CsvSource({
        "rhs=1,CONVERGED",
        "rhs=0,CONVERGED",
        "rhs=1 cycle=none,ITERATION_LIMIT",
        "rhs=1 tolerance=0,ITERATION_LIMIT",
        "rhs=0 tolerance=0,ITERATION_LIMIT",
        "rhs=exp(x) tolerance=1e-18,STAGNATED",
        "dimension=2 rhs=exp(x) tolerance=1e-18,STAGNATED",
        "rhs=1 pre=0 post=0,STAGNATED",
        "initial=random weight=1.5,DIVERGED",
        "initial=random cycle=none weight=1.05,DIVERGED",
        "rhs=1 weight=1e6 pre=100,DIVERGED",
        "rhs=1 residual_sign=true,DIVERGED",
        "dimension=2 cells=8 rhs=exp(x) initial_error=0 cycle=none weight=1.9,DIVERGED",
        "rhs=1 rhs_too_large=true,DIVERGED",
        "rhs=1 boundary=1 boundary_on_correction=true,STAGNATED",
        "rhs=1 boundary_type=neumann,STAGNATED",
        "rhs=cos(pi*x) boundary_type=neumann dimension=2,CONVERGED",
        "rhs=1e-200,CONVERGED",
        "rhs=1e200,CONVERGED",
        "rhs=1 cells=63,CONVERGED",
        "rhs=random cycle=FMG,CONVERGED",
        "cells=2 rhs=1 krylov=cg tolerance=0,ITERATION_LIMIT"
    })
    void endsForTheRightReason(String keys, Status status) {
        assertThat(Experiments.run(keys).status()).isEqualTo(status);
    }

    @Test
    void aStaleGuessSpoilsOnlyTheLaterCycles() {
        List<Iterate> right = Experiments.run("rhs=1").history();
        List<Iterate> stale = Experiments.run("rhs=1 stale_guess=true").history();
        assertThat(stale.get(1).residual()).isEqualTo(right.get(1).residual());
        assertThat(stale.get(8).residual()).isGreaterThan(10 * right.get(8).residual());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "smoother=jacobi",
                "smoother=zebra coarsening=semi-y",
                "smoother=cg",
                "smoother=steepest-descent",
                "coarsening=algebraic",
                "cycle=additive krylov=cg"
            })
    void scalingTheEquationChangesNoRate(String method) {
        String keys = "dimension=2 cells=16 iterations=5 " + method;
        assertThat(Experiments.run(keys + " coefficient=1000*(1+x*y) rhs=1000").factor())
                .isCloseTo(Experiments.run(keys + " coefficient=1+x*y rhs=1").factor(), within(1e-8));
    }

    @Test
    void theErrorIsRightEvenWhenTheMethodDiverges() {
        Setup setup = Experiments.setup("cells=4 rhs=2 weight=5");
        assertThat(setup.problem().solution())
                .containsExactly(new double[] {0, 3.0 / 16, 0.25, 3.0 / 16, 0}, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "coefficient=x-0.5|problem.coefficient|is −0.492 at x = 0.0078125",
                "dimension=2 coefficient_y=1/(x-0.5)^2|problem.coefficient_y|is ∞ at x = 0.5, y =",
                "rhs=log(x-1)|problem.rhs|undefined at x = 0.015625",
                "boundary=1/x|problem.boundary|is ∞ at x = 0.",
                "reaction=1/(x-0.5)|problem.reaction|is ∞ at x = 0.5",
                "dimension=2 cells=16384|problem.cells|MiB of memory"
            })
    void aBadValueIsRefusedWithItsKeyAndPoint(String keys, String key, String message) {
        assertThatThrownBy(() -> Experiments.run(keys))
                .isInstanceOfSatisfying(
                        InputException.class, fault -> assertThat(fault.key()).isEqualTo(key))
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cells=100|100 → 50 → 25",
                "cells=63|no coarse grid",
                "cells=22|22 → 11",
                "levels=9|only 6",
                "boundary_type=neumann rhs=1|not compatible",
                "krylov=cg smoother=gauss-seidel|not reversed",
                "krylov=cg pre=2|differ in number"
            })
    void notesExplainWhatIsUnusual(String keys, String note) {
        assertThat(Notes.of(Experiments.setup(keys))).singleElement().asString().contains(note);
    }

    @Test
    void ordinaryExperimentsHaveNoNotes() {
        assertThat(Notes.of(Experiments.setup("cells=96 krylov=cg"))).isEmpty();
    }
}
