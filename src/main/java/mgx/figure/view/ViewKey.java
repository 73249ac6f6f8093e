package mgx.figure.view;

import mgx.experiment.ValueType;
import mgx.numerics.Choice;

/** A choice that changes a picture and no number. Lessons and {@code mgx export --view} name it by its key. */
public record ViewKey<T>(String key, String label, ValueType<T> type, T fallback) {
    static ViewKey<Boolean> flag(String key, String label, boolean fallback) {
        return new ViewKey<>(key, label, new ValueType.Flag(), fallback);
    }

    static <T extends Choice> ViewKey<T> choice(String key, String label, T[] choices) {
        return new ViewKey<>(key, label, ValueType.oneOf(choices), choices[0]);
    }

    static ViewKey<Long> whole(String key, String label, long min, long max) {
        return new ViewKey<>(key, label, new ValueType.Whole(min, max), min);
    }

    static ViewKey<Double> real(String key, double min, double max, double fallback) {
        return new ViewKey<>(key, key, new ValueType.Real(min, max), fallback);
    }
}
