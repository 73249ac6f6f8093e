package mgx.experiment.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mgx.Experiments;
import mgx.experiment.Experiment;
import mgx.experiment.MethodKeys;
import mgx.experiment.ProblemKeys;
import mgx.numerics.InputException;
import mgx.numerics.smoother.SmootherKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExperimentFileTest {
    private static final String SAMPLE = TextFiles.packed("format-1/experiment.toml");

    @TempDir
    Path folder;

    @Test
    void opensFormat1WholeAndWritesItBack() {
        Experiment e = ExperimentFile.parse(SAMPLE, "sample");
        assertThat(e.get(MethodKeys.SMOOTHER)).isEqualTo(SmootherKind.ZEBRA);
        assertThat(ExperimentFile.text(e)).isEqualTo(SAMPLE);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-32LE,true", "windows-1252,false"
    })
    void readsEveryEncoding(String charset, boolean mark) throws IOException {
        Path file = folder.resolve("e.toml");
        Files.writeString(
                file,
                (mark ? "\uFEFF" : "")
                        + "title = \"Börm\"\r\n[Method]\r\nSmoother = \"JACOBI\"\r\ncycle = \"w\"\r\nweight = \"0,5\"\r\n",
                Charset.forName(charset));
        assertThat(ExperimentFile.read(file).checked())
                .isEqualTo(Experiments.of("title=Börm smoother=jacobi cycle=W weight=0.5"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[method]~smother = 1|f:2: Unknown key|method.smoother",
                "[method]~cycle = 'VV'|f:2: method.cycle|Did you mean",
                "[metod]|f:1|\"method\"",
                "[problem]~~rhs = 'sin(x'|f:3: problem.rhs|never closed",
                "format = 2~new = 1|f:1|newer",
                "[method]~weight = 0,5|f:2|decimal point",
                "[problem]~cells = 1|f:2|whole number",
                "[method]~cells = 8|f:2|problem.cells",
                "[method]~smoother = 'zebra'|f:2|dimension 2"
            })
    void namesThePlaceAndTheCause(String text, String place, String cause) {
        assertThatThrownBy(() -> ExperimentFile.parse(text.replace('~', '\n'), "f"))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(place)
                .hasMessageContaining(cause);
    }

    @Test
    void aFileNameFollowsTheExperimentToItsNewFolder() throws IOException {
        Experiment e = Experiment.DEFAULT.with(ProblemKeys.MATRIX, folder.resolve("a.mtx"));
        Path file = Files.createDirectory(folder.resolve("sub")).resolve("e.toml");
        ExperimentFile.save(e, file);
        assertThat(file).content().contains("\"../a.mtx\"");
        assertThat(ExperimentFile.read(file).experiment()).isEqualTo(e);
    }

    @Test
    void aFailedSaveKeepsTheOldFileAndLeavesNoOther() throws IOException {
        Path file = Files.writeString(folder.resolve("e.toml"), "old");
        assertThatThrownBy(() -> SafeFile.write(file, out -> {
                    out.write(new byte[20_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessageContaining("No space left")
                .hasMessageContaining("unchanged");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("e.toml");
    }

    @Test
    void textStaysTextInCsv() {
        assertThat(new Table(List.of("a"), List.of(List.of("=1+1"), List.of("x,\"y\""), List.of(-1.5))).csv())
                .isEqualTo("a\n'=1+1\n\"x,\"\"y\"\"\"\n-1.5\n");
    }
}
