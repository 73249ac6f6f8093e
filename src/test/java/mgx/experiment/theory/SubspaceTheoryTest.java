package mgx.experiment.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import mgx.Experiments;
import mgx.experiment.run.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SubspaceTheoryTest {

    private static SubspaceTheory theory(String keys) {
        return SubspaceTheory.of(Experiments.setup("discretization=p1 " + keys)).require();
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 32, 64})
    void hasTheClosedFormsOfTheString(int n) {
        SubspaceTheory theory = theory("cells=" + n);
        assertThat(theory.finest().nodal()).isCloseTo(1 / (1 - Math.cos(Math.PI / n)), within(1e-6));
        // In 1D the hierarchical basis is orthogonal in energy.
        assertThat(theory.finest().twoLevel()).isCloseTo(1, within(1e-9));
        assertThat(theory.finest().multilevel()).isCloseTo(1, within(1e-9));
        assertThat(theory.reducedCondition()).isCloseTo(2 * Math.pow(Math.cos(Math.PI / 2 / n), 2), within(1e-9));
        assertThat(theory.constant()).isCloseTo(Math.sqrt(0.5), within(1e-9));
        for (int j = 1; j < n; j++) {
            assertThat(theory.missed()[j - 1]).isCloseTo(2 * j == n ? 1 : Math.sin(j * Math.PI / 2 / n), within(1e-8));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"dimension=2 cells=16", "domain=l-shape refinements=2", "cells=32 coefficient=if(x<0.47,1000,1)"
            })
    void noShareExceedsItsBoundAndCoarseLevelsLowerTheConstant(String keys) {
        SubspaceTheory theory = theory(keys);
        for (int j = 0; j < theory.missed().length; j++) {
            assertThat(theory.missed()[j]).isLessThanOrEqualTo(Math.min(1, theory.bound(j)) + 1e-9);
        }
        assertThat(theory.finest().twoLevel()).isLessThan(theory.finest().nodal() / 5);
        assertThat(theory.finest().multilevel()).isLessThan(theory.finest().nodal() / 5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "coefficient_x=1",
                "coefficient_x=x coefficient_y=1/x",
                "coefficient_x=1e8",
                "coefficient_x=1e-8",
                "reaction=100*x"
            })
    void theWorstProblemOfTheFamilyHasTheFactorOfTheSquare(String keys) {
        Setup square = Experiments.setup(
                "dimension=2 cells=16 discretization=q1 smoother=line-jacobi weight=0.5 coarsening=semi-y " + keys);
        TensorFamily family = TensorFamily.of(square.experiment()).require();
        assertThat(family.members()).hasSize(15);
        assertThat(family.largestFactor())
                .isCloseTo(Measurement.of(square).require().radius(), within(1e-3));
        assertThat(family.largestConstant()).isBetween(2 - 1e-9, TensorFamily.PUBLISHED_CONSTANT);
    }

    @Test
    void theConstantRunsFromThatOfLaplaceToThatOfTheMassMatrix() {
        List<TensorFamily.Member> samples =
                TensorFamily.of(Experiments.of("cells=32")).require().samples();
        assertThat(samples.get(0).constant()).isCloseTo(2, within(1e-3));
        assertThat(samples.get(samples.size() - 1).constant()).isBetween(3.95, 4.0);
    }

    @Test
    void aCoefficientThatDependsOnYHasNoFamily() {
        assertThatThrownBy(TensorFamily.of(Experiments.of("dimension=2 coefficient=1+y"))::require)
                .hasMessageContaining("x alone");
    }
}
