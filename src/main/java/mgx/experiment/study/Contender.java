package mgx.experiment.study;

import mgx.experiment.Experiment;
import mgx.experiment.MethodKeys;
import mgx.experiment.ProblemKeys;
import mgx.numerics.cycle.CycleKind;
import mgx.numerics.cycle.Krylov;
import mgx.numerics.smoother.SmootherKind;

/** The classical methods for the model problem, each at its best. */
public enum Contender {
    JACOBI("Jacobi"),
    GAUSS_SEIDEL("Gauss–Seidel"),
    SOR("Optimal SOR"),
    CG("CG"),
    V_CYCLE("V-cycle"),
    FMG("FMG");

    private final String label;

    Contender(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public Experiment on(Experiment problem) {
        Experiment alone = problem.with(MethodKeys.CYCLE, CycleKind.NONE);
        Experiment jacobi = alone.with(MethodKeys.SMOOTHER, SmootherKind.JACOBI).with(MethodKeys.WEIGHT, 1.0);
        Experiment gaussSeidel = alone.with(MethodKeys.SMOOTHER, SmootherKind.GAUSS_SEIDEL);
        Experiment multigrid = problem.with(MethodKeys.SMOOTHER, SmootherKind.RED_BLACK);
        return switch (this) {
            case JACOBI -> jacobi;
            case GAUSS_SEIDEL -> gaussSeidel;
            case SOR ->
                gaussSeidel.with(MethodKeys.WEIGHT, 2 / (1 + Math.sin(Math.PI / problem.count(ProblemKeys.CELLS))));
            case CG -> jacobi.with(MethodKeys.KRYLOV, Krylov.CG);
            case V_CYCLE -> multigrid;
            case FMG -> multigrid.with(MethodKeys.CYCLE, CycleKind.FMG);
        };
    }

    Variation.Setting setting() {
        return new Variation.Setting(label, this::on);
    }
}
