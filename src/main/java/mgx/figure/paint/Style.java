package mgx.figure.paint;

/**
 * How figures look.
 *
 * @param type the size of the type, 1 being that for a laptop
 * @param lines the thickness of curves, likewise
 * @param smallest the size in pixels below which no text is set, however little room there is
 */
public record Style(Theme theme, double type, double lines, double smallest) {
    public static final Style DEFAULT = new Style(Theme.LIGHT, 1, 1);

    private static final double EM = 12;
    private static final double SMALLEST = 11;
    private static final double PRESENTED_EM = 20;
    private static final double PRESENTED_LINES = 1.6;

    public Style(Theme theme, double type, double lines) {
        this(theme, type, lines, SMALLEST * Math.min(1, type));
    }

    /** For the back row. At the scale 1, which suits 720 lines, all text has at least 20 pixels. */
    public static Style presented(Theme theme, double scale) {
        return new Style(theme, scale * PRESENTED_EM / EM, scale * PRESENTED_LINES, scale * PRESENTED_EM);
    }

    public boolean isPresented() {
        return smallest > SMALLEST;
    }

    /** The size of ordinary text in pixels, in which all distances are given. */
    public double em() {
        return EM * type;
    }

    /** The size in pixels of text that is so many times the ordinary size. */
    public double text(double relative) {
        return Math.max(smallest, relative * em());
    }
}
