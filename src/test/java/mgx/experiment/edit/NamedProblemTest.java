package mgx.experiment.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import mgx.Experiments;
import mgx.experiment.Experiment;
import mgx.experiment.MethodKeys;
import mgx.experiment.Parameter;
import mgx.experiment.ProblemKeys;
import mgx.experiment.lab.Laboratory;
import mgx.experiment.run.Run;
import mgx.experiment.run.Setup;
import mgx.experiment.run.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NamedProblemTest {
    private static final Experiment STRING = NamedProblem.STRING.applyTo(Experiment.DEFAULT);

    private static Experiment edit(Experiment before, Parameter<?> key, String text) {
        return Edit.of(before, key, key.parseInto(before, text)).experiment();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dimension=1",
                "dimension=2",
                "dimension=1 boundary_type=neumann",
                "dimension=2 boundary_type=neumann"
            })
    void theExactSolutionIsThatOfTheLoad(String pairs) {
        double[] errors = Stream.of(32, 64)
                .mapToDouble(cells -> Setup.of(StandardLoad.applyTo(Experiments.of(pairs + " cells=" + cells)))
                        .discretizationError())
                .toArray();
        assertThat(errors[0] / errors[1]).isCloseTo(4, within(0.15));
    }

    @ParameterizedTest
    @ValueSource(strings = {"l-shape", "disc"})
    void anInsulatedMeshGetsALoadThatHasASolution(String domain) {
        assertThat(Run.of(Setup.of(StandardLoad.applyTo(Experiments.of("boundary_type=neumann domain=" + domain))))
                        .status())
                .isEqualTo(Status.CONVERGED);
    }

    @Test
    void eachCanBeChosenAfterAnyOther() {
        for (NamedProblem first : NamedProblem.values()) {
            for (NamedProblem second : NamedProblem.values()) {
                Experiment e = second.applyTo(
                        first.applyTo(Experiments.of("dimension=2 smoother=zebra coefficient=1+y pre=3")));
                assertThat(NamedProblem.of(e)).contains(second);
                assertThat(Laboratory.of(e, null).start().error().norm()).isPositive();
                assertThat(e.get(MethodKeys.PRE)).isEqualTo(3);
            }
        }
    }

    @Test
    void theLoadFollowsTheDimensionAndAFalseExactSolutionGoes() {
        assertThat(NamedProblem.of(edit(STRING, ProblemKeys.DIMENSION, "2"))).contains(NamedProblem.PLATE);
        assertThat(edit(STRING, ProblemKeys.RHS, "1").has(ProblemKeys.EXACT)).isFalse();
        Experiment stiffer = edit(STRING, ProblemKeys.COEFFICIENT, "2");
        assertThat(stiffer.has(ProblemKeys.EXACT)).isFalse();
        assertThat(edit(stiffer, ProblemKeys.COEFFICIENT, "")).isEqualTo(STRING);
    }
}
