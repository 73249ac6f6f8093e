package mgx.experiment.run;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgx.experiment.Experiment;
import mgx.experiment.MethodKeys;
import mgx.experiment.ProblemKeys;
import mgx.numerics.Numbers;
import mgx.numerics.cycle.CycleKind;
import mgx.numerics.cycle.Krylov;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Space;
import mgx.numerics.problem.Source;
import mgx.numerics.smoother.SmootherKind;
import mgx.numerics.transfer.Restriction;

/** What a user should know about a valid experiment before trusting its result. */
public final class Notes {
    /** Matrices up to this size are solved once to see whether they are singular. */
    private static final int PROBE_LIMIT = 20_000;

    private Notes() {}

    public static List<String> of(Setup setup) {
        return Stream.of(
                        coarsest(setup),
                        levels(setup),
                        singular(setup),
                        unsymmetricMatrix(setup),
                        preconditioner(setup.experiment()))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> coarsest(Setup setup) {
        Experiment e = setup.experiment();
        if (!(setup.hierarchy().space(0) instanceof Grid grid)
                || MethodKeys.algebraic(e)
                || setup.hierarchy().size() >= MethodKeys.coarsener(e).levelLimit()) {
            return Optional.empty();
        }
        int cells = Math.min(grid.nx(), grid.dimension() == 1 ? grid.nx() : grid.ny());
        String rest = Numbers.count(grid.unknowns().count(), "unknown");
        if (setup.hierarchy().size() == 1) {
            return Optional.of(cells + " cells cannot be halved" + (cells % 2 == 1 ? ", being odd" : "")
                    + ", so there is no coarse grid: one direct solve finds all " + rest + ".");
        }
        String chain = IntStream.iterate(e.count(ProblemKeys.CELLS), n -> n >= cells, n -> n / 2)
                .mapToObj(Integer::toString)
                .collect(joining(" → "));
        return cells <= 3
                ? Optional.empty()
                : Optional.of("The cells halve " + chain + " and no further, since " + cells + " is odd. That leaves "
                        + rest + " on the coarsest grid to be solved directly.");
    }

    private static Optional<String> levels(Setup setup) {
        Experiment e = setup.experiment();
        return e.find(MethodKeys.LEVELS)
                .filter(asked -> MethodKeys.LEVELS.appliesTo(e)
                        && asked > setup.hierarchy().size())
                .map(asked -> asked + " levels were asked for, but this problem has only "
                        + setup.hierarchy().size() + ".");
    }

    private static Optional<String> singular(Setup setup) {
        Problem problem = setup.problem();
        if (!problem.isSingular()) {
            return setup.experiment().onMatrix() && isNearlySingular(problem)
                    ? Optional.of(
                            "The matrix is singular to working precision. Unless the right-hand side lies in its range the residual cannot reach zero, and the error shown is not meaningful.")
                    : Optional.empty();
        }
        double mean = problem.space().mean(problem.f());
        String cause = "The matrix is singular: constants are in its null space. ";
        return Optional.of(
                Math.abs(mean) <= 1e-12 * Arithmetic.largest(problem.f())
                        ? cause + "The solution is found up to a constant, and errors are measured without it."
                        : cause + "The right-hand side is not compatible, for its mean is " + Numbers.brief(mean)
                                + " and not 0. There is no solution, and the residual will stall.");
    }

    private static boolean isNearlySingular(Problem problem) {
        Space space = problem.space();
        if (space.size() > PROBE_LIMIT) {
            return false;
        }
        double[] probe = Source.Uniform.NOISE.sample(space, "probe", 1);
        double[] scaled = space.vector();
        Arrays.setAll(scaled, node -> probe[node] * problem.operator().diagonal(node));
        return !(space.norm(problem.exactSolver().error(space.vector(), scaled)) < 1e9 * space.norm(probe));
    }

    private static Optional<String> unsymmetricMatrix(Setup setup) {
        return setup.experiment().onMatrix()
                        && !setup.problem().operator().matrix().isSymmetric()
                ? Optional.of(
                        "The matrix is not symmetric. The cycle still runs, but R = Pᵀ is then no projection in energy, so neither it nor CG is sure to converge.")
                : Optional.empty();
    }

    private static Optional<String> preconditioner(Experiment e) {
        return e.get(MethodKeys.KRYLOV) == Krylov.NONE
                ? Optional.empty()
                : asymmetry(e)
                        .map(reason -> "The preconditioner is not symmetric, because " + reason
                                + ". CG's guarantees are lost.");
    }

    /** Why one cycle from a zero guess is not a symmetric matrix, if it is not. */
    public static Optional<String> asymmetry(Experiment e) {
        CycleKind cycle = MethodKeys.cycle(e).repeated().kind();
        SmootherKind smoother = e.get(MethodKeys.SMOOTHER);
        if (MethodKeys.RESTRICTION.appliesTo(e) && e.get(MethodKeys.RESTRICTION) != Restriction.FULL_WEIGHTING) {
            return Optional.of("the restriction is not a multiple of Pᵀ");
        }
        if (cycle == CycleKind.ADDITIVE) {
            return Optional.empty();
        }
        if (!smoother.isLinear()) {
            return Optional.of("a gradient smoother is not even linear");
        }
        if (cycle == CycleKind.NONE) {
            return smoother.isOrdered() ? Optional.of("a single sweep runs in one direction") : Optional.empty();
        }
        if (!e.get(MethodKeys.PRE).equals(e.get(MethodKeys.POST))) {
            return Optional.of("the sweeps before and after differ in number");
        }
        if (smoother.isOrdered() && !e.get(MethodKeys.SYMMETRIC)) {
            return Optional.of("the sweeps after the correction are not reversed");
        }
        return cycle == CycleKind.F ? Optional.of("an F-cycle does not read the same backwards") : Optional.empty();
    }
}
