package mgx.numerics;

import java.util.Locale;

/** One of the values that a key offers. Implemented by enums, whose constant names give the word in the file. */
public interface Choice {
    String name();

    /** The words on screen. */
    String label();

    /** The word in files and on the command line. */
    default String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
