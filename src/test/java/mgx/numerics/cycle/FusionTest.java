package mgx.numerics.cycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import mgx.Experiments;
import mgx.experiment.run.Setup;
import mgx.numerics.grid.Wavefront;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FusionTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "cells=384 smoother=red-black pre=2",
                "cells=384 smoother=red-black cycle=W weight=1.1 symmetric=true",
                "cells=384 cycle=FMG boundary=x+y pre=7",
                "cells=384 cycle=F pre=0",
                "cells=322 smoother=red-black post=0 restriction=half-weighting",
                "cells=320 boundary_type=neumann reaction=1 smoother=red-black cycle=W",
                "cells=320 discretization=p1 krylov=cg",
                "cells=128 discretization=q1 smoother=red-black",
                "cells=128 coefficient=1+x*y smoother=red-black coarse_operator=galerkin",
                "cells=320 coarsening=semi-y smoother=zebra",
                "cells=320 coarsening=semi-x smoother=line-jacobi lines=y",
                "cells=128 cycle=additive krylov=cg",
                "cells=384 cycle=none",
                "cells=128 smoother=cg",
                "cells=320 boundary_left=neumann boundary_top=neumann smoother=red-black cycle=FMG boundary=x",
                "cells=320 cells_y=160 boundary_right=neumann boundary_bottom=neumann restriction=half-injection",
                "cells=320 centering=cell smoother=red-black boundary=y",
                "cells=320 boundary_bottom=periodic boundary_top=periodic",
                "cells=128 interpolation=cubic coarse_operator=galerkin levels=2 coarsest_sweeps=2",
                "cells=256 cycle=FMG fmg_interpolation=cubic levels=2 coarsest_sweeps=3",
                "cells=128 coarsening=algebraic"
            })
    void givesTheBitsOfThePlainSteps(String method) {
        Setup setup = Experiments.setup("dimension=2 rhs=sin(5*x)+y initial=random " + method);
        Solver solver = setup.solver();
        State plain = setup.start();
        State fused = setup.start();
        for (int iteration = 1; iteration <= 2; iteration++) {
            solver.schedule(iteration).forEach(step -> solver.execute(step, plain));
            double norm = solver.iterate(fused, iteration);
            assertThat(Arrays.mismatch(fused.outer().u, plain.outer().u)).isEqualTo(-1);
            assertThat(norm)
                    .isCloseTo(
                            setup.space().norm(setup.problem().operator().residual(plain.outer().u, plain.outer().f)),
                            withinPercentage(1e-10));
        }
    }

    @Test
    void aStepInAnUnknownOrderIsNeverSkipped() {
        Setup setup = Experiments.setup("dimension=2 cells=128 cycle=two-grid rhs=1 initial=random");
        State plain = setup.start();
        State fused = setup.start();
        // Here the correction adds the residual, and the last residual has no reader.
        List<Step> steps = List.of(
                new Step(Action.PRE_SMOOTH, 1),
                new Step(Action.RESIDUAL, 1),
                new Step(Action.CORRECT, 1),
                new Step(Action.RESTRICT, 0),
                new Step(Action.RESIDUAL, 1));
        steps.forEach(step -> setup.solver().execute(step, plain));
        Fusion fusion = new Fusion(setup.solver(), fused);
        steps.forEach(fusion);
        fusion.flush();
        assertThat(Arrays.mismatch(fused.outer().u, plain.outer().u)).isEqualTo(-1);
        assertThat(Arrays.mismatch(fused.level(0).f, plain.level(0).f)).isEqualTo(-1);
        assertThat(Arrays.mismatch(fused.outer().scratch(), plain.outer().scratch()))
                .isEqualTo(-1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7})
    void noNumberOfBandsChangesAWavefront(int bands) {
        int rows = 120;
        long[][] values = new long[6][rows + 2];
        Arrays.setAll(values[0], row -> row * 7L + 1);
        IntFunction<Wavefront.Stage> stage = s -> (row, lane) ->
                values[s + 1][row + 1] = 3 * values[s][row] + 5 * values[s][row + 1] + 11 * values[s][row + 2];
        List<Wavefront.Stage> stages = IntStream.range(0, 5).mapToObj(stage).toList();
        Wavefront.run(rows, bands, stages);
        long[] result = values[5].clone();
        stages.forEach(each -> IntStream.range(0, rows).forEach(row -> each.run(row, 0)));
        assertThat(result).isEqualTo(values[5]);
    }
}
