package mgx.experiment.theory;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgx.experiment.EdgeKeys;
import mgx.experiment.Experiment;
import mgx.experiment.GridKeys;
import mgx.experiment.MethodKeys;
import mgx.experiment.ProblemKeys;
import mgx.experiment.run.Problem;
import mgx.experiment.run.Setup;
import mgx.numerics.cycle.Action;
import mgx.numerics.cycle.CycleKind;
import mgx.numerics.cycle.ExactSolver;
import mgx.numerics.cycle.State;
import mgx.numerics.formula.Formula;
import mgx.numerics.grid.EdgeGrid;
import mgx.numerics.grid.Space;
import mgx.numerics.problem.Equation;
import mgx.numerics.problem.ErrorNorms;
import mgx.numerics.problem.Nedelec;
import mgx.numerics.problem.Source;
import mgx.numerics.problem.Term;

/**
 * The errors on one level against the solution of the differential equation.
 *
 * @param discretization those of the level's discrete solution
 * @param fullMultigrid those after one pass of full multigrid up to this level
 */
public record Accuracy(Space space, ErrorNorms discretization, ErrorNorms fullMultigrid) {
    /** The experiment itself if it has an exact solution. Poisson's equation without one borrows a product of sines. */
    public static Experiment withKnownSolution(Experiment e) {
        if (e.onEdges()) {
            return e;
        }
        boolean plain = Stream.of(ProblemKeys.EXACT, ProblemKeys.MATRIX).noneMatch(e::has)
                && GridKeys.allDirichlet(e)
                && e.get(ProblemKeys.REACTION).isZero()
                && Stream.of(ProblemKeys.COEFFICIENT_X, ProblemKeys.COEFFICIENT_Y)
                        .allMatch(key -> e.get(key).equals(Formula.ONE));
        String u = e.dimension() == 1 ? "sin(pi*x)" : "sin(pi*x)*sin(pi*y)";
        return plain
                ? e.setAll("problem.exact=" + u + " problem.boundary=" + u + " problem.rhs=" + e.dimension() + "*pi^2*"
                        + u)
                : e;
    }

    /** From level 1 up. */
    public static Finding<List<Accuracy>> of(Setup given) {
        Experiment e = withKnownSolution(given.experiment());
        Optional<Term> exact = Problem.exactTerm(e);
        Optional<Source.Components> field = EdgeKeys.exact(e);
        if (e.isAdaptive()) {
            return Finding.none("An adaptive mesh has no single h. Its error is drawn against the unknowns.");
        }
        if (e.onEdges() && field.isEmpty()) {
            return Finding.none(
                    "Give the exact field, as in the problem \"Electric field\", to measure the errors against.");
        }
        if ((exact.isEmpty() && field.isEmpty()) || !(e.get(ProblemKeys.RHS) instanceof Source.Typed)) {
            return Finding.none(
                    "Give a right-hand side and its exact solution, as in the example \"Full multigrid\", to measure the errors against.");
        }
        if (MethodKeys.algebraic(e)) {
            return Finding.none("Algebraic levels have no functions to compare with the exact solution.");
        }
        Setup setup = given.changedTo(e.with(MethodKeys.CYCLE, CycleKind.FMG).without(MethodKeys.KRYLOV));
        State state = setup.start();
        Map<Integer, double[]> reached = new HashMap<>();
        setup.solver().schedule(1).forEach(step -> {
            if (step.action() == Action.FMG_INTERPOLATE) {
                reached.put(step.level() - 1, state.level(step.level() - 1).u.clone());
            }
            setup.solver().execute(step, state);
        });
        reached.put(setup.hierarchy().top(), state.outer().u);
        Equation equation = setup.problem().equation();
        return Finding.of(IntStream.rangeClosed(
                        Math.min(1, setup.hierarchy().top()), setup.hierarchy().top())
                .mapToObj(level -> {
                    Space space = setup.hierarchy().space(level);
                    double[] u = requireNonNull(reached.get(level));
                    double[] solution = new ExactSolver(equation.operator(space), equation.isSingular())
                            .solve(u, equation.load(space));
                    Function<double[], ErrorNorms> norms = values -> space instanceof EdgeGrid edges
                            ? Nedelec.errors(edges, equation.coefficients(), field.orElseThrow(), values)
                            : ErrorNorms.of(space, equation, exact.orElseThrow(), values);
                    return new Accuracy(space, norms.apply(solution), norms.apply(u));
                })
                .toList());
    }
}
