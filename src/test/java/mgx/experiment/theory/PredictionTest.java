package mgx.experiment.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import mgx.Experiments;
import mgx.experiment.Experiment;
import mgx.experiment.MethodKeys;
import mgx.experiment.run.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PredictionTest {
    private static Prediction predict(String pairs) {
        return Prediction.of(Experiments.of(pairs)).require();
    }

    @ParameterizedTest
    @CsvSource({
        "dimension=1,0.33333",
        "weight=1,1",
        "weight=0.5,0.5",
        "smoother=richardson,0.5",
        "dimension=2,0.6",
        "dimension=2 smoother=gauss-seidel,0.5",
        "smoother=gauss-seidel,0.44721",
        "dimension=2 smoother=red-black,0.25",
        "dimension=2 smoother=line-gauss-seidel,0.44721",
        "dimension=2 smoother=zebra,0.25",
        "cells=63,0.33333"
    })
    void smoothingFactorsAreTheTextbooks(String pairs, double factor) {
        assertThat(predict(pairs).smoothing().value()).isCloseTo(factor, within(2e-4));
    }

    @ParameterizedTest
    @CsvSource({
        "cells=128,0.333,0.111,0.079,0.062",
        "dimension=2,0.600,0.359,0.215,0.137",
        "dimension=2 smoother=red-black,0.249,0.074,0.053,0.041"
    })
    void twoGridFactorsArePredictedAndMeasured(String pairs, double one, double two, double three, double four) {
        double[] known = {one, two, three, four};
        for (int sweeps = 1; sweeps <= 4; sweeps++) {
            String method = pairs + " cycle=two-grid post=0 pre=" + sweeps;
            assertThat(predict(method).twoGrid().require().value()).isCloseTo(known[sweeps - 1], within(0.002));
            assertThat(Measurement.of(Experiments.setup(method)).require().radius())
                    .isCloseTo(known[sweeps - 1], within(0.001));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "restriction=half-weighting smoother=red-black",
                "restriction=injection",
                "coarse_operator=galerkin smoother=red-black",
                "discretization=q1",
                "discretization=p1",
                "smoother=richardson",
                "reaction=500",
                "smoother=line-jacobi coarsening=semi-y",
                "smoother=zebra coarsening=semi-x lines=y",
                "smoother=zebra coefficient_x=50",
                "smoother=red-black symmetric=true weight=1.1"
            })
    void predictsTheMeasuredTwoGridFactor(String method) {
        String pairs = "dimension=2 cells=48 cycle=two-grid " + method;
        assertThat(predict(pairs).twoGrid().require().value())
                .isCloseTo(Measurement.of(Experiments.setup(pairs)).require().radius(), within(0.008));
    }

    @Test
    void gaussSeidelLiesBelowItsPredictionAndSaysWhy() {
        Experiment e = Experiments.of("dimension=2 cycle=two-grid smoother=gauss-seidel");
        double measured = Measurement.of(Setup.of(e)).require().radius();
        // LAPACK's eigenvalues of the dense 3,969 × 3,969 iteration matrices. A few dozen cycles still show more.
        assertThat(measured).isCloseTo(0.1240, within(0.0002));
        assertThat(Measurement.of(Setup.of(e.with(MethodKeys.POST, 0L)))
                        .require()
                        .radius())
                .isCloseTo(0.3334, within(0.0002));
        assertThat(Prediction.of(e).require().twoGrid().require().value()).isCloseTo(0.193, within(0.001));
        assertThat(Remarks.of(Setup.of(e), Prediction.of(e), Measurement.of(Setup.of(e))))
                .contains("slower than the spectral radius for many cycles");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rhs_too_small=true|The correct cycle has 0.3637|of the correct cycle",
                "boundary_type=neumann smoother=richardson cycle=W|Neumann boundary|coarse solve",
                "smoother=red-black|The two-grid cycle has 0.074 and the W-cycle 0.074|boundary",
                "cells=8|With 16 cells the factor is 0.351|slower"
            })
    void aRemarkNamesOnlyACauseThatAControlRunShows(String keys, String said, String notSaid) {
        Setup setup = Experiments.setup("dimension=2 cells=32 " + keys);
        assertThat(Remarks.of(setup, Prediction.of(setup.experiment()), Measurement.of(setup)))
                .contains(said)
                .doesNotContain(notSaid);
    }

    @ParameterizedTest
    @CsvSource({"cycle=none,0.667", "dimension=2 cycle=none,0.8", "smoother=richardson cycle=none,0.333", "post=0,0.667"
    })
    void findsTheBestWeight(String pairs, double weight) {
        assertThat(predict(pairs).bestWeight()).isEqualTo(weight);
    }

    @ParameterizedTest
    @CsvSource({
        "coefficient=1+x,coefficients vary",
        "smoother=cg,not linear",
        "domain=disc,uniform grids",
        "cycle=additive,no smoother",
        "cycle=none,no coarse grid",
        "stale_guess=true,mistake"
    })
    void saysWhyItDoesNotApply(String pairs, String reason) {
        assertThatThrownBy(() -> Prediction.of(Experiments.of(pairs))
                        .flatMap(Prediction::twoGrid)
                        .require())
                .hasMessageContaining(reason);
    }
}
