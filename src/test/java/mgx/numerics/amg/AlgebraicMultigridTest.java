package mgx.numerics.amg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import mgx.Experiments;
import mgx.experiment.run.Run;
import mgx.experiment.run.Setup;
import mgx.experiment.run.Status;
import mgx.numerics.cycle.Hierarchy;
import mgx.numerics.operator.SparseMatrix;
import mgx.numerics.transfer.Transfer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AlgebraicMultigridTest {
    @Test
    void inOneDimensionItFindsLinearInterpolation() {
        Hierarchy h = Experiments.setup("cells=16 coarsening=algebraic").hierarchy();
        Transfer transfer = h.transfer(1);
        assertThat(IntStream.range(0, h.space(0).size()).map(transfer::fineNode))
                .containsExactly(2, 4, 6, 8, 10, 12, 14);
        assertThat(transfer.prolongation().get(3, 0)).isEqualTo(0.5);
        assertThat(transfer.prolongation().get(1, 0)).isEqualTo(0.5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "domain=disc refinements=2",
                "dimension=2 cells=20 discretization=q1 coefficient=exp(5*sin(9*x*y))"
            })
    void strongFinePairsShareACoarseNode(String keys) {
        SparseMatrix strong =
                Strength.of(Experiments.setup(keys).problem().operator().matrix(), 0.25);
        Splitting splitting = new Splitting(strong);
        IntStream.range(0, strong.rows())
                .filter(i -> !splitting.isCoarse(i))
                .forEach(i -> strong.forEachEntry(
                        i,
                        (j, value) -> assertThat(splitting.isCoarse(j)
                                        || IntStream.of(splitting.coarseNodes())
                                                .anyMatch(c -> strong.get(i, c) != 0 && strong.get(j, c) != 0))
                                .isTrue()));
    }

    /** The counts are those of PyAMG's Ruge–Stüben solver with the same settings. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cells=64|11",
                "cells=256|11",
                "cells=256 coefficient_x=0.001|12",
                "cells=256 coefficient=if((x-0.5)*(y-0.5)>0,1,1e4)|13"
            })
    void needsAtMostTwoMoreIterationsThanPyAmg(String keys, int peer) {
        Setup setup = Experiments.setup(
                "dimension=2 coarsening=algebraic smoother=gauss-seidel symmetric=true rhs=random tolerance=1e-8 "
                        + keys);
        Run run = Run.of(setup);
        assertThat(run.status()).isEqualTo(Status.CONVERGED);
        assertThat(run.iterations()).isLessThanOrEqualTo(peer + 2);
        assertThat(setup.hierarchy().operatorComplexity()).isLessThan(3);
    }
}
