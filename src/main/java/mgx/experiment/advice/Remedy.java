package mgx.experiment.advice;

import java.util.List;
import mgx.experiment.Experiment;
import mgx.experiment.MethodKeys;

/**
 * A change that was tried on a small copy, and worked.
 *
 * @param name a few words for a button
 * @param settings the keys that it sets, as {@code --set} takes them
 * @param experiment the user's own experiment with the change
 * @param factor the observed factor of the copy, or under CG the mean of its whole run
 */
public record Remedy(String name, List<String> settings, Experiment experiment, double factor) {
    /** CG can stand still for long and then fall fast, so its last factors would flatter it. */
    static boolean isAveraged(Experiment e) {
        return MethodKeys.accelerated(e);
    }

    public String measure() {
        return isAveraged(experiment) ? "mean factor" : "factor";
    }
}
