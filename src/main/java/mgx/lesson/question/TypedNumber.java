package mgx.lesson.question;

import java.util.Locale;
import java.util.Optional;
import mgx.experiment.ValueType;
import mgx.numerics.InputException;

/** A number as a student types it. */
record TypedNumber(double value, boolean percent) {
    static final String ADVICE = "Write it as 0.25, 1/4, 25% or 2.5e-1.";

    /** Empty if the text is no number. Words such as "about" before it and "times" after it are passed over. */
    static Optional<TypedNumber> read(String text) {
        String bare = text.strip()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^(about|roughly|approximately|[~≈=×x])\\s*", "")
                .replaceFirst("\\s*(times|[×x]|sweeps?|cycles?|iterations?|levels?)$", "");
        String digits = bare.replaceFirst("\\s*(%|per ?cent)$", "");
        boolean percent = !digits.equals(bare);
        try {
            double value = new ValueType.Real(-Double.MAX_VALUE, Double.MAX_VALUE).parse(digits);
            return Optional.of(new TypedNumber(percent ? value / 100 : value, percent));
        } catch (InputException unreadable) {
            return Optional.empty();
        }
    }
}
