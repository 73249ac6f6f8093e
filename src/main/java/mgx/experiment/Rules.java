package mgx.experiment;

import static mgx.experiment.MethodKeys.COARSENING;
import static mgx.experiment.MethodKeys.CYCLE;
import static mgx.experiment.MethodKeys.KRYLOV;
import static mgx.experiment.MethodKeys.RESTRICTION;
import static mgx.experiment.MethodKeys.SMOOTHER;
import static mgx.experiment.ProblemKeys.CELLS;
import static mgx.experiment.ProblemKeys.DIMENSION;
import static mgx.experiment.ProblemKeys.DISCRETIZATION;
import static mgx.experiment.ProblemKeys.INITIAL;
import static mgx.experiment.ProblemKeys.INITIAL_ERROR;
import static mgx.experiment.ProblemKeys.MESH;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.Spelling;
import mgx.numerics.cycle.CoarseOperator;
import mgx.numerics.cycle.Coarsening;
import mgx.numerics.cycle.CycleKind;
import mgx.numerics.formula.Formula;
import mgx.numerics.grid.Boundary;
import mgx.numerics.grid.Centering;
import mgx.numerics.grid.Side;
import mgx.numerics.problem.Discretization;
import mgx.numerics.problem.Source;
import mgx.numerics.smoother.SmootherKind;
import mgx.numerics.transfer.Interpolant;
import mgx.numerics.transfer.Restriction;

/** The combinations of values that make no sense together. */
public final class Rules {
    private static final int MAX_CELLS_2D = 16_384;
    private static final int MOST_UNIFORM_REFINEMENTS = 12;

    /** A rule is broken by its key: resetting that key mends it. {@code other} gives the key that it conflicts with. */
    private record Rule(
            Parameter<?> key, Function<Experiment, Parameter<?>> other, Predicate<Experiment> broken, String reason) {
        Rule(Parameter<?> key, Parameter<?> other, Predicate<Experiment> broken, String reason) {
            this(key, e -> other, broken, reason);
        }

        InputException fault(Experiment e) {
            Parameter<?> rival = other.apply(e);
            String value = rival.type() instanceof FileType ? "" : " = " + rival.text(e);
            return new InputException(key.key(), reason + " It conflicts with " + rival.key() + value + ".");
        }
    }

    private static final List<Rule> RULES = Stream.of(
                    ofEdges(),
                    ofShape(),
                    ofAdaptivity(),
                    ofSides(),
                    ofMethod(),
                    ofTransfers(),
                    ofFlow(),
                    ofNonlinearity())
            .flatMap(rules -> rules)
            .toList();

    private static Stream<Rule> ofShape() {
        String limit = "In 2D the limit is " + Numbers.count(MAX_CELLS_2D) + " cells per side.";
        return Stream.of(
                new Rule(
                        MESH,
                        ProblemKeys.MATRIX,
                        e -> e.has(MESH) && e.onMatrix(),
                        "A mesh and a matrix cannot both be given."),
                new Rule(
                        DIMENSION,
                        Rules::domain,
                        e -> e.onMesh() && e.dimension() == 1,
                        "A triangle mesh is two-dimensional."),
                new Rule(CELLS, DIMENSION, e -> planeGrid(e) && e.get(CELLS) > MAX_CELLS_2D, limit),
                new Rule(
                        GridKeys.CELLS_Y,
                        DIMENSION,
                        e -> planeGrid(e) && e.get(GridKeys.CELLS_Y) > MAX_CELLS_2D,
                        limit),
                new Rule(
                        DISCRETIZATION,
                        Rules::domain,
                        e -> e.onMesh() && e.get(DISCRETIZATION) != Discretization.P1,
                        "A triangle mesh needs linear elements, \"p1\"."),
                new Rule(
                        DISCRETIZATION,
                        DIMENSION,
                        e -> e.onGrid() && e.dimension() == 1 && e.get(DISCRETIZATION) == Discretization.Q1,
                        "Bilinear elements need dimension 2."),
                new Rule(
                        GridKeys.CENTERING,
                        e -> e.onMesh() ? domain(e) : DISCRETIZATION,
                        e -> !e.onMatrix()
                                && e.get(GridKeys.CENTERING) == Centering.CELL
                                && e.get(DISCRETIZATION) != Discretization.FD,
                        "Only finite differences can have their unknowns in the cells."),
                new Rule(
                        INITIAL,
                        INITIAL_ERROR,
                        e -> e.has(INITIAL) && e.has(INITIAL_ERROR),
                        "Give either the first guess or the first error, not both."));
    }

    private static Stream<Rule> ofEdges() {
        Set<SmootherKind> smoothers = Set.of(
                SmootherKind.GAUSS_SEIDEL, SmootherKind.HIPTMAIR, SmootherKind.ZEBRA, SmootherKind.LINE_GAUSS_SEIDEL);
        return Stream.of(
                new Rule(
                        EdgeKeys.EQUATION,
                        Rules::domain,
                        e -> e.get(EdgeKeys.EQUATION) == EquationKind.MAXWELL && !e.onEdges(),
                        "Maxwell's equation is posed on the unit square."),
                new Rule(
                        DIMENSION,
                        EdgeKeys.EQUATION,
                        e -> e.onEdges() && e.dimension() == 1,
                        "Maxwell's equation is two-dimensional."),
                new Rule(
                        SMOOTHER,
                        EdgeKeys.EQUATION,
                        e -> e.onEdges() && !smoothers.contains(e.get(SMOOTHER)),
                        "Edges are smoothed by Hiptmair, Gauss–Seidel, line Gauss–Seidel or zebra."),
                new Rule(
                        SMOOTHER,
                        EdgeKeys.EQUATION,
                        e -> !e.onEdges() && e.get(SMOOTHER) == SmootherKind.HIPTMAIR,
                        "Hiptmair's smoother is for the edges of Maxwell's equation."),
                new Rule(
                        COARSENING,
                        EdgeKeys.EQUATION,
                        e -> e.onEdges() && MethodKeys.algebraic(e),
                        EdgeKeys.NOT_ALGEBRAIC));
    }

    private static Stream<Rule> ofAdaptivity() {
        return Stream.of(
                new Rule(
                        ProblemKeys.REFINEMENTS,
                        AdaptiveKeys.REFINEMENT,
                        e -> e.onMesh() && !e.isAdaptive() && e.get(ProblemKeys.REFINEMENTS) > MOST_UNIFORM_REFINEMENTS,
                        "The limit is " + MOST_UNIFORM_REFINEMENTS + " uniform refinements."),
                new Rule(
                        ProblemKeys.RHS,
                        AdaptiveKeys.REFINEMENT,
                        e -> e.isAdaptive() && !(e.get(ProblemKeys.RHS) instanceof Source.Typed),
                        "The estimate of the error needs a formula for f."),
                new Rule(
                        SMOOTHER,
                        AdaptiveKeys.REFINEMENT,
                        e -> e.isAdaptive() && !e.get(SMOOTHER).isLinear(),
                        "A gradient method cannot smooth only a part of a level."),
                new Rule(
                        RESTRICTION,
                        AdaptiveKeys.REFINEMENT,
                        e -> e.isAdaptive() && e.get(RESTRICTION) != Restriction.FULL_WEIGHTING,
                        "Triangles of different sizes need full weighting."));
    }

    private static Stream<Rule> ofSides() {
        Rule mesh = new Rule(
                ProblemKeys.BOUNDARY_TYPE,
                Rules::domain,
                e -> e.onMesh() && e.get(ProblemKeys.BOUNDARY_TYPE) == Boundary.PERIODIC,
                "A mesh has no opposite sides to join.");
        return Stream.concat(Stream.of(mesh), Stream.of(Side.values()).map(side -> {
            Parameter<Boundary> key = GridKeys.of(side);
            Parameter<Boundary> opposite = GridKeys.of(side.opposite());
            return new Rule(
                    key,
                    opposite,
                    e -> e.has(key)
                            && key.appliesTo(e)
                            && (e.get(key) == Boundary.PERIODIC) != (e.get(opposite) == Boundary.PERIODIC),
                    "Periodic sides come in pairs.");
        }));
    }

    private static Stream<Rule> ofMethod() {
        return Stream.of(
                new Rule(
                        SMOOTHER,
                        Rules::domain,
                        e -> e.get(SMOOTHER).solvesLines() && !planeGrid(e),
                        "A line smoother needs a uniform grid in dimension 2."),
                new Rule(
                        SMOOTHER,
                        COARSENING,
                        e -> e.get(SMOOTHER).solvesLines() && MethodKeys.algebraic(e),
                        "Algebraic coarse levels have no lines to solve along."),
                new Rule(
                        COARSENING,
                        Rules::domain,
                        e -> e.onMatrix() && !MethodKeys.algebraic(e),
                        "A matrix has no grid to halve, so its coarsening is \"algebraic\"."),
                new Rule(
                        COARSENING,
                        Rules::domain,
                        e -> semi(e) && !planeGrid(e),
                        "Semi-coarsening needs a grid in dimension 2."),
                new Rule(
                        CYCLE,
                        COARSENING,
                        e -> e.get(CYCLE) == CycleKind.FMG && MethodKeys.algebraic(e),
                        "Full multigrid discretises the problem on each level, and algebraic levels have no grid."),
                new Rule(
                        KRYLOV,
                        CYCLE,
                        e -> MethodKeys.accelerated(e) && e.get(CYCLE) == CycleKind.FMG,
                        "Full multigrid makes its own first guess, so it cannot be a preconditioner."));
    }

    private static Stream<Rule> ofTransfers() {
        Set<Restriction> fromVertices =
                Set.of(Restriction.INJECTION, Restriction.HALF_INJECTION, Restriction.HALF_WEIGHTING);
        Stream<Rule> restrictions = Stream.of(
                new Rule(
                        RESTRICTION,
                        e -> planeGrid(e) ? COARSENING : domain(e),
                        e -> e.get(RESTRICTION) == Restriction.HALF_WEIGHTING && (!planeGrid(e) || semi(e)),
                        "Half weighting needs a grid in dimension 2 that is halved in both directions."),
                new Rule(
                        RESTRICTION,
                        Rules::centering,
                        e -> GridKeys.onCells(e) && fromVertices.contains(e.get(RESTRICTION)),
                        "This restriction needs vertices, because no fine cell has its centre at that of a coarse one."),
                new Rule(
                        RESTRICTION,
                        Rules::centering,
                        e -> !GridKeys.onCells(e) && e.get(RESTRICTION) == Restriction.AVERAGE,
                        "The average is taken over the cells in a coarse cell, so it needs its unknowns in the cells."));
        return Stream.concat(
                restrictions,
                Stream.of(MethodKeys.INTERPOLATION, MethodKeys.FMG_INTERPOLATION)
                        .flatMap(
                                key -> Stream.of(
                                        new Rule(
                                                key,
                                                Rules::centering,
                                                e -> e.get(key) == Interpolant.CUBIC
                                                        && (!e.onGrid() || GridKeys.onCells(e)),
                                                "Cubic interpolation needs the vertices of a uniform grid."),
                                        new Rule(
                                                key,
                                                Rules::centering,
                                                e -> e.get(key) == Interpolant.CONSTANT && !GridKeys.onCells(e),
                                                "Constant interpolation copies a value to the cells in a coarse cell, so it needs its unknowns in the cells."))));
    }

    private static Stream<Rule> ofFlow() {
        return Stream.of(TermKeys.VELOCITY_X, TermKeys.VELOCITY_Y)
                .flatMap(key -> Stream.of(
                        new Rule(
                                key,
                                e -> e.onMesh() ? domain(e) : GridKeys.onCells(e) ? GridKeys.CENTERING : DISCRETIZATION,
                                e -> TermKeys.flows(key, e)
                                        && (e.get(DISCRETIZATION) != Discretization.FD || GridKeys.onCells(e)),
                                "A flow needs finite differences on vertices."),
                        new Rule(
                                key,
                                Rules::neumannSide,
                                e -> TermKeys.flows(key, e)
                                        && GridKeys.conditions(e).contains(Boundary.NEUMANN),
                                "A flow needs Dirichlet or periodic sides.")));
    }

    private static Parameter<?> neumannSide(Experiment e) {
        return Side.of(e.dimension()).stream()
                .map(GridKeys::of)
                .filter(key -> e.has(key) && e.get(key) == Boundary.NEUMANN)
                .findFirst()
                .orElse(ProblemKeys.BOUNDARY_TYPE);
    }

    private static Stream<Rule> ofNonlinearity() {
        Set<SmootherKind> pointwise = Set.of(SmootherKind.JACOBI, SmootherKind.GAUSS_SEIDEL, SmootherKind.RED_BLACK);
        return Stream.of(
                new Rule(
                        TermKeys.NONLINEARITY,
                        e -> e.onMesh() ? domain(e) : DISCRETIZATION,
                        e -> TermKeys.isNonlinear(e) && e.get(DISCRETIZATION) != Discretization.FD,
                        "A non-linear term needs finite differences."),
                linearOnly(SMOOTHER, e -> !pointwise.contains(e.get(SMOOTHER)), "Jacobi, Gauss–Seidel or red-black"),
                linearOnly(KRYLOV, MethodKeys::accelerated, "FAS or Newton's method, and no accelerator"),
                linearOnly(CYCLE, e -> e.get(CYCLE) == CycleKind.ADDITIVE, "a cycle with sweeps"),
                linearOnly(COARSENING, MethodKeys::algebraic, "a grid on every level"),
                linearOnly(
                        MethodKeys.COARSE_OPERATOR,
                        e -> e.get(MethodKeys.COARSE_OPERATOR) == CoarseOperator.GALERKIN,
                        "to be discretised anew on every level"));
    }

    private static Rule linearOnly(Parameter<?> key, Predicate<Experiment> broken, String need) {
        return new Rule(
                key,
                TermKeys.NONLINEARITY,
                e -> TermKeys.isNonlinear(e) && broken.test(e),
                "A non-linear equation needs " + need + ".");
    }

    /** The key that decides what kind of space the problem lies on. */
    private static Parameter<?> domain(Experiment e) {
        if (e.onGrid()) {
            return DIMENSION;
        }
        if (e.onEdges()) {
            return EdgeKeys.EQUATION;
        }
        if (e.onMatrix()) {
            return ProblemKeys.MATRIX;
        }
        return e.has(MESH) ? MESH : ProblemKeys.DOMAIN;
    }

    private static Parameter<?> centering(Experiment e) {
        return e.onGrid() ? GridKeys.CENTERING : domain(e);
    }

    private Rules() {}

    /** The first conflict, with the key that causes it. */
    public static Optional<InputException> conflict(Experiment e) {
        return Stream.concat(
                        RULES.stream().filter(rule -> rule.broken().test(e)).map(rule -> rule.fault(e)),
                        Keys.ALL.stream()
                                .filter(p -> e.has(p) && p.appliesTo(e))
                                .flatMap(p -> missingVariable(e, p).stream()))
                .findFirst();
    }

    /** Resets one conflicting key after another to its default, as far as that helps. */
    public static Experiment mend(Experiment e) {
        return conflict(e)
                .map(fault -> Keys.named(fault.key()))
                .filter(e::has)
                .map(key -> mend(e.without(key)))
                .orElse(e);
    }

    public static Experiment check(Experiment e) {
        conflict(e).ifPresent(fault -> {
            throw fault;
        });
        return e;
    }

    private static Optional<InputException> missingVariable(Experiment e, Parameter<?> parameter) {
        Object value = e.get(parameter);
        Formula formula = value instanceof Source.Typed typed
                ? typed.formula()
                : value instanceof Formula plain ? plain : Formula.ZERO;
        if (e.onMatrix() && !formula.isConstant()) {
            return Optional.of(
                    new InputException(parameter.key(), "A matrix has no x or y. Use a number or \"random\"."));
        }
        return e.dimension() == 1 && formula.usesY()
                ? Optional.of(new InputException(
                        parameter.key(), Spelling.quote(formula.text()) + " uses y, but the dimension is 1."))
                : Optional.empty();
    }

    private static boolean planeGrid(Experiment e) {
        return (e.onGrid() || e.onEdges()) && e.dimension() == 2;
    }

    private static boolean semi(Experiment e) {
        return e.get(COARSENING) == Coarsening.SEMI_X || e.get(COARSENING) == Coarsening.SEMI_Y;
    }
}
