package mgx.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import mgx.Experiments;
import mgx.numerics.InputException;
import mgx.numerics.grid.Interval;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RulesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            centering=cell discretization=p1 | problem.centering | problem.discretization
            centering=cell domain=disc | problem.centering | problem.domain
            centering=cell restriction=injection | method.restriction | problem.centering
            centering=cell restriction=half-injection | method.restriction | problem.centering
            centering=cell dimension=2 restriction=half-weighting | method.restriction | problem.centering
            restriction=average | method.restriction | problem.centering
            interpolation=constant | method.interpolation | problem.centering
            interpolation=cubic centering=cell | method.interpolation | problem.centering
            interpolation=cubic domain=l-shape | method.interpolation | problem.domain
            cycle=FMG fmg_interpolation=constant | method.fmg_interpolation | problem.centering
            boundary_left=periodic | problem.boundary_left | problem.boundary_right
            dimension=2 boundary_type=periodic boundary_top=neumann | problem.boundary_top | problem.boundary_bottom
            domain=disc boundary_type=periodic | problem.boundary_type | problem.domain
            smoother=zebra | method.smoother | problem.dimension
            krylov=cg cycle=FMG | method.krylov | method.cycle
            """)
    void aConflictNamesBothKeys(String keys, String first, String second) {
        assertThat(Rules.conflict(Experiments.of(keys)).orElseThrow().describe())
                .startsWith(first + ": ")
                .contains(second + " = ");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[1, 1] | smaller",
                "[2, 1] | smaller",
                "[1] | two ends",
                "[0, 1, 2] | two ends",
                "[1000, 1000.0000001] | too short",
                "[0, x] | x",
                "[0, 1e300] | not a number"
            })
    void aBadRangeIsRefused(String range, String reason) {
        assertThatThrownBy(() -> Experiment.DEFAULT.set("problem.x_range", range))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[-0.5, 2]", "-1/2, 2", "-0,5; 2", " [ −0.5 ,1+1 ] "})
    void aRangeMayBeWrittenInSeveralWays(String range) {
        assertThat(Experiment.DEFAULT.set("problem.x_range", range).get(GridKeys.X_RANGE))
                .isEqualTo(new Interval(-0.5, 2));
    }
}
