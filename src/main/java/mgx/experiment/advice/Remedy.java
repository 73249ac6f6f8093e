package mgx.experiment.advice;

import java.util.List;
import mgx.experiment.Experiment;

/**
 * A change that was tried on a small copy, and worked.
 *
 * @param name a few words for a button
 * @param settings the keys that it sets, as {@code --set} takes them
 * @param experiment the user's own experiment with the change
 * @param factor the observed factor of the copy
 */
public record Remedy(String name, List<String> settings, Experiment experiment, double factor) {}
