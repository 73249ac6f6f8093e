package mgx.lesson.question;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import mgx.lesson.text.Prose;
import mgx.numerics.Choice;

/** How near an answer has to be. */
public enum Precision implements Choice {
    /** A whole number must be exact. Any other may be 2% off, or be rounded to two digits. */
    EXACT(0.02),
    READ(0.1),
    ESTIMATE(0.2);

    private final double share;

    Precision(double share) {
        this.share = share;
    }

    @Override
    public String label() {
        return key();
    }

    /** What the words of a question promise. */
    static Precision of(Prose ask) {
        String words = ask.label().toLowerCase(Locale.ROOT);
        if (words.matches("(?s).*\\b(estimate|roughly|approximately|about (how|what))\\b.*")) {
            return ESTIMATE;
        }
        return words.matches("(?s).*\\bread\\b[^.?]*\\b(off|from)\\b.*") ? READ : EXACT;
    }

    boolean accepts(double answer, double given) {
        double distance = Math.abs(given - answer) - 1e-9 * Math.min(1, Math.abs(answer) + 1e-3);
        if (this == EXACT && Math.abs(answer - Math.rint(answer)) < 1e-9) {
            return distance <= 0;
        }
        double rounded = BigDecimal.valueOf(answer).round(new MathContext(2)).doubleValue();
        return distance <= share * Math.abs(answer) || given == rounded;
    }
}
