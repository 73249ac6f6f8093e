package mgx.figure.space;

import mgx.figure.paint.Scale;
import mgx.numerics.Numbers;

/**
 * The scale of a field. It holds still so that shrinking can be seen, until the field would vanish on it.
 *
 * @param held the largest value on the scale that the run began with
 * @param factor how much the field is magnified against that scale
 * @param noise the size up to which a field is only round-off, and is left flat
 */
public record Magnification(double held, double factor, double noise) {
    /** A field that fills less than this share of its scale is too faint for a projector. */
    private static final double FAINT = 0.2;

    private static final double SMALLEST = 1e-280;

    /** The scale that a field of this size fills. */
    public static Magnification of(double peak, double noise) {
        return new Magnification(Scale.roundUp(peak), 1, noise);
    }

    /** The largest value on the scale. */
    public double limit() {
        return held / factor;
    }

    /** This scale if it shows a field with this largest value, and otherwise one that does. */
    public Magnification showing(double peak) {
        return peak >= FAINT * limit() && peak <= 1.001 * limit() ? this : filledBy(peak);
    }

    /** The greatest round magnification at which such a field still fits. Twice is not worth a flag. */
    public Magnification filledBy(double peak) {
        if (!(peak > Math.max(noise, SMALLEST))) {
            return this;
        }
        if (peak > held) {
            return of(peak, noise);
        }
        double room = held / peak;
        double decade = Math.pow(10, Math.floor(Math.log10(room)));
        double round = room >= 4 * decade ? 4 : room >= 2 * decade && decade > 1 ? 2 : 1;
        return new Magnification(held, round * decade, noise);
    }

    /** The same with twice as well, for a field whose scale does not hold still anyway. */
    public Magnification closelyFilledBy(double peak) {
        Magnification filled = filledBy(peak);
        return filled.factor == 1 && peak > noise && 2 * peak <= filled.held
                ? new Magnification(filled.held, 2, noise)
                : filled;
    }

    /** The scale with the given largest value. */
    public Magnification limitedTo(double limit) {
        return limit < held ? new Magnification(held, held / limit, noise) : new Magnification(limit, 1, noise);
    }

    /** What a picture has to say about a field on this scale: "× 40", that it is zero, or nothing. */
    public String note(double peak) {
        if (peak == 0) {
            return "zero";
        }
        if (peak <= Math.max(noise, SMALLEST) && peak < FAINT * limit()) {
            return "only round-off";
        }
        return factor > 1.01 ? "×\u00A0" + Numbers.significant(factor, 2) : "";
    }
}
