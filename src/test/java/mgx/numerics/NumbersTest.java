package mgx.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import mgx.numerics.formula.Formula;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0|0", "0.33333|0.333", "-1240.4|−1,240", "2.58e-5|2.58×10⁻⁵", "1e10|10¹⁰", "999.9|1,000"})
    void briefKeepsThreeDigits(double value, String text) {
        assertThat(Numbers.brief(value)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"0.6,0.600", "0.99992,0.999920", "-0.3333,−0.333", "15.5,15.5", "1,1.000"})
    void aFactorNearOneIsNeverShownAsOne(double value, String text) {
        assertThat(Numbers.factor(value)).isEqualTo(text);
    }

    @Property(seed = "1")
    void exactTextReadsBack(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits);
        Assume.that(Double.isFinite(value));
        assertThat(Formula.number(Numbers.exact(value)) == value).isTrue();
    }

    @Test
    void findsFractionsAndOnlyThose() {
        assertThat(Numbers.fraction(-1.0 / 6)).contains("−1/6");
        assertThat(Numbers.fraction(Math.PI)).isEmpty();
    }
}
