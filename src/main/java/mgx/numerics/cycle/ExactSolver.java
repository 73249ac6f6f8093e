package mgx.numerics.cycle;

import java.util.Set;
import java.util.function.DoubleSupplier;
import mgx.numerics.InputException;
import mgx.numerics.Lazy;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.grid.EdgeGrid;
import mgx.numerics.grid.Space;
import mgx.numerics.operator.Inverse;
import mgx.numerics.operator.Operator;
import mgx.numerics.operator.SineInverse;
import mgx.numerics.smoother.SmootherKind;

/** Solves a level's equations to round-off by a method of its own, so that errors are right whatever the method under study does. */
public final class ExactSolver {
    /** Beyond this many unknowns in 2D, algebraic multigrid is quicker and smaller than sparse factors. */
    private static final int FACTOR_LIMIT = 20_000;

    private static final int ITERATION_LIMIT = 200;

    private static final int RESTART = 10;

    /** The true residual has to have fallen this far, whatever CG's recurrence says. Refinement gains the rest. */
    private static final double TRUSTED = 1e-3;

    private final Operator a;
    private final boolean singular;
    private final Lazy<Inverse> inverse;

    public ExactSolver(Operator a, boolean singular) {
        this.a = a;
        this.singular = singular;
        this.inverse = new Lazy<>(this::choose);
    }

    /** The error u* − u, where A u* = f and u* has the boundary values of u. */
    public double[] error(double[] u, double[] f) {
        if (a.nonlinear().isPresent()) {
            return Arithmetic.difference(solve(u, f), u);
        }
        double[] error = a.space().vector();
        inverse.get().addSolution(a.residual(u, f), error);
        return error;
    }

    /** The solution with the boundary values of the given vector. The second pass is iterative refinement. */
    public double[] solve(double[] boundaryValues, double[] f) {
        if (a.nonlinear().isPresent()) {
            return DampedNewton.solve(a.nonlinear().get(), boundaryValues, f)
                    .orElseThrow(() -> new InputException("We find no solution of the equations on these "
                            + a.space().describe() + ", so there is no error to show."));
        }
        double[] u = boundaryValues.clone();
        for (int pass = 0; pass < 2; pass++) {
            Arithmetic.add(u, 1, error(u, f));
        }
        return u;
    }

    private Inverse choose() {
        if (SineInverse.suits(a)
                || a.space().dimension() == 1
                || a.space().unknowns().count() <= FACTOR_LIMIT) {
            return Inverse.direct(a, singular);
        }
        // Algebraic coarsening knows nothing of the gradients among the fields on edges.
        boolean edges = a.space() instanceof EdgeGrid;
        SmootherKind smoother = edges ? SmootherKind.HIPTMAIR : SmootherKind.GAUSS_SEIDEL;
        return iterative(new Hierarchy(
                Coarsener.galerkin(edges ? Coarsening.FULL : Coarsening.ALGEBRAIC)
                        .build(a, space -> a),
                level -> smoother.create(level, 1, Along.X),
                singular));
    }

    /** V-cycles on a hierarchy within a Krylov method, and the factors if those fail. */
    public static Inverse iterative(Hierarchy hierarchy) {
        Operator a = hierarchy.operator(hierarchy.top());
        boolean singular = hierarchy.isSingular();
        Outer outer = new Outer(a.matrix().isSymmetric() ? Krylov.CG : Krylov.GMRES, RESTART, 0);
        Solver solver = new Solver(
                hierarchy,
                new Cycle(CycleKind.V, 1, 1, true, 0, CycleKind.V, 1, outer, false),
                Set.of(),
                LevelData.NONE);
        Lazy<Inverse> fallback = new Lazy<>(() -> Inverse.direct(a, singular));
        Inverse iterative = (r, u) -> {
            State state = solver.start(a.space().vector(), r);
            if (converges(solver, state)) {
                Arithmetic.add(u, 1, state.outer().u);
            } else {
                fallback.get().addSolution(r, u);
            }
        };
        return singular ? iterative.withoutMeans(a.space()) : iterative;
    }

    private static boolean converges(Solver solver, State state) {
        Space space = solver.hierarchy().space(solver.hierarchy().top());
        DoubleSupplier norm = () -> space.norm(state.iteration().ownResidual().orElseGet(() -> solver.residual(state)));
        double first = norm.getAsDouble();
        double target = 1e-10 * first;
        for (int iteration = 1; iteration <= ITERATION_LIMIT && norm.getAsDouble() > target; iteration++) {
            solver.advance(state, iteration);
        }
        // NaN fails this test too, and so leads to the factors.
        return norm.getAsDouble() <= target && solver.residualNorm(state) <= TRUSTED * first;
    }
}
