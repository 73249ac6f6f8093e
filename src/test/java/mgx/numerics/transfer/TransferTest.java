package mgx.numerics.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import mgx.Experiments;
import mgx.GridKinds;
import mgx.experiment.Experiment;
import mgx.experiment.GridKeys;
import mgx.experiment.MethodKeys;
import mgx.numerics.cycle.Hierarchy;
import mgx.numerics.formula.Formula;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Space;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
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
        checkKernels(keys);
    }

    @ParameterizedTest
    @MethodSource("mgx.GridKinds#all")
    void theKernelsOfEveryGridEqualTheirMatrices(String kind) {
        GridKinds.transfers(kind).forEach(transfers -> checkKernels(kind + transfers + " cells_y=4"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "restriction=half-weighting",
                "restriction=half-injection",
                "discretization=p1",
                "discretization=p1 coarsening=semi-x",
                "coarsening=semi-y restriction=injection"
            })
    void productsOfAxesGiveTheStencils(String keys) {
        Experiment e =
                Experiments.of("dimension=2 cells=8 cells_y=4 boundary_left=neumann boundary_top=neumann " + keys);
        Grid fine = GridKeys.grid(e);
        Grid coarse = e.get(MethodKeys.COARSENING).halve(fine);
        Transfer stencils = new GridTransfer(fine, coarse, e.get(MethodKeys.RESTRICTION));
        Transfer products = new ProductTransfer(fine, coarse, e.get(MethodKeys.RESTRICTION), Interpolant.LINEAR);
        assertThat(products.restriction().dense().data)
                .isEqualTo(stencils.restriction().dense().data);
        assertThat(products.prolongation().dense().data)
                .isEqualTo(stencils.prolongation().dense().data);
    }

    @ParameterizedTest
    @CsvSource({
        "cells=16 interpolation=cubic, 1+x-3*x^2+x^3",
        "cells=4 interpolation=cubic, 1+x-3*x^2",
        "dimension=2 cells=8 cells_y=12 interpolation=cubic boundary_top=neumann, x^3*y^3-y^2",
        "dimension=2 cells=8 centering=cell, 1+x-2*y+5*x*y",
        "cells=8 centering=cell interpolation=constant boundary_type=periodic, 4"
    })
    void anInterpolationIsExactUpToItsDegree(String keys, String polynomial) {
        Hierarchy h = Experiments.setup(keys + " cycle=two-grid").hierarchy();
        Formula p = Formula.parse(polynomial);
        double[] coarse = IntStream.range(0, h.space(0).size())
                .mapToDouble(node -> p.at(h.space(0).x(node), h.space(0).y(node)))
                .toArray();
        double[] fine = applied(h.transfer(1)::prolong, coarse, h.space(1));
        h.space(1)
                .unknowns()
                .forEach(node -> assertThat(fine[node])
                        .isCloseTo(p.at(h.space(1).x(node), h.space(1).y(node)), within(1e-13)));
    }

    @Test
    void theCellsOfALineAreThoseOnPaper() {
        Hierarchy h = Experiments.setup("cells=4 centering=cell boundary_right=neumann")
                .hierarchy();
        int[] fine = h.space(1).unknowns().stream().toArray();
        int[] coarse = h.space(0).unknowns().stream().toArray();
        assertThat(h.transfer(1).prolongation().select(fine, coarse).dense().data)
                .containsExactly(.5, 0, .75, .25, .25, .75, 0, 1);
        assertThat(h.transfer(1).restriction().select(coarse, fine).dense().data)
                .containsExactly(.5, .5, 0, 0, 0, 0, .5, .5);
    }

    private static void checkKernels(String keys) {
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
                "dimension=2 cells=8 cells_y=4 discretization=p1 boundary_type=periodic reaction=2 x_range=[0,3]",
                "dimension=2 cells=8 discretization=q1 boundary_left=periodic boundary_right=periodic boundary_top=neumann",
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
