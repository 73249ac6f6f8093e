package mgx.numerics.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import mgx.numerics.InputException;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-x^2|-9",
                "2^3^2|512",
                "2^-1|0.5",
                "x**2|9",
                "x²+y⁻¹|9.5",
                "2pi/π|2",
                "2x(y+1)|18",
                "1 − x|-2",
                "2×x·y|12",
                "LOG(e)|1",
                "if(x<=3,1,100)|1",
                "1<y<x|1",
                "1<x<y|0",
                "max(0,5)|5",
                "0,5*x|1.5",
                "3,3e-1|0.33",
                "2e-1|0.2",
                "sin(πx)|0",
                "√4|2",
                "atan2(0;1)|0",
                "1/2*x|1.5",
                "8/2/2|2",
                "1-2-3|-4"
            })
    void readsAsPeopleType(String text, double atThreeTwo) {
        assertThat(Formula.parse(text).at(3, 2)).isCloseTo(atThreeTwo, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sni(x)|Did you mean \"sin\"",
                "x)|Unexpected \")\" at character 2",
                "2*(x+1|never closed at character 3",
                "x+|ends too early",
                "1/2pi|two ways",
                "1,000|Write 1.000 or 1000",
                "xy|\"x*y\"",
                "min(x)|takes 2 arguments",
                "sin x|Write sin(",
                "1 2|at character 3",
                "z|variables are x and y"
            })
    void namesTheCauseAndThePlace(String text, String message) {
        assertThatThrownBy(() -> Formula.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesWhatWouldExhaustTheStack() {
        assertThatThrownBy(() -> Formula.parse("(".repeat(500) + "x")).hasMessageContaining("nested more than 100");
        assertThatThrownBy(() -> Formula.parse("x+".repeat(5000) + "x")).hasMessageContaining("limit is 2,000");
        assertThat(Formula.parse("xy".replace("y", "+y").concat("+x".repeat(990)))
                        .rows(new double[] {1})
                        .apply(1))
                .containsExactly(992);
    }

    @Property(seed = "2", tries = 3000)
    void anyTextIsRefusedOrEvaluatesAlikeByPointAndByRow(@ForAll("scraps") String text) {
        Formula formula;
        try {
            formula = Formula.parse(text);
        } catch (InputException refused) {
            assertThat(refused.reason()).isNotBlank();
            return;
        }
        assertThat(formula.rows(new double[] {0, 0.3}).apply(0.7))
                .containsExactly(formula.at(0, 0.7), formula.at(0.3, 0.7));
    }

    @Provide
    Arbitrary<String> scraps() {
        return Arbitraries.of(
                        "x",
                        "y",
                        "x",
                        "y",
                        "2",
                        "0,5",
                        "+",
                        "-",
                        "*",
                        "/",
                        "^",
                        "(",
                        ")",
                        "sin(x*y)",
                        "if(x<y,x,y)",
                        "max(",
                        ",",
                        "²",
                        "<",
                        " ",
                        "e",
                        "😀",
                        ".")
                .list()
                .ofMaxSize(7)
                .map(parts -> String.join("", parts));
    }
}
