package mgx.experiment.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import mgx.Experiments;
import mgx.experiment.ProblemKeys;
import mgx.experiment.run.Run;
import mgx.experiment.run.Setup;
import mgx.experiment.run.SmallCopy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AdviceTest {
    private static Advice advice(String keys) {
        Setup setup = Experiments.setup(keys);
        return Advice.of(Run.of(setup), setup);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "dimension=2 rhs=1 coefficient=if(x<0.3,1,1000) smoother=red-black|Galerkin matrices|0.61|coarse matrices",
                "dimension=2 rhs=1 coefficient_y=144|Smooth lines in y|0.08|coefficient",
                "dimension=2 rhs=1 coefficient=1000 smoother=richardson|Weight 1.25×10⁻⁴|0.56|scaling",
                "dimension=2 rhs=1 restriction=injection smoother=red-black|Full weighting|0.12|restriction",
                "dimension=2 cells=32 rhs=1 smoother=gauss-seidel krylov=cg|A symmetric cycle|0.07|symmetric",
                "rhs=1 cycle=none weight=1.5|Weight 2/3|0.997|amplifies",
                "rhs=1 weight=1.5|Weight 2/3|0.19|amplifies",
                "rhs=1 weight=0.7 residual_sign=true|No deliberate mistake|0.19|mistake",
                "dimension=2 rhs=1 cycle=additive|CG|0.36|preconditioner"
            })
    void theFirstRemedyHasTheFactorThatItPromises(String keys, String name, double factor, String cause) {
        Advice advice = advice(keys);
        assertThat(advice.cause()).contains(cause);
        assertThat(advice.remedies().get(0).name()).isEqualTo(name);
        assertThat(advice.remedies().get(0).factor()).isCloseTo(factor, within(0.02));
        for (Remedy remedy : advice.remedies()) {
            assertThat(Experiments.of(keys).setAll(String.join(" ", remedy.settings())))
                    .isEqualTo(remedy.experiment());
            Run run = Run.of(Setup.of(remedy.experiment()));
            assertThat(remedy.measure().equals("factor") ? run.factor() : run.meanFactor())
                    .isEqualTo(remedy.factor());
        }
    }

    @Test
    void aLargeProblemIsTriedOnASmallCopy() {
        Advice advice = advice("dimension=2 cells=512 rhs=1 coefficient_x=144 iterations=6");
        assertThat(advice.notes())
                .anySatisfy(note -> assertThat(note).contains("Semi-coarsening in x", "on a copy with 256 cells"));
        assertThat(advice.remedies()).allMatch(remedy -> remedy.experiment().get(ProblemKeys.CELLS) == 512);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dimension=2 cells=256 rhs=1 coefficient=if(x<0.37,1,1e6)",
                "dimension=2 cells=32 boundary_type=neumann rhs=cos(pi*x) restriction=injection",
                "dimension=2 cells=32 boundary_type=neumann rhs=x^2-1/3 weight=1.5"
            })
    void aRemedyHoldsAtFullSizeAndForAnyError(String keys) {
        assertThat(advice(keys).remedies())
                .isNotEmpty()
                .allSatisfy(remedy -> assertThat(Run.of(Setup.of(SmallCopy.fromNoise(remedy.experiment())))
                                .factor())
                        .as(remedy.name())
                        .isLessThan(0.85));
    }

    @Test
    void aSoundWeightIsNotBlamed() {
        assertThat(advice("dimension=2 rhs=1 coefficient=if(x<0.3,1,1000) smoother=red-black weight=1.05")
                        .cause())
                .doesNotContain("weight");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rhs=1",
                "dimension=2 rhs=1",
                "rhs=exp(x) tolerance=0",
                "rhs=0 tolerance=0",
                "rhs=1 boundary_type=neumann"
            })
    void hasNothingToSayWhereNoMethodWouldDoBetter(String keys) {
        assertThat(advice(keys)).isEqualTo(Advice.NONE);
    }
}
