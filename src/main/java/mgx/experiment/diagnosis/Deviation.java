package mgx.experiment.diagnosis;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mgx.experiment.Experiment;
import mgx.experiment.Keys;
import mgx.experiment.Parameter;

/** The settings by which a program departs from the experiment. */
public record Deviation(List<Setting<?>> settings) {
    public static final Deviation NONE = new Deviation(List.of());

    Deviation and(Setting<?> another) {
        return new Deviation(Stream.concat(settings.stream(), Stream.of(another))
                .sorted(Comparator.comparing(
                                (Setting<?> setting) -> setting.mistake().isEmpty())
                        .thenComparing(setting -> Keys.ALL.indexOf(setting.key())))
                .toList());
    }

    public Experiment applyTo(Experiment e) {
        Experiment changed = e;
        for (Setting<?> setting : settings) {
            changed = setting.applyTo(changed);
        }
        return changed;
    }

    boolean sets(Parameter<?> key) {
        return settings.stream().anyMatch(setting -> setting.key().equals(key));
    }

    public boolean hasMistake() {
        return settings.stream().anyMatch(setting -> setting.mistake().isPresent());
    }

    /** Each key with its plain value. */
    public Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        settings.forEach(setting -> fields.put(setting.key().key(), setting.plain()));
        return fields;
    }
}
