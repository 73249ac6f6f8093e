package mgx.experiment.published;

import java.util.List;
import mgx.experiment.Experiment;
import mgx.experiment.GridKeys;
import mgx.experiment.ProblemKeys;
import mgx.experiment.study.Study;
import mgx.numerics.grid.Centering;

/** The convergence test of the multigrid solver of pyro2, by Michael Zingale and its other authors. */
final class Pyro {
    private static final Experiment CELLS = Study.textbook().with(GridKeys.CENTERING, Centering.CELL);

    private Pyro() {}

    static List<Claim> errors() {
        return List.of(claim(16, 4.06955e-4), claim(32, 1.02427e-4), claim(64, 2.56513e-5), claim(128, 6.41563e-6));
    }

    private static Claim claim(long cells, double published) {
        return new Claim(
                cells + " cells", "L² error", published, CELLS.with(ProblemKeys.CELLS, cells), Claim.Reading.ERROR);
    }
}
