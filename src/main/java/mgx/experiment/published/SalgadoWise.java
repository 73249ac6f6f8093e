package mgx.experiment.published;

import java.util.List;
import mgx.experiment.Experiment;

/** Abner Salgado and Steven Wise, the multigrid course of the University of Tennessee. */
final class SalgadoWise {
    private static final Experiment LINE =
            Experiment.DEFAULT.setAll("problem.discretization=p1 problem.cells=128 problem.initial_error=noise");

    private SalgadoWise() {}

    static List<Claim> factors() {
        return List.of(
                twoGrid(3, 0.075),
                twoGrid(5, 0.0484),
                twoGrid(7, 0.0354),
                twoGrid(9, 0.027),
                v(3, 0.0599),
                v(4, 0.0465),
                v(5, 0.0381),
                v(6, 0.0321));
    }

    private static Claim twoGrid(int sweeps, double published) {
        return claim(
                "Two-grid(" + sweeps + ",0)", published, "method.cycle=two-grid method.post=0 method.pre=" + sweeps);
    }

    private static Claim v(int sweeps, double published) {
        return claim("V(" + sweeps + "," + sweeps + ")", published, "method.pre=" + sweeps + " method.post=" + sweeps);
    }

    private static Claim claim(String cycle, double published, String method) {
        return new Claim(cycle, "Factor", published, LINE.setAll(method), Claim.Reading.RATE);
    }
}
