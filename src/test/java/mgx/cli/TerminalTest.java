package mgx.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "IBM850|Gauss-Seidel, Börm: sigma = -2×10^-12, lambda",
                "US-ASCII|Gauss-Seidel, Borm: sigma = -2x10^-12, lambda",
                "UTF-8|Gauss–Seidel, Börm: σ = −2×10⁻¹², λ"
            })
    void aConsoleGetsWhatItsCodePageCanShow(String codePage, String shown) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (PrintWriter out = Terminal.of(bytes, Charset.forName(codePage))) {
            out.print("Gauss–Seidel, Börm: σ = −2×10⁻¹², λ");
        }

        assertThat(bytes.toString(Charset.forName(codePage))).isEqualTo(shown);
    }
}
