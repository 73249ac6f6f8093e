package mgx.experiment.kit;

import java.util.List;
import java.util.Optional;
import mgx.experiment.Experiment;
import mgx.experiment.GridKeys;
import mgx.experiment.Keys;
import mgx.experiment.MethodKeys;
import mgx.experiment.Parameter;
import mgx.experiment.ProblemKeys;
import mgx.experiment.Rules;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.smoother.SmootherKind;

/** The part of an experiment that a kit asks for: a V-cycle for Poisson's equation on the unit interval or square. */
public final class Exercise {
    private static final int LEAST_CELLS = 8;
    private static final int MOST_CELLS_1D = 1024;
    private static final int MOST_CELLS_2D = 64;

    private static final List<Parameter<?>> KEPT = List.of(
            ProblemKeys.DIMENSION,
            ProblemKeys.CELLS,
            MethodKeys.SMOOTHER,
            MethodKeys.WEIGHT,
            MethodKeys.PRE,
            MethodKeys.POST,
            MethodKeys.RESTRICTION);

    /** The kit brings its own data, so nobody would miss these. */
    private static final List<Parameter<?>> REPLACED = List.of(
            ProblemKeys.RHS,
            ProblemKeys.BOUNDARY,
            ProblemKeys.INITIAL,
            ProblemKeys.INITIAL_ERROR,
            ProblemKeys.EXACT,
            ProblemKeys.SEED);

    private Exercise() {}

    public static Experiment of(Experiment e) {
        Rules.check(e);
        if (!e.onGrid() || GridKeys.onCells(e)) {
            throw new InputException("A kit needs a uniform grid with its unknowns at the vertices.");
        }
        int cells = e.count(ProblemKeys.CELLS);
        int most = e.dimension() == 1 ? MOST_CELLS_1D : MOST_CELLS_2D;
        if (Integer.bitCount(cells) != 1 || cells < LEAST_CELLS || cells > most) {
            throw new InputException(
                    ProblemKeys.CELLS.key(),
                    "A kit in " + e.dimension() + "D needs a power of 2, from " + LEAST_CELLS + " to "
                            + Numbers.count(most) + ".");
        }
        SmootherKind smoother = e.get(MethodKeys.SMOOTHER);
        if (!smoother.isLinear() || smoother.solvesLines()) {
            throw new InputException(
                    MethodKeys.SMOOTHER.key(), "A kit needs Jacobi, Richardson, Gauss–Seidel or red-black.");
        }
        // The values are written out, so that the file tells the whole exercise.
        Experiment kept = Experiment.DEFAULT;
        for (Parameter<?> key : KEPT) {
            kept = copy(key, e, kept);
        }
        return kept;
    }

    private static <T> Experiment copy(Parameter<T> key, Experiment from, Experiment to) {
        return to.with(key, from.get(key));
    }

    /** A sentence about the keys that would change the equation or the method, if the experiment has any. */
    public static Optional<String> leftOut(Experiment e) {
        Experiment kept = of(e);
        List<String> keys = Keys.ALL.stream()
                .filter(key -> e.has(key) && key.appliesTo(e) && !e.get(key).equals(kept.get(key)))
                .filter(key -> !REPLACED.contains(key) && !List.of("", "stop").contains(key.table()))
                .map(Parameter::key)
                .toList();
        return keys.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "The kit is a V-cycle for Poisson's equation, and leaves out " + String.join(", ", keys) + ".");
    }

    /** Such as "Jacobi V(1,1) on 64 cells in 1D". */
    public static String describe(Experiment exercise) {
        return MethodKeys.describe(exercise) + " on " + GridKeys.grid(exercise).describe() + " in "
                + exercise.dimension() + "D";
    }
}
