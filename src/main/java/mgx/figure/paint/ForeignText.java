package mgx.figure.paint;

import static java.util.stream.Collectors.joining;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.scilab.forge.jlatexmath.Atom;
import org.scilab.forge.jlatexmath.DefaultTeXFont;
import org.scilab.forge.jlatexmath.MacroInfo;
import org.scilab.forge.jlatexmath.TeXEnvironment;
import org.scilab.forge.jlatexmath.TeXParser;

/** Words of a formula in a script that TeX's fonts lack. The system's fonts set them, joined and in their own direction. */
final class ForeignText extends Atom {
    private static final String COMMAND = "foreigntext";
    private static final float SIZE = 100;

    /** Any letter beyond the Latin ones. */
    private static final String FOREIGN = "[\\p{L}&&[^\\p{IsLatin}\\p{IsCommon}]]";

    private static final Pattern WORDS = Pattern.compile(
            "\\\\(text(?:rm|bf|it|sf|tt)?|mbox|mathrm|operatorname)\\s*\\{([^{}]*" + FOREIGN + "[^{}]*)\\}");

    /** Greek letters outside of words are symbols, which TeX has. */
    private static final Pattern LOOSE =
            Pattern.compile("[" + FOREIGN + "&&[^\\p{IsGreek}]][[" + FOREIGN + "&&[^\\p{IsGreek}]]\\p{M}]*");

    static {
        MacroInfo.Commands.put(COMMAND, new MacroInfo(2) {
            @Override
            public Object invoke(TeXParser parser, String[] arguments) {
                return new ForeignText(
                        new String(HexFormat.of().parseHex(arguments[2]), StandardCharsets.UTF_8),
                        Integer.parseInt(arguments[1]));
            }
        });
    }

    private final String text;
    private final int face;

    private ForeignText(String text, int face) {
        this.text = text;
        this.face = face;
    }

    /** Hides such words from the parser, behind a command of ours. */
    static String marked(String latex) {
        String worded = WORDS.matcher(latex)
                .replaceAll(words -> Matcher.quoteReplacement(marked(words.group(1), words.group(2))));
        return LOOSE.matcher(worded)
                .replaceAll(letters -> Matcher.quoteReplacement(command(letters.group(), Font.PLAIN)));
    }

    /** Between dollar signs the words give way to mathematics. */
    private static String marked(String kind, String words) {
        int face = switch (kind) {
            case "textbf" -> Font.BOLD;
            case "textit" -> Font.ITALIC;
            default -> Font.PLAIN;
        };
        String[] parts = words.split("(?<!\\\\)\\$", -1);
        return IntStream.range(0, parts.length)
                .filter(k -> !parts[k].isEmpty())
                .mapToObj(k -> k % 2 == 1
                        ? parts[k]
                        : command(
                                parts[k].replace('~', ' ')
                                        .replaceAll("\\\\[,;]", " ")
                                        .replaceAll("\\\\(\\W|_)", "$1"),
                                face))
                .collect(joining("", "{", "}"));
    }

    private static String command(String text, int face) {
        return "{\\" + COMMAND + "{" + face + "}{" + HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_8))
                + "}}";
    }

    @Override
    public org.scilab.forge.jlatexmath.Box createBox(TeXEnvironment environment) {
        Font serif = new Font(Font.SERIF, face, (int) SIZE);
        Font packed = Fonts.of(SIZE, face == Font.BOLD);
        Font font = serif.canDisplayUpTo(text) >= 0 && packed.canDisplayUpTo(text) < 0 ? packed : serif;
        TextLayout layout = new TextLayout(text, font, new FontRenderContext(null, true, true));
        // Screen fonts are larger than TeX's of the same size.
        double scale = 0.85 * DefaultTeXFont.getSizeFactor(environment.getStyle()) / SIZE;
        return new Outline(
                layout.getOutline(AffineTransform.getScaleInstance(scale, scale)), scale * layout.getAdvance());
    }

    private static final class Outline extends org.scilab.forge.jlatexmath.Box {
        private final Shape shape;

        Outline(Shape shape, double advance) {
            this.shape = shape;
            width = (float) advance;
            height = (float) -shape.getBounds2D().getMinY();
            depth = (float) shape.getBounds2D().getMaxY();
        }

        @Override
        public void draw(Graphics2D g, float x, float y) {
            g.fill(AffineTransform.getTranslateInstance(x, y).createTransformedShape(shape));
        }

        @Override
        public int getLastFontId() {
            return 0;
        }
    }
}
