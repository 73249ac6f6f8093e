package mgx.experiment.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Set;
import mgx.Experiments;
import mgx.experiment.file.Table;
import mgx.experiment.lab.Laboratory;
import mgx.experiment.run.Setup;
import mgx.figure.catalog.Picture;
import mgx.figure.view.Clock;
import mgx.figure.view.Subject;
import mgx.figure.view.View;
import mgx.figure.view.ViewKeys;
import mgx.numerics.analysis.Dense;
import mgx.numerics.analysis.FourierAnalysis;
import mgx.numerics.analysis.Frequency;
import mgx.numerics.analysis.Propagation;
import mgx.numerics.cycle.Hierarchy;
import mgx.numerics.grid.Modes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A periodic grid has no boundary, so there Fourier analysis is exact for the frequencies that fit it. */
class PeriodicAnalysisTest {
    private static final int CELLS = 8;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "centering=cell",
                "centering=cell interpolation=constant",
                "centering=cell interpolation=constant coarse_operator=galerkin",
                "centering=cell restriction=full-weighting coarse_operator=galerkin smoother=red-black",
                "centering=cell smoother=red-black pre=2 post=0",
                "interpolation=cubic",
                "interpolation=cubic coarse_operator=galerkin restriction=half-injection",
                "dimension=2 centering=cell smoother=red-black",
                "dimension=2 centering=cell smoother=red-black interpolation=constant symmetric=true",
                "dimension=2 centering=cell coarsening=semi-y smoother=zebra restriction=full-weighting",
                "dimension=2 centering=cell x_range=[0,3] smoother=line-jacobi lines=y coarse_operator=galerkin",
                "dimension=2 smoother=red-black restriction=half-injection interpolation=cubic",
                "dimension=2 discretization=p1 y_range=[0,2]",
                "dimension=2 restriction=half-weighting smoother=richardson"
            })
    void theBlocksHaveTheSpectralRadiusOfTheRealCycle(String keys) {
        Setup setup = Experiments.setup(keys + " boundary_type=periodic reaction=3 cycle=two-grid cells=" + CELLS);
        FourierAnalysis analysis = Prediction.analysisOf(setup.experiment()).require();
        double predicted = 0;
        for (int k = 0; k < CELLS / 2; k++) {
            for (int l = 0; l < (analysis.dimension() == 1 ? 1 : CELLS / 2); l++) {
                predicted = Math.max(
                        predicted, analysis.twoGrid(new Frequency(2 * Math.PI * k / CELLS, 2 * Math.PI * l / CELLS)));
            }
        }
        double measured = Dense.spectralRadius(Dense.of(
                setup.space(),
                Propagation.cycle(setup.hierarchy(), setup.solver().cycle(), Set.of())));
        assertThat(measured).isPositive().isCloseTo(predicted, within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cells=8", "cells=8 centering=cell", "cells=8 centering=cell interpolation=constant"})
    void theWrittenBlockOfTheCorrectionActsOnTheSines(String keys) {
        Laboratory lab = Laboratory.of(Experiments.of(keys + " cycle=two-grid"), null);
        Hierarchy h = lab.hierarchy();
        Modes modes = h.space(1).modes().orElseThrow();
        Table blocks = Picture.BLOCK
                .of(new Subject(lab, Clock.STILL, 0, View.DEFAULT.with(ViewKeys.MODE, 3L), true))
                .data();
        int[] pair = {3, 5};
        assertThat(blocks.rows().stream().filter(row -> row.get(0).equals("T")))
                .hasSize(4)
                .allSatisfy(row -> {
                    double[] error = modes.shape(pair[(int) row.get(2) - 1]);
                    Propagation.coarseCorrection(h.operator(1), h.transfer(1), h.operator(0), false)
                            .accept(error);
                    assertThat((double) row.get(3))
                            .isCloseTo(modes.analyze(error)[pair[(int) row.get(1) - 1]], within(1e-12));
                    assertThat((double) row.get(4)).isCloseTo(0, within(1e-12));
                });
    }
}
