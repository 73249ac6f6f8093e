package mgx.experiment.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import mgx.Experiments;
import mgx.experiment.Experiment;
import mgx.numerics.formula.Formula;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class KitTest {
    @TempDir
    Path folder;

    private List<Grade> grades(String exercise, Language language, Map<String, Object> keys) {
        Kit.write(folder, Experiments.of(exercise), language);
        OwnResults.save(folder, keys);
        return Grader.of(Kit.open(folder));
    }

    @ParameterizedTest
    @CsvSource({"1,jacobi", "2,jacobi", "1,gauss-seidel", "2,gauss-seidel", "2,red-black"})
    void aRightSolutionIsRightThroughout(int dimension, String smoother) {
        List<Grade> grades = grades(
                "cells=16 pre=2 dimension=" + dimension + " smoother=" + smoother,
                Language.PYTHON,
                Map.of("smoother", smoother, "pre", 2));
        assertThat(grades).hasSize(6).allMatch(grade -> grade.state() == Grade.State.RIGHT);
    }

    @ParameterizedTest
    @CsvSource({
        "last_point_skipped,SWEEP,leave out the last unknown,'u[1, 15]'",
        "residual_sign,RESIDUAL,is −1 times ours,'r[1, 1]'",
        "rhs_too_large,RESTRICT,is 4 times ours,'fc[1, 1]'",
        "restriction,RESTRICT,Yours is injection,'1/16 · r[1, 1]'",
        "prolongation_gaps,PROLONG,left at zero,'1/4 · uc[1, 1]'",
        "lost_post_smoothing,VCYCLE,have no effect,'u[1, 1]'",
        "stale_guess,VCYCLE,old values,After the second cycle",
        "half_correction,VCYCLE,We do not know,'u[1, 1]'"
    })
    void theFirstWrongFunctionGetsItsMistakeAndItsEntry(String bug, Part part, String finding, String entry) {
        List<Grade> grades = grades("dimension=2 cells=16", Language.PYTHON, Map.of(bug, true));
        Grade wrong = grades.stream()
                .filter(grade -> grade.state() != Grade.State.RIGHT)
                .findFirst()
                .orElseThrow();
        assertThat(wrong.part()).isEqualTo(part);
        assertThat(wrong.state()).isEqualTo(Grade.State.WRONG);
        assertThat(wrong.finding()).contains(finding);
        assertThat(wrong.details().get(0)).contains(entry);
    }

    @ParameterizedTest
    @ValueSource(strings = {"jacobi", "richardson", "gauss-seidel", "red-black"})
    void theArithmeticOfEveryEntryAddsUp(String smoother) {
        Kit.write(folder, Experiments.of("dimension=2 cells=8 weight=0.3 smoother=" + smoother), Language.MATLAB);
        Answers answers = new Answers(Kit.open(folder));
        for (Part part : List.of(Part.SWEEP, Part.RESIDUAL, Part.RESTRICT, Part.PROLONG)) {
            double[] right = answers.of(part);
            answers.gridOf(part).unknowns().forEach(node -> {
                String text = answers.arithmetic(part, node).orElseThrow();
                String numbers = text.substring(text.indexOf(" = ") + 3)
                        .replace('·', '*')
                        .replace('−', '-');
                assertThat(Formula.parse(numbers).at(0, 0)).as(text).isCloseTo(right[node], within(1e-4));
                assertThat(text).doesNotContain("(0,", "[");
            });
        }
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void aNewKitHasNothingRightAndOverwritesNothing(Language language) throws IOException {
        Kit.write(folder, Experiment.DEFAULT, language);
        assertThat(Grader.of(Kit.open(folder))).allMatch(grade -> grade.state() == Grade.State.MISSING);
        Path starter = folder.resolve(language.starters().get(0));
        assertThat(Files.readString(starter))
                .contains("2/3")
                .doesNotContain("{{")
                .matches("\\p{ASCII}*");
        Files.writeString(starter, "my work");
        Files.delete(folder.resolve(language.driver()));
        assertThat(Kit.write(folder, Experiment.DEFAULT, language))
                .contains(language.starters().get(0));
        assertThat(starter).hasContent("my work");
        assertThat(folder.resolve(language.driver())).exists();
        assertThatThrownBy(() -> Kit.write(folder, Experiments.of("cells=8"), language))
                .hasMessageContaining("another exercise");
    }

    @Test
    void anErrorAndAWrongSizeAreFailures() throws IOException {
        grades("cells=8", Language.PYTHON, Map.of());
        Files.writeString(folder.resolve("results/sweep.error"), "line 3: IndexError");
        OwnResults.save(folder, "restrict", new double[3]);
        List<Grade> grades = Grader.of(Kit.open(folder));
        assertThat(grades.get(0).finding()).contains("line 3: IndexError");
        assertThat(grades.get(2).finding()).contains("3 values", "need 5");
        assertThat(Grade.right(grades)).isEqualTo(4);
    }

    @Test
    void anExerciseSaysWhatItCannotTake() {
        assertThatThrownBy(() -> Exercise.of(Experiments.of("cells=48"))).hasMessageContaining("power of 2");
        assertThat(Exercise.leftOut(Experiments.of("cycle=W coefficient=1+x rhs=1"))
                        .orElseThrow())
                .endsWith("problem.coefficient, method.cycle.");
    }

    @Test
    void aClassBecomesOneTable() throws IOException {
        Path nested = folder.resolve("=1+1/upload/kit");
        for (Path kit : List.of(nested, folder.resolve("b"))) {
            Kit.write(kit, Experiments.of("cells=8"), Language.PYTHON);
            OwnResults.save(kit, kit.equals(nested) ? Map.of() : Map.of("coarsest_unsolved", true));
        }
        Files.createDirectory(folder.resolve("c"));
        assertThat(Submissions.grade(folder, share -> {}).csv().lines().toList())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .isEqualTo(
                                        "submission,exercise,right,sweep,residual,restrict,prolong,vcycle,fmg,remarks"),
                        line -> assertThat(line)
                                .startsWith("'=1+1,")
                                .endsWith(",6,right,right,right,right,right,right,"),
                        line -> assertThat(line)
                                .contains(",4,right,right,right,right,wrong,wrong,", "coarsest level returns zero"),
                        line -> assertThat(line).startsWith("c,,0,missing").contains("is not a kit"));
    }

    /** NumPy computed the results of this sample. */
    @Test
    void theFirstFormatStillOpens() {
        assertThat(Grade.right(Grader.of(Kit.open(Path.of("src/test/resources/format-1/kit")))))
                .isEqualTo(6);
    }
}
