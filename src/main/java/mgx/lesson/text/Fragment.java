package mgx.lesson.text;

/**
 * A part of a lesson's source that is claimed before Markdown can take its underscores, stars and bars for its own.
 *
 * @param source it as it was written
 * @param content a formula without its delimiters, or the reason for a fault
 */
record Fragment(Kind kind, String source, String content, int line) {
    enum Kind {
        INLINE,
        DISPLAY,
        COMPUTED,
        REFERENCE,
        /** A comment, or a mark that only another program needs. */
        HIDDEN,
        FLAW
    }

    /** What stands for it in the heading under which answers are kept. That must never change. */
    String key() {
        if (source.startsWith("\\(")) {
            return "(" + source.substring(2, source.length() - 2) + ")";
        }
        return source.startsWith("$") || kind == Kind.COMPUTED ? content : source;
    }
}
