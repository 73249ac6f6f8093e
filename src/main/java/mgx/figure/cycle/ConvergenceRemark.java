package mgx.figure.cycle;

import java.util.Optional;
import java.util.function.Supplier;
import mgx.experiment.run.Run;
import mgx.experiment.run.Verdict;
import mgx.experiment.theory.Finding;
import mgx.figure.view.SecondRun;
import mgx.figure.view.Subject;
import mgx.figure.view.ViewKeys;
import mgx.numerics.Numbers;
import mgx.numerics.analysis.Arnoldi;
import mgx.numerics.cycle.Mistake;

/**
 * The words under the convergence chart: the last iteration, and the factors of the run.
 *
 * @param finished whether the run is computed to its end
 * @param done the iterations up to the position
 * @param measurement the worst-case factor if it is there. Asking for it starts its computation.
 */
record ConvergenceRemark(
        Subject subject,
        Run run,
        boolean finished,
        int done,
        Supplier<Optional<Finding<Arnoldi.Dominant>>> measurement) {

    String text() {
        // The last point of such a run looks like any other, so the chart says why it is the last.
        if (finished
                && foresight()
                && done == run.iterations()
                && !run.breakdown().isEmpty()) {
            return "Broke down: " + run.breakdown() + ".";
        }
        return subject.get(ViewKeys.RATES) ? lastFactor() + factors() : "";
    }

    private boolean foresight() {
        return subject.get(ViewKeys.FORESIGHT);
    }

    private String unit() {
        return Verdict.unit(subject.experiment());
    }

    private String lastFactor() {
        if (!finished) {
            return "Computing " + unit() + " " + Numbers.count(run.iterations() + 1L);
        }
        if (done == 0) {
            return foresight() && run.iterations() > 0 ? outlook() : "Nothing has run yet.";
        }
        if (!foresight()) {
            return "";
        }
        if (run.roundOffFrom().orElse(Integer.MAX_VALUE) <= done) {
            return "The residual is down to round-off.";
        }
        return ConvergenceCurves.capitalized(unit()) + " " + Numbers.count(done) + ": residual × "
                + Numbers.factor(run.factor(done));
    }

    private String outlook() {
        String length = Numbers.count(run.iterations(), unit()) + ".";
        return switch (run.status()) {
            case CONVERGED -> "It will converge in " + length;
            case DIVERGED -> "It will diverge within " + length;
            case STAGNATED -> "It will stall after " + length;
            case ITERATION_LIMIT -> "It will stop at the limit of " + length;
        };
    }

    private String factors() {
        if (!foresight() || run.iterations() == 0) {
            return "";
        }
        String worst = worstCase();
        String whose = subject.get(ViewKeys.SECOND).isBlank() ? "" : SecondRun.ownName(subject) + ": ";
        return "\n" + whose
                + unbroken((run.isErratic() ? "Mean factor " : "Observed factor ") + Numbers.factor(run.factor()) + ",")
                + " " + unbroken("worst case " + worst) + whyExceeded();
    }

    /** Words for a run that is slower than the worst case. */
    private String whyExceeded() {
        double radius = subject.lab()
                .measurement()
                .known()
                .map(found -> found.number(Arnoldi.Dominant::radius))
                .orElse(Double.NaN);
        boolean exceeded =
                run.factor() > radius && !Numbers.factor(run.factor()).equals(Numbers.factor(radius));
        if (!exceeded) {
            return "";
        }
        // Such a mistake lets the residual stay while the iterates settle.
        if (subject.experiment().mistakes().stream().anyMatch(Mistake::movesTheLimit)
                && Math.abs(run.factor() - 1) < 0.01) {
            return " " + unbroken("(towards a wrong solution)");
        }
        // A method that is far from normal can be slower than its limit for a whole run.
        return " " + unbroken("in the long run");
    }

    private static String unbroken(String words) {
        return words.replace(' ', '\u00A0');
    }

    private String worstCase() {
        Optional<Finding<Arnoldi.Dominant>> measured =
                subject.lab().measurement().known();
        if (measured.isEmpty()
                && ConvergenceCurves.isSlowToMeasure(subject.lab())
                && !subject.get(ViewKeys.WORST_CASE)) {
            return "not measured";
        }
        if (measured.isEmpty() && finished) {
            measured = measurement.get();
        }
        return measured.map(found -> found.either(
                        radius -> (radius.settled() ? "" : "about ") + Numbers.factor(radius.radius()),
                        reason -> "not defined"))
                .orElse("to follow");
    }
}
