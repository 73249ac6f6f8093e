package mgx.experiment.diagnosis;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgx.Experiments;
import mgx.experiment.Experiment;
import mgx.experiment.Keys;
import mgx.experiment.file.NumberArray;
import mgx.experiment.file.ResidualFile;
import mgx.experiment.file.VectorFile;
import mgx.numerics.InputException;
import mgx.numerics.cycle.Mistake;
import mgx.numerics.grid.Arithmetic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosisTest {
    private static final List<Map.Entry<String, Object>> CHANGES = Stream.concat(
                    Stream.of(Mistake.values())
                            .filter(mistake -> mistake != Mistake.BOUNDARY_ON_CORRECTION)
                            .map(mistake ->
                                    Map.<String, Object>entry(Keys.of(mistake).name(), true)),
                    Stream.<Map.Entry<String, Object>>of(
                            Map.entry("weight", 0.57),
                            Map.entry("pre", 3L),
                            Map.entry("post", 0L),
                            Map.entry("cycle", "W"),
                            Map.entry("restriction", "injection"),
                            Map.entry("smoother", "gauss-seidel")))
            .toList();

    private static int cells(int dimension) {
        return dimension == 1 ? 32 : 16;
    }

    private static Experiment meant(int dimension) {
        return Experiments.of("dimension=" + dimension + " cells=" + cells(dimension));
    }

    private static NumberArray written(double[] values, int digits) {
        return new NumberArray(
                "u.txt",
                1,
                DoubleStream.of(values)
                        .map(v ->
                                new BigDecimal(v).round(new MathContext(digits)).doubleValue())
                        .toArray());
    }

    private static Evidence twoCycles(OwnCycle own, double guess, int digits, UnaryOperator<double[]> load) {
        double[] u = own.random(cells(own.dimension()), guess, 1);
        double[] f = own.random(cells(own.dimension()), 100, 2);
        double[] first = own.cycle(u, f);
        return new Evidence.Iterates(
                written(u, digits),
                List.of(written(first, digits), written(own.cycle(first, f), digits)),
                Optional.of(written(load.apply(f), digits)));
    }

    private static Diagnosis diagnose(int dimension, Map<String, Object> keys, int digits) {
        return of(meant(dimension), twoCycles(new OwnCycle(dimension, keys), 1, digits, f -> f));
    }

    private static Diagnosis of(Experiment e, Evidence evidence) {
        return Diagnosis.of(e, evidence, share -> {});
    }

    private static Map<String, Object> bare(Deviation deviation) {
        Map<String, Object> keys = new HashMap<>();
        deviation.settings().forEach(setting -> keys.put(setting.key().name(), setting.plain()));
        return keys;
    }

    private static String words(Diagnosis found) {
        return found.paragraphs().stream()
                .map(paragraph -> paragraph.heading() + ". " + paragraph.text())
                .collect(joining(" ", found.headline() + " ", ""));
    }

    @ParameterizedTest
    @CsvSource({"1,6", "1,17", "2,6", "2,17"})
    void aRightCycleMatchesAndEachSingleChangeIsNamed(int dimension, int digits) {
        Diagnosis right = diagnose(dimension, Map.of(), digits);
        assertThat(right.outcome()).isEqualTo(Diagnosis.Outcome.MATCHES);
        assertThat(right.alternatives()).isEmpty();
        assertThat(right.mismatch()).isLessThan(digits == 6 ? 1e-4 : 1e-12);
        for (Map.Entry<String, Object> change : CHANGES) {
            Diagnosis found = diagnose(dimension, Map.ofEntries(change), digits);
            assertThat(found.outcome()).as("%s", change).isEqualTo(Diagnosis.Outcome.EXPLAINED);
            assertThat(bare(found.changes())).isEqualTo(Map.ofEntries(change));
        }
    }

    @ParameterizedTest
    @CsvSource({"1,12", "2,4"})
    void drawnPairsAreNamed(int dimension, int count) {
        Random random = new Random(dimension);
        for (int k = 0; k < count * Integer.getInteger("fuzz", 1); k++) {
            List<Map.Entry<String, Object>> drawn = new ArrayList<>(CHANGES);
            Collections.shuffle(drawn, random);
            Map<String, Object> pair = Map.ofEntries(drawn.get(0), drawn.get(1));
            Diagnosis found = diagnose(dimension, pair, 8);
            assertThat(found.outcome()).as("%s", pair).isNotEqualTo(Diagnosis.Outcome.UNEXPLAINED);
            if (found.changes().settings().size() == 2) {
                assertThat(Stream.concat(Stream.of(found.changes()), found.alternatives().stream())
                                .map(DiagnosisTest::bare))
                        .contains(pair);
            } else {
                // One change hides the other, and then the shorter answer gives the same numbers.
                double[] u = new OwnCycle(dimension, pair).random(cells(dimension), 1, 3);
                assertThat(new OwnCycle(dimension, bare(found.changes())).cycle(u, u))
                        .containsExactly(new OwnCycle(dimension, pair).cycle(u, u), within(1e-7));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"wrong_diagonal", "half_correction"})
    void anUnknownBugIsNotGuessedAt(String bug) {
        Diagnosis found = diagnose(1, Map.of(bug, true), 6);
        assertThat(found.outcome()).isEqualTo(Diagnosis.Outcome.UNEXPLAINED);
        assertThat(found.changes()).isEqualTo(Deviation.NONE);
        assertThat(found.mismatch()).isGreaterThan(0.01);
        assertThat(words(found)).contains("The difference lies", "smooth part", "What to save next");
    }

    @Test
    void aZeroFirstGuessLeavesTwoCausesAndSaysWhatWouldDecide() {
        Evidence.Iterates both =
                (Evidence.Iterates) twoCycles(new OwnCycle(1, Map.of("stale_residual", true)), 0, 17, f -> f);
        Diagnosis found =
                of(meant(1), new Evidence.Iterates(both.before(), both.after().subList(0, 1), both.rhs()));
        assertThat(bare(found.changes())).containsOnlyKeys("stale_residual");
        assertThat(found.alternatives()).map(DiagnosisTest::bare).containsExactly(Map.of("restricts_rhs", true));
        assertThat(words(found)).contains("More than one cause", "random first guess");
    }

    @Test
    void oneCycleCannotShowAStaleGuess() {
        Evidence.Iterates both =
                (Evidence.Iterates) twoCycles(new OwnCycle(1, Map.of("stale_guess", true)), 1, 17, f -> f);
        Diagnosis found =
                of(meant(1), new Evidence.Iterates(both.before(), both.after().subList(0, 1), both.rhs()));
        assertThat(found.outcome()).isEqualTo(Diagnosis.Outcome.MATCHES);
        assertThat(found.alternatives()).map(DiagnosisTest::bare).containsExactly(Map.of("stale_guess", true));
        assertThat(words(found)).contains("second cycle");
    }

    @Test
    void theScaleAndSignOfFAreNoBug() {
        UnaryOperator<double[]> convention =
                f -> DoubleStream.of(f).map(v -> -v / 32 / 32).toArray();
        Diagnosis found = of(meant(1), twoCycles(new OwnCycle(1, Map.of()), 1, 6, convention));
        assertThat(found.outcome()).isEqualTo(Diagnosis.Outcome.MATCHES);
        assertThat(String.join(" ", found.conventions())).contains("factor h²", "opposite sign");
    }

    @Test
    void aTransposedTableWithoutItsBoundaryIsNoBug() {
        OwnCycle own = new OwnCycle(2, Map.of());
        double[] u = own.random(16, 1, 1);
        double[] f = IntStream.range(0, u.length)
                .mapToDouble(p -> 50.0 * (p % 17) / 16)
                .toArray();
        Function<double[], NumberArray> turned = v -> new NumberArray(
                "u",
                15,
                IntStream.of(own.inner(16))
                        .mapToDouble(p -> v[p % 17 * 17 + p / 17])
                        .toArray());
        Diagnosis found = of(
                meant(2).set("problem.rhs", "50*x"),
                new Evidence.Iterates(turned.apply(u), List.of(turned.apply(own.cycle(u, f))), Optional.empty()));
        assertThat(found.outcome()).isEqualTo(Diagnosis.Outcome.MATCHES);
        assertThat(found.conventions()).singleElement().asString().contains("along y first");
    }

    @Test
    void aChoiceIsToldFromABug() {
        assertThat(words(diagnose(1, Map.of("pre", 2L), 17))).contains("is 2, and not 1", "A harmless choice");
        assertThat(words(diagnose(1, Map.of("weight", 1.0), 17))).contains("Not the method that you meant");
        assertThat(words(diagnose(1, Map.of("lost_post_smoothing", true), 17)))
                .startsWith(
                        "Your program is this V(1,1)-cycle, except that the coarse levels' sweeps after the correction have no effect.")
                .contains("A bug");
    }

    @Test
    void jacobiInPlaceIsFoundBesideAnotherBug() {
        Map<String, Object> keys = Map.of("smoother", "gauss-seidel", "weight", 2.0 / 3, "rhs_too_small", true);
        Diagnosis found = diagnose(1, keys, 17);
        assertThat(bare(found.changes())).isEqualTo(keys);
        assertThat(words(found)).contains("Jacobi needs a copy");
    }

    @ParameterizedTest
    @CsvSource({"0,1,the maximum norm of the residual.", "1,0.0009765625,'the maximum norm of the residual, times h².'"
    })
    void aHistoryInAnotherNormIsExplained(int first, double scale, String convention) {
        for (Map<String, Object> keys : List.of(
                Map.<String, Object>of(), Map.<String, Object>of("lost_post_smoothing", true, "weight", 0.57))) {
            OwnCycle own = new OwnCycle(1, keys);
            double[] f = IntStream.rangeClosed(0, 32)
                    .mapToDouble(i -> Math.exp(i / 32.0))
                    .toArray();
            double[] norms = Stream.iterate(new double[33], u -> own.cycle(u, f))
                    .skip(first)
                    .limit(8)
                    .mapToDouble(u -> scale * Arithmetic.largest(own.residual(u, f)))
                    .toArray();
            Diagnosis found = of(
                    meant(1).set("problem.rhs", "exp(x)"),
                    new Evidence.Norms(List.of(new ResidualFile.History(
                            "",
                            DoubleStream.of(written(norms, 6).values()).boxed().toList()))));
            assertThat(bare(found.changes())).isEqualTo(keys);
            assertThat(found.outcome()).isNotEqualTo(Diagnosis.Outcome.UNEXPLAINED);
            assertThat(found.conventions()).hasSize(first + 1).last().asString().endsWith(convention);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1,1,32,counted points",
        "1,1,65,problem.cells = 64",
        "1,33,1089,two-dimensional",
        "1,33,66,coordinates",
        "2,1,33,one-dimensional",
        "2,16,256,counted points"
    })
    void aWrongSizeGetsBothSizesAndACause(int dimension, int rows, int size, String cause) {
        NumberArray array = new NumberArray("mine.txt", rows, new double[size]);
        assertThatThrownBy(() -> of(meant(dimension), new Evidence.Iterates(array, List.of(array), Optional.empty())))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(
                        "mine.txt",
                        array.size(),
                        dimension == 1 ? "31 values, or 33" : "15×15 values, or 17×17",
                        cause);
    }

    /** The engine makes these data, so they test the search and the layouts of other grids, and not the mistakes. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "cells=16 boundary=1+x rhs=1",
                "cells=16 centering=cell boundary=1",
                "cells=16 boundary_type=neumann rhs=cos(pi*x)",
                "dimension=2 cells=8 cells_y=16 boundary_left=periodic boundary_right=periodic rhs=y",
                "domain=disc refinements=2 rhs=1",
                "cells=16 krylov=cg rhs=1"
            })
    void anExampleOnAnyGridIsExplained(String keys) {
        Example example = Example.of(Experiments.of(keys), 1);
        Diagnosis found = of(
                Experiments.of(keys),
                new Evidence.Iterates(
                        VectorFile.parse("u0", example.before()),
                        List.of(VectorFile.parse("u1", example.afterOne()), VectorFile.parse("u2", example.afterTwo())),
                        Optional.empty()));
        assertThat(bare(found.changes())).isEqualTo(Map.of("rhs_too_small", true));
        assertThat(Parting.of(found.theirs(), found.intended())).isEqualTo(keys.contains("cg") ? 4 : 3);
    }
}
