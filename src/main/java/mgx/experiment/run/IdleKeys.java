package mgx.experiment.run;

import java.util.List;
import java.util.Optional;
import mgx.experiment.Experiment;
import mgx.experiment.GridKeys;
import mgx.experiment.Keys;
import mgx.experiment.MethodKeys;
import mgx.experiment.Parameter;
import mgx.experiment.ProblemKeys;
import mgx.numerics.cycle.Cycle;
import mgx.numerics.cycle.CycleKind;
import mgx.numerics.cycle.Mistake;
import mgx.numerics.grid.Side;

/** The keys that are set and change nothing. They stay accepted, so that a sweep or an edit can pass through them. */
public final class IdleKeys {
    private static final List<Parameter<?>> OF_SWEEPS =
            List.of(MethodKeys.SMOOTHER, MethodKeys.WEIGHT, MethodKeys.LINES, MethodKeys.SYMMETRIC);
    private static final List<Parameter<?>> OF_COARSE_LEVELS = List.of(
            MethodKeys.PRE,
            MethodKeys.POST,
            MethodKeys.RESTRICTION,
            MethodKeys.INTERPOLATION,
            MethodKeys.FMG_INTERPOLATION,
            MethodKeys.COARSE_OPERATOR,
            MethodKeys.FMG_CYCLE,
            MethodKeys.FMG_REPEATS);

    private IdleKeys() {}

    /** A note for each. */
    public static List<String> notes(Setup setup) {
        return Keys.ALL.stream()
                .flatMap(
                        key -> reason(key, setup.experiment(), setup.hierarchy().size())
                                .map(reason -> key.key() + " has no effect. " + reason)
                                .stream())
                .toList();
    }

    /** Those that can be told before the levels are built. */
    public static List<Parameter<?>> of(Experiment e) {
        return Keys.ALL.stream()
                .filter(key ->
                        reason(key, e, MethodKeys.coarsener(e).levelLimit()).isPresent())
                .toList();
    }

    static Optional<String> reason(Parameter<?> key, Experiment e, int levels) {
        // The dimension is true of a mesh, and for a matrix it may still choose the default weight.
        boolean dimension = key.equals(ProblemKeys.DIMENSION)
                && (e.onMesh() || !e.without(key).get(MethodKeys.WEIGHT).equals(e.get(MethodKeys.WEIGHT)));
        if (!e.has(key)
                || dimension
                || (Keys.MISTAKES.contains(key) && e.get(key).equals(false))) {
            return Optional.empty();
        }
        if (key.equals(MethodKeys.SYMMETRIC) && (!MethodKeys.POST.appliesTo(e) || e.get(MethodKeys.POST) == 0)) {
            return Optional.of("There are no sweeps after a correction.");
        }
        return key.idle().apply(e).or(() -> ofProblem(key, e)).or(() -> ofMethod(key, e, levels));
    }

    private static Optional<String> ofProblem(Parameter<?> key, Experiment e) {
        if (key.equals(ProblemKeys.COEFFICIENT)
                && e.has(ProblemKeys.COEFFICIENT_X)
                && (e.dimension() == 1 || e.has(ProblemKeys.COEFFICIENT_Y))) {
            return Optional.of("Each direction has a coefficient of its own.");
        }
        if (key.equals(ProblemKeys.BOUNDARY_TYPE)
                && e.onGrid()
                && Side.of(e.dimension()).stream().map(GridKeys::of).allMatch(e::has)) {
            return Optional.of("Each side has a condition of its own.");
        }
        if (key.equals(Keys.of(Mistake.BOUNDARY_ON_CORRECTION))
                && Problem.equation(e).boundary().values().formula().isZero()) {
            return Optional.of("This problem has no boundary values other than zero.");
        }
        return Optional.empty();
    }

    private static Optional<String> ofMethod(Parameter<?> key, Experiment e, int levels) {
        CycleKind cycle = e.get(MethodKeys.CYCLE);
        boolean oneLevel = levels == 1;
        for (Mistake mistake : Mistake.values()) {
            if (key.equals(Keys.of(mistake))) {
                return ofMistake(mistake, e, levels);
            }
        }
        if (cycle == CycleKind.NONE) {
            return Optional.empty();
        }
        // Sweeps on level 0 use the smoother, whatever the rest of the cycle does.
        boolean sweepsLevelZero = MethodKeys.cycle(e).coarsestSweeps() > 0;
        boolean ofSweeps = OF_SWEEPS.contains(key) && (!sweepsLevelZero || key.equals(MethodKeys.SYMMETRIC));
        if (oneLevel && (ofSweeps || OF_COARSE_LEVELS.contains(key))) {
            return Optional.of("There is only one level.");
        }
        if (cycle == CycleKind.ADDITIVE) {
            return key.equals(MethodKeys.LINES) ? MethodKeys.SMOOTHER.idle().apply(e) : Optional.empty();
        }
        if (ofSweeps && e.get(MethodKeys.PRE) + e.get(MethodKeys.POST) == 0) {
            return Optional.of("The cycle has no sweeps.");
        }
        boolean revisits = List.of(MethodKeys.CYCLE, MethodKeys.FMG_CYCLE).contains(key)
                && List.of(CycleKind.W, CycleKind.F).contains(e.get(key));
        if (levels <= 2 && revisits) {
            return Optional.of("On fewer than three levels the V-, W- and F-cycle are the same.");
        }
        return Optional.empty();
    }

    private static Optional<String> ofMistake(Mistake mistake, Experiment e, int levels) {
        Cycle cycle = MethodKeys.cycle(e);
        boolean additive = cycle.kind() == CycleKind.ADDITIVE;
        int pre = additive || levels == 1 ? 0 : cycle.pre();
        int post = additive || levels == 1 ? 0 : cycle.post();
        if (mistake == Mistake.LAST_POINT_SKIPPED) {
            return when(
                    cycle.kind() != CycleKind.NONE && pre + post + cycle.coarsestSweeps() == 0, "There are no sweeps.");
        }
        if (levels == 1) {
            return Optional.of("This mistake concerns the coarse grid, and there is none.");
        }
        return switch (mistake) {
            case STALE_GUESS ->
                when(
                        levels == 2
                                && !additive
                                && cycle.coarsestSweeps() == 0
                                && !e.mistakes().contains(Mistake.COARSEST_UNSOLVED),
                        "The only coarse level is solved directly, whatever its guess.");
            case LOST_POST_SMOOTHING ->
                when(levels == 2 || post == 0, "No coarse level has sweeps after a correction.");
            case STALE_RESIDUAL -> when(pre == 0, "There are no sweeps before the residual.");
            case PROLONGATION_GAPS -> when(!e.onGrid(), "Only the nodes of a uniform grid have indices.");
            case COARSEST_UNSOLVED -> when(additive, "The additive method solves on no level.");
            default -> Optional.empty();
        };
    }

    private static Optional<String> when(boolean idle, String reason) {
        return idle ? Optional.of(reason) : Optional.empty();
    }
}
