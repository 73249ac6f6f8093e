package mgx.experiment;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgx.numerics.InputException;
import mgx.numerics.Spelling;
import mgx.numerics.cycle.Mistake;
import mgx.numerics.grid.Domain;
import org.jspecify.annotations.Nullable;

/** The keys that were set, with their values. Everything that the product shows follows from one of these. */
public final class Experiment {
    public static final Experiment DEFAULT = new Experiment(Map.of());

    private final Map<Parameter<?>, Object> values;

    private Experiment(Map<Parameter<?>, Object> values) {
        this.values = Map.copyOf(values);
    }

    /** The value that was set, or else the default. */
    @SuppressWarnings("unchecked") // Only with() stores values, and it stores a T under a Parameter<T>.
    public <T> T get(Parameter<T> parameter) {
        Object value = values.get(parameter);
        return value != null ? (T) value : parameter.fallback().apply(this);
    }

    /** The value of a key whose range fits an int. */
    public int count(Parameter<Long> parameter) {
        return Math.toIntExact(get(parameter));
    }

    public boolean has(Parameter<?> parameter) {
        return values.containsKey(parameter);
    }

    public <T> Optional<T> find(Parameter<T> parameter) {
        return has(parameter) ? Optional.of(get(parameter)) : Optional.empty();
    }

    public <T> Experiment with(Parameter<T> parameter, T value) {
        Map<Parameter<?>, Object> changed = new HashMap<>(values);
        changed.put(parameter, value);
        return new Experiment(changed);
    }

    public Experiment without(Parameter<?> parameter) {
        return only(other -> !other.equals(parameter));
    }

    public Experiment only(Predicate<Parameter<?>> keep) {
        Map<Parameter<?>, Object> kept = new HashMap<>(values);
        kept.keySet().removeIf(keep.negate());
        return new Experiment(kept);
    }

    /** The experiment with a key, named as in the file, set from typed text. */
    public Experiment set(String key, String text) {
        return Keys.named(key).parseInto(this, text);
    }

    /** Sets each of some KEY=VALUE pairs, which blanks separate. */
    public Experiment setAll(String pairs) {
        Experiment changed = this;
        for (String pair : pairs.isBlank() ? new String[0] : pairs.strip().split("\\s+", -1)) {
            if (!pair.contains("=")) {
                throw new InputException(Spelling.quote(pair)
                        + " is not KEY=VALUE. Write pairs such as method.weight=0.5, with blanks only between them.");
            }
            changed = changed.set(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
        }
        return changed;
    }

    public int dimension() {
        return count(ProblemKeys.DIMENSION);
    }

    public boolean onMatrix() {
        return has(ProblemKeys.MATRIX);
    }

    public boolean onMesh() {
        return !onMatrix() && (has(ProblemKeys.MESH) || get(ProblemKeys.DOMAIN) != Domain.SQUARE);
    }

    public boolean onGrid() {
        return !onMatrix() && !onMesh() && !onEdges();
    }

    public boolean onEdges() {
        return get(EdgeKeys.EQUATION) == EquationKind.MAXWELL && !onMatrix() && !onMesh();
    }

    public boolean isAdaptive() {
        return onMesh() && get(AdaptiveKeys.REFINEMENT) == Refinement.ADAPTIVE;
    }

    public Set<Mistake> mistakes() {
        return Stream.of(Mistake.values())
                .filter(mistake -> get(Keys.of(mistake)))
                .collect(Collectors.toUnmodifiableSet());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Experiment experiment && values.equals(experiment.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return Keys.ALL.stream()
                .filter(this::has)
                .map(p -> p.key() + "=" + p.text(this))
                .collect(joining(" "));
    }
}
