package mgx.experiment.run;

import java.util.List;
import java.util.Optional;
import mgx.experiment.Experiment;
import mgx.experiment.Keys;
import mgx.experiment.MethodKeys;
import mgx.experiment.Parameter;
import mgx.experiment.ProblemKeys;
import mgx.numerics.cycle.CycleKind;
import mgx.numerics.cycle.Mistake;
import mgx.numerics.grid.Boundary;

/** The keys that are set and change nothing. They stay accepted, so that a sweep or an edit can pass through them. */
public final class IdleKeys {
    private static final List<Parameter<?>> OF_SWEEPS =
            List.of(MethodKeys.SMOOTHER, MethodKeys.WEIGHT, MethodKeys.LINES, MethodKeys.SYMMETRIC);
    private static final List<Parameter<?>> OF_COARSE_LEVELS = List.of(
            MethodKeys.PRE,
            MethodKeys.POST,
            MethodKeys.RESTRICTION,
            MethodKeys.COARSE_OPERATOR,
            MethodKeys.FMG_CYCLE,
            MethodKeys.FMG_REPEATS);

    private IdleKeys() {}

    /** A note for each. */
    public static List<String> notes(Setup setup) {
        return notes(setup.experiment(), setup.hierarchy().size() == 1);
    }

    /** Those that can be told before the levels are built. */
    public static List<String> notes(Experiment e) {
        return notes(e, MethodKeys.coarsener(e).levelLimit() == 1);
    }

    private static List<String> notes(Experiment e, boolean oneLevel) {
        return Keys.ALL.stream()
                .flatMap(
                        key -> reason(key, e, oneLevel).map(reason -> key.key() + " has no effect. " + reason).stream())
                .toList();
    }

    static Optional<String> reason(Parameter<?> key, Experiment e, boolean oneLevel) {
        boolean trueOfAMesh = key.equals(ProblemKeys.DIMENSION) && e.onMesh();
        if (!e.has(key)
                || trueOfAMesh
                || (Keys.MISTAKES.contains(key) && e.get(key).equals(false))) {
            return Optional.empty();
        }
        return key.idle().apply(e).or(() -> ofProblem(key, e)).or(() -> ofMethod(key, e, oneLevel));
    }

    private static Optional<String> ofProblem(Parameter<?> key, Experiment e) {
        if (key.equals(ProblemKeys.COEFFICIENT)
                && e.has(ProblemKeys.COEFFICIENT_X)
                && (e.dimension() == 1 || e.has(ProblemKeys.COEFFICIENT_Y))) {
            return Optional.of("Each direction has a coefficient of its own.");
        }
        boolean noValues = e.onMatrix()
                || e.get(ProblemKeys.BOUNDARY_TYPE) == Boundary.NEUMANN
                || e.get(ProblemKeys.BOUNDARY).isZero();
        if (key.equals(Keys.of(Mistake.BOUNDARY_ON_CORRECTION)) && noValues) {
            return Optional.of("This problem has no boundary values other than zero.");
        }
        return Optional.empty();
    }

    private static Optional<String> ofMethod(Parameter<?> key, Experiment e, boolean oneLevel) {
        CycleKind cycle = e.get(MethodKeys.CYCLE);
        if (Keys.MISTAKES.contains(key) && oneLevel) {
            return Optional.of("This mistake concerns the coarse grid, and there is none.");
        }
        if (cycle == CycleKind.NONE) {
            return Optional.empty();
        }
        if (oneLevel && (OF_SWEEPS.contains(key) || OF_COARSE_LEVELS.contains(key))) {
            return Optional.of("There is only one level.");
        }
        if (cycle == CycleKind.ADDITIVE) {
            return key.equals(MethodKeys.LINES) ? MethodKeys.SMOOTHER.idle().apply(e) : Optional.empty();
        }
        if (OF_SWEEPS.contains(key) && e.get(MethodKeys.PRE) + e.get(MethodKeys.POST) == 0) {
            return Optional.of("The cycle has no sweeps.");
        }
        if (key.equals(MethodKeys.SYMMETRIC) && e.get(MethodKeys.POST) == 0) {
            return Optional.of("There are no sweeps after the correction.");
        }
        return Optional.empty();
    }
}
