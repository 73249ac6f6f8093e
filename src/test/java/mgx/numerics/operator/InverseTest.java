package mgx.numerics.operator;

import static org.assertj.core.api.Assertions.assertThat;

import mgx.Experiments;
import mgx.experiment.run.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InverseTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "cells=2",
                "cells=63",
                "dimension=2 cells=25",
                "dimension=2 cells=12 discretization=q1 coefficient_x=50 reaction=3",
                "dimension=2 cells=12 discretization=p1 reaction=3",
                "dimension=2 cells=31 coefficient=1+x*y",
                "dimension=2 cells=9 boundary_type=neumann",
                "cells=9 boundary_type=neumann",
                "domain=l-shape",
                "domain=disc boundary_type=neumann refinements=1",
                "dimension=2 cells=150 coefficient=if(x<0.5,1,1000)"
            })
    void theExactSolverRecoversAKnownVector(String keys) {
        Problem problem = Experiments.setup(keys).problem();
        double[] wanted = Experiments.noise(problem.space(), 4);
        if (problem.isSingular()) {
            problem.space().removeMean(wanted);
        }
        double[] found = problem.exactSolver()
                .solve(problem.space().vector(), problem.operator().apply(wanted));
        assertThat(Experiments.distance(found, wanted)).isLessThan(1e-10);
    }
}
