package mgx.numerics.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import mgx.Experiments;
import mgx.experiment.run.Problem;
import mgx.experiment.run.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConvergenceOrderTest {
    private static final String WAVE =
            " exact=sin(pi*x)*exp(y) boundary=sin(pi*x)*exp(y) rhs=(pi^2-1)*sin(pi*x)*exp(y)";
    private static final String FLUX = " boundary_type=neumann exact=x^3 boundary=if(x==1,3,0) rhs=-6*x+x^3 reaction=1";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "discretization=p1 exact=exp(x) boundary=exp(x) rhs=-(2+x)*exp(x) coefficient=1+x",
                "exact=exp(x) boundary=exp(x) rhs=-(2+x)*exp(x) coefficient=1+x",
                "dimension=2 discretization=p1" + WAVE,
                "dimension=2 discretization=q1" + WAVE,
                "dimension=2" + WAVE,
                "domain=l-shape" + WAVE,
                "domain=disc" + WAVE,
                "dimension=1" + FLUX,
                "dimension=2" + FLUX,
                "dimension=2 discretization=q1" + FLUX,
                "dimension=2 boundary_type=neumann exact=5+cos(pi*x)*cos(pi*y) rhs=2*pi^2*cos(pi*x)*cos(pi*y)"
            })
    void errorsFallAsHSquaredInL2AndAsHInEnergy(String keys) {
        ErrorNorms coarse = norms(keys + " cells=32 refinements=3");
        ErrorNorms fine = norms(keys + " cells=64 refinements=4");
        assertThat(coarse.l2() / fine.l2()).isCloseTo(4, within(0.05));
        assertThat(coarse.energy() / fine.energy()).isCloseTo(2, within(0.02));
    }

    @Test
    void theLShapesCornerSlowsTheEnergyErrorToTwoThirdsOrder() {
        String singular = "(x^2+y^2)^(1/3)*sin(2/3*(atan2(y,x)+if(y<0,2*pi,0)))";
        String keys = "domain=l-shape exact=" + singular + " boundary=" + singular;
        assertThat(Math.log(norms(keys + " refinements=4").energy()
                                / norms(keys + " refinements=5").energy())
                        / Math.log(2))
                .isCloseTo(2.0 / 3, within(0.02));
    }

    private static ErrorNorms norms(String keys) {
        Setup setup = Experiments.setup(keys);
        return ErrorNorms.of(
                setup.space(),
                setup.problem().equation(),
                Problem.exactTerm(setup.experiment()).orElseThrow(),
                setup.problem().solution());
    }

    @Test
    void integratesTheSquareOfAnErrorExactly() {
        // The interpolant of x² is off by a bubble, whose L² norm is h²/√30.
        for (String pairs : List.of("dimension=1", "dimension=2", "dimension=2 discretization=p1")) {
            Setup setup = Experiments.setup(pairs + " cells=8 exact=x^2");
            double[] values = IntStream.range(0, setup.space().size())
                    .mapToDouble(node -> Math.pow(setup.space().x(node), 2))
                    .toArray();
            assertThat(ErrorNorms.of(
                                    setup.space(),
                                    setup.problem().equation(),
                                    Problem.exactTerm(setup.experiment()).orElseThrow(),
                                    values)
                            .l2())
                    .isCloseTo(1 / Math.sqrt(30) / 64, within(1e-12));
        }
    }
}
