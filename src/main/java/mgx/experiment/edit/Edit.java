package mgx.experiment.edit;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import mgx.experiment.AdaptiveKeys;
import mgx.experiment.EdgeKeys;
import mgx.experiment.Experiment;
import mgx.experiment.GridKeys;
import mgx.experiment.Keys;
import mgx.experiment.MethodKeys;
import mgx.experiment.Parameter;
import mgx.experiment.ProblemKeys;
import mgx.experiment.Rules;
import mgx.numerics.InputException;
import mgx.numerics.grid.Boundary;
import mgx.numerics.grid.Side;

/**
 * A change of one key, with what has to follow from it.
 *
 * @param remark names what else was reset, or is empty
 */
public record Edit(Experiment experiment, String remark) {
    /** A 1D grid with more cells than this would be a surprise as a square. */
    private static final long SQUARABLE = 256;

    /** Refuses a value that conflicts with the rest. Where it is the rest that can give way, that is reset. */
    public static Edit of(Experiment before, Parameter<?> key, Experiment given) {
        Experiment typed = withPairedSides(key, given);
        if (key.equals(AdaptiveKeys.REFINEMENT) && before.isAdaptive() != typed.isAdaptive()) {
            typed = Adaptivity.switched(typed);
        }
        if (key.equals(EdgeKeys.EQUATION) && before.get(EdgeKeys.EQUATION) != typed.get(EdgeKeys.EQUATION)) {
            typed = withOtherEquation(typed);
        }
        if (!StandardLoad.isOf(before) || StandardLoad.KEYS.contains(key)) {
            return mended(before, key, StandardLoad.following(before, key, typed));
        }
        // The rest is fitted first, since the load depends on the shape that results.
        Edit edit = mended(StandardLoad.removedFrom(before), key, StandardLoad.removedFrom(typed));
        Experiment loaded = StandardLoad.applyTo(edit.experiment());
        boolean surprising =
                (key.equals(ProblemKeys.BOUNDARY_TYPE) || GridKeys.sideOf(key).isPresent())
                        && !loaded.get(ProblemKeys.RHS).equals(before.get(ProblemKeys.RHS));
        return new Edit(loaded, surprising ? "The load f has changed to one that suits this boundary." : edit.remark());
    }

    /** Both equations meet on the unit square. Edges have their own smoothers, and on few cells each has its arrow. */
    private static Experiment withOtherEquation(Experiment e) {
        List<Parameter<?>> unfit = List.of(
                ProblemKeys.DOMAIN,
                ProblemKeys.MESH,
                ProblemKeys.MATRIX,
                ProblemKeys.REACTION,
                MethodKeys.SMOOTHER,
                MethodKeys.WEIGHT,
                MethodKeys.COARSENING);
        Experiment square = e.only(key -> !unfit.contains(key)).with(ProblemKeys.DIMENSION, 2L);
        return square.onEdges() ? square.with(ProblemKeys.CELLS, 16L) : square;
    }

    /** A condition for all sides replaces those of single sides. A side becomes periodic, or ends being so, with its opposite. */
    private static Experiment withPairedSides(Parameter<?> key, Experiment e) {
        if (key.equals(ProblemKeys.BOUNDARY_TYPE)) {
            return e.only(other -> GridKeys.sideOf(other).isEmpty());
        }
        Side side = GridKeys.sideOf(key).orElse(null);
        if (side == null) {
            return e;
        }
        Boundary chosen = e.get(GridKeys.of(side));
        Parameter<Boundary> opposite = GridKeys.of(side.opposite());
        return (chosen == Boundary.PERIODIC) == (e.get(opposite) == Boundary.PERIODIC) ? e : e.with(opposite, chosen);
    }

    /** Whether some experiments differ in a key only because a ready-made load or first error follows the grid. */
    public static boolean onlyFollows(Parameter<?> key, List<Experiment> all) {
        if (StandardLoad.KEYS.contains(key)) {
            return all.stream().allMatch(StandardLoad::isOf);
        }
        return key.equals(ProblemKeys.INITIAL_ERROR)
                && FirstError.of(all.get(0)).isPresent()
                && all.stream().map(FirstError::of).distinct().count() == 1;
    }

    private static Edit mended(Experiment before, Parameter<?> key, Experiment typed) {
        Experiment fitted = fitFirstError(before, key, withoutRivals(before, key, typed));
        Experiment mended = Rules.mend(fitted);
        if (!mended.get(key).equals(fitted.get(key)) || Rules.conflict(mended).isPresent()) {
            throw new InputException(
                    key.key(), Rules.conflict(fitted).orElseThrow().reason());
        }
        String reset = Keys.ALL.stream()
                .filter(other -> typed.has(other)
                        && !mended.has(other)
                        && other.appliesTo(mended)
                        && !other.equals(MethodKeys.WEIGHT))
                .map(Parameter::label)
                .collect(joining(", "));
        return new Edit(
                mended,
                reset.isEmpty()
                        ? ""
                        : "Reset to fit: " + reset + ". "
                                + Rules.conflict(fitted)
                                        .map(InputException::reason)
                                        .orElse(""));
    }

    private static Experiment withoutRivals(Experiment before, Parameter<?> key, Experiment typed) {
        Map<Parameter<?>, List<Parameter<?>>> rivals = Map.of(
                MethodKeys.SMOOTHER,
                List.of(MethodKeys.WEIGHT),
                ProblemKeys.INITIAL,
                List.of(ProblemKeys.INITIAL_ERROR),
                ProblemKeys.INITIAL_ERROR,
                List.of(ProblemKeys.INITIAL),
                ProblemKeys.DIMENSION,
                before.get(ProblemKeys.CELLS) > SQUARABLE && typed.dimension() == 2
                        ? List.of(ProblemKeys.EXACT, ProblemKeys.CELLS)
                        : List.of(ProblemKeys.EXACT),
                ProblemKeys.DOMAIN,
                List.of(ProblemKeys.EXACT, AdaptiveKeys.MARKED),
                ProblemKeys.MESH,
                List.of(ProblemKeys.EXACT, ProblemKeys.MATRIX, AdaptiveKeys.MARKED),
                ProblemKeys.MATRIX,
                List.of(ProblemKeys.MESH));
        Experiment e = typed.equals(before)
                ? typed
                : typed.only(other -> !rivals.getOrDefault(key, List.of()).contains(other));
        // Back from a mesh, the square is the likelier wish.
        return before.onMesh() && e.onGrid()
                ? e.with(ProblemKeys.DIMENSION, 2L)
                        .with(ProblemKeys.CELLS, Math.min(SQUARABLE, e.get(ProblemKeys.CELLS)))
                : e;
    }

    /** A ready-made first error follows the grid, and a drawing ends with the kind of space that it was drawn on. */
    private static Experiment fitFirstError(Experiment before, Parameter<?> key, Experiment e) {
        if (key.equals(ProblemKeys.INITIAL) || key.equals(ProblemKeys.INITIAL_ERROR)) {
            return e;
        }
        Experiment shape = Rules.mend(e.without(ProblemKeys.INITIAL_ERROR));
        boolean sameKind = before.onGrid()
                ? shape.onGrid() && shape.dimension() == before.dimension()
                : !List.of(
                                ProblemKeys.DOMAIN,
                                ProblemKeys.MESH,
                                ProblemKeys.MATRIX,
                                ProblemKeys.REFINEMENTS,
                                AdaptiveKeys.REFINEMENT,
                                EdgeKeys.EQUATION)
                        .contains(key);
        // On edges a formula gives a pure gradient, which is a special case to start from.
        boolean noisy = before.onMatrix() || (shape.onEdges() && !before.onEdges());
        Optional<FirstError> preset =
                noisy && FirstError.of(before).isPresent() ? Optional.of(FirstError.NOISE) : FirstError.of(before);
        return preset.or(() ->
                        Optional.of(FirstError.MIX).filter(mix -> !sameKind && before.has(ProblemKeys.INITIAL_ERROR)))
                .map(error -> FirstError.set(e, error.applyTo(shape).get(ProblemKeys.INITIAL_ERROR)))
                .orElse(e);
    }
}
