package mgx.experiment.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mgx.experiment.Experiment;
import mgx.experiment.Keys;
import mgx.experiment.MethodKeys;
import mgx.experiment.TermKeys;
import mgx.numerics.Numbers;
import mgx.numerics.cycle.CycleKind;
import mgx.numerics.cycle.Krylov;

/** What a run's own history says about it, in words. Causes need control experiments, and are not named here. */
public final class Verdict {
    /** The total error counts as the discretisation error when it is within this share of it. */
    private static final double NEAR = 0.1;

    /** Up to this size the discrete solution is quick to find. A larger run has to have found it itself. */
    private static final int QUICK_TO_SOLVE = 70_000;

    private Verdict() {}

    /** What one iteration is called. */
    public static String unit(Experiment e) {
        if (MethodKeys.outer(e).wrapsTheCycle()) {
            return "iteration";
        }
        return e.get(MethodKeys.CYCLE) == CycleKind.NONE ? "sweep" : "cycle";
    }

    /** How the run ended. */
    public static String of(Run run, Experiment e) {
        String after = " after " + Numbers.count(run.iterations(), unit(e));
        if (run.status() == Status.CONVERGED) {
            return converged(run, after);
        }
        if (!run.breakdown().isEmpty()) {
            return "Broke down: " + run.breakdown() + ".";
        }
        if (run.status() == Status.DIVERGED) {
            return "Diverged" + after + ": " + growth(run) + ".";
        }
        if (run.residual(0) == 0 && run.last().residual() == 0) {
            return "The first guess is the solution already.";
        }
        if (run.roundOffFrom().isPresent()) {
            return roundOff(run, e);
        }
        if (run.status() == Status.STAGNATED) {
            if (TermKeys.isNonlinear(e) && run.spread() > 1.01) {
                return "Not converged" + after + ": the residual goes up and down, and no longer falls.";
            }
            return e.get(MethodKeys.KRYLOV) == Krylov.CG
                    ? "Not converged" + after
                            + ": CG's own estimate of the residual met the tolerance, but the true residual went from "
                            + Numbers.brief(run.residual(0)) + " to "
                            + Numbers.brief(run.last().residual()) + "."
                    : "Stalled" + after + ": the residual stays at "
                            + Numbers.brief(run.last().residual()) + ".";
        }
        return "Stopped at the limit" + after + rate(run) + ".";
    }

    private static String converged(Run run, String after) {
        if (run.iterations() == 0) {
            return "The first guess meets the tolerance already.";
        }
        if (missesTolerance(run)) {
            return "Converged to round-off" + after
                    + ": CG's own estimate met the tolerance. The true residual stays at "
                    + Numbers.brief(run.last().residual()) + ", the size of the rounding errors in computing it.";
        }
        if (run.iterations() == 1 && run.floorFrom().isPresent()) {
            return "Converged" + after + ": the first one solved the problem "
                    + (run.last().residual() == 0 ? "exactly." : "to round-off.");
        }
        return "Converged" + after + rate(run) + ".";
    }

    private static String roundOff(Run run, Experiment e) {
        int from = run.roundOffFrom().orElseThrow();
        return (from == 0 ? "Round-off from the start" : "Round-off reached after " + Numbers.count(from, unit(e)))
                + ": the residual, " + Numbers.brief(run.last().residual())
                + ", is as small as the rounding errors in computing it. That is the limit of the arithmetic, not of the method.";
    }

    private static String rate(Run run) {
        if (!Double.isFinite(run.factor())) {
            return "";
        }
        String factor = Numbers.factor(run.factor());
        if (run.oscillates()) {
            return ". The residual oscillates, with a mean factor of " + factor + " over the whole run";
        }
        if (run.isErratic()) {
            return ", with a mean factor of " + factor + " over the whole run";
        }
        return (run.factor() > 1.0001 ? ", with the residual growing by" : ", with") + " an observed factor of "
                + factor;
    }

    private static String growth(Run run) {
        if (!Double.isFinite(run.last().residual())) {
            return "the residual has overflowed";
        }
        return run.iterations() > 1 && run.spread() < 1.1 && run.factor() > 1.001
                ? "each multiplies the residual by about " + Numbers.factor(run.factor())
                : "the residual has grown from " + Numbers.brief(run.residual(0)) + " to "
                        + Numbers.brief(run.last().residual());
    }

    private static boolean missesTolerance(Run run) {
        return run.last().residual() > run.target();
    }

    /** What makes the verdict mean less than it seems to. */
    public static List<String> warnings(Run run, Setup setup) {
        List<String> warnings = new ArrayList<>();
        Experiment e = setup.experiment();
        missedTolerance(run, e).ifPresent(warnings::add);
        double first = run.residual(0);
        if (run.status() != Status.CONVERGED && Keys.RELATIVE_TO.appliesTo(e) && run.target() == 0 && first > 0) {
            warnings.add(
                    "The tolerance cannot be met, because stop.relative_to is \"rhs\" and the right-hand side is zero.");
        }
        if (run.status() == Status.CONVERGED && e.onMatrix()) {
            double load = setup.loadNorm();
            if (load > 0 && first > 1e6 * load && run.last().residual() > 1e-3 * load) {
                warnings.add(
                        "The tolerance says little here, because the first residual is " + Numbers.brief(first / load)
                                + " times the norm of the right-hand side. The last is still "
                                + Numbers.brief(run.last().residual() / load) + " times that norm.");
            }
        }
        if (run.status() != Status.CONVERGED
                && e.get(MethodKeys.KRYLOV) == Krylov.CG
                && first > 0
                && Math.abs(Math.log10(first)) > 154) {
            warnings.add("CG multiplies residuals with each other, and the square of " + Numbers.brief(first)
                    + " is beyond the range of the arithmetic. Scale the problem.");
        }
        return warnings;
    }

    /** The warning for a run that counts as converged although its true residual missed the tolerance. */
    static Optional<String> missedTolerance(Run run, Experiment e) {
        if (run.status() != Status.CONVERGED || !missesTolerance(run)) {
            return Optional.empty();
        }
        return Optional.of(
                "Only the residual of CG's recurrence met the tolerance of " + Numbers.brief(e.get(Keys.TOLERANCE))
                        + ". The true residual is " + Numbers.brief(run.last().residual() / run.residual(0))
                        + " times the first. It is at round-off, and cannot fall further.");
    }

    /** Says from which iteration on more of them did not bring u closer to the exact solution. */
    public static Optional<String> discretizationReached(Run run, Setup setup) {
        if (Double.isNaN(run.last().totalError())) {
            return Optional.empty();
        }
        boolean solved = run.floorFrom().isPresent() || run.last().residual() <= 1e-9 * run.residual(0);
        if (setup.space().size() > QUICK_TO_SOLVE && !solved) {
            return Optional.empty();
        }
        double error = setup.space().size() > QUICK_TO_SOLVE ? run.last().totalError() : setup.discretizationError();
        int from = run.iterations() + 1;
        while (from > 0 && Math.abs(run.history().get(from - 1).totalError() - error) <= NEAR * error) {
            from--;
        }
        // Where the scheme is exact, the "error" is round-off.
        if (from == 0
                || from > run.iterations()
                || error <= 1e-11 * run.history().get(0).totalError()) {
            return Optional.empty();
        }
        return Optional.of("The discretisation error, " + Numbers.brief(error) + ", was reached to within "
                + Math.round(100 * NEAR) + "% after " + Numbers.count(from, unit(setup.experiment())) + ".");
    }
}
