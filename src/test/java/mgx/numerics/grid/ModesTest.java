package mgx.numerics.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import mgx.Experiments;
import mgx.experiment.GridKeys;
import mgx.experiment.run.Setup;
import mgx.experiment.theory.Damping;
import mgx.experiment.timeline.Spectrum;
import mgx.numerics.analysis.Propagation;
import mgx.numerics.cycle.Coarsening;
import mgx.numerics.formula.Formula;
import mgx.numerics.operator.Operator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ModesTest {
    @Test
    void theSmoothPartOfASmoothFieldIsAllOfItOnNeumannVertices() {
        Grid grid = new Grid(Axis.unit(8, Boundary.NEUMANN), Axis.POINT, false);
        double[] wave = IntStream.rangeClosed(0, 8)
                .mapToDouble(i -> Math.cos(Math.PI * i / 8))
                .toArray();
        assertThat(Spectrum.of(new Modes(grid), Coarsening.FULL, wave).smooth())
                .isCloseTo(grid.norm(wave), within(1e-12));
    }

    @ParameterizedTest
    @MethodSource("mgx.GridKinds#all")
    void amplitudesAreThoseOfTheWavesThatTheFormulasName(String kind) {
        for (String size : List.of("cells=2 cells_y=5", "cells=7 cells_y=2", "cells=12 cells_y=4")) {
            Grid grid = GridKeys.grid(Experiments.of(kind + size));
            Modes modes = new Modes(grid);
            double[] amplitudes = Experiments.noise(grid, 3);
            double[] values = grid.vector();
            grid.unknowns().forEach(mode -> {
                Formula wave = Formula.parse(modes.formula(mode));
                grid.unknowns().forEach(node -> {
                    assertThat(modes.value(mode, node)).isCloseTo(wave.at(grid.x(node), grid.y(node)), within(1e-12));
                    values[node] += amplitudes[mode] * modes.value(mode, node);
                });
            });
            assertThat(Experiments.distance(modes.synthesize(amplitudes), values))
                    .as(size)
                    .isLessThan(1e-12);
            assertThat(Experiments.distance(modes.analyze(values), amplitudes))
                    .as(size)
                    .isLessThan(1e-12);
        }
    }

    @ParameterizedTest
    @MethodSource("mgx.GridKinds#all")
    void modesAreEigenvectorsWithTheTextbookEigenvalues(String kind) {
        Operator a = Experiments.setup(kind + "cells=6 cells_y=5").problem().operator();
        Modes modes = a.space().modes().orElseThrow();
        Grid grid = modes.grid();
        grid.unknowns().forEach(mode -> {
            double eigenvalue = Math.pow(2 * 6 / 1.5 * Math.sin(modes.k(mode) * Math.PI / 12), 2)
                    + Math.pow(2 * 5 * Math.sin(modes.l(mode) * Math.PI / 10), 2);
            double[] wave = modes.shape(mode);
            double[] image = a.apply(wave);
            grid.unknowns()
                    .forEach(node -> assertThat(image[node])
                            .isCloseTo(eigenvalue * grid.share(node) * wave[node], within(1e-10)));
        });
    }

    @ParameterizedTest
    @MethodSource("mgx.GridKinds#all")
    void theSmoothAndTheOscillatoryPartAddUpToTheWhole(String kind) {
        Grid grid = GridKeys.grid(Experiments.of(kind + "cells=8 cells_y=6"));
        double[] values = Experiments.noise(grid, 1);
        Spectrum spectrum = Spectrum.of(new Modes(grid), Coarsening.FULL, values);
        if (grid.unknowns().stream().allMatch(node -> grid.share(node) == 1)) {
            assertThat(Math.hypot(spectrum.smooth(), spectrum.oscillatory()))
                    .isCloseTo(grid.norm(values), within(1e-12));
        }
        // With vertices on a Neumann side the parts are not orthogonal, so each is summed from its modes.
        double[] rough = grid.vector();
        grid.unknowns().stream()
                .filter(spectrum::isOscillatory)
                .forEach(mode -> Arithmetic.add(rough, spectrum.amplitudes()[mode], new Modes(grid).shape(mode)));
        assertThat(spectrum.oscillatory()).isCloseTo(grid.norm(rough), within(1e-12));
        assertThat(spectrum.smooth()).isCloseTo(grid.norm(Arithmetic.difference(values, rough)), within(1e-12));
        grid.unknowns()
                .forEach(mode -> assertThat(spectrum.isOscillatory(mode))
                        .isEqualTo(spectrum.modes().k(mode) >= 4
                                || spectrum.modes().l(mode) >= 3));
    }

    @ParameterizedTest
    @MethodSource("mgx.GridKinds#all")
    void aDampingCurveIsDrawnOnlyWhereTheSweepsLieOnIt(String kind) {
        for (String smoother : List.of("jacobi", "richardson")) {
            Setup setup = Experiments.setup(kind + "cells=8 cells_y=6 cycle=none smoother=" + smoother);
            Damping damping = Damping.of(setup).require();
            double worst = 0;
            for (int mode : damping.grid().unknowns().stream().toArray()) {
                double[] wave = damping.modes().shape(mode);
                double[] swept = wave.clone();
                Propagation.sweep(setup.hierarchy(), 0).accept(swept);
                double factor = damping.exact().found().isPresent()
                        ? damping.factor(mode)
                        : damping.modes().analyze(swept)[mode];
                worst = Math.max(worst, Experiments.distance(swept, Arithmetic.scaled(wave, factor)));
            }
            assertThat(worst < 1e-10)
                    .as(smoother)
                    .isEqualTo(damping.exact().found().isPresent());
        }
    }
}
