package mgx.experiment.advice;

import java.util.List;
import mgx.experiment.Experiment;
import mgx.experiment.Keys;
import mgx.experiment.Parameter;

/** A change of method that might help, as KEY=VALUE pairs. A pair with no value restores the default. */
record Change(String name, List<String> settings) {
    Change(String name, String... settings) {
        this(name, List.of(settings));
    }

    Experiment applyTo(Experiment e) {
        return e.setAll(String.join(" ", settings));
    }

    /** Only the pairs that make a difference. */
    List<String> neededBy(Experiment e) {
        Experiment changed = applyTo(e);
        return settings.stream()
                .filter(pair -> {
                    Parameter<?> key = Keys.named(pair.substring(0, pair.indexOf('=')));
                    return pair.endsWith("=") ? e.has(key) : !e.get(key).equals(changed.get(key));
                })
                .toList();
    }
}
