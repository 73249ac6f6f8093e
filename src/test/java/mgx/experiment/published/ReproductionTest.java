package mgx.experiment.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds our values to those of an independent SciPy implementation of the same set-ups. */
class ReproductionTest {
    private static double[] ours(Paper paper, String column, int... rows) {
        List<Claim> claims = paper.claims().stream()
                .filter(claim -> claim.column().equals(column))
                .toList();
        return IntStream.of(rows).mapToDouble(row -> claims.get(row).compute()).toArray();
    }

    private static double[] numbers(String text) {
        return Stream.of(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Square;0.099 0.153 0.168 0.171 0.172 0.172",
                "Disc;0.283 0.684 0.903 0.974 0.994 0.998",
                "Disc, tensor;0.174 0.198 0.200 0.200 0.200 0.200"
            })
    void boerm(String column, String checked) {
        assertThat(ours(Paper.BOERM, column, 0, 1, 2, 3, 4, 5)).containsExactly(numbers(checked), within(0.002));
    }

    @Test
    void boermRobustness() {
        assertThat(Paper.BOERM_ROBUSTNESS.claims().stream()
                        .filter(claim -> claim.row().equals("ℓ = 5"))
                        .mapToDouble(Claim::compute)
                        .toArray())
                .containsExactly(numbers("0.360 0.328 0.562 0.275 0.091 0.091 0.095 0"), within(0.002));
    }

    @ParameterizedTest
    @CsvSource({
        "GREENBAUM_1,CG-DS,44 45 46 48 49 46,43 44 45 48 49 45",
        "GREENBAUM_2,MGCGDS(1),13 14 13 13 14 35,14 14 14 14 14 35",
        "GREENBAUM_2,MGCGDS(2),11 11 11 11 11 30,11 11 11 11 11 30",
        "GREENBAUM_2,MGCGDS(3),19 19 18 18 19 31,17 18 17 18 19 31"
    })
    void greenbaum(Paper paper, String column, String checked, String withOurSeed) {
        // SciPy draws other random data, which moves a count by up to 2. With our seed any change is a regression.
        assertThat(ours(paper, column, 0, 1, 2, 3, 4, 5))
                .containsExactly(numbers(checked), within(2.0))
                .containsExactly(numbers(withOurSeed));
    }

    @Test
    void greenbaumsSteepestDescentFailsWhereTheCoefficientVaries() {
        double[] counts = ours(Paper.GREENBAUM_1, "MG-SD", 0, 1, 2, 3, 4, 5);
        assertThat(Arrays.copyOf(counts, 3))
                .containsExactly(numbers("13.5 27 29"), within(1.0))
                .containsExactly(14, 28, 30);
        assertThat(counts[3]).isBetween(116.0, 168.0);
        assertThat(counts).endsWith(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"MDS;10 19 22 25 28 32 36", "V(1,1);7 7 8 8 9 9 10"})
    void langerAndNeumueller(String column, String checked) {
        assertThat(ours(Paper.LANGER_NEUMUELLER, column, 1, 3, 5, 7, 9, 13, 17)).containsExactly(numbers(checked));
    }

    @ParameterizedTest
    @CsvSource({"SALGADO_WISE,8", "PYRO,4"})
    void everyCellOfACourseCodeAgrees(Paper paper, int cells) {
        assertThat(paper.claims()).hasSize(cells).allMatch(claim -> claim.agrees(claim.compute()));
    }

    @Test
    void aCountOfCgEndsWhereItsOwnResidualMeetsTheTolerance() {
        // On 32,768 cells the true residual stays a little above the tolerance.
        assertThat(ours(Paper.LANGER_NEUMUELLER, "V(1,1)", 11, 12, 13)).containsExactly(9, 9, 9);
    }

    @Test
    void aCellThatDiffersIsShownAsDiffering() {
        Claim claim = Paper.BOERM.claims().stream()
                .filter(c -> c.column().equals("Disc"))
                .findFirst()
                .orElseThrow();
        assertThat(claim.agrees(claim.compute())).isFalse();
        assertThat(claim.formatDifference(claim.compute())).isEqualTo("−0.018");
    }
}
