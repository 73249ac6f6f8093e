package mgx.figure.paint;

import static java.util.Objects.requireNonNull;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import mgx.numerics.Lazy;

/** The typeface that is packed with the product, so that a figure looks the same on every machine. */
public final class Fonts {
    public static final String FAMILY = "Inter";
    private static final Lazy<Font> REGULAR = new Lazy<>(() -> load("Regular"));
    private static final Lazy<Font> STRONG = new Lazy<>(() -> load("SemiBold"));
    private static final Map<Long, Font> SIZED = new ConcurrentHashMap<>();

    private Fonts() {}

    /** The font file of a weight such as "Bold". */
    public static InputStream open(String weight) {
        return requireNonNull(
                Fonts.class.getResourceAsStream("/com/formdev/flatlaf/fonts/inter/Inter-" + weight + ".otf"));
    }

    /** Returns once Java2D has read the system's fonts and ours. */
    public static void load() {
        REGULAR.get();
    }

    /** Sizes are rounded to half pixels, since each size has a glyph cache of its own. */
    public static Font of(double size, boolean strong) {
        long halves = Math.max(2, Math.round(2 * size));
        return SIZED.computeIfAbsent(
                strong ? -halves : halves,
                key -> (strong ? STRONG : REGULAR).get().deriveFont(halves / 2f));
    }

    public static boolean isStrong(Font font) {
        return font.isBold() || font.getFontName().equals(STRONG.get().getFontName());
    }

    /** Falls back on the system's fonts for a script that ours lacks. */
    static Font covering(String text, double size, boolean strong) {
        Font font = of(size, strong);
        return font.canDisplayUpTo(text) < 0
                ? font
                : new Font(Font.SANS_SERIF, strong ? Font.BOLD : Font.PLAIN, 1).deriveFont(font.getSize2D());
    }

    private static Font load(String weight) {
        try (InputStream in = open(weight)) {
            return Font.createFont(Font.TRUETYPE_FONT, in);
        } catch (IOException | FontFormatException noTemporaryFile) {
            return new Font(Font.SANS_SERIF, Font.PLAIN, 1);
        }
    }
}
