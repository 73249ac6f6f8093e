package mgx.numerics.cycle;

import static org.assertj.core.api.Assertions.assertThat;

import mgx.Experiments;
import mgx.experiment.run.Problem;
import org.junit.jupiter.api.Test;

class ExactSolverTest {
    /** Its squares overflow, so CG gives NaN and the factors have to take over. */
    @Test
    void aLoadThatBreaksConjugateGradientsIsSolvedDirectly() {
        Problem problem = Experiments.setup("dimension=2 cells=144 coefficient=1+x rhs=1e200")
                .problem();
        double residual = problem.space().norm(problem.operator().residual(problem.solution(), problem.f()));
        assertThat(residual).isLessThan(1e-9 * problem.space().norm(problem.f()));
    }
}
