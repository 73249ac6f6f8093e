package mgx.experiment.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import mgx.Experiments;
import mgx.RandomExperiments;
import mgx.experiment.Experiment;
import mgx.experiment.Keys;
import mgx.experiment.run.Run;
import mgx.experiment.run.Setup;
import mgx.experiment.run.Status;
import mgx.numerics.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
    private static List<String> labels(String text) {
        return Variation.parse(text).settings().stream()
                .map(Variation.Setting::label)
                .toList();
    }

    @Test
    void readsRangesAndLists() {
        assertThat(Variation.parse("method.weight=0.1:0.3:0.1").settings())
                .extracting(Variation.Setting::value)
                .containsExactly(0.1, 0.2, 0.3);
        assertThat(labels("problem.cells=8:70:x2")).containsExactly("8", "16", "32", "64");
        assertThat(labels("method.cycle=v, W")).containsExactly("V", "W");
        assertThat(labels("method.weight=0,5;2/3")).containsExactly("0.5", "0.6667");
        assertThat(labels("problem.coefficient=1,if(x<0.5,1,9)")).containsExactly("1", "if(x<0.5,1,9)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "method.weight=|empty",
                "method.weight=1:0:0.1|reversed",
                "method.weight=0:1:0|positive",
                "method.weight=0:1:1e-300|limit",
                "method.pre=0:1:0.5|whole number",
                "method.weight=0:1|three parts",
                "method.wieght=1|method.weight",
                "method.cycle=V,,W|empty value",
                "problem.cells=0:8:x2|positive start"
            })
    void refusesABadRange(String text, String reason) {
        assertThatThrownBy(() -> Variation.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void marksTheBestPointAndTheDivergingOnes() {
        Results results = new Sweep(
                        Experiments.of("cells=32 cycle=two-grid post=0"),
                        List.of(Variation.parse("method.weight=0.5,2/3,0.8,1.2")),
                        Metric.CONVERGENCE_FACTOR)
                .run(so -> {});
        assertThat(results.best()).contains(1);
        assertThat(results.value(1)).isCloseTo(1.0 / 3, within(1e-4));
        assertThat(results.describe(3)).isEqualTo("Weight 1.2: diverges");
    }

    @Test
    void aDirectSolveIsNeverBestAndKeepsItsWarning() {
        Results results = new Sweep(
                        Experiments.of("rhs=1"),
                        List.of(Variation.parse("problem.cells=16,17")),
                        Metric.CONVERGENCE_FACTOR)
                .run(so -> {});
        assertThat(results.best()).contains(0);
        assertThat(results.notes()).singleElement().asString().startsWith("Cells 17: 17 cells cannot be halved");
    }

    @Test
    void theBestRowOfARandomSweepIsARunThatWorks() {
        Random random = new Random(3);
        int checked = 0;
        for (int k = 0; k < 150; k++) {
            Sweep sweep = new Sweep(
                    RandomExperiments.of(random).with(Keys.ITERATIONS, 30L),
                    List.of(Variation.parse(List.of("method.weight=0,0.6,3", "problem.cells=7,8", "method.levels=1,2")
                            .get(k % 3))),
                    List.of(Metric.CONVERGENCE_FACTOR, Metric.WORK_PER_DIGIT, Metric.ITERATIONS, Metric.WORK)
                            .get(k / 3 % 4));
            for (int best : sweep.run(so -> {}).best().stream().toList()) {
                Setup setup = Setup.of(sweep.experiment(best)).withSomethingToSolve();
                Run run = Run.of(setup);
                assertThat(setup.isDirectSolve()).isFalse();
                assertThat(run.status() == Status.CONVERGED || run.floorFrom().isPresent() || run.factor() < 1)
                        .as(setup.experiment().toString())
                        .isTrue();
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(30);
    }

    @Test
    void aRefusedSettingLeavesTheOthers() {
        Results results = new Sweep(
                        Experiment.DEFAULT, List.of(Variation.parse("method.smoother=zebra,jacobi")), Metric.ITERATIONS)
                .run(so -> {});
        assertThat(results.refusals()).singleElement().asString().contains("dimension 2");
        assertThat(results.best()).contains(1);
    }

    @Test
    void onlyMultigridIsIndependentOfH() {
        Results results = Study.INDEPENDENCE.sweep().run(so -> {});
        double[] growth = IntStream.range(0, 4)
                .mapToDouble(method -> results.value(12 + method) / results.value(8 + method))
                .toArray();
        assertThat(growth).containsExactly(new double[] {4, 4, 2, 1}, within(0.2));
    }

    @Test
    void everyLaneOfARaceKeepsToTheClock() {
        Race.Standing end = new Race(32, 0.05).run(standing -> {});
        assertThat(end.lanes()).hasSize(6).allSatisfy(lane -> {
            assertThat(lane.history().subList(1, lane.history().size())).allMatch(iterate -> iterate.seconds() <= 0.05);
            assertThat(lane.error().norm()).isCloseTo(lane.last().totalError(), withinPercentage(1e-6));
        });
    }
}
