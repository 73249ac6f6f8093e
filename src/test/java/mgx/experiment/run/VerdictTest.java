package mgx.experiment.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import mgx.Experiments;
import mgx.RandomExperiments;
import mgx.experiment.Experiment;
import mgx.experiment.Keys;
import mgx.experiment.MethodKeys;
import mgx.experiment.Parameter;
import mgx.experiment.ProblemKeys;
import mgx.experiment.Rules;
import mgx.experiment.TermKeys;
import mgx.experiment.advice.Advice;
import mgx.experiment.file.MatrixMarket;
import mgx.numerics.InputException;
import mgx.numerics.cycle.CycleKind;
import mgx.numerics.cycle.Hierarchy;
import mgx.numerics.cycle.Mistake;
import mgx.numerics.grid.Boundary;
import mgx.numerics.operator.SparseMatrix;
import mgx.numerics.problem.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerdictTest {
    private static final int EFFORT = Integer.getInteger("fuzz", 1);

    private static String verdict(String keys) {
        return Verdict.of(Experiments.run(keys), Experiments.of(keys));
    }

    /** Half of them singular or with CG, and long enough to reach round-off. */
    private static Experiment randomExperiment(Random random) {
        Experiment e = RandomExperiments.of(random);
        if (random.nextBoolean()) {
            e = e.without(MethodKeys.WEIGHT).only(key -> !Keys.MISTAKES.contains(key));
        }
        if (random.nextInt(3) == 0) {
            e = e.with(ProblemKeys.BOUNDARY_TYPE, Boundary.NEUMANN)
                    .without(ProblemKeys.REACTION)
                    .set(
                            "problem.rhs",
                            List.of("0", "1", "cos(pi*x)", "x^2-1/3").get(random.nextInt(4)));
        }
        if (random.nextBoolean()) {
            e = e.with(ProblemKeys.DIMENSION, 1L).with(Keys.ITERATIONS, 150L);
        }
        return Rules.mend(e);
    }

    private static void forRandomSetups(int count, Consumer<Setup> check) {
        Random random = new Random(12);
        for (int k = 0; k < count * EFFORT; k++) {
            Experiment e = randomExperiment(random);
            Setup setup;
            try {
                setup = Setup.of(e);
                setup.start();
            } catch (InputException refused) {
                continue;
            }
            check.accept(setup);
        }
    }

    @Test
    void everyVerdictFollowsFromTheTrueResiduals() {
        Set<String> seen = new HashSet<>();
        forRandomSetups(1500, setup -> {
            Experiment e = setup.experiment();
            Runner runner = new Runner(setup, false);
            Run run = runner.finish(iterate -> {});
            String words = Verdict.of(run, e);
            String about = e + "\n" + words;
            double first = run.residual(0);
            double last = run.last().residual();
            double[] zero = setup.space().vector();
            setup.problem().equation().imposeBoundaryValues(setup.space(), zero);
            double reference = switch (e.get(Keys.RELATIVE_TO)) {
                case FIRST -> first;
                case RHS ->
                    setup.norm()
                            .of(
                                    setup.space(),
                                    setup.problem()
                                            .operator()
                                            .residual(zero, setup.problem().f()));
                case NOTHING -> 1;
            };
            boolean met = last <= e.get(Keys.TOLERANCE) * reference;
            seen.add(
                    words.split("[ :]", 2)[0] + (Verdict.missedTolerance(run, e).isPresent() ? " with a note" : ""));
            assertThat(words).as(about).doesNotContain("undefined", "NaN");
            if (run.status() == Status.CONVERGED) {
                assertThat(met || Verdict.missedTolerance(run, e).isPresent())
                        .as(about)
                        .isTrue();
            }
            if (Verdict.missedTolerance(run, e).isPresent()
                    || words.startsWith("Round-off")
                    || words.contains("to round-off")) {
                assertStoppedFalling(setup, run, runner, about);
            }
            boolean fullMultigrid = e.get(MethodKeys.CYCLE) == CycleKind.FMG;
            if (!(last <= 1e6 * first) && run.floorFrom().isEmpty() && !fullMultigrid) {
                assertThat(run.status()).as(about).isEqualTo(Status.DIVERGED);
            }
            if (words.startsWith("Broke down")) {
                assertThat(TermKeys.isNonlinear(e)).as(about).isTrue();
            }
            // A cycle that meets an equation with no solution has no growing residual to show.
            if (run.status() == Status.DIVERGED && !words.startsWith("Broke down")) {
                assertThat(Double.isFinite(last) && last <= 100 * first)
                        .as(about)
                        .isFalse();
            }
            if (run.floorFrom().orElse(0) > 0 && first > 0 && !fullMultigrid && !e.has(ProblemKeys.INITIAL_ERROR)) {
                assertThat(last).as(about).isLessThan(first);
            }
        });
        assertThat(seen).contains("Converged", "Converged with a note", "Diverged", "Stalled", "Round-off", "Stopped");
    }

    /** Ten more iterations gain no more than the noise of rounding, unless that happens to vanish. */
    private static void assertStoppedFalling(Setup setup, Run run, Runner runner, String about) {
        double level = run.residual(run.roundOffFrom().orElse(run.iterations()));
        double[] more = IntStream.range(0, 10)
                .mapToDouble(k -> runner.iterate().residual())
                .toArray();
        boolean keepsFalling = IntStream.range(1, 10).allMatch(k -> more[k] < more[k - 1]) && more[9] < 0.01 * level;
        // A run that met its tolerance says only that its residual is tiny.
        if (run.status() != Status.CONVERGED
                || Verdict.missedTolerance(run, setup.experiment()).isPresent()) {
            assertThat(keepsFalling && more[9] > Double.MIN_NORMAL).as(about).isFalse();
        }
    }

    @Test
    void aKeyThatIsCalledIdleChangesNoResidual() {
        Set<Parameter<?>> seen = new HashSet<>();
        forRandomSetups(400, setup -> {
            for (Parameter<?> key : Keys.ALL) {
                Experiment without = setup.experiment().without(key);
                if (IdleKeys.reason(key, setup.experiment(), setup.hierarchy().size())
                                .isPresent()
                        && Rules.conflict(without).isEmpty()
                        // A direct solve from another guess rounds otherwise.
                        && !key.equals(Keys.of(Mistake.STALE_GUESS))) {
                    seen.add(key);
                    assertThat(residuals(Setup.of(without)))
                            .as(key + " in " + setup.experiment())
                            .isEqualTo(residuals(setup));
                }
            }
        });
        assertThat(seen).hasSizeGreaterThan(20);
    }

    private static List<Double> residuals(Setup setup) {
        return Run.of(setup.changedTo(setup.experiment().with(Keys.ITERATIONS, 3L))).history().stream()
                .map(Iterate::residual)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "dimension=2 cells=8 rhs=1 boundary_type=neumann discretization=q1 krylov=cg|Not converged after",
                "cells=65536 rhs=random krylov=cg|Converged to round-off after 11 iterations",
                "dimension=2 initial=noise smoother=red-black pre=2 tolerance=0 iterations=30|with an observed factor of 0.075.",
                "dimension=2 cells=32 rhs=2*pi^2*sin(pi*x)*sin(pi*y) stale_guess=true|oscillates, with a mean factor of 0.97",
                "rhs=exp(x) tolerance=0|Round-off reached after",
                "rhs=24*x^2 weight=1.2 krylov=cg|with a mean factor of 0.",
                "dimension=2 cells=32 rhs=1 weight=1.2 iterations=10|growing by an observed factor of 1.8",
                "rhs=exp(x) smoother=red-black|the first one solved the problem to round-off",
                "rhs=0 tolerance=0|The first guess is the solution already",
                "initial=random weight=1.5|each multiplies the residual by",
                "rhs=1 weight=1e6 pre=100|overflowed",
                "rhs=exp(x) initial_error=0 cycle=FMG tolerance=0 iterations=2|Stopped at the limit"
            })
    void saysWhatTheHistoryShows(String keys, String words) {
        assertThat(verdict(keys)).contains(words);
    }

    @Test
    void hugeRowsRaiseNoFloorForTheOthers(@TempDir Path folder) {
        int n = 63;
        SparseMatrix penalty = SparseMatrix.ofRows(n, n, (row, entries) -> {
            for (int column = Math.max(0, row - 1); column <= Math.min(n - 1, row + 1); column++) {
                entries.visit(column, column != row ? -1 : row % (n - 1) == 0 ? 1e30 : 2);
            }
        });
        MatrixMarket.write(penalty, "", folder.resolve("p.mtx"));
        Experiment e =
                Experiments.of("rhs=random smoother=gauss-seidel").with(ProblemKeys.MATRIX, folder.resolve("p.mtx"));
        Run run = Run.of(Setup.of(e));
        assertThat(run.floorFrom()).isEmpty();
        assertThat(run.factor()).isCloseTo(run.factor(run.iterations()), within(0.02));
    }

    @Test
    void saysWhenTheDiscretisationErrorIsReached() {
        Setup setup = Experiments.setup(Experiments.TEXTBOOK + "cells=32 smoother=red-black pre=2");
        assertThat(Verdict.discretizationReached(Run.of(setup), setup).orElseThrow())
                .contains("2.58×10⁻⁵", "after 4 cycles");
        Setup early = setup.changedTo(setup.experiment().with(Keys.ITERATIONS, 2L));
        assertThat(Verdict.discretizationReached(Run.of(early), early)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "dimension=2 cells=8 boundary_type=neumann rhs=1|the mean of f is 1 and not 0",
                "domain=l-shape refinements=1 boundary_type=neumann rhs=2|the mean of f is 2 and not 0",
                "boundary_type=neumann rhs=1 boundary=1|plus the flux through the boundary is 3 and",
                "dimension=2 cells=32 boundary_type=neumann rhs=-2+12*x-12*x^2|quadrature error, of order h²",
                "boundary_type=neumann rhs=if(x<0.3,0.7,-0.3)|That is quadrature error, and",
                "dimension=2 cells=32 boundary_type=neumann rhs=if(x<1/3,2,-1)|quadrature error",
                "dimension=2 cells=8 boundary_type=neumann rhs=x^2-0.3333|the mean of f is 3.33×10⁻⁵",
                "cycle=W levels=2|method.cycle has no effect.",
                "cells=129|129 points, and so 128 cells?",
                "cells=127|127 inner points, and so 128 cells?",
                "coarsening=algebraic restriction=injection|method.restriction has no effect.",
                "smoother=gauss-seidel symmetric=true post=0|method.symmetric has no effect.",
                "coefficient=2 coefficient_x=3|problem.coefficient has no effect.",
                "cycle=none residual_sign=true|mistakes.residual_sign has no effect.",
                "boundary_on_correction=true|mistakes.boundary_on_correction has no effect."
            })
    void notesNameWhatTheyHaveChecked(String keys, String note) {
        assertThat(Notes.of(Experiments.setup(keys))).singleElement().asString().contains(note);
    }

    @Test
    void theResidualStallsNoLowerThanTheNoteSays() {
        Setup setup = Experiments.setup("dimension=2 cells=8 boundary_type=neumann rhs=1");
        assertThat(Run.of(setup).last().residual())
                .isBetween(
                        setup.problem().leastResidual(), 1.1 * setup.problem().leastResidual());
    }

    @Test
    void innerValuesAreNoticed() {
        Experiment e = Experiments.of("cells=32").with(ProblemKeys.INITIAL, new Source.Table(new double[1][31]));
        assertThat(Notes.of(Setup.of(e)))
                .singleElement()
                .asString()
                .contains("problem.initial has 31 numbers", "inner values");
    }

    @Test
    void identityRowsAreNamed(@TempDir Path folder) {
        SparseMatrix a = SparseMatrix.ofRows(5, 5, (row, entries) -> {
            entries.visit(row, row % 4 == 0 ? 1 : 2);
            if (row % 4 != 0) {
                entries.visit(row - 1, -1);
                entries.visit(row + 1, -1);
            }
        });
        MatrixMarket.write(a, "", folder.resolve("a.mtx"));
        assertThat(Notes.of(Setup.of(Experiment.DEFAULT.with(ProblemKeys.MATRIX, folder.resolve("a.mtx")))))
                .anyMatch(note -> note.contains("2 identity rows (1, 5)"));
    }

    private static Setup onMatrix(Path folder, int rows, SparseMatrix.RowSource source, String keys) {
        MatrixMarket.write(SparseMatrix.ofRows(rows, rows, source), "", folder.resolve("a.mtx"));
        return Setup.of(Experiments.of(keys).with(ProblemKeys.MATRIX, folder.resolve("a.mtx")));
    }

    /** Two strings of 20 nodes with free ends, whose diagonal is shifted. */
    private static SparseMatrix.RowSource twoStrings(double shift) {
        return (row, entries) -> {
            int[] neighbours = IntStream.of(row - 1, row + 1)
                    .filter(node -> node >= 0 && node / 20 == row / 20)
                    .toArray();
            entries.visit(row, neighbours.length + shift);
            IntStream.of(neighbours).forEach(node -> entries.visit(node, -1));
        };
    }

    @Test
    void eachFloatingPieceNeedsALoadThatAddsUp(@TempDir Path folder) {
        Setup posed = onMatrix(folder, 40, twoStrings(0), "smoother=gauss-seidel");
        double[][] load = {
            IntStream.range(0, 40).mapToDouble(node -> node < 20 ? 1 : -1).toArray()
        };
        Setup setup = posed.changedTo(posed.experiment().with(ProblemKeys.RHS, new Source.Table(load)));
        assertThat(setup.problem().leastResidual())
                .isCloseTo(setup.space().norm(setup.problem().f()), within(1e-12));
        assertThat(Notes.of(setup))
                .anyMatch(note -> note.contains("on 2 of them") && note.contains("There is no solution"));
        assertThat(Run.of(setup).floorFrom()).isEmpty();
    }

    @Test
    void anIndefiniteMatrixIsNamedAndItsWeightIsNotBlamed(@TempDir Path folder) {
        Setup setup = onMatrix(folder, 40, twoStrings(-0.3), "smoother=gauss-seidel rhs=random");
        assertThat(Notes.of(setup)).anyMatch(note -> note.contains("indefinite"));
        assertThat(Advice.of(Run.of(setup), setup).cause()).doesNotContain("weight");
        assertThat(Notes.of(onMatrix(folder, 40, twoStrings(0.3), "rhs=random")))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cells=2",
                "dimension=2",
                "dimension=2 cells=8 discretization=q1",
                "dimension=2 cells=8 coefficient=1+x",
                "domain=disc refinements=1"
            })
    void theEntriesAreThoseOfTheMatrixOverTheUnknowns(String keys) {
        Hierarchy levels = Experiments.setup(keys).hierarchy();
        for (int level = 0; level < levels.size(); level++) {
            assertThat(levels.operator(level).innerEntries())
                    .isEqualTo(levels.operator(level).inner().entries());
        }
    }
}
