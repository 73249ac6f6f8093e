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
import java.util.function.Predicate;
import java.util.stream.Stream;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.Spelling;
import mgx.numerics.cycle.Coarsening;
import mgx.numerics.cycle.CycleKind;
import mgx.numerics.cycle.Krylov;
import mgx.numerics.formula.Formula;
import mgx.numerics.problem.Discretization;
import mgx.numerics.problem.Source;
import mgx.numerics.transfer.Restriction;

/** The combinations of values that make no sense together. */
public final class Rules {
    private static final int MAX_CELLS_2D = 16_384;

    /** A rule is broken by its key: resetting that key mends it. */
    private record Rule(Parameter<?> key, Predicate<Experiment> broken, String reason) {}

    private static final List<Rule> RULES = List.of(
            new Rule(MESH, e -> e.has(MESH) && e.onMatrix(), "A mesh and a matrix cannot both be given."),
            new Rule(DIMENSION, e -> e.onMesh() && e.dimension() == 1, "A triangle mesh is two-dimensional."),
            new Rule(
                    CELLS,
                    e -> squareGrid(e) && e.get(CELLS) > MAX_CELLS_2D,
                    "In 2D the limit is " + Numbers.count(MAX_CELLS_2D) + " cells per side."),
            new Rule(
                    DISCRETIZATION,
                    e -> e.onMesh() && e.get(DISCRETIZATION) != Discretization.P1,
                    "A triangle mesh needs linear elements, \"p1\"."),
            new Rule(
                    DISCRETIZATION,
                    e -> e.onGrid() && e.dimension() == 1 && e.get(DISCRETIZATION) == Discretization.Q1,
                    "Bilinear elements need dimension 2."),
            new Rule(
                    INITIAL,
                    e -> e.has(INITIAL) && e.has(INITIAL_ERROR),
                    "Give either the first guess or the first error, not both."),
            new Rule(
                    SMOOTHER,
                    e -> e.get(SMOOTHER).solvesLines() && !squareGrid(e),
                    "A line smoother needs a uniform grid in dimension 2."),
            new Rule(
                    SMOOTHER,
                    e -> e.get(SMOOTHER).solvesLines() && MethodKeys.algebraic(e),
                    "Algebraic coarse levels have no lines to solve along."),
            new Rule(
                    COARSENING,
                    e -> e.onMatrix() && !MethodKeys.algebraic(e),
                    "A matrix has no grid to halve, so its coarsening is \"algebraic\"."),
            new Rule(COARSENING, e -> semi(e) && !squareGrid(e), "Semi-coarsening needs a grid in dimension 2."),
            new Rule(
                    RESTRICTION,
                    e -> e.get(RESTRICTION) == Restriction.HALF_WEIGHTING && (!squareGrid(e) || semi(e)),
                    "Half weighting needs a grid in dimension 2 that is halved in both directions."),
            new Rule(
                    CYCLE,
                    e -> e.get(CYCLE) == CycleKind.FMG && MethodKeys.algebraic(e),
                    "Full multigrid discretises the problem on each level, and algebraic levels have no grid."),
            new Rule(
                    KRYLOV,
                    e -> e.get(KRYLOV) == Krylov.CG && e.get(CYCLE) == CycleKind.FMG,
                    "Full multigrid makes its own first guess, so it cannot be a preconditioner."));

    private Rules() {}

    /** The first conflict, with the key that causes it. */
    public static Optional<InputException> conflict(Experiment e) {
        return Stream.concat(
                        RULES.stream()
                                .filter(rule -> rule.broken().test(e))
                                .map(rule -> new InputException(rule.key().key(), rule.reason())),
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

    private static boolean squareGrid(Experiment e) {
        return e.onGrid() && e.dimension() == 2;
    }

    private static boolean semi(Experiment e) {
        return e.get(COARSENING) == Coarsening.SEMI_X || e.get(COARSENING) == Coarsening.SEMI_Y;
    }
}
