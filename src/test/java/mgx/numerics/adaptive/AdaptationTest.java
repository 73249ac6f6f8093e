package mgx.numerics.adaptive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import mgx.Experiments;
import mgx.experiment.Experiment;
import mgx.experiment.ProblemKeys;
import mgx.experiment.edit.Adaptivity;
import mgx.experiment.edit.NamedProblem;
import mgx.experiment.file.ExperimentFile;
import mgx.experiment.run.Problem;
import mgx.experiment.run.Run;
import mgx.experiment.run.Setup;
import mgx.experiment.theory.Efficiency;
import mgx.numerics.grid.Bisection;
import mgx.numerics.grid.Mesh;
import mgx.numerics.grid.Triangulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdaptationTest {
    private static final Experiment CORNER =
            NamedProblem.CORNER.applyTo(Experiments.of("smoother=gauss-seidel tolerance=1e-8"));

    /** A hanging vertex would leave edges with one triangle inside the domain, and so lengthen the boundary. */
    @ParameterizedTest
    @CsvSource({"1", "2", "3", "4"})
    void anyMarksKeepTheMeshConformingAndItsAngles(long seed) {
        Random random = new Random(seed);
        Mesh mesh = Setup.of(CORNER.with(ProblemKeys.REFINEMENTS, 0L))
                .problem()
                .rounds()
                .get(0)
                .mesh();
        for (int round = 0; round < 12; round++) {
            BitSet marked = new BitSet();
            random.ints(3, 0, mesh.triangulation().triangles()).forEach(marked::set);
            Bisection bisection = new Bisection(mesh, marked);
            assertThat(marked.stream().allMatch(bisection::isCut)).isTrue();
            mesh = bisection.refined();

            Triangulation triangles = mesh.triangulation();
            assertThat(boundaryLength(mesh)).isCloseTo(8, within(1e-12));
            assertThat(IntStream.range(0, triangles.triangles())
                            .mapToDouble(triangles::area)
                            .sum())
                    .isCloseTo(3, within(1e-12));
            // Every half of a right isosceles triangle is one again.
            assertThat(IntStream.range(0, triangles.triangles())
                            .mapToDouble(t -> Math.pow(triangles.side(t, 0), 2) / triangles.area(t))
                            .boxed())
                    .allMatch(ratio -> Math.abs(ratio - 4) < 1e-9);
        }
    }

    private static double boundaryLength(Mesh mesh) {
        return mesh.edges()
                .boundary()
                .mapToDouble(edge -> {
                    int from = mesh.edges().from(edge);
                    int to = mesh.edges().to(edge);
                    return Math.hypot(mesh.x(from) - mesh.x(to), mesh.y(from) - mesh.y(to));
                })
                .sum();
    }

    @Test
    void theFewestTrianglesThatHoldTheShareAreMarked() {
        double[] squares = {1, 5, 0, 3, 1};

        assertThat(new Marking(0.5, List.of()).byEstimate(squares).stream()).containsExactly(1);
        assertThat(new Marking(0.51, List.of()).byEstimate(squares).stream()).containsExactly(1, 3);
        assertThat(new Marking(1, List.of()).byEstimate(squares).stream()).containsExactly(0, 1, 3, 4);
    }

    @Test
    void aLinearSolutionLeavesNothingToRefine() {
        Problem problem = Experiments.setup("domain=disc refinement=adaptive refinements=5 boundary=1+x-2*y")
                .problem();

        assertThat(problem.rounds()).hasSize(1);
        assertThat(problem.rounds().get(0).estimate()).isLessThan(1e-12);
    }

    @Test
    void theErrorFallsWithTheBestSlopeAndTheEstimateFollowsIt() {
        Setup setup = Setup.of(CORNER.with(ProblemKeys.REFINEMENTS, 21L));
        Efficiency efficiency = Efficiency.of(setup);

        assertThat(efficiency.adaptive().slope()).isCloseTo(-1.0 / 2, within(0.02));
        assertThat(efficiency.uniform().slope()).isCloseTo(-1.0 / 3, within(0.02));
        // An independent program has 0.0095 at 7,765 unknowns, which is 0.84 / √N.
        assertThat(efficiency.adaptive().errors()[21]
                        * Math.sqrt(efficiency.adaptive().unknowns()[21]))
                .isCloseTo(0.84, within(0.02));
        for (int mesh = 5; mesh <= 21; mesh++) {
            assertThat(setup.problem().rounds().get(mesh).estimate()
                            / efficiency.adaptive().errors()[mesh])
                    .isBetween(2.0, 5.0);
        }
    }

    @ParameterizedTest
    @CsvSource({"8", "14", "20"})
    void neitherTheCyclesNorTheirWorkGrowWithTheLevels(long refinements) {
        Setup setup = Setup.of(CORNER.with(ProblemKeys.REFINEMENTS, refinements));

        assertThat(Run.of(setup).iterations()).isBetween(10, 14);
        assertThat(setup.hierarchy().size()).isEqualTo(refinements + 1);
        assertThat(setup.hierarchy().smoothedShare()).isBetween(1.0, 2.0);
    }

    @Test
    void aMarkByHandIsCutAndSavedAndASecondClickTakesItAway() {
        Experiment e = CORNER.with(ProblemKeys.REFINEMENTS, 3L);
        Round round = Setup.of(e).problem().rounds().get(2);
        int triangle = round.marked().nextClearBit(0);
        Experiment marked = Adaptivity.toggled(e, round.mesh(), triangle);
        Experiment reopened = ExperimentFile.parse(ExperimentFile.text(marked), "marked.toml");

        assertThat(round.bisection().isCut(triangle)).isFalse();
        assertThat(Setup.of(reopened).problem().rounds().get(2).byHand().stream())
                .containsExactly(triangle);
        assertThat(Setup.of(reopened).space().size())
                .isGreaterThan(Setup.of(e).space().size());
        assertThat(Adaptivity.toggled(reopened, round.mesh(), triangle)).isEqualTo(e);
    }
}
