package mgx.numerics.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import mgx.Experiments;
import mgx.GridKinds;
import mgx.experiment.GridKeys;
import mgx.experiment.run.Problem;
import mgx.experiment.run.Setup;
import mgx.experiment.run.Status;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Side;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SidesTest {
    /** u = X(x) Y(y). A factor is periodic only where its axis is, so the other sides have data that are not zero. */
    private static String manufactured(String kind) {
        boolean flat = kind.contains("dimension=2");
        boolean xWraps = kind.contains("left=periodic");
        boolean yWraps = kind.contains("bottom=periodic");
        String x = xWraps ? "sin(4*pi*x/3+1)" : "exp(x)";
        String y = !flat ? "1" : yWraps ? "cos(2*pi*y+1)" : "exp(2*y-3)";
        String u = x + "*" + y;
        String factor = (xWraps ? "(4*pi/3)^2" : "-1") + (!flat ? "" : yWraps ? "+4*pi^2" : "-4");
        String outward = "if(x<-1+1e-9,-1,if(x>0.5-1e-9,1," + (flat ? "if(y<1.5,-2,2)" : "0") + "))";
        return kind + "exact=" + u + " boundary=" + u + " rhs=(" + factor + ")*" + u + " flux=" + outward + "*" + u
                + " remove_mean=true ";
    }

    private static void assertSecondOrder(String keys) {
        double coarse = Experiments.setup(keys + "cells=96 cells_y=48").discretizationError();
        double fine = Experiments.setup(keys + "cells=192 cells_y=96").discretizationError();
        assertThat(Math.log(coarse / fine) / Math.log(2)).as(keys).isCloseTo(2, within(0.06));
    }

    @ParameterizedTest
    @MethodSource("mgx.GridKinds#all")
    void everyKindOfSideHasOrderTwo(String kind) {
        assertSecondOrder(manufactured(kind));
    }

    @ParameterizedTest
    @ValueSource(strings = {"q1", "p1"})
    void elementsHaveOrderOneInEnergyOnEverySide(String scheme) {
        GridKinds.rectangles()
                .filter(kind -> !kind.contains("cell"))
                .map(SidesTest::manufactured)
                .forEach(keys -> {
                    DoubleUnaryOperator error = cells -> {
                        Setup setup = Experiments.setup(
                                keys + "discretization=" + scheme + " cells=" + 3 * cells + " cells_y=" + 2 * cells);
                        return ErrorNorms.of(
                                        setup.space(),
                                        setup.problem().equation(),
                                        Problem.exactTerm(setup.experiment()).orElseThrow(),
                                        setup.problem().solution())
                                .energy();
                    };
                    assertThat(error.applyAsDouble(8) / error.applyAsDouble(16))
                            .as(keys)
                            .isCloseTo(2, within(0.06));
                });
    }

    @Test
    void theMatricesOfFourCellsAreThoseOnPaper() {
        assertThat(inner("centering=cell boundary_right=neumann"))
                .containsExactly(3, -1, 0, 0, -1, 2, -1, 0, 0, -1, 2, -1, 0, 0, -1, 1);
        assertThat(inner("boundary_type=periodic"))
                .containsExactly(2, -1, 0, -1, -1, 2, -1, 0, 0, -1, 2, -1, -1, 0, -1, 2);
    }

    private static double[] inner(String keys) {
        return Arithmetic.scaled(
                Experiments.setup("cells=4 " + keys)
                        .problem()
                        .operator()
                        .inner()
                        .dense()
                        .data,
                1.0 / 16);
    }

    @ParameterizedTest
    @MethodSource("mgx.GridKinds#lines")
    void withItsGhostsEveryCellHasTheUsualStencil(String kind) {
        Problem problem = Experiments.setup(
                        kind + "centering=cell cells=6 rhs=2 boundary=3+x flux=5*x reaction=1 coefficient=2")
                .problem();
        Grid grid = (Grid) problem.space();
        double[] u = problem.solution();
        GhostCells ghosts = new GhostCells(grid, problem.equation(), u);
        int first = grid.x().first();
        int last = grid.x().last();
        assertThat(32 * (2 * u[first] - ghosts.value(Side.LEFT, 0) - u[first + 1]) + u[first])
                .isCloseTo(2, within(1e-10));
        assertThat(32 * (2 * u[last] - ghosts.value(Side.RIGHT, 0) - u[last - 1]) + u[last])
                .isCloseTo(2, within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "boundary_type=neumann flux=1",
                "boundary_type=periodic centering=cell",
                "dimension=2 boundary_type=neumann boundary_top=periodic boundary_bottom=periodic",
                "domain=disc refinements=1 boundary_type=neumann"
            })
    void removingTheMeanTakesAConstantOffF(String keys) {
        String problem = keys + " cells=16 smoother=gauss-seidel rhs=exp(x)";
        assertThat(Experiments.run(problem).status()).isNotEqualTo(Status.CONVERGED);
        assertThat(Experiments.run(problem + " remove_mean=true").status()).isEqualTo(Status.CONVERGED);
        assertThat(Experiments.distance(
                        Experiments.setup(problem + " remove_mean=true")
                                .problem()
                                .f(),
                        Experiments.setup(problem + "+7 remove_mean=true")
                                .problem()
                                .f()))
                .isLessThan(1e-12);
    }

    @ParameterizedTest
    @MethodSource("mgx.GridKinds#all")
    void aTableKeepsItsValues(String kind) {
        Grid grid = GridKeys.grid(Experiments.of(kind + "cells=6 cells_y=3"));
        double[] values = Experiments.noise(grid, 2);
        assertThat(Source.Table.of(grid, values).sample(grid, "test", 1)).isEqualTo(values);
    }
}
