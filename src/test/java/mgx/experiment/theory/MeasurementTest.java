package mgx.experiment.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import mgx.Experiments;
import mgx.experiment.run.Run;
import mgx.experiment.run.Setup;
import mgx.numerics.analysis.Arnoldi;
import mgx.numerics.analysis.Dense;
import mgx.numerics.analysis.Propagation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeasurementTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "cells=32",
                "cells=2",
                "cells=4 weight=1.4",
                "cells=32 weight=1",
                "cells=32 smoother=red-black",
                "cells=32 cycle=none smoother=gauss-seidel weight=1.9",
                "cells=32 cycle=additive",
                "dimension=2 cells=12 smoother=gauss-seidel",
                "dimension=2 cells=16 smoother=red-black restriction=injection",
                "dimension=2 cells=12 cycle=W coefficient=1+9*x*y",
                "dimension=2 cells=8 boundary_type=neumann",
                "domain=disc refinements=1 smoother=gauss-seidel",
                "cells=32 cycle=FMG",
                "cells=16 residual_sign=true",
                "cells=16 pre=0 post=0"
            })
    void matchesDenseEigenvalues(String pairs) {
        Setup setup = Experiments.setup(pairs);
        double dense = Dense.spectralRadius(Dense.of(
                setup.space(),
                Propagation.cycle(
                        setup.hierarchy(),
                        setup.solver().cycle(),
                        setup.experiment().mistakes())));
        assertThat(Measurement.of(setup).require().radius()).isCloseTo(dense, within(3e-4 * Math.max(1, dense)));
    }

    @ParameterizedTest
    @ValueSource(ints = {64, 256})
    void holdsTheGapBelowOne(int cells) {
        double gap = 1
                - Measurement.of(Experiments.setup("cycle=none cells=" + cells))
                        .require()
                        .radius();
        assertThat(gap).isCloseTo(4.0 / 3 * Math.pow(Math.sin(Math.PI / 2 / cells), 2), withinPercentage(0.5));
    }

    @Test
    void theSlowestErrorShrinksAtTheSpectralRadiusFromTheStart() {
        Setup setup = Experiments.setup("dimension=2 cells=16");
        Arnoldi.Dominant slowest = Measurement.of(setup).require();
        assertThat(Run.of(Setup.of(Measurement.fromSlowestError(setup, slowest)))
                        .factor(1))
                .isCloseTo(slowest.radius(), within(1e-3));
    }

    @Test
    void dampingIsTheClosedFormWhereSinesAreEigenvectors() {
        Damping damping =
                Damping.of(Experiments.setup("cycle=none cells=16 weight=0.9")).require();
        assertThat(damping.measured()).hasSize(15).allSatisfy(marker -> {
            double known = 1 - 1.8 * Math.pow(Math.sin(marker.mode() * Math.PI / 32), 2);
            assertThat(marker.factor()).isCloseTo(known, within(1e-12));
            assertThat(damping.factor(marker.mode())).isCloseTo(known, within(1e-12));
        });
        assertThat(Damping.of(Experiments.setup("cycle=none smoother=gauss-seidel"))
                        .require()
                        .exact()
                        .found())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "boundary_type=neumann",
                "dimension=2 cells=12 smoother=line-jacobi lines=y",
                "dimension=2 cells=8 discretization=q1 boundary_type=neumann reaction=9",
                "dimension=2 cells=8 smoother=richardson coefficient_x=0.3"
            })
    void measuredDampingLiesOnTheCurve(String pairs) {
        Damping damping = Damping.of(Experiments.setup("cycle=none " + pairs)).require();
        assertThat(damping.measured())
                .allSatisfy(
                        marker -> assertThat(marker.factor()).isCloseTo(damping.factor(marker.mode()), within(1e-10)));
    }

    @Test
    void theClassicalPropertiesHold() {
        MatrixTheory theory =
                MatrixTheory.of(Experiments.setup("cells=32 weight=0.5")).require();
        assertThat(theory.corrected()[0]).isGreaterThanOrEqualTo(1);
        assertThat(theory.corrected()[4]).isLessThan(0.2);
        assertThat(theory.operators().get(1).energyNorm()).isCloseTo(1, within(1e-9));
        // max of t(1 − t)^ν on [0, 1]
        assertThat(theory.smoothed()[3]).isCloseTo(27.0 / 256, within(2e-3));
        assertThat(theory.levels())
                .allSatisfy(level -> assertThat(level.approximation())
                        .isCloseTo(level.spacing() * level.spacing() / 2, within(1e-12)));
        assertThat(theory.bound().require().constant()).isCloseTo(2, within(1e-9));
        assertThat(theory.cycle().energyNorm())
                .isBetween(0.25, theory.bound().require().value());
        assertThat(theory.reducedCondition()).isCloseTo(2 * Math.pow(Math.sin(31 * Math.PI / 64), 2), within(1e-9));
        assertThat(MatrixTheory.of(Experiments.setup("cells=32"))
                        .require()
                        .bound()
                        .found())
                .isEmpty();
    }

    @Test
    void fullMultigridStaysNearTheDiscretisationErrorOnEveryLevel() {
        assertThat(Accuracy.of(Experiments.setup(
                                Experiments.TEXTBOOK + "discretization=p1 cells=32 smoother=red-black"))
                        .require())
                .hasSize(4)
                .allSatisfy(level -> assertThat(level.fullMultigrid().energy()
                                / level.discretization().energy())
                        .isBetween(0.999, 1.2));
    }
}
