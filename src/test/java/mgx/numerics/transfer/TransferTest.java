package mgx.numerics.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.BiConsumer;
import mgx.Experiments;
import mgx.numerics.cycle.Hierarchy;
import mgx.numerics.grid.Space;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TransferTest {
    @Test
    void theMatricesOfEightCellsAreThoseOnPaper() {
        Hierarchy h = Experiments.setup("cells=8 cycle=two-grid coarse_operator=galerkin")
                .hierarchy();
        int[] fine = h.space(1).unknowns().stream().toArray();
        int[] coarse = h.space(0).unknowns().stream().toArray();
        assertThat(h.transfer(1).prolongation().select(fine, coarse).dense().data)
                .containsExactly(.5, 0, 0, 1, 0, 0, .5, .5, 0, 0, 1, 0, 0, .5, .5, 0, 0, 1, 0, 0, .5);
        assertThat(h.transfer(1).restriction().select(coarse, fine).dense().data)
                .startsWith(.25, .5, .25, 0, 0, 0, 0);
        assertThat(h.operator(0).inner().dense().data).containsExactly(32, -16, 0, -16, 32, -16, 0, -16, 32);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dimension=1",
                "boundary_type=neumann",
                "dimension=2",
                "dimension=2 restriction=injection",
                "dimension=2 restriction=half-weighting boundary_type=neumann",
                "dimension=2 discretization=p1",
                "dimension=2 coarsening=semi-x",
                "dimension=2 coarsening=semi-y boundary_type=neumann discretization=q1"
            })
    void theKernelsEqualTheirMatrices(String keys) {
        Hierarchy h = Experiments.setup("cells=12 cycle=two-grid coarse_operator=galerkin " + keys)
                .hierarchy();
        Transfer stencils = h.transfer(1);
        Transfer matrices = new MatrixTransfer(
                h.space(1), stencils.coarse(), stencils.restriction(), stencils.prolongation(), stencils::fineNode);
        double[] fine = Experiments.noise(h.space(1), 1);
        double[] coarse = new Random(2).doubles(h.space(0).size()).toArray();

        assertThat(Experiments.distance(
                        applied(stencils::restrict, fine, h.space(0)), applied(matrices::restrict, fine, h.space(0))))
                .isLessThan(1e-14);
        assertThat(Experiments.distance(
                        applied(stencils::prolong, coarse, h.space(1)), applied(matrices::prolong, coarse, h.space(1))))
                .isLessThan(1e-14);
        assertThat(Experiments.distance(
                        h.operator(0).apply(coarse),
                        matrices.galerkin(h.operator(1)).apply(coarse)))
                .isLessThan(1e-11);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cells=16",
                "cells=16 discretization=p1 reaction=5 coefficient=1+x",
                "dimension=2 cells=8 discretization=p1 reaction=2",
                "dimension=2 cells=8 discretization=q1 coefficient=1+x+y",
                "domain=l-shape refinements=2",
                "domain=disc refinements=2 coefficient=2+x reaction=1",
                "domain=disc refinements=1 boundary_type=neumann"
            })
    void onNestedSpacesGalerkinEqualsTheAssembledCoarseMatrix(String keys) {
        Hierarchy galerkin =
                Experiments.setup(keys + " coarse_operator=galerkin").hierarchy();
        Hierarchy assembled =
                Experiments.setup(keys + " coarse_operator=rediscretize").hierarchy();
        assertThat(galerkin.size()).isGreaterThan(1);
        for (int level = 0; level < galerkin.top(); level++) {
            assertThat(Experiments.distance(
                            galerkin.operator(level).matrix().dense().data,
                            assembled.operator(level).matrix().dense().data))
                    .isLessThan(1e-13 * assembled.operator(level).norm());
        }
    }

    private static double[] applied(BiConsumer<double[], double[]> transfer, double[] values, Space target) {
        double[] result = target.vector();
        transfer.accept(values, result);
        return result;
    }
}
