package mgx.experiment.edit;

import java.util.List;
import java.util.stream.Stream;
import mgx.experiment.EdgeKeys;
import mgx.experiment.Experiment;
import mgx.experiment.GridKeys;
import mgx.experiment.MethodKeys;
import mgx.experiment.Parameter;
import mgx.experiment.ProblemKeys;
import mgx.experiment.run.Problem;
import mgx.numerics.Numbers;
import mgx.numerics.cycle.CycleKind;
import mgx.numerics.formula.Formula;
import mgx.numerics.grid.Grid;
import mgx.numerics.problem.Coefficients;
import mgx.numerics.problem.Equation;
import mgx.numerics.problem.Source;

/** A right-hand side that suits the domain and its boundary, with the exact solution where that is known. */
public final class StandardLoad {
    /** The keys of a load and of its solution. */
    static final List<Parameter<?>> KEYS = Stream.concat(
                    Stream.<Parameter<?>>of(ProblemKeys.RHS, ProblemKeys.EXACT), EdgeKeys.DATA.stream())
            .toList();

    private static final List<Parameter<?>> SOLUTION = List.of(ProblemKeys.EXACT, EdgeKeys.EXACT_X, EdgeKeys.EXACT_Y);

    private StandardLoad() {}

    /** Whether the experiment has this load, so that the load may follow a change of the problem. */
    public static boolean isOf(Experiment e) {
        return applyTo(e).equals(e);
    }

    /** Whether a run has nothing to show: the solution is zero, and so is the first guess, or full multigrid ignores it. */
    public static boolean isMissing(Experiment e) {
        boolean startsAtZero = Stream.of(ProblemKeys.INITIAL, ProblemKeys.INITIAL_ERROR)
                .allMatch(key -> e.get(key) instanceof Source.Typed typed
                        && typed.formula().isZero());
        return Problem.equation(e).isHomogeneous() && (startsAtZero || e.get(MethodKeys.CYCLE) == CycleKind.FMG);
    }

    /** An experiment after the change of a key. If it had this load, the load is fitted anew, or gives way to the user's. */
    public static Experiment following(Experiment before, Parameter<?> key, Experiment changed) {
        if (!isOf(before) || SOLUTION.contains(key) || changed.equals(before)) {
            return changed;
        }
        return KEYS.contains(key) ? changed.only(other -> !SOLUTION.contains(other)) : applyTo(changed);
    }

    static Experiment removedFrom(Experiment e) {
        return e.only(key -> !KEYS.contains(key));
    }

    public static Experiment applyTo(Experiment given) {
        Experiment e = removedFrom(given);
        if (e.onMatrix()) {
            return e.with(ProblemKeys.RHS, Source.Uniform.RANDOM);
        }
        if (e.onEdges()) {
            return withField(e);
        }
        if (e.onMesh()) {
            // With an insulated boundary a solution exists only if the load adds up to zero.
            return ProblemKeys.RHS.parseInto(e, GridKeys.allDirichlet(e) ? "10" : "x+y");
        }
        if (!GridKeys.allDirichlet(e) || !GridKeys.onUnitDomain(e)) {
            return withLowestMode(e);
        }
        return e.dimension() == 1
                ? posed(e, "24*x^2", "2*(x-x^4)")
                : posed(e, "(24*x^2+2*pi^2*(x-x^4))*sin(pi*y)", "2*(x-x^4)*sin(pi*y)");
    }

    private static Experiment withField(Experiment e) {
        String x = "cos(pi*x)*sin(pi*y)";
        String y = "sin(pi*x)*cos(pi*y)";
        Experiment loaded = e.setAll("problem.rhs_x=(1+2*pi^2)*" + x + " problem.rhs_y=-(1+2*pi^2)*" + y);
        boolean plain = e.get(ProblemKeys.COEFFICIENT).equals(Formula.ONE)
                && e.get(ProblemKeys.REACTION).equals(Formula.ONE);
        return plain ? loaded.setAll("problem.exact_x=" + x + " problem.exact_y=-" + y) : loaded;
    }

    /** A mode fits any sides. Where there is a constant one, the next adds up to zero, as the load then has to. */
    private static Experiment withLowestMode(Experiment e) {
        Grid grid = GridKeys.grid(e);
        double factor = grid.axes()
                .mapToDouble(axis -> Math.pow(
                        axis.modes().waveNumber(axis.modes().firstFrom(0.5))
                                / axis.range().length(),
                        2))
                .sum();
        String mode = FirstError.wave(grid, 1, 1);
        return posed(
                e,
                (factor == 1 ? "" : Numbers.fraction(factor).orElse(Numbers.exact(factor)) + "*") + "pi^2*" + mode,
                mode);
    }

    private static Experiment posed(Experiment e, String rhs, String exact) {
        Experiment loaded = ProblemKeys.RHS.parseInto(e, rhs);
        return isPoisson(e) ? ProblemKeys.EXACT.parseInto(loaded, exact) : loaded;
    }

    /** Whether c = 1, there is no other term, and the boundary data are zero. */
    static boolean isPoisson(Experiment e) {
        Equation equation = Problem.equation(e);
        Coefficients c = equation.coefficients();
        return c.cx().formula().equals(Formula.ONE)
                && c.cy().formula().equals(Formula.ONE)
                && c.reaction().formula().isZero()
                && c.flow().isStill()
                && c.isLinear()
                && equation.boundary().isZero();
    }
}
