package mgx.experiment.study;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import mgx.experiment.Experiment;
import mgx.experiment.Keys;
import mgx.experiment.MethodKeys;
import mgx.experiment.ProblemKeys;
import mgx.experiment.theory.Finding;
import mgx.numerics.Choice;
import mgx.numerics.Lazy;
import mgx.numerics.cycle.CycleKind;
import mgx.numerics.smoother.SmootherKind;

/** Ready-made sweeps on the 2D model problem. */
public enum Study implements Choice {
    INDEPENDENCE(
            "Independence of h",
            "Sweeps alone need more iterations on every finer grid. Multigrid needs about the same number on all."),
    CYCLES(
            "V against W against F",
            "W and F keep the two-grid factor on any number of levels, and V pays less for each cycle."),
    COST(
            "Cost against unknowns",
            "A level line means that the cost per unknown stays the same, which no method can better."),
    FMG(
            "FMG's error against h",
            "One pass of full multigrid stays within a fixed multiple of the discretisation error, which falls as h².");

    private static final Map<Study, Lazy<Finding<Results>>> RESULTS = new ConcurrentHashMap<>();

    private final String label;
    private final String moral;

    Study(String label, String moral) {
        this.label = label;
        this.moral = moral;
    }

    @Override
    public String label() {
        return label;
    }

    public String moral() {
        return moral;
    }

    /** The problem with the solution (x² − x⁴)(y⁴ − y²). */
    public static Experiment textbook() {
        return Experiment.DEFAULT
                .with(ProblemKeys.DIMENSION, 2L)
                .set("problem.rhs", "2*((1-6*x^2)*y^2*(1-y^2)+(1-6*y^2)*x^2*(1-x^2))")
                .set("problem.exact", "(x^2-x^4)*(y^4-y^2)")
                .with(MethodKeys.SMOOTHER, SmootherKind.RED_BLACK);
    }

    /** The results, which depend on nothing and so are computed once. */
    public Lazy<Finding<Results>> results() {
        return RESULTS.computeIfAbsent(this, study -> new Lazy<>(() -> Finding.of(sweep().run(so -> {}))));
    }

    public Sweep sweep() {
        Experiment solve =
                textbook().without(ProblemKeys.EXACT).with(Keys.TOLERANCE, 1e-6).with(Keys.ITERATIONS, 20_000L);
        return switch (this) {
            case INDEPENDENCE ->
                over(
                        solve,
                        "8:64:x2",
                        Metric.ITERATIONS,
                        Contender.JACOBI.setting(),
                        Contender.GAUSS_SEIDEL.setting(),
                        Contender.SOR.setting(),
                        Contender.V_CYCLE.setting());
            case COST ->
                over(
                        solve,
                        "16:256:x2",
                        Metric.WORK,
                        Contender.SOR.setting(),
                        Contender.CG.setting(),
                        Contender.V_CYCLE.setting(),
                        cycle(CycleKind.W));
            case CYCLES ->
                over(
                        solve,
                        "8:128:x2",
                        Metric.CONVERGENCE_FACTOR,
                        cycle(CycleKind.V),
                        cycle(CycleKind.F),
                        cycle(CycleKind.W),
                        cycle(CycleKind.TWO_GRID));
            case FMG ->
                over(
                        textbook().with(MethodKeys.CYCLE, CycleKind.FMG).with(Keys.ITERATIONS, 1L),
                        "8:256:x2",
                        Metric.TOTAL_ERROR,
                        new Variation.Setting("FMG(1,1)", e -> e),
                        new Variation.Setting("FMG(2,1)", e -> e.with(MethodKeys.PRE, 2L)),
                        new Variation.Setting("Discretisation error", e -> e.with(Keys.ITERATIONS, 30L)));
        };
    }

    private static Variation.Setting cycle(CycleKind kind) {
        return new Variation.Setting(kind.label(), e -> e.with(MethodKeys.CYCLE, kind));
    }

    private static Sweep over(Experiment base, String cells, Metric metric, Variation.Setting... methods) {
        return new Sweep(
                base,
                List.of(Variation.of(ProblemKeys.CELLS, cells), new Variation("method", "Method", List.of(methods))),
                metric);
    }
}
