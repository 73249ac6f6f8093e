package mgx.experiment.run;

import java.util.Arrays;
import java.util.function.Function;
import mgx.experiment.Experiment;
import mgx.experiment.Keys;
import mgx.experiment.MethodKeys;
import mgx.experiment.Parameter;
import mgx.experiment.ProblemKeys;
import mgx.experiment.Rules;
import mgx.numerics.InputException;
import mgx.numerics.cycle.CycleKind;
import mgx.numerics.cycle.Hierarchy;
import mgx.numerics.cycle.LevelData;
import mgx.numerics.cycle.Solver;
import mgx.numerics.cycle.State;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.grid.Norm;
import mgx.numerics.grid.Space;
import mgx.numerics.operator.Operator;
import mgx.numerics.problem.Source;
import mgx.numerics.smoother.Smoother;
import org.jspecify.annotations.Nullable;

/** An experiment made ready to run: its problem and its solver. */
public final class Setup {
    private final Experiment experiment;
    private final Problem problem;
    private final Solver solver;
    private final double buildSeconds;

    private Setup(Experiment e, Problem problem, @Nullable Hierarchy known) {
        long start = System.nanoTime();
        Function<Operator, Smoother> smoother =
                a -> e.get(MethodKeys.SMOOTHER).create(a, e.get(MethodKeys.WEIGHT), e.get(MethodKeys.LINES));
        Hierarchy hierarchy = known != null
                ? known.with(smoother)
                : new Hierarchy(
                        MethodKeys.coarsener(e).build(problem.operator(), problem.equation()::operator),
                        smoother,
                        problem.isSingular());
        if (MethodKeys.solvesDirectly(e)) {
            MemoryNeed.checkFactors(e, hierarchy.operator(0));
        }
        this.experiment = e;
        this.problem = problem;
        this.solver = new Solver(
                hierarchy, MethodKeys.cycle(e), e.mistakes(), new CoarseProblems(problem, hierarchy, problem.f()));
        this.buildSeconds = (System.nanoTime() - start) * 1e-9;
    }

    public static Setup of(Experiment experiment) {
        return of(experiment, null, 0);
    }

    /**
     * Takes over from an earlier set-up whatever has not changed.
     *
     * @param spareVectors how many further vectors the caller needs room for
     */
    public static Setup of(Experiment experiment, @Nullable Setup earlier, int spareVectors) {
        Rules.check(experiment);
        if (earlier == null || !earlier.problem.isThatOf(experiment)) {
            return new Setup(experiment, WarmUp.during(experiment, () -> new Problem(experiment, spareVectors)), null);
        }
        MemoryNeed.check(experiment, earlier.problem.space().size(), spareVectors);
        boolean sameLevels = MethodKeys.coarsener(experiment).equals(MethodKeys.coarsener(earlier.experiment));
        return new Setup(experiment, earlier.problem, sameLevels ? earlier.hierarchy() : null);
    }

    public Setup changedTo(Experiment changed) {
        return of(changed, this, 0);
    }

    /** This set-up, or one that starts from noise if the first guess is already the solution and would show no rate. */
    public Setup withSomethingToSolve() {
        return solver.residualNorm(start()) > 0
                ? this
                : changedTo(
                        experiment.without(ProblemKeys.INITIAL).with(ProblemKeys.INITIAL_ERROR, Source.Uniform.NOISE));
    }

    public Experiment experiment() {
        return experiment;
    }

    public Problem problem() {
        return problem;
    }

    public Space space() {
        return problem.space();
    }

    public Solver solver() {
        return solver;
    }

    /** The same method for another right-hand side. Only full multigrid needs to know it beforehand. */
    public Solver solverFor(double[] f) {
        return solver.cycle().kind() == CycleKind.FMG
                ? new Solver(
                        hierarchy(), solver.cycle(), experiment.mistakes(), new CoarseProblems(problem, hierarchy(), f))
                : solver;
    }

    public Hierarchy hierarchy() {
        return solver.hierarchy();
    }

    /** Whether the cycle has no coarse grid, and so is nothing but its solve on the coarsest level. */
    public boolean isDirectSolve() {
        return hierarchy().size() == 1 && MethodKeys.solvesDirectly(experiment);
    }

    /** The norm of the history. */
    public Norm norm() {
        return experiment.get(Keys.NORM);
    }

    /** No u has a smaller residual, in the norm of the history. It is 0 unless the problem is known to have no solution. */
    public double leastResidual() {
        return norm().least(space(), problem.leastResidual());
    }

    /** In the norm of the history, or NaN where the exact solution is not known. */
    public double discretizationError() {
        return problem.discretizationError(norm());
    }

    /** The norm of the linear system's right-hand side, which holds the boundary values too. It is the residual of u = 0. */
    double loadNorm() {
        if (problem.equation().boundary().values().formula().isZero()) {
            return norm().of(space(), problem.f());
        }
        double[] zero = space().vector();
        problem.equation().imposeBoundaryValues(space(), zero);
        return norm().of(space(), problem.operator().residual(zero, problem.f()));
    }

    /** The residual at which a run has converged, given its first one. */
    public double target(double firstResidual) {
        return experiment.get(Keys.TOLERANCE)
                * switch (experiment.get(Keys.RELATIVE_TO)) {
                    case FIRST -> firstResidual;
                    case RHS -> loadNorm();
                    case NOTHING -> 1;
                };
    }

    double buildSeconds() {
        return buildSeconds;
    }

    /** A new vector with the first guess and the boundary values. */
    public double[] firstGuess() {
        Parameter<Source> key =
                experiment.has(ProblemKeys.INITIAL_ERROR) ? ProblemKeys.INITIAL_ERROR : ProblemKeys.INITIAL;
        double[] values = experiment.get(key).sample(space(), key.key(), experiment.get(ProblemKeys.SEED));
        if (key.equals(ProblemKeys.INITIAL_ERROR) && !problem.hasSolution()) {
            throw new InputException(
                    key.key(), "We find no solution of this problem, so it has no error. Leave the first error empty.");
        }
        if (key.equals(ProblemKeys.INITIAL_ERROR)) {
            return Arithmetic.difference(problem.solution(), values);
        }
        problem.equation().imposeBoundaryValues(space(), values);
        return values;
    }

    public State start() {
        return solver.start(firstGuess(), problem.f());
    }

    /** A formula is discretised on each level. Random values exist on the finest only, and are restricted. */
    private record CoarseProblems(Problem problem, Hierarchy hierarchy, double[] finest) implements LevelData {
        @Override
        public double[] load(int level) {
            if (level == hierarchy.top()) {
                return finest;
            }
            if (problem.equation().rhs() instanceof Source.Typed && Arrays.equals(finest, problem.f())) {
                return problem.equation().load(hierarchy.space(level));
            }
            double[] restricted = hierarchy.space(level).vector();
            hierarchy.transfer(level + 1).restrict(load(level + 1), restricted);
            return restricted;
        }

        @Override
        public void imposeBoundaryValues(int level, double[] u) {
            problem.equation().imposeBoundaryValues(hierarchy.space(level), u);
        }
    }
}
