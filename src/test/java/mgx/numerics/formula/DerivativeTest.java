package mgx.numerics.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DerivativeTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "u^3 - 2*u + x",
                "-6*exp(u)",
                "sin(u)*cos(x*u)/(2 + u^2)",
                "tan(u) + tanh(u) + sinh(u)*cosh(y*u)",
                "sqrt(u^2 + 1) - log(2 + u) + abs(u)",
                "(2 + u)^u + 2^u",
                "min(u, 0.5*u^2) + max(u, x) + atan2(u, 1 + u^2)",
                "if(u > 0, u^2, -u)"
            })
    void itIsTheLimitOfDifferences(String text) {
        Formula g = Formula.parseInU(text);
        for (double u : new double[] {-0.7, 0.3, 1.1}) {
            double difference = (g.at(0.2, 0.9, u + 1e-6) - g.at(0.2, 0.9, u - 1e-6)) / 2e-6;
            assertThat(g.derivative().at(0.2, 0.9, u)).isCloseTo(difference, within(1e-8));
        }
    }

    @Test
    void aPowerHasADerivativeAtZero() {
        assertThat(Formula.parseInU("u^3").derivative().at(0, 0, 0)).isZero();
    }

    @Test
    void onlyTheNonLinearTermKnowsU() {
        assertThatThrownBy(() -> Formula.parse("u^2")).hasMessageContaining("The variables are x and y");
        assertThatThrownBy(() -> Formula.parseInU("v^2")).hasMessageContaining("The variables are u, x and y");
    }
}
