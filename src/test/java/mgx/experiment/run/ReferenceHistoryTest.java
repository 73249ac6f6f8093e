package mgx.experiment.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import mgx.Experiments;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class ReferenceHistoryTest {
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/reference-histories.txt", delimiter = '|', emptyValue = "")
    void agreesWithAnIndependentImplementation(
            String keys, int unknowns, int levels, String residuals, String totalErrors) {
        Setup setup = Experiments.setup(keys + " iterations=6 tolerance=0");
        List<Iterate> history = Run.of(setup).history();
        double[] expected = numbers(residuals);

        assertThat(setup.space().unknowns().count()).isEqualTo(unknowns);
        assertThat(setup.hierarchy().size()).isEqualTo(levels);
        assertThat(history).hasSize(7);
        for (int k = 0; k < 7 && expected[k] > 1e-9 * expected[0]; k++) {
            assertThat(history.get(k).residual()).isCloseTo(expected[k], within(1e-6 * expected[k]));
            if (totalErrors != null) {
                assertThat(history.get(k).totalError()).isCloseTo(numbers(totalErrors)[k], withinPercentage(1e-4));
            }
        }
    }

    private static double[] numbers(String text) {
        return Stream.of(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    }
}
