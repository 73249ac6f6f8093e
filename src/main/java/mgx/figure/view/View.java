package mgx.figure.view;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mgx.figure.paint.Span;
import mgx.numerics.InputException;
import mgx.numerics.Spelling;

/** The viewer's choices that differ from the defaults. */
public record View(Map<ViewKey<?>, Object> values) {
    public static final View DEFAULT = new View(Map.of());

    @SuppressWarnings("unchecked") // Only with() stores values, and it stores a T under a ViewKey<T>.
    public <T> Optional<T> find(ViewKey<T> key) {
        return Optional.ofNullable((T) values.get(key));
    }

    public <T> T get(ViewKey<T> key) {
        return find(key).orElse(key.fallback());
    }

    public <T> View with(ViewKey<T> key, T value) {
        Map<ViewKey<?>, Object> changed = new HashMap<>(values);
        changed.put(key, value);
        return new View(Map.copyOf(changed));
    }

    public View without(ViewKey<?>... keys) {
        Map<ViewKey<?>, Object> kept = new HashMap<>(values);
        Stream.of(keys).forEach(kept::remove);
        return new View(Map.copyOf(kept));
    }

    public View only(Predicate<ViewKey<?>> keep) {
        Map<ViewKey<?>, Object> kept = new HashMap<>(values);
        kept.keySet().removeIf(keep.negate());
        return new View(Map.copyOf(kept));
    }

    /** This view with another's choices laid over it. */
    public View with(View other) {
        Map<ViewKey<?>, Object> both = new HashMap<>(values);
        both.putAll(other.values);
        return new View(Map.copyOf(both));
    }

    /** The part of the convergence chart that is in view. */
    public Span span() {
        return new Span(get(ViewKeys.CHART_FROM), get(ViewKeys.CHART_TO));
    }

    public View with(Span span) {
        return span.isWhole()
                ? without(ViewKeys.CHART_FROM, ViewKeys.CHART_TO)
                : with(ViewKeys.CHART_FROM, span.from()).with(ViewKeys.CHART_TO, Math.min(1, span.to()));
    }

    /** The view with a key, given by name, set from text or from a TOML value. */
    public View set(String name, Object value) {
        return read(
                ViewKeys.ALL.stream()
                        .filter(key -> Spelling.fold(key.key()).equals(Spelling.fold(name)))
                        .findFirst()
                        .orElseThrow(() -> new InputException("Unknown key " + Spelling.quote(name) + ". "
                                + Spelling.advice(
                                        name,
                                        ViewKeys.ALL.stream().map(ViewKey::key).toList()))),
                value);
    }

    private <T> View read(ViewKey<T> key, Object value) {
        return with(key, key.type().read(value));
    }
}
