package mgx.numerics.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import mgx.Experiments;
import mgx.experiment.run.Setup;
import mgx.experiment.theory.Accuracy;
import mgx.experiment.theory.Measurement;
import mgx.numerics.cycle.GradientSplit;
import mgx.numerics.cycle.Hierarchy;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.grid.EdgeGrid;
import mgx.numerics.grid.Space;
import mgx.numerics.operator.Operator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NedelecTest {
    private static final String FIELD =
            "equation=maxwell rhs_x=(1+2*pi^2)*cos(pi*x)*sin(pi*y) rhs_y=-(1+2*pi^2)*sin(pi*x)*cos(pi*y) exact_x=cos(pi*x)*sin(pi*y) exact_y=-sin(pi*x)*cos(pi*y) ";

    @ParameterizedTest
    @CsvSource({"2,2", "6,6", "8,2", "2,8"})
    void theUnknownsAreTheEdgesOffTheBoundary(int nx, int ny) {
        Hierarchy levels = Experiments.setup("equation=maxwell smoother=gauss-seidel cells=" + Math.max(nx, ny)
                        + " coarsening=" + (nx == ny ? "full" : nx > ny ? "semi-y" : "semi-x"))
                .hierarchy();
        Space edges = levels.space(nx == ny ? levels.top() : 0);
        assertThat(edges.unknowns().stream().toArray())
                .hasSize(nx * (ny - 1) + ny * (nx - 1))
                .containsExactly(IntStream.range(0, edges.size())
                        .filter(edges::isUnknown)
                        .toArray());
    }

    @Test
    void theCurlOfAGradientIsZero() {
        Setup setup = Experiments.setup("equation=maxwell cells=6 coefficient=1+9*x*y reaction=1e-12");
        EdgeGrid edges = (EdgeGrid) setup.space();
        double[] potential = Experiments.noise(edges.grid(), 3);
        double[] gradient = edges.gradient(vertex -> potential[vertex]);

        assertThat(Arithmetic.largest(gradient)).isGreaterThan(0.5);
        for (int cell = 0; cell < 36; cell++) {
            assertThat(edges.circulation(edge -> gradient[edge], cell % 6, cell / 6))
                    .isCloseTo(0, within(1e-15));
        }
        assertThat(Arithmetic.largest(setup.problem().operator().apply(gradient)))
                .isLessThan(1e-10);
    }

    @ParameterizedTest
    @CsvSource({"full,hiptmair", "semi-y,zebra", "semi-x,hiptmair"})
    void prolongationCommutesWithTheGradient(String coarsening, String smoother) {
        String method = " cells=8 coarsening=" + coarsening;
        Hierarchy edges = Experiments.setup("equation=maxwell smoother=" + smoother + method)
                .hierarchy();
        Hierarchy hats =
                Experiments.setup("dimension=2 discretization=q1" + method).hierarchy();
        EdgeGrid coarse = (EdgeGrid) edges.space(edges.top() - 1);
        EdgeGrid fine = (EdgeGrid) edges.space(edges.top());
        double[] potential = Experiments.noise(coarse.grid(), 4);
        double[] finePotential = fine.grid().vector();
        hats.transfer(hats.top()).prolong(potential, finePotential);
        double[] prolonged = fine.vector();
        edges.transfer(edges.top()).prolong(coarse.gradient(vertex -> potential[vertex]), prolonged);

        assertThat(prolonged).containsExactly(fine.gradient(vertex -> finePotential[vertex]), within(1e-15));
        assertThat(Arithmetic.largest(prolonged)).isGreaterThan(0.2);
    }

    @Test
    void aManufacturedFieldConvergesAtOrderOne() {
        List<Accuracy> levels =
                Accuracy.of(Experiments.setup(FIELD + "cells=32")).require();
        ErrorNorms coarse = levels.get(levels.size() - 2).discretization();
        ErrorNorms fine = levels.get(levels.size() - 1).discretization();

        assertThat(coarse.l2() / fine.l2()).isCloseTo(2, within(0.01));
        assertThat(coarse.energy() / fine.energy()).isCloseTo(2, within(0.01));
    }

    /** The values are those of an independent program in SciPy, rounded. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1; 1; gauss-seidel; 16; 0.9975",
                "1; 1; hiptmair; 16; 0.082",
                "1; 1; hiptmair; 32; 0.100",
                "1; 1; hiptmair; 64; 0.110",
                "1; 1; zebra; 16; 0.078",
                "1; 1; zebra; 32; 0.086",
                "1; 1; zebra; 64; 0.091",
                "1/x; 1/x; hiptmair; 16; 0.091",
                "1/x; 1/x; hiptmair; 32; 0.153",
                "1/x; 1/x; hiptmair; 64; 0.205",
                "1/x; 1/x; zebra; 16; 0.077",
                "1/x; 1/x; zebra; 32; 0.087",
                "1/x; 1/x; zebra; 64; 0.091",
                "if(x<1/3,1e4,1); if(x<1/3,1,100); hiptmair; 16; 0.643",
                "if(x<1/3,1e4,1); if(x<1/3,1,100); hiptmair; 32; 0.627",
                "if(x<1/3,1e4,1); if(x<1/3,1,100); hiptmair; 64; 0.684",
                "if(x<1/3,1e4,1); if(x<1/3,1,100); zebra; 16; 0.068",
                "if(x<1/3,1e4,1); if(x<1/3,1,100); zebra; 32; 0.087",
                "if(x<1/3,1e4,1); if(x<1/3,1,100); zebra; 64; 0.091"
            })
    void theCycleHasItsKnownSpectralRadius(String c, String sigma, String smoother, int cells, double radius) {
        Setup setup = Experiments.setup("equation=maxwell coefficient=" + c + " reaction=" + sigma + " cells=" + cells
                + " smoother=" + smoother + (smoother.equals("zebra") ? " coarsening=semi-y" : ""));

        assertThat(Measurement.of(setup).require().radius()).isCloseTo(radius, within(6e-4));
    }

    @Test
    void theGradientAndTheRestAreOrthogonalInTheEnergy() {
        Operator a = Experiments.setup("equation=maxwell cells=8 coefficient=1+x reaction=2+y")
                .problem()
                .operator();
        EdgeGrid edges = (EdgeGrid) a.space();
        double[] field = Experiments.noise(edges, 1);
        double[] rest = Arithmetic.difference(field, new GradientSplit(a).gradientOf(field));
        double[] potential = Experiments.noise(edges.grid(), 2);

        assertThat(edges.dot(a.apply(rest), edges.gradient(vertex -> potential[vertex])))
                .isCloseTo(0, within(1e-9));
        assertThat(edges.circulation(edge -> rest[edge], 3, 4))
                .isCloseTo(edges.circulation(edge -> field[edge], 3, 4), within(1e-12));
    }
}
