package mgx.figure.paint;

/**
 * How figures look.
 *
 * @param type the size of the type, 1 being that for a laptop
 * @param lines the thickness of curves, likewise
 */
public record Style(Theme theme, double type, double lines) {
    public static final Style DEFAULT = new Style(Theme.LIGHT, 1, 1);

    /** The size of ordinary text in pixels, in which all distances are given. */
    public double em() {
        return 12 * type;
    }
}
