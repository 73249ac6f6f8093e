package mgx.experiment;

import java.util.List;
import mgx.experiment.ValueType.Real;
import mgx.experiment.ValueType.Whole;
import mgx.numerics.cycle.CoarseOperator;
import mgx.numerics.cycle.Coarsener;
import mgx.numerics.cycle.Coarsening;
import mgx.numerics.cycle.Cycle;
import mgx.numerics.cycle.CycleKind;
import mgx.numerics.cycle.Krylov;
import mgx.numerics.cycle.Outer;
import mgx.numerics.grid.Along;
import mgx.numerics.problem.Discretization;
import mgx.numerics.smoother.SmootherKind;
import mgx.numerics.transfer.Interpolant;
import mgx.numerics.transfer.Restriction;

/** The keys of {@code [method]}. */
public final class MethodKeys {
    public static final double LARGEST_WEIGHT = 1e6;

    private static final String ONE_LEVEL = "The smoother alone uses no coarse grid.";
    private static final String FROM_MATRIX = "Algebraic multigrid uses R = Pᵀ and R A P.";
    private static final String UNSMOOTHED = "The additive method scales by the diagonal.";

    public static final Parameter<CycleKind> CYCLE = Parameter.choice(
            "method.cycle", "Cycle", CycleKind.values(), "The order in which an iteration visits the levels.");
    public static final Parameter<SmootherKind> SMOOTHER = Parameter.choice(
                    "method.smoother",
                    "Smoother",
                    SmootherKind.values(),
                    "The relaxation that damps oscillatory error.")
            .byDefault(e -> e.onEdges() ? SmootherKind.HIPTMAIR : SmootherKind.JACOBI)
            .idleWhen(e -> e.get(CYCLE) == CycleKind.ADDITIVE, UNSMOOTHED);
    public static final Parameter<Double> WEIGHT = Parameter.of(
                    "method.weight",
                    "Weight",
                    new Real(-LARGEST_WEIGHT, LARGEST_WEIGHT),
                    1.0,
                    "The damping or over-relaxation of each update. A fraction such as 2/3 works.")
            .byDefault(e -> e.get(SMOOTHER).defaultWeight(e.dimension()))
            .idleWhen(e -> e.get(CYCLE) == CycleKind.ADDITIVE, UNSMOOTHED)
            .idleWhen(e -> !e.get(SMOOTHER).isLinear(), "A gradient method chooses its own step.");
    public static final Parameter<Long> PRE =
            sweeps("pre", "Sweeps before", "Smoothing sweeps before the coarse correction, ν₁.");
    public static final Parameter<Long> POST =
            sweeps("post", "Sweeps after", "Smoothing sweeps after the coarse correction, ν₂.");
    public static final Parameter<Boolean> SYMMETRIC = Parameter.of(
                    "method.symmetric",
                    "Reverse the sweeps after",
                    new ValueType.Flag(),
                    false,
                    "Post-smoothing visits the unknowns in reverse order, which makes the cycle symmetric.")
            .idleWhen(
                    e -> !POST.appliesTo(e) || !e.get(SMOOTHER).isOrdered(),
                    "The order of this smoother makes no difference.");
    public static final Parameter<Along> LINES = Parameter.choice(
                    "method.lines", "Lines", Along.values(), "The direction along which a line smoother solves.")
            .idleWhen(e -> !e.get(SMOOTHER).solvesLines(), "Only a line smoother has lines.");
    public static final Parameter<Long> LEVELS = Parameter.of(
                    "method.levels",
                    "Levels",
                    new Whole(1, 100),
                    100L,
                    "The most levels to use. Left empty, as many as possible.")
            .orNone()
            .idleWhen(e -> e.get(CYCLE).levelLimit() <= 2, "The cycle fixes the number of levels.");
    public static final Parameter<Coarsening> COARSENING = Parameter.choice(
                    "method.coarsening",
                    "Coarsening",
                    Coarsening.values(),
                    "Which directions are halved, or whether the matrix decides.")
            .byDefault(e -> e.onMatrix() ? Coarsening.ALGEBRAIC : Coarsening.FULL)
            .idleWhen(MethodKeys::singleLevel, ONE_LEVEL);
    public static final Parameter<Double> STRENGTH = Parameter.of(
                    "method.strength",
                    "Threshold θ",
                    new Real(0, 1),
                    0.25,
                    "A coupling is strong if it is at least this share of the strongest in its row.")
            .idleWhen(e -> singleLevel(e) || !algebraic(e), "Only algebraic coarsening has a threshold.");
    public static final Parameter<Restriction> RESTRICTION = Parameter.choice(
                    "method.restriction",
                    "Restriction",
                    Restriction.values(),
                    "How the residual is carried to the coarse grid.")
            .byDefault(e -> GridKeys.onCells(e) ? Restriction.AVERAGE : Restriction.FULL_WEIGHTING)
            .idleWhen(MethodKeys::singleLevel, ONE_LEVEL)
            .idleWhen(MethodKeys::algebraic, FROM_MATRIX);
    public static final Parameter<Interpolant> INTERPOLATION = Parameter.choice(
                    "method.interpolation",
                    "Prolongation",
                    Interpolant.values(),
                    "How the correction is interpolated. Cubic is for vertices, and constant for cells.")
            .idleWhen(MethodKeys::singleLevel, ONE_LEVEL)
            .idleWhen(MethodKeys::algebraic, "Algebraic multigrid finds P from the matrix.");
    public static final Parameter<Long> COARSEST_SWEEPS = Parameter.of(
                    "method.coarsest_sweeps",
                    "Coarsest sweeps",
                    new Whole(0, 10_000),
                    0L,
                    "So many sweeps on level 0 take the place of its direct solve. With 0 it is solved directly.")
            .idleWhen(MethodKeys::singleLevel, "An iteration is one sweep.")
            .idleWhen(e -> e.get(CYCLE) == CycleKind.ADDITIVE, UNSMOOTHED);
    public static final Parameter<CoarseOperator> COARSE_OPERATOR = Parameter.choice(
                    "method.coarse_operator",
                    "Coarse matrix",
                    CoarseOperator.values(),
                    "The problem discretised anew, or the product R A P.")
            .byDefault(e -> e.get(ProblemKeys.DISCRETIZATION) == Discretization.FD && !algebraic(e)
                    ? CoarseOperator.REDISCRETIZE
                    : CoarseOperator.GALERKIN)
            .idleWhen(MethodKeys::singleLevel, ONE_LEVEL)
            .idleWhen(MethodKeys::algebraic, FROM_MATRIX);
    public static final Parameter<CycleKind> FMG_CYCLE = Parameter.choice(
                    "method.fmg_cycle",
                    "Inner cycle",
                    new CycleKind[] {CycleKind.V, CycleKind.W, CycleKind.F},
                    "The cycle that full multigrid runs on each level.")
            .idleWhen(e -> e.get(CYCLE) != CycleKind.FMG, "Only full multigrid has an inner cycle.");
    public static final Parameter<Long> FMG_REPEATS = Parameter.of(
                    "method.fmg_repeats",
                    "Inner repeats",
                    new Whole(1, 100),
                    1L,
                    "How often full multigrid runs its cycle on each level.")
            .idleWhen(e -> e.get(CYCLE) != CycleKind.FMG, "Only full multigrid has an inner cycle.");
    public static final Parameter<Interpolant> FMG_INTERPOLATION = Parameter.choice(
                    "method.fmg_interpolation",
                    "First guess by",
                    Interpolant.values(),
                    "How full multigrid interpolates a solution, as the first guess on the next grid.")
            .byDefault(e -> e.get(INTERPOLATION))
            .idleWhen(e -> e.get(CYCLE) != CycleKind.FMG, "Only full multigrid interpolates a solution.");
    public static final Parameter<Krylov> KRYLOV = Parameter.choice(
            "method.krylov",
            "Accelerator",
            Krylov.values(),
            "Conjugate gradients or GMRES, with one cycle from a zero guess as the preconditioner.");

    public static final Parameter<Long> RESTART = Parameter.of(
                    "method.restart",
                    "Restart after",
                    new Whole(1, 1000),
                    50L,
                    "After so many iterations GMRES forgets its directions.")
            .idleWhen(e -> e.get(KRYLOV) != Krylov.GMRES, "Only GMRES restarts.");

    static final List<Parameter<?>> ALL = List.of(
            CYCLE,
            SMOOTHER,
            WEIGHT,
            PRE,
            POST,
            SYMMETRIC,
            LINES,
            LEVELS,
            COARSEST_SWEEPS,
            COARSENING,
            STRENGTH,
            RESTRICTION,
            INTERPOLATION,
            COARSE_OPERATOR,
            FMG_CYCLE,
            FMG_REPEATS,
            FMG_INTERPOLATION,
            KRYLOV,
            RESTART);

    private MethodKeys() {}

    private static Parameter<Long> sweeps(String name, String label, String help) {
        return Parameter.of("method." + name, label, new Whole(0, 1000), 1L, help)
                .idleWhen(MethodKeys::singleLevel, "An iteration is one sweep.")
                .idleWhen(e -> e.get(CYCLE) == CycleKind.ADDITIVE, UNSMOOTHED);
    }

    private static boolean singleLevel(Experiment e) {
        return e.get(CYCLE) == CycleKind.NONE;
    }

    public static boolean algebraic(Experiment e) {
        return e.get(COARSENING) == Coarsening.ALGEBRAIC;
    }

    /** Whether the cycle is a preconditioner. */
    public static boolean accelerated(Experiment e) {
        return e.get(KRYLOV).accelerates();
    }

    /** Whether level 0 is solved directly. */
    public static boolean solvesDirectly(Experiment e) {
        return COARSEST_SWEEPS.appliesTo(e) && e.get(COARSEST_SWEEPS) == 0;
    }

    public static Cycle cycle(Experiment e) {
        return new Cycle(
                e.get(CYCLE),
                e.count(PRE),
                e.count(POST),
                e.get(SYMMETRIC),
                COARSEST_SWEEPS.appliesTo(e) ? e.count(COARSEST_SWEEPS) : 0,
                e.get(FMG_CYCLE),
                e.count(FMG_REPEATS),
                outer(e),
                TermKeys.isNonlinear(e));
    }

    public static Outer outer(Experiment e) {
        return new Outer(
                e.get(KRYLOV),
                e.count(RESTART),
                TermKeys.NEWTON_CYCLES.appliesTo(e) ? e.count(TermKeys.NEWTON_CYCLES) : 0);
    }

    public static Coarsener coarsener(Experiment e) {
        int limit = LEVELS.appliesTo(e) ? e.count(LEVELS) : e.get(CYCLE).levelLimit();
        return new Coarsener(
                e.get(COARSENING),
                e.get(RESTRICTION),
                e.get(INTERPOLATION),
                e.get(FMG_INTERPOLATION.appliesTo(e) ? FMG_INTERPOLATION : INTERPOLATION),
                e.onEdges() ? CoarseOperator.GALERKIN : e.get(COARSE_OPERATOR),
                e.get(STRENGTH),
                limit);
    }

    /** The experiment with the smoother as its whole method. */
    public static Experiment smootherAlone(Experiment e) {
        return e.with(CYCLE, CycleKind.NONE).without(KRYLOV).without(TermKeys.NONLINEAR);
    }

    /** A short name such as "Red-black V(2,1)". */
    public static String describe(Experiment e) {
        String sweeps = "(" + e.get(PRE) + "," + e.get(POST) + ")";
        String smoother = e.get(SMOOTHER).label();
        String method = switch (e.get(CYCLE)) {
            case NONE -> smoother;
            case ADDITIVE -> "Multilevel diagonal scaling";
            default -> smoother + " " + e.get(CYCLE).key() + sweeps;
        };
        if (outer(e).wrapsTheCycle()) {
            return outer(e).name() + " with " + method;
        }
        return TermKeys.isNonlinear(e) && !singleLevel(e) ? "FAS with " + method : method;
    }
}
