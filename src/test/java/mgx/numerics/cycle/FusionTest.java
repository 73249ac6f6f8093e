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
