package mgx.experiment.theory;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import mgx.numerics.InputException;

/** The result of an analysis, or the reason why it does not apply. */
public sealed interface Finding<T> {
    /** A result. */
    record Found<T>(T value) implements Finding<T> {}

    /** A sentence that stands in place of a number. */
    record Inapplicable<T>(String reason) implements Finding<T> {}

    static <T> Finding<T> of(T value) {
        return new Found<>(value);
    }

    static <T> Finding<T> none(String reason) {
        return new Inapplicable<>(reason);
    }

    default <R> R either(Function<T, R> result, Function<String, R> excuse) {
        return this instanceof Found<T> found
                ? result.apply(found.value())
                : excuse.apply(((Inapplicable<T>) this).reason());
    }

    default <R> Finding<R> flatMap(Function<T, Finding<R>> next) {
        return either(next, Finding::none);
    }

    default <R> Finding<R> map(Function<T, R> next) {
        return flatMap(value -> of(next.apply(value)));
    }

    default Optional<T> found() {
        return either(Optional::of, reason -> Optional.empty());
    }

    /** A number from the result, or NaN. */
    default double number(ToDoubleFunction<T> part) {
        return either(part::applyAsDouble, reason -> Double.NaN);
    }

    /** The result, for a caller who was asked for it by name. */
    default T require() {
        return either(value -> value, reason -> {
            throw new InputException(reason);
        });
    }
}
