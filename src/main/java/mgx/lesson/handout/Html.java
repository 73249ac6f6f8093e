package mgx.lesson.handout;

import static java.util.stream.Collectors.joining;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import mgx.figure.export.FigureFile;
import mgx.figure.paint.Theme;
import mgx.figure.paint.Typeset;
import mgx.lesson.text.Prose;
import mgx.lesson.text.Quote;
import mgx.numerics.InputException;

/** Prose as HTML. Whatever a lesson says stays text, and formulas and images are embedded. */
record Html(Function<Quote, String> numbers) {
    /** The size in points at which formulas are set. They are then scaled with the text. */
    private static final double FORMULA_SIZE = 40;

    private static final double FORMULA_SCALE = 1.1;
    private static final Map<Prose.Emphasis, String> TAGS = new EnumMap<>(Map.of(
            Prose.Emphasis.ITALIC,
            "em",
            Prose.Emphasis.BOLD,
            "strong",
            Prose.Emphasis.CODE,
            "code",
            Prose.Emphasis.STRUCK,
            "s",
            Prose.Emphasis.UNDERLINED,
            "u",
            Prose.Emphasis.RAISED,
            "sup",
            Prose.Emphasis.LOWERED,
            "sub"));

    static String escaped(String text) {
        return text.replaceAll("[\\p{Cntrl}&&[^\\n\\t]]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** The content must be HTML already. */
    static String element(String tag, String classes, String content) {
        return "<" + tag + (classes.isEmpty() ? "" : " class=\"" + classes + "\"") + ">" + content + "</" + tag + ">";
    }

    static String image(String type, byte[] bytes, String description, String style) {
        return "<img alt=\"" + escaped(description) + "\"" + (style.isEmpty() ? "" : " style=\"" + style + "\"")
                + " src=\"data:image/" + type + ";base64," + Base64.getEncoder().encodeToString(bytes) + "\">";
    }

    String blocks(Prose prose) {
        return prose.blocks().stream().map(this::block).collect(joining("\n"));
    }

    /** Without paragraphs, for a heading or a cell. */
    String line(Prose prose) {
        return prose.blocks().stream().map(this::spans).collect(joining(" "));
    }

    private String block(Prose.Block block) {
        String text = switch (block.kind()) {
            case PARAGRAPH, TITLE -> element("div", "p", spans(block));
            case HEADING -> element("h3", "", spans(block));
            case FOOTNOTE -> element("div", "p footnote", spans(block));
            case ASIDE -> element("blockquote", "", spans(block));
            case CODE -> element("pre", "", spans(block));
        };
        if (block.indent() == 0) {
            return text;
        }
        return "<div class=\"item\" style=\"margin-left:" + 1.5 * (block.indent() - 1) + "em\">"
                + element("span", "marker", escaped(block.marker())) + text + "</div>";
    }

    private String spans(Prose.Block block) {
        return block.spans().stream().map(this::spanOrFault).collect(joining());
    }

    private String spanOrFault(Prose.Span span) {
        try {
            return span(span);
        } catch (InputException fault) {
            return element("span", "fault", escaped(fault.describe()));
        }
    }

    private String span(Prose.Span span) {
        if (span instanceof Prose.Maths maths) {
            return maths.display()
                    ? element("div", "display", formula("", maths.latex()))
                    : formula("\\textstyle ", maths.latex());
        }
        if (span instanceof Prose.Image image) {
            return element("div", "display", image("png", png(image.source().load()), image.description(), ""));
        }
        if (span instanceof Prose.Grid grid) {
            return table(grid);
        }
        if (span instanceof Prose.Reference link) {
            boolean web = link.target().matches("(?is)(https?://|mailto:).*");
            return web
                    ? "<a href=\"" + escaped(link.target()) + "\">" + escaped(link.text()) + "</a>"
                    : escaped(link.text());
        }
        if (span instanceof Prose.Flaw flaw) {
            return element("span", "fault", escaped(flaw.source() + " (" + flaw.reason() + ")"));
        }
        String text = escaped(span.text(numbers));
        if (span instanceof Prose.Words words) {
            for (Map.Entry<Prose.Emphasis, String> tag : TAGS.entrySet()) {
                text = words.emphasis().contains(tag.getKey()) ? element(tag.getValue(), "", text) : text;
            }
        }
        return span instanceof Prose.Link ? element("dfn", "", text) : text;
    }

    private static String formula(String style, String latex) {
        Typeset formula = Typeset.of(style + latex);
        double height = (Math.ceil(FORMULA_SIZE * formula.height()) + 2) / FORMULA_SIZE;
        double below = height - 1 / FORMULA_SIZE - (formula.height() - formula.depth());
        return image(
                "svg+xml",
                FigureFile.svg(formula, Theme.LIGHT.ink(), FORMULA_SIZE),
                latex,
                String.format(
                        Locale.ROOT,
                        "height:%.3fem;vertical-align:%.3fem",
                        FORMULA_SCALE * height,
                        -FORMULA_SCALE * below));
    }

    private String table(Prose.Grid grid) {
        StringBuilder rows = new StringBuilder();
        for (int row = 0; row < grid.rows().size(); row++) {
            StringBuilder cells = new StringBuilder();
            for (int column = 0; column < grid.rows().get(row).size(); column++) {
                String side = List.of("left", "centre", "right")
                        .get((int) (2 * grid.alignments().get(column)));
                cells.append(element(
                        row == 0 ? "th" : "td", side, line(grid.rows().get(row).get(column))));
            }
            rows.append(element("tr", "", cells.toString()));
        }
        return element("table", "", rows.toString());
    }

    private static byte[] png(BufferedImage image) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        return bytes.toByteArray();
    }
}
