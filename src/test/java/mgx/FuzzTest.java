package mgx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgx.experiment.Experiment;
import mgx.experiment.ProblemKeys;
import mgx.experiment.file.Document;
import mgx.experiment.file.ExperimentFile;
import mgx.experiment.file.Gmsh;
import mgx.experiment.file.ReadersTest;
import mgx.experiment.file.ResidualFile;
import mgx.experiment.file.TextFiles;
import mgx.experiment.lab.Laboratory;
import mgx.experiment.run.Setup;
import mgx.experiment.study.Comparison;
import mgx.experiment.study.Variation;
import mgx.figure.catalog.Picture;
import mgx.figure.catalog.Screen;
import mgx.figure.catalog.Tab;
import mgx.figure.export.Print;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Style;
import mgx.figure.paint.Typeset;
import mgx.figure.view.Subject;
import mgx.figure.view.View;
import mgx.figure.view.ViewKeys;
import mgx.lesson.LessonCheck;
import mgx.lesson.LessonFile;
import mgx.lesson.text.Prose;
import mgx.numerics.InputException;
import mgx.numerics.formula.Formula;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded. The property {@code fuzz} multiplies the number of tries. */
class FuzzTest {
    private static final int EFFORT = Integer.getInteger("fuzz", 1);
    private static final List<String> PIECES = List.of(
            "\n",
            "\"",
            "'",
            "[",
            "]",
            "{{",
            "}}",
            "$",
            "$$",
            "```",
            "\\",
            "=",
            ",",
            "-",
            "e",
            "0",
            "99999999999999999999",
            "1e999",
            "nan",
            "(",
            ")",
            "^",
            "\u0000",
            "é",
            "𝛼",
            " ",
            "## ",
            "> ",
            "%",
            ";",
            "|",
            ".");

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, 40 * EFFORT);
    }

    static Stream<Arguments> readers() {
        return Stream.of(
                reader(
                        "experiment",
                        TextFiles.packed("format-1/experiment.toml"),
                        file -> ExperimentFile.read(file).checked()),
                reader(
                        "comparison",
                        TextFiles.packed("format-1/comparison.toml"),
                        file -> Comparison.read(Document.read(file), file)),
                reader(
                        "lesson",
                        TextFiles.packed("format-1/lesson.md"),
                        file -> LessonFile.read(file).draft().pages().stream()
                                .flatMap(page -> page.prose().spans(Prose.Maths.class))
                                .map(maths -> Typeset.of(maths.latex()))
                                .toList()),
                reader("guided lesson", TextFiles.packed("format-1/guided.md"), LessonFile::read),
                reader(
                        "matrix",
                        ReadersTest.MATRIX,
                        file -> Setup.of(Experiment.DEFAULT.with(ProblemKeys.MATRIX, file))
                                .withSomethingToSolve()),
                reader(
                        "mesh 2.2",
                        ReadersTest.MESH_2,
                        file -> Setup.of(Experiment.DEFAULT.with(ProblemKeys.MESH, file))),
                reader(
                        "instructor's lesson",
                        """
                        ---
                        title: T
                        ---
                        ## P {#p}
                        | a | $b$ |
                        |---|--:|
                        | 1[^n] | <b>2</b> |

                        $\\newcommand{\\n}[1]{\\|#1\\|}$ \\(\\n x\\) $5
                        \\begin{align}a&=\\text{жук}\\label{e}\\\\ b\\end{align} \\eqref{e} ![i](a.png) [l](#p)

                        [^n]: Note
                        """,
                        file -> LessonCheck.faults(LessonFile.parse(
                                TextFiles.read(file, 10_000)
                                        .replace("## P", "## P\n```setup\npictures='cycle'\n```\n###"),
                                "f",
                                Optional.of(file)))),
                reader(
                        "log",
                        "Initial residual 9\n  1 KSP Residual norm 1.5\n  2 KSP Residual norm 2e-1\n\nit  res\n0  1\n1  0.5\nEnd\n",
                        ResidualFile::read),
                reader(
                        "printed array",
                        "r =\n 1.0e+03 *\n Columns 1 through 2\n 1.2 0.2\n Column 3\n 0.04\n",
                        ResidualFile::read),
                reader("mesh 4.1", ReadersTest.MESH_4, file -> Gmsh.read(file, triangles -> {})),
                reader("residuals", "iteration,residual\n0,1.5\n1,2e-1\n2,0.03\n", ResidualFile::read),
                reader(
                        "formula",
                        "if(x<0.5, 2pi*x², sqrt(abs(−y))) + 1,5e-3",
                        file -> Formula.parse(TextFiles.read(file, 1000)).at(0.3, 0.6)),
                reader("range", "method.weight=0.1:1:0.1", file -> Variation.parse(TextFiles.read(file, 1000))));
    }

    private static Arguments reader(String name, String sample, Function<Path, Object> read) {
        return Arguments.of(Named.of(name, sample), Named.of("read", read));
    }

    @ParameterizedTest
    @MethodSource("readers")
    void aDamagedFileIsReadOrRefusedWithAMessage(String sample, Function<Path, Object> read) throws IOException {
        Random random = new Random(1);
        for (int attempt = 0; attempt < 300 * EFFORT; attempt++) {
            StringBuilder text = new StringBuilder(sample);
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                text.replace(
                        at,
                        Math.min(text.length(), at + (random.nextInt(12) == 0 ? 500 : random.nextInt(3))),
                        random.nextBoolean() ? "" : PIECES.get(random.nextInt(PIECES.size())));
            }
            Path file = Files.write(folder.resolve("f"), text.toString().getBytes(UTF_8));
            assertThatCode(() -> {
                        try {
                            assertThat(read.apply(file)).isNotNull();
                        } catch (InputException refusal) {
                            assertThat(refusal.describe()).isNotBlank().doesNotContain("Exception");
                        }
                    })
                    .as(text.toString())
                    .doesNotThrowAnyException();
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anyExperimentReadsBackEqualRunsAndIsDrawn(int seed) {
        Random random = new Random(7919L * seed);
        Experiment e = RandomExperiments.of(random);
        assertThat(ExperimentFile.parse(ExperimentFile.text(e), "saved")).isEqualTo(e);
        assertThatCode(() -> {
                    Laboratory lab;
                    try {
                        lab = Laboratory.of(e, null);
                    } catch (InputException refusal) {
                        assertThat(refusal.key()).isNotEmpty();
                        return;
                    }
                    // The dense theory takes seconds in 2D, so only some experiments get it.
                    for (Tab tab : Stream.of(Tab.values())
                            .filter(tab -> tab.screen() != Screen.THEORY || seed % 4 == 0)
                            .toList()) {
                        Subject subject = new Subject(
                                lab,
                                tab.clock(),
                                random.nextInt(60),
                                View.DEFAULT
                                        .with(ViewKeys.SURFACE, random.nextBoolean())
                                        .with(ViewKeys.FIT, random.nextBoolean())
                                        .with(ViewKeys.LOGARITHMIC, random.nextBoolean()),
                                true);
                        for (Picture picture : tab.plan().pictures()) {
                            Figure figure = picture.orNotice(subject);
                            new Print(100 + random.nextInt(300), 100 + random.nextInt(200), Style.DEFAULT)
                                    .image(figure, 1, random.nextDouble());
                            assertThat(figure.description()).isNotBlank();
                            assertThat(figure.data().csv()).isNotBlank();
                        }
                    }
                })
                .as(e.toString())
                .doesNotThrowAnyException();
    }
}
