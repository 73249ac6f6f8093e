package mgx.numerics.cycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import mgx.Experiments;
import mgx.experiment.run.Notes;
import mgx.experiment.run.Problem;
import mgx.experiment.run.Resonance;
import mgx.experiment.run.Run;
import mgx.experiment.run.Setup;
import mgx.experiment.run.Status;
import mgx.experiment.theory.Measurement;
import mgx.experiment.theory.Prediction;
import mgx.numerics.operator.SparseMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FlowAndWavesTest {
    private static final String FLOW = "dimension=2 cells=32 rhs=1 smoother=gauss-seidel tolerance=1e-8 iterations=30 ";
    private static final String WAVES =
            "dimension=2 cells=64 smoother=red-black rhs=exp(x+2*y) tolerance=1e-8 reaction=";

    @ParameterizedTest
    @CsvSource({"80,upwind,-11,12,-1", "-80,upwind,-1,12,-11", "80,central,-6,2,4"})
    void aRowHasTheDifferences(int b, String scheme, double left, double middle, double right) {
        for (String sides : List.of("dirichlet", "periodic")) {
            SparseMatrix a = Experiments.setup(
                            "cells=8 reaction=0 velocity_x=" + b + " convection=" + scheme + " boundary_type=" + sides)
                    .problem()
                    .operator()
                    .matrix();
            int next = sides.equals("periodic") ? 0 : 8;
            assertThat(new double[] {a.get(7, 6), a.get(7, 7), a.get(7, next)})
                    .containsExactly(64 * left, 64 * middle, 64 * right);
        }
    }

    @ParameterizedTest
    @CsvSource({"upwind,2", "central,4"})
    void theErrorHasTheOrderOfItsDifferences(String scheme, double ratio) {
        IntToDoubleFunction error = cells -> Experiments.setup("dimension=2 cells=" + cells + " convection=" + scheme
                        + " velocity_x=3*y velocity_y=-2 exact=exp(x+y) boundary=exp(x+y) rhs=(3*y-4)*exp(x+y)")
                .discretizationError();
        assertThat(error.applyAsDouble(32) / error.applyAsDouble(64)).isCloseTo(ratio, within(0.1));
    }

    @Test
    void theDirectionOfTheFlowDecides() {
        assertThat(Experiments.run(FLOW + "velocity_x=1000 velocity_y=500").iterations())
                .isEqualTo(5);
        Run against = Experiments.run(FLOW + "velocity_x=-1000 velocity_y=-500");
        assertThat(against.residual(30) / against.residual(0)).isCloseTo(6e-6, within(0.5e-6));
        assertThat(Experiments.run(FLOW + "velocity_x=200 velocity_y=100 convection=central")
                        .status())
                .isEqualTo(Status.DIVERGED);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 4, 30})
    void gaussSeidelHasItsComplexSymbol(double p) {
        // The largest |S| of z / (2 + p − (1 + p)/z) lies at θ = π/2. Against the flow the numerator has the factor 1 +
        // p.
        DoubleUnaryOperator mu =
                b -> Prediction.of(Experiments.of("cells=32 smoother=gauss-seidel velocity_x=" + 32 * b))
                        .require()
                        .smoothing()
                        .value();
        assertThat(mu.applyAsDouble(p)).isCloseTo(1 / Math.hypot(2 + p, 1 + p), within(1e-6));
        assertThat(mu.applyAsDouble(-p)).isCloseTo((1 + p) / Math.hypot(2 + p, 1), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "velocity_x=300",
                "velocity_x=60 convection=central",
                "velocity_x=-200 coarse_operator=galerkin smoother=red-black"
            })
    void theTwoGridFactorIsThatOfAPeriodicGrid(String keys) {
        Setup setup = Experiments.setup("cells=256 boundary_type=periodic reaction=50 cycle=two-grid " + keys);
        assertThat(Prediction.of(setup.experiment())
                        .require()
                        .twoGrid()
                        .require()
                        .value())
                .isCloseTo(Measurement.of(setup).require().radius(), within(2e-3));
    }

    @ParameterizedTest
    @CsvSource({"-30,8", "-100,15", "-400,47"})
    void gmresTakesTheKnownIterationsAndItsResidualNeverGrows(int sigma, int iterations) {
        Run run = Experiments.run(WAVES + sigma + " krylov=gmres");
        assertThat(run.iterations()).isEqualTo(iterations);
        assertThat(IntStream.rangeClosed(1, iterations)
                        .mapToDouble(run::factor)
                        .max()
                        .orElseThrow())
                .isLessThanOrEqualTo(1);
    }

    @Test
    void theCycleAloneTakesOnlyLongWaves() {
        assertThat(Experiments.run(WAVES + "-10").factor()).isCloseTo(0.123, within(0.001));
        assertThat(Experiments.run(WAVES + "-30").status()).isEqualTo(Status.DIVERGED);
    }

    @Test
    void gmresEndsWithinAsManyIterationsAsUnknowns() {
        Run run = Experiments.run(
                "cells=8 cycle=none velocity_x=90*x reaction=-70 rhs=random krylov=gmres tolerance=1e-12");
        assertThat(run.status()).isEqualTo(Status.CONVERGED);
        assertThat(run.iterations()).isEqualTo(7);
    }

    @Test
    void aLargeFlowHasItsSolution() {
        Problem problem = Experiments.setup("dimension=2 cells=160 velocity_x=300*y velocity_y=-100 rhs=1")
                .problem();
        assertThat(problem.space().norm(problem.operator().residual(problem.solution(), problem.f())))
                .isLessThan(1e-11);
    }

    @Test
    void aModeThatChangesItsSignIsFound() {
        List<Resonance.Track> tracks = Resonance.tracks(Experiments.setup("cells=16 reaction=-38 cycle=two-grid"));
        Resonance.Track flipped = tracks.get(1);
        assertThat(tracks).filteredOn(track -> track.flippedOn().isPresent()).containsExactly(flipped);
        assertThat(flipped.name()).isEqualTo("mode 2");
        assertThat(flipped.eigenvalues())
                .containsExactly(
                        new double[] {
                            256 * Math.pow(Math.sin(Math.PI / 8), 2) - 38,
                            1024 * Math.pow(Math.sin(Math.PI / 16), 2) - 38
                        },
                        within(1e-10));
    }

    @Test
    void resonanceIsExplained() {
        assertThatThrownBy(() -> Experiments.setup("cells=4 reaction=-32"))
                .hasMessageContainingAll("resonant", "mode 2");
        assertThat(Notes.of(Experiments.setup("dimension=2 reaction=-19.7")))
                .anyMatch(note -> note.contains("nearly resonant: mode (1, 1)"));
        assertThat(Notes.of(Experiments.setup("reaction=-8"))).anyMatch(note -> note.contains("resonant on level 0"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"velocity_x=10", "reaction=-50", "pre=2"})
    void whereCgDoesNotApplyTheNoteOffersGmres(String keys) {
        assertThat(Notes.of(Experiments.setup("krylov=cg " + keys))).anyMatch(note -> note.contains("GMRES"));
    }
}
