package mgx.experiment.run;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgx.experiment.AdaptiveKeys;
import mgx.experiment.Experiment;
import mgx.experiment.GridKeys;
import mgx.experiment.MethodKeys;
import mgx.experiment.Parameter;
import mgx.experiment.ProblemKeys;
import mgx.experiment.TermKeys;
import mgx.numerics.Numbers;
import mgx.numerics.cycle.Coarsening;
import mgx.numerics.cycle.CycleKind;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.EdgeGrid;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Space;
import mgx.numerics.problem.Coefficients;
import mgx.numerics.problem.Convection;
import mgx.numerics.problem.Source;
import mgx.numerics.smoother.SmootherKind;

/** What a user should know about a valid experiment before trusting its result. */
public final class Notes {
    private Notes() {}

    /** All notes, for a reader who has the experiment's file before them. */
    public static List<String> of(Setup setup) {
        return Stream.concat(ofSetUp(setup).stream(), IdleKeys.notes(setup).stream())
                .toList();
    }

    /** Without those on idle keys, which the window's panel hides. */
    public static List<String> ofSetUp(Setup setup) {
        Stream<String> found = Stream.of(
                        coarsest(setup),
                        levels(setup),
                        unrefined(setup),
                        MatrixNotes.singular(setup),
                        MatrixNotes.unsuitable(setup),
                        innerValues(setup, ProblemKeys.RHS),
                        innerValues(setup, ProblemKeys.INITIAL),
                        innerValues(setup, ProblemKeys.INITIAL_ERROR),
                        Resonance.note(setup),
                        wiggles(setup),
                        notForCg(setup).or(() -> preconditioner(setup)))
                .flatMap(Optional::stream);
        return Stream.concat(setup.problem().notes().stream(), found).toList();
    }

    private static Optional<String> coarsest(Setup setup) {
        Experiment e = setup.experiment();
        if (setup.hierarchy().size() >= MethodKeys.coarsener(e).levelLimit()) {
            return Optional.empty();
        }
        Space coarsest = setup.hierarchy().space(0);
        if (!((coarsest instanceof EdgeGrid edges ? edges.grid() : coarsest) instanceof Grid grid)
                || MethodKeys.algebraic(e)) {
            String why = MethodKeys.algebraic(e)
                    ? "Algebraic coarsening makes no coarser level here"
                    : "This mesh has no coarser one with unknowns";
            return Optional.of(why + ", so one direct solve finds all "
                            + Numbers.count(setup.space().unknowns().count(), "unknown") + ".")
                    .filter(note -> setup.isDirectSolve());
        }
        Along blocked = grid.directions().stream()
                .filter(direction -> e.get(MethodKeys.COARSENING).halves(direction)
                        && !Coarsening.canHalve(grid.axis(direction).cells()))
                .findFirst()
                .orElseThrow();
        int cells = grid.axis(blocked).cells();
        String which = grid.nx() == grid.ny() || !e.has(GridKeys.CELLS_Y) || !GridKeys.CELLS_Y.appliesTo(e)
                ? ""
                : " along " + blocked.key();
        String rest = Numbers.count(coarsest.unknowns().count(), "unknown");
        if (setup.hierarchy().size() == 1) {
            return Optional.of(cells + " cells" + which + " cannot be halved" + (cells % 2 == 1 ? ", being odd" : "")
                    + ", so there is no coarse grid"
                    + (setup.isDirectSolve() ? ": one direct solve finds all " + rest + "." : ".")
                    + (grid.isCellCentred() ? "" : pointsForCells(cells)));
        }
        String chain = IntStream.iterate(
                        e.onEdges()
                                ? e.count(ProblemKeys.CELLS)
                                : GridKeys.axis(e, blocked).cells(),
                        n -> n >= cells,
                        n -> n / 2)
                .mapToObj(Integer::toString)
                .collect(joining(" → "));
        return cells <= 3
                ? Optional.empty()
                : Optional.of("The cells" + which + " halve " + chain + " and no further, since " + cells
                        + " is odd. That leaves " + rest + " on the coarsest grid"
                        + (MethodKeys.solvesDirectly(e) ? " to be solved directly." : "."));
    }

    /** Many codes count the points, with or without the two on the boundary. */
    private static String pointsForCells(int cells) {
        if (cells % 4 == 1) {
            return " Did you mean " + cells + " points, and so " + (cells - 1) + " cells?";
        }
        return cells % 4 == 3 ? " Did you mean " + cells + " inner points, and so " + (cells + 1) + " cells?" : "";
    }

    private static Optional<String> innerValues(Setup setup, Parameter<Source> key) {
        if (!(setup.space() instanceof Grid grid)
                || grid.isCellCentred()
                || !(setup.experiment().get(key) instanceof Source.Table table)) {
            return Optional.empty();
        }
        int given = table.rows()[0].length;
        int inner = grid.nx() - 1;
        boolean flattened = grid.dimension() == 2
                && table.rows().length == 1
                && inner > 1
                && (given == inner * (grid.ny() - 1) || given == (grid.nx() + 1) * (grid.ny() + 1));
        if (flattened) {
            return Optional.of(key.key() + " has " + Numbers.count(given, "number")
                    + " in one row, which is stretched along x. "
                    + "These look like the values of the whole grid. Write them as " + (grid.ny() + 1) + " rows of "
                    + (grid.nx() + 1) + ", boundary included.");
        }
        if (given != inner || inner < 2) {
            return Optional.empty();
        }
        return Optional.of(key.key() + " has " + Numbers.count(given, "number")
                + (grid.dimension() == 2 ? " in a row" : "") + " for "
                + grid.nx()
                + " cells. These look like the inner values, but a table includes the boundary, so they are stretched over "
                + "the domain. Add a value at each end, to make " + (grid.nx() + 1) + ".");
    }

    private static Optional<String> levels(Setup setup) {
        Experiment e = setup.experiment();
        return e.find(MethodKeys.LEVELS)
                .filter(asked -> MethodKeys.LEVELS.appliesTo(e)
                        && asked > setup.hierarchy().size())
                .map(asked -> asked + " levels were asked for, but this problem has only "
                        + setup.hierarchy().size() + ".");
    }

    private static Optional<String> unrefined(Setup setup) {
        Experiment e = setup.experiment();
        int done = setup.problem().rounds().size() - 1;
        if (done < 0 || done == e.count(ProblemKeys.REFINEMENTS)) {
            return Optional.empty();
        }
        return Optional.of("The refinement ends at mesh " + done + ", where no triangle is marked: "
                + (e.get(AdaptiveKeys.MARKING) == 0
                        ? "with θ = 0, only marks by hand count."
                        : "the estimate of the error is zero."));
    }

    private static Optional<String> wiggles(Setup setup) {
        Coefficients c = setup.problem().equation().coefficients();
        if (c.flow().isStill() || c.flow().scheme() != Convection.CENTRAL) {
            return Optional.empty();
        }
        double peclet = c.flow().peclet((Grid) setup.space(), c);
        return peclet <= 2
                ? Optional.empty()
                : Optional.of(
                        "On this grid |b| h / c reaches " + Numbers.brief(peclet)
                                + ". Above 2, central differences can give a solution that wiggles. Take more cells, or upwind differences.");
    }

    private static Optional<String> notForCg(Setup setup) {
        Experiment e = setup.experiment();
        if (!e.get(MethodKeys.KRYLOV).needsSymmetry()) {
            return Optional.empty();
        }
        if (TermKeys.hasFlow(e)) {
            return Optional.of("CG needs a symmetric matrix, and with a flow it is not. Choose GMRES.");
        }
        return setup.problem().hasNegativeReaction()
                ? Optional.of(
                        "CG needs a positive definite matrix on every level, which a negative σ can spoil. GMRES does not.")
                : Optional.empty();
    }

    private static Optional<String> preconditioner(Setup setup) {
        Experiment e = setup.experiment();
        if (!e.get(MethodKeys.KRYLOV).needsSymmetry() || setup.isDirectSolve()) {
            return Optional.empty();
        }
        return asymmetry(e)
                .map(reason -> "The preconditioner is not symmetric, because " + reason
                        + ". CG's guarantees are lost. GMRES needs no symmetry.");
    }

    /** Why one cycle from a zero guess is not a symmetric matrix, if it is not. */
    public static Optional<String> asymmetry(Experiment e) {
        CycleKind cycle = MethodKeys.cycle(e).repeated().kind();
        SmootherKind smoother = e.get(MethodKeys.SMOOTHER);
        if (MethodKeys.RESTRICTION.appliesTo(e)
                && !e.get(MethodKeys.RESTRICTION).isTransposeOf(e.get(MethodKeys.INTERPOLATION))) {
            return Optional.of("the restriction is not a multiple of the transpose of P");
        }
        if (cycle == CycleKind.ADDITIVE) {
            return Optional.empty();
        }
        boolean smooths = cycle == CycleKind.NONE || e.get(MethodKeys.PRE) + e.get(MethodKeys.POST) > 0;
        boolean sweepsLevelZero = MethodKeys.cycle(e).coarsestSweeps() > 0;
        if (sweepsLevelZero && smoother.isOrdered()) {
            return Optional.of("the sweeps on the coarsest level run in one direction");
        }
        if ((smooths || sweepsLevelZero) && !smoother.isLinear()) {
            return Optional.of("a gradient smoother is not even linear");
        }
        if (cycle == CycleKind.NONE) {
            return smoother.isOrdered() ? Optional.of("a single sweep runs in one direction") : Optional.empty();
        }
        if (!e.get(MethodKeys.PRE).equals(e.get(MethodKeys.POST))) {
            return Optional.of("the sweeps before and after differ in number");
        }
        if (smooths && smoother.isOrdered() && !e.get(MethodKeys.SYMMETRIC)) {
            return Optional.of("the sweeps after the correction are not reversed");
        }
        return cycle == CycleKind.F ? Optional.of("an F-cycle does not read the same backwards") : Optional.empty();
    }
}
