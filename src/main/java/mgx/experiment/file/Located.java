package mgx.experiment.file;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import mgx.experiment.Experiment;
import mgx.experiment.Rules;
import mgx.numerics.InputException;

/** An experiment with the place where each key was set, for faults that show only when it runs. */
public record Located(Experiment experiment, String source, Map<String, String> places) {
    public static Located of(Experiment experiment, String source) {
        return new Located(experiment, source, Map.of());
    }

    public Located with(Experiment changed, String key, String place) {
        Map<String, String> more = new HashMap<>(places);
        more.put(key, place);
        return new Located(changed, source, more);
    }

    /** Checks the experiment and computes something from it. A fault comes out with the place of its key. */
    public <T> T compute(Function<Experiment, T> computation) {
        try {
            return computation.apply(Rules.check(experiment));
        } catch (InputException fault) {
            throw fault.key().isEmpty() ? fault : fault.at(places.getOrDefault(fault.key(), source));
        }
    }

    public Experiment checked() {
        return compute(Function.identity());
    }
}
