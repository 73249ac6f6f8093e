package mgx.figure.paint;

import java.util.regex.Pattern;

/** The sentences that invite the reader to use the mouse or the keys. In a file they would be false. */
public final class Hints {
    private static final Pattern HINT =
            Pattern.compile("(?<![^.] )\\b(Click|Drag|Point at|Press|The wheel) [^.]*\\. ?");

    private Hints() {}

    public static String removedFrom(String text) {
        return HINT.matcher(text).replaceAll("").strip();
    }
}
