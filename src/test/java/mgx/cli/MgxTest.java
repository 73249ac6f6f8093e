package mgx.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import mgx.experiment.file.ReadersTest;
import mgx.experiment.file.ResidualFile;
import mgx.experiment.file.TextFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MgxTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int run(String line) throws IOException {
        Path file = Files.writeString(
                folder.resolve("e.toml"),
                "[problem]\ncells = 8\nrhs = \"2\"\nexact = \"x*(1-x)\"\n[method]\ncycle = \"two-grid\"\n");
        return Mgx.execute(
                Stream.of(line.split(" "))
                        .map(word -> word.replace("FILE", file.toString()).replace("DIR", folder.toString()))
                        .toList(),
                new PrintWriter(out),
                new PrintWriter(err),
                path -> out.write("window " + path));
    }

    private JsonObject json(String line) throws IOException {
        assertThat(run(line + " --json")).as(err.toString()).isZero();
        return JsonParser.parseString(out.toString()).getAsJsonObject();
    }

    @Test
    void runHasItsFields() throws IOException {
        JsonObject run = json("run FILE");
        assertThat(run.keySet()).contains("unknowns", "levels", "status", "solve_seconds", "history");
        assertThat(run.get("unknowns").getAsInt()).isEqualTo(7);
        JsonObject first = run.getAsJsonArray("history").get(0).getAsJsonObject();
        assertThat(first.keySet()).contains("iteration", "residual", "work_units", "total_error");
        assertThat(first.get("residual").getAsDouble()).isCloseTo(2 * Math.sqrt(7.0 / 8), within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"run FILE", "run FILE --csv", "run FILE --json", "export FILE --figure residual --out DIR/h.csv"
            })
    void weReadEveryHistoryThatWeWrite(String line) throws IOException {
        for (String more : List.of(
                "", " --set problem.exact=", " --set method.weight=1e6 --set method.pre=20 --set problem.rhs=1e-50")) {
            out.getBuffer().setLength(0);
            List<Double> residuals = json("run FILE" + more).getAsJsonArray("history").asList().stream()
                    .map(iterate -> iterate.getAsJsonObject().get("residual").getAsDouble())
                    .toList();
            out.getBuffer().setLength(0);
            assertThat(run(line + more)).isZero();
            Path file = line.startsWith("export")
                    ? folder.resolve("h.csv")
                    : Files.writeString(folder.resolve("h.txt"), out.toString());
            assertThat(ResidualFile.read(file).get(0).residuals())
                    .zipSatisfy(
                            residuals,
                            (read, written) -> assertThat(read)
                                    .isCloseTo(written, withinPercentage(line.equals("run FILE") ? 0.5 : 0)));
        }
    }

    @Test
    void exportsAComparisonAndReadsItsCurvesBack() throws IOException {
        Files.writeString(
                folder.resolve("c.toml"),
                "kind='comparison'\n[[run]]\nproblem.rhs='1'\n[[run]]\ntitle='=mine, é'\nresiduals=[2,1,0.5]");
        assertThat(run("export DIR/c.toml --figure residual --out DIR/c.csv")).isZero();
        assertThat(ResidualFile.read(folder.resolve("c.csv")))
                .hasSize(2)
                .endsWith(new ResidualFile.History("=mine, é", List.of(1.0, 0.5, 0.25)));
    }

    @Test
    void aMatrixRunsWithoutAnExperiment() throws IOException {
        Files.writeString(folder.resolve("a.mtx"), ReadersTest.MATRIX);
        assertThat(json("run DIR/a.mtx").get("unknowns").getAsInt()).isEqualTo(3);
    }

    @Test
    void aBackslashInAPathIsExplained() throws IOException {
        Files.writeString(folder.resolve("w.toml"), "[problem]\nmesh = \"meshes\\triangle.msh\"");
        assertThat(run("run DIR/w.toml")).isEqualTo(2);
        assertThat(err.toString()).contains("w.toml:2", "\\t stands for a tab");
    }

    @Test
    void divergenceIsAResult() throws IOException {
        assertThat(json("run FILE --set method.weight=3").get("status").getAsString())
                .isEqualTo("diverged");
    }

    @Test
    void stepsNameTheLevelTheyWriteTo() throws IOException {
        assertThat(json("steps FILE --vectors DIR/v").getAsJsonArray("steps").asList())
                .map(step -> step.getAsJsonObject().get("kind").getAsString()
                        + step.getAsJsonObject().get("level"))
                .containsExactly("smooth1", "residual1", "restrict0", "solve0", "prolong1", "correct1", "smooth1");
        assertThat(Files.readAllLines(folder.resolve("v/step0000_start_level1_r.txt")))
                .containsExactly("0", "2", "2", "2", "2", "2", "2", "2", "0");
    }

    @Test
    void analyzeAgreesWithTheClosedForms() throws IOException {
        JsonObject analysis = json("analyze FILE");
        assertThat(analysis.get("convergence_factor").getAsDouble()).isCloseTo(1.0 / 9, within(1e-6));
        assertThat(analysis.get("two_grid_factor").getAsDouble()).isCloseTo(1.0 / 9, within(1e-6));
        assertThat(analysis.getAsJsonArray("damping").get(3).getAsDouble()).isCloseTo(1.0 / 3, within(1e-12));
    }

    @Test
    void whatDoesNotApplyIsNull() throws IOException {
        assertThat(json("analyze FILE --set problem.coefficient=1+x")
                        .get("two_grid_factor")
                        .isJsonNull())
                .isTrue();
    }

    @Test
    void sweepHasARowForEachSetting() throws IOException {
        assertThat(json("sweep FILE --vary method.weight=0.5:0.7:0.1")
                        .getAsJsonArray("rows")
                        .asList())
                .map(row -> row.getAsJsonObject().get("method.weight").getAsDouble())
                .containsExactly(0.5, 0.6, 0.7);
    }

    @Test
    void aBrokenLessonIsCountedBesideTheOthers() throws IOException {
        Files.writeString(folder.resolve("good.md"), TextFiles.packed("format-1/lesson.md"));
        Files.writeString(folder.resolve("bad.md"), "# T\n## P\n$x");
        assertThat(run("lessons check DIR --json")).isEqualTo(2);
        assertThat(out.toString()).contains("\"lessons\": 2", "\"questions\": 4", "\"faults\": 1");
        assertThat(err.toString()).contains("bad.md:3");
    }

    @Test
    void theStricterChecksOfALessonHaveToBeAskedFor() throws IOException {
        Files.writeString(folder.resolve("early.md"), "# T\n## P\nSOR");
        assertThat(run("lessons check DIR")).isZero();
        assertThat(run("lessons check DIR --strict")).isEqualTo(2);
        assertThat(err.toString()).contains("early.md:2", "before it is introduced");
    }

    @Test
    void aHandoutIsMadeOfALessonOfTheCourse() throws IOException {
        assertThat(json("lessons export 6 --answers --out DIR/h.html")
                        .get("file")
                        .getAsString())
                .endsWith("h.html");
        assertThat(Files.readString(folder.resolve("h.html")))
                .contains("One cycle by hand", "<td class=\"asked\">352</td>");
    }

    @ParameterizedTest
    @CsvSource({"residual,png,PNG", "damping,svg,μ", "cycle,pdf,%PDF", "mesh,csv,'level,node'", "levels,gif,GIF89a"})
    void exportTakesTheTypeFromTheExtension(String figure, String type, String mark) throws IOException {
        assertThat(run("export FILE --width 300 --height 200 --figure " + figure + " --out DIR/f." + type))
                .isZero();
        assertThat(new String(Files.readAllBytes(folder.resolve("f." + type)), UTF_8))
                .contains(mark);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "run DIR/none.toml|no such file",
                "run FILE --set method.wieght=1|method.weight",
                "run FILE --jsno|--json",
                "rn FILE|\"run\"",
                "run FILE --set problem.rhs=1/(x-0.5)|x = 0.5",
                "sweep FILE --vary method.weight=1:0:0.1|reversed",
                "sweep FILE --vary method.weight=0:1:1e-9|limit",
                "export FILE --figure resdual --out DIR/f.png|\"residual\"",
                "export FILE --figure mesh --out DIR/no/f.png|Cannot write",
                "run FILE --set problem.dimension=2 --set problem.cells=16384|MiB",
                "reproduce bohm|boerm",
                "lessons export 99 --out DIR/h.html|no lesson 99",
                "lessons export 1 --out DIR/h.pdf|.html",
                "lessons export DIR/none.md --out DIR/h.html|no such file",
                "lessons|check"
            })
    void badInputGetsOneMessageAndStatus2(String line, String cause) throws IOException {
        assertThat(run(line)).isEqualTo(2);
        assertThat(err.toString()).startsWith("mgx: ").contains(cause).hasLineCount(1);
        assertThat(out.toString()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"de", "tr"})
    void noLocaleChangesTheOutput(String language) throws IOException {
        run("run FILE --set METHOD.SMOOTHER=RICHARDSON --csv");
        String clean = out.toString();
        Locale usual = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag(language));
            run("run FILE --set METHOD.SMOOTHER=RICHARDSON --csv");
        } finally {
            Locale.setDefault(usual);
        }
        assertThat(out.toString()).startsWith("iteration,residual").isEqualTo(clean + clean);
    }
}
