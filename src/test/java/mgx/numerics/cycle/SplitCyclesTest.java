package mgx.numerics.cycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import mgx.Experiments;
import mgx.experiment.run.Setup;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SplitCyclesTest {
    private static final String PROBLEM =
            "dimension=2 smoother=red-black rhs=noise boundary=1+x*y*y initial=noise cells=64 ";

    /** 384 cells are shared among threads, where there are several. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "pre=2",
                "pre=4 post=3",
                "cycle=W",
                "cycle=F",
                "cycle=FMG",
                "cycle=FMG fmg_repeats=2 fmg_interpolation=cubic",
                "cycle=two-grid",
                "restriction=half-weighting",
                "restriction=half-injection",
                "reaction=300",
                "coefficient_x=3",
                "cells=36 cells_y=2",
                "cells=72 cells_y=20 x_range=[0,3]",
                "coarse_operator=galerkin",
                "cells=384 pre=2",
                "cells=384 cycle=FMG post=2"
            })
    void agreesWithThePlainStepsToRoundOff(String keys) {
        Setup setup = Experiments.setup(PROBLEM + keys);
        SplitCycles fast = new SplitCycles(setup.solver(), 0);
        State split = setup.start();
        State plain = setup.start();
        assertThat(fast.applies()).isEqualTo(setup.hierarchy().size() > 1);

        for (int iteration = 1; iteration <= 3; iteration++) {
            double norm = fast.iterate(split, iteration);
            setup.solver().schedule(iteration).forEach(step -> setup.solver().execute(step, plain));
            assertThat(Experiments.distance(split.outer().u, plain.outer().u)).isLessThan(1e-11);
            assertThat(norm).isCloseTo(setup.solver().residualNorm(split), withinPercentage(1e-10));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "weight=1.1",
                "symmetric=true",
                "pre=0",
                "post=0",
                "smoother=jacobi",
                "krylov=gmres",
                "cycle=additive",
                "cycle=none",
                "coarsening=semi-y",
                "discretization=q1",
                "discretization=p1",
                "coefficient=1+x",
                "velocity_x=3",
                "nonlinearity=u^3",
                "interpolation=cubic",
                "boundary_left=neumann",
                "stale_guess=true",
                "dimension=1 boundary=0"
            })
    void leavesEveryOtherMethodAlone(String keys) {
        assertThat(new SplitCycles(Experiments.setup(PROBLEM + keys).solver(), 0).applies())
                .isFalse();
    }
}
