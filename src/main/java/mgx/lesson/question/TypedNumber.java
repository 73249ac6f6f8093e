package mgx.lesson.question;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import mgx.experiment.ValueType;
import mgx.numerics.InputException;

/** A number as a student types it. */
record TypedNumber(double value, boolean percent) {
    static final String ADVICE = "Write it as 0.25, 1/4, 25% or 2.5e-1.";

    /**
     * None if the text is no number, and two for a text such as 1,333, whose comma may be a decimal one. Words such as
     * "about" before it and "times" after it are passed over.
     */
    static List<TypedNumber> readings(String text) {
        String bare = text.strip()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^(about|roughly|approximately|[~≈=×x])\\s*", "")
                .replaceFirst("\\s*(times|[×x]|sweeps?|cycles?|iterations?|levels?|work units?)$", "");
        String digits = bare.replaceFirst("\\s*(%|per ?cent)$", "");
        boolean percent = !digits.equals(bare);
        List<String> spellings = digits.matches("[-−]?[1-9]\\d{0,2}(,\\d{3})+")
                ? List.of(digits.replace(",", ""), digits.replace(',', '.'))
                : List.of(digits);
        return spellings.stream()
                .flatMap(spelling -> parse(spelling).stream())
                .map(value -> new TypedNumber(percent ? value / 100 : value, percent))
                .toList();
    }

    private static Optional<Double> parse(String text) {
        try {
            return Optional.of(new ValueType.Real(-Double.MAX_VALUE, Double.MAX_VALUE).parse(text));
        } catch (InputException unreadable) {
            return Optional.empty();
        }
    }
}
