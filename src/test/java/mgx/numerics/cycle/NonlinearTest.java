package mgx.numerics.cycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import mgx.Experiments;
import mgx.experiment.advice.Advice;
import mgx.experiment.run.Problem;
import mgx.experiment.run.Run;
import mgx.experiment.run.Runner;
import mgx.experiment.run.Setup;
import mgx.experiment.run.Status;
import mgx.experiment.run.Verdict;
import mgx.experiment.timeline.Tau;
import mgx.experiment.timeline.Timeline;
import mgx.numerics.grid.Arithmetic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NonlinearTest {
    private static final String BRATU = "dimension=2 cells=64 smoother=red-black nonlinearity=";

    private static double[] after(String keys, int iterations) {
        Setup setup = Experiments.setup(keys);
        State state = setup.start();
        IntStream.rangeClosed(1, iterations).forEach(k -> setup.solver().advance(state, k));
        return state.outer().u;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cells=32 boundary=1+x",
                "cells=32 cycle=W smoother=gauss-seidel symmetric=true boundary_right=neumann",
                "cells=16 centering=cell boundary=2 cycle=F",
                "dimension=2 cells=16 smoother=red-black cycle=FMG boundary=x*y",
                "dimension=2 cells=8 cells_y=16 boundary_type=periodic coarsening=semi-y coarsest_sweeps=3",
                "dimension=2 cells=16 centering=cell velocity_x=0 boundary_top=neumann",
                "dimension=2 cells=128 smoother=red-black velocity_x=20"
            })
    void forALinearTermFasAndNewtonAreTheCorrectionScheme(String keys) {
        String problem = keys + " rhs=exp(x) initial=random ";
        double[] linear = after(problem + "reaction=30*(1+x)", 3);
        assertThat(after(problem + "nonlinearity=30*(1+x)*u", 3)).containsExactly(linear, within(1e-11));
        assertThat(after(problem + "nonlinearity=30*(1+x)*u nonlinear=newton", 3))
                .containsExactly(linear, within(1e-11));
    }

    @ParameterizedTest
    @CsvSource({"-6*exp(u),16", "-6*exp(u) levels=4,10", "-6.8*exp(u) levels=3,9"})
    void bratuTakesTheKnownCycles(String keys, int cycles) {
        Run run = Experiments.run(BRATU + keys);
        assertThat(run.status()).isEqualTo(Status.CONVERGED);
        assertThat(run.iterations()).isEqualTo(cycles);
    }

    @Test
    void bratuHasItsKnownHeight() {
        Problem problem = Experiments.setup(BRATU + "-6*exp(u)").problem();
        assertThat(Arithmetic.largest(problem.solution())).isCloseTo(0.797069, within(1e-6));
        assertThat(after(BRATU + "-6*exp(u) levels=4", 14)).containsExactly(problem.solution(), within(1e-12));
    }

    /** With θ = √(2λ) cosh(θ/4), the solution is −2 log(cosh((x − ½) θ/2) / cosh(θ/4)). */
    @Test
    void theErrorAgainstTheClosedFormHasOrderTwo() {
        double lambda = 2 / Math.pow(Math.cosh(0.5), 2);
        IntToDoubleFunction error = cells -> Experiments.setup(
                        "cells=" + cells + " nonlinearity=-" + lambda + "*exp(u) exact=-2*log(cosh(x-0.5)/cosh(0.5))")
                .discretizationError();
        assertThat(error.applyAsDouble(32) / error.applyAsDouble(64)).isCloseTo(4, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"cells=256,3.513830719", "dimension=2 cells=32,6.808124423"})
    void theBranchEndsAtTheKnownFold(String grid, double fold) {
        Problem problem = Experiments.setup(grid + " nonlinearity=-8*exp(u)").problem();
        assertThat(problem.hasSolution()).isFalse();
        assertThat(8 * problem.branch().strength()).isCloseTo(fold, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "nonlinearity=-4*exp(u),This problem has no solution",
        "nonlinearity=-4*exp(u) nonlinear=newton,This problem has no solution",
        "nonlinearity=-4*exp(u) coarsest_sweeps=5,This problem has no solution",
        "nonlinearity=-3.45*exp(u),'level 1, with 4 cells, has none'"
    })
    void aRunWithNoSolutionEndsPromptlyAndSaysWhere(String keys, String cause) {
        Setup setup = Experiments.setup("cells=64 iterations=100000 " + keys);
        Run run = new Runner(setup, true).finish(iterate -> {});
        assertThat(run.status()).isIn(Status.DIVERGED, Status.STAGNATED);
        assertThat(run.history()).hasSizeLessThan(100).allMatch(iterate -> Double.isFinite(iterate.residual()));
        assertThat(Advice.of(run, setup).cause()).contains(cause);
        assertThat(Verdict.of(run, setup.experiment())).doesNotContain("NaN", "undefined");
    }

    @Test
    void newtonWithExactSolvesSquaresItsResidual() {
        Run run = Experiments.run("cells=32 nonlinearity=-3*exp(u) nonlinear=newton levels=1");
        assertThat(run.residual(4) / Math.pow(run.residual(3), 2))
                .isCloseTo(run.residual(3) / Math.pow(run.residual(2), 2), within(0.05));
        assertThat(run.iterations()).isLessThanOrEqualTo(5);
    }

    @Test
    void tauMakesTheInjectedSolutionSolveTheCoarseEquation() {
        Setup setup = Experiments.setup("cells=16 nonlinearity=10*u^3 rhs=50*x boundary=x");
        double[] u = setup.problem().solution();
        double[] load = setup.hierarchy().space(2).vector();
        setup.hierarchy().transfer(3).restrict(setup.problem().f(), load);
        Arithmetic.add(load, 1, Tau.of(setup, u).values());
        double[] injected =
                IntStream.rangeClosed(0, 8).mapToDouble(j -> u[2 * j]).toArray();
        assertThat(Arithmetic.largest(setup.hierarchy().operator(2).residual(injected, load)))
                .isLessThan(1e-10);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "nonlinearity=u^3",
                "nonlinearity=u^3 nonlinear=newton cycle=FMG",
                "krylov=gmres restart=2 velocity_x=30"
            })
    void steppingBackGivesTheSameBits(String keys) {
        Setup setup = Experiments.setup("cells=16 rhs=40 " + keys);
        Timeline timeline = new Timeline(setup, 4);
        long end = timeline.positions().length();
        List<double[]> forwards = LongStream.rangeClosed(0, end)
                .mapToObj(k -> timeline.at(k).active().after().approximation().values())
                .toList();
        for (int k = (int) end; k >= 0; k--) {
            assertThat(timeline.at(k).active().after().approximation().values()).containsExactly(forwards.get(k));
        }
        assertThat(forwards.get((int) end)).containsExactly(after("cells=16 rhs=40 " + keys, 4));
    }
}
