package mgx.figure.paint;

/** The part of a horizontal axis that is in view, as shares of the whole. It never leaves the whole. */
public record Span(double from, double to) {
    public static final Span WHOLE = new Span(0, 1);

    /** A chart keeps at least this many steps of its data in view. */
    private static final double FEWEST_STEPS = 2;

    private static final double NARROWEST = 1e-6;

    public Span {
        double length = Math.max(NARROWEST, Math.min(1, to - from));
        from = Math.max(0, Math.min(1 - length, from));
        to = from + length;
    }

    public boolean isWhole() {
        return to - from > 1 - 1e-9;
    }

    /**
     * Magnifies around a place, which stays where it is.
     *
     * @param at that place as a share of this span
     * @param steps how many steps the data take over the whole axis
     */
    public Span zoomed(double at, double factor, int steps) {
        double length = Math.min(1, Math.max(FEWEST_STEPS / Math.max(1, steps), (to - from) / factor));
        double start = from + at * (to - from - length);
        return new Span(start, start + length);
    }

    /** Moved by a share of its own length. */
    public Span moved(double share) {
        return new Span(from + share * (to - from), to + share * (to - from));
    }

    /** That part of an axis which is not logarithmic. */
    public Scale of(Scale whole) {
        return isWhole() ? whole : new Scale(whole.label(), whole.at(from), whole.at(to), whole.kind());
    }
}
