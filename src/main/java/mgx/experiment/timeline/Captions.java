package mgx.experiment.timeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mgx.experiment.run.Setup;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.cycle.Action;
import mgx.numerics.cycle.Cycle;
import mgx.numerics.cycle.CycleKind;
import mgx.numerics.cycle.Krylov;
import mgx.numerics.cycle.Mistake;
import mgx.numerics.cycle.Outer;
import mgx.numerics.cycle.Step;

/** One sentence for each step, with that step's own numbers. */
public final class Captions {
    /** A part of the error this much smaller than the whole is round-off. */
    private static final double ABSENT = 1e-11;

    private Captions() {}

    /** The caption of a step of a cycle. */
    public static String of(Moment moment, Setup setup) {
        if (moment.step().isEmpty() && !setup.problem().hasSolution()) {
            return "This problem has no solution that we can find. Press Play to see what the cycle does with it.";
        }
        if (moment.step().isEmpty()) {
            boolean unused = setup.solver().cycle().kind() == CycleKind.FMG;
            return start(
                    moment,
                    (unused ? "Full multigrid will replace this first guess with its own. " : "")
                            + "Press Play, or → for one step.");
        }
        Step step = moment.step().get();
        Moment.Change change = moment.active();
        String level = step.place();
        if (setup.problem().hasZeroSolution() && setup.solver().cycle().kind() == CycleKind.FMG) {
            return "Every field is zero on " + level
                    + ". Full multigrid ignores the first guess, and with f = 0 the solution that it builds is u = 0.";
        }
        try {
            return setup.solver()
                    .spoiling(step, change.after().space().middle())
                    .flatMap(mistake -> spoiled(mistake, step, change))
                    .orElseGet(() -> usual(step, moment, setup));
        } catch (InputException noSolution) {
            return "After this step on " + level + ", the residual has norm "
                    + Numbers.brief(change.after().residual().norm()) + ". We find no solution there, and so no error.";
        }
    }

    /** The usual caption would be false for these. It does not name the mistake, which a student may have to find. */
    private static Optional<String> spoiled(Mistake mistake, Step step, Moment.Change change) {
        Snapshot after = change.after();
        if (mistake == Mistake.RESTRICTS_RHS) {
            return Optional.of("Restriction, " + step.place() + ": the coarse right-hand side gets the norm "
                    + Numbers.brief(after.rightHandSide().norm()) + ".");
        }
        if (mistake == Mistake.COARSEST_UNSOLVED) {
            return Optional.of("On " + step.place() + " the equations should be solved. The result has norm "
                    + Numbers.brief(after.approximation().norm()) + ".");
        }
        if (mistake == Mistake.CORRECTION_REPLACES) {
            return Optional.of(
                    "The correction is used on " + step.place() + ": " + effect(change.before(), after) + ".");
        }
        if (mistake == Mistake.STALE_RESIDUAL) {
            return Optional.of("The residual that the cycle uses on " + step.place() + " has norm "
                    + Numbers.brief(after.residual().norm()) + ".");
        }
        return Optional.empty();
    }

    private static String usual(Step step, Moment moment, Setup setup) {
        Moment.Change change = moment.active();
        String level = step.place();
        String unknowns = Numbers.count(change.after().space().unknowns().count(), "unknown");
        return switch (step.action()) {
            case PRE_SMOOTH, POST_SMOOTH ->
                sweepName(step, setup) + " on " + level
                        + setup.hierarchy()
                                .smoothed(step.level())
                                .map(nodes -> ", at " + Numbers.count(nodes.cardinality()) + " of its " + unknowns)
                                .orElse("")
                        + ": " + effect(change.before(), change.after()) + ".";
            case COARSEST_SMOOTH ->
                "Sweep " + (step.sweep() + 1) + " of " + setup.solver().cycle().coarsestSweeps() + " on " + level
                        + ", in place of a direct solve: " + effect(change.before(), change.after()) + ".";
            case FMG_START ->
                "Full multigrid ignores the first guess. It poses the problem itself on " + level + ", which has "
                        + unknowns + ", and starts there from zero.";
            case RESIDUAL ->
                "The residual on " + level + " has norm "
                        + Numbers.brief(change.after().residual().norm())
                        + ". It is what the method can see of the error, whose norm is "
                        + Numbers.brief(change.after().error().norm()) + ".";
            case RESTRICT ->
                "Restriction, " + level + ": the residual moves from " + Numbers.count(sourceUnknowns(moment)) + " to "
                        + unknowns
                        + " and becomes the coarse right-hand side, with norm "
                        + Numbers.brief(change.after().rightHandSide().norm()) + ".";
            case INJECT ->
                "Injection, " + level + ": the coarse level starts from ũ, the fine u on its " + unknowns
                        + ". N(ũ) joins its right-hand side, which now has norm "
                        + Numbers.brief(change.after().rightHandSide().norm()) + ".";
            case SUBTRACT ->
                "On " + level + ", the start ũ is taken off u. What is left is the coarse correction, with norm "
                        + Numbers.brief(change.after().approximation().norm()) + ".";
            case SOLVE ->
                change.after().operator().nonlinear().isPresent()
                        ? byNewton(level, unknowns, change.after())
                        : "On " + level + ", with " + unknowns + ", the equations are solved directly. The "
                                + (moment.levels().size() == 1 ? "solution" : "correction") + " found has norm "
                                + Numbers.brief(change.after().approximation().norm()) + ".";
            case PROLONG ->
                "Prolongation, " + level + ": the correction is interpolated from "
                        + Numbers.count(sourceUnknowns(moment)) + " to " + unknowns
                        + ". Its norm is "
                        + Numbers.brief(moment.after(Quantity.CORRECTION).norm())
                        + ", and the error it should remove has "
                        + Numbers.brief(change.after().error().norm()) + ".";
            case CORRECT ->
                "The correction is added on " + level + ": " + effect(change.before(), change.after()) + ".";
            case FMG_SOLVE ->
                "Full multigrid ignores the first guess. It starts by solving the problem itself directly on " + level
                        + ", which has " + unknowns + ".";
            case FMG_INTERPOLATE ->
                "Interpolation, " + level
                        + ": the coarse solution becomes the first guess on the finer grid. Its error there is "
                        + Numbers.brief(change.after().error().norm()) + ".";
            case SCALE ->
                "On " + level + " the residual is divided by the diagonal, which contributes a correction of norm "
                        + Numbers.brief(moment.after(Quantity.CORRECTION).norm()) + ".";
            case PRECONDITION ->
                "On " + level + ", "
                        + handing(
                                setup.solver().cycle().outer(),
                                change.after().rightHandSide().norm());
            case ACCELERATE ->
                "On " + level + ", " + stepping(setup.solver().cycle().outer()) + ": "
                        + effect(change.before(), change.after()) + ".";
        };
    }

    private static String byNewton(String level, String unknowns, Snapshot after) {
        boolean solved = after.residual().norm()
                <= 1e-8
                                * after.space()
                                        .norm(after.operator()
                                                .magnitudes(
                                                        after.approximation().values()))
                        + 1e-8 * after.rightHandSide().norm();
        return "On " + level + ", with " + unknowns + ", Newton's method "
                + (solved
                        ? "solves the equations to round-off. The solution has norm "
                                + Numbers.brief(after.approximation().norm()) + "."
                        : "finds no solution of the equations.");
    }

    private static String handing(Outer outer, double norm) {
        String size = ", of norm " + Numbers.brief(norm) + ",";
        if (outer.isNewton()) {
            return "Newton's method linearises every level at u. The cycle gets the residual" + size
                    + " and starts from zero.";
        }
        return (outer.krylov() == Krylov.CG ? "CG hands its residual" : "GMRES hands its newest basis vector") + size
                + " to the preconditioner, which starts from zero.";
    }

    private static String stepping(Outer outer) {
        if (outer.isNewton()) {
            return "Newton's method adds the result of the " + (outer.newtonCycles() == 1 ? "cycle" : "cycles")
                    + " to u";
        }
        return outer.krylov() == Krylov.CG
                ? "CG takes the best step along its new direction"
                : "GMRES takes the combination of its directions that leaves the least residual";
    }

    /** The caption of a run of the smoother alone, which looks back to its start. */
    public static String ofSweeps(Moment moment, Snapshot first) {
        return moment.position() == 0
                ? start(moment, "Press Play to watch it being smoothed.")
                : "After " + Numbers.count(moment.position(), "sweep") + " "
                        + effect(first, moment.fine().after()) + ".";
    }

    private static String start(Moment moment, String invitation) {
        Snapshot start = moment.fine().after();
        double norm = start.error().norm();
        if (norm == 0) {
            return "The first guess is already the solution, so there is no error to watch. Choose a first error or a right-hand side.";
        }
        String parts = start.spectrum()
                .map(s -> ": " + part(s.smooth(), norm) + " smooth and " + part(s.oscillatory(), norm) + " oscillatory")
                .orElse("");
        return "The first error has norm " + Numbers.brief(norm) + parts + ". " + invitation;
    }

    private static String part(double part, double whole) {
        return Numbers.brief(part < ABSENT * whole ? 0 : part);
    }

    private static String sweepName(Step step, Setup setup) {
        Cycle cycle = setup.solver().cycle();
        if (cycle.kind() == CycleKind.NONE) {
            return "One sweep";
        }
        boolean pre = step.action() == Action.PRE_SMOOTH;
        int sweeps = pre ? cycle.pre() : cycle.post();
        return (pre ? "Pre-smoothing" : "Post-smoothing")
                + (sweeps == 1 ? "" : ", sweep " + (step.sweep() + 1) + " of " + sweeps + ",");
    }

    private static int sourceUnknowns(Moment moment) {
        return moment.on(moment.source().orElseThrow()).space().unknowns().count();
    }

    private static String effect(Snapshot before, Snapshot after) {
        double scale = Math.max(before.error().norm(), after.error().norm());
        if (before.spectrum().isEmpty() || !(scale > 0 && scale < 1e150)) {
            return "the error " + change(before.error().norm(), after.error().norm(), scale);
        }
        Spectrum from = before.spectrum().get();
        Spectrum to = after.spectrum().orElseThrow();
        List<String> parts = new ArrayList<>();
        if (Math.max(from.oscillatory(), to.oscillatory()) > ABSENT * scale) {
            parts.add("the oscillatory error " + change(from.oscillatory(), to.oscillatory(), scale));
        }
        if (Math.max(from.smooth(), to.smooth()) > ABSENT * scale) {
            parts.add("the smooth error " + change(from.smooth(), to.smooth(), scale));
        }
        return parts.isEmpty()
                ? "the error " + change(before.error().norm(), after.error().norm(), scale)
                : String.join("; ", parts);
    }

    static String change(double before, double after, double scale) {
        if (!Double.isFinite(after)) {
            return "has overflowed";
        }
        if (scale == 0) {
            return "is zero";
        }
        if (after <= ABSENT * scale) {
            return "is gone";
        }
        if (before <= ABSENT * scale) {
            return "grows from nothing to " + Numbers.brief(after);
        }
        double ratio = after / before;
        if (Math.abs(ratio - 1) < 0.03) {
            return "is almost unchanged (×\u00A0" + Numbers.factor(ratio) + ")";
        }
        if (ratio > 0.5 && ratio < 2) {
            return (ratio < 1 ? "falls by " : "grows by ") + Math.round(100 * Math.abs(1 - ratio)) + "%";
        }
        return ratio < 1
                ? "is cut " + Numbers.significant(1 / ratio, 2) + " times"
                : "grows " + Numbers.significant(ratio, 2) + " times";
    }
}
