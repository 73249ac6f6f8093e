package mgx.figure.export;

import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import mgx.figure.paint.Fonts;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Batik's SVG, in which words stay text that can be edited and typeset formulas become outlines. */
final class Svg extends SVGGraphics2D {
    private Svg(SVGGeneratorContext context) {
        super(context, false);
    }

    private Svg(Svg parent) {
        super(parent);
    }

    static byte[] of(int width, int height, Consumer<Graphics2D> painting) {
        SVGGeneratorContext context;
        try {
            context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
        } catch (ParserConfigurationException missing) {
            throw new IllegalStateException(missing);
        }
        context.setComment(null);
        context.setImageHandler(new EmbeddedPng());
        Svg g = new Svg(context);
        g.setSVGCanvasSize(new Dimension(width, height));
        painting.accept(g);
        Element root = g.getRoot();
        root.setAttribute("viewBox", "0 0 " + width + " " + height);
        NodeList elements = root.getElementsByTagName("*");
        // The list is live, and counts itself anew after each change.
        for (Element element : IntStream.range(0, elements.getLength())
                .mapToObj(k -> (Element) elements.item(k))
                .toList()) {
            element.removeAttribute("font-family");
        }
        root.setAttribute("font-family", Fonts.FAMILY + ", Helvetica, Arial, sans-serif");
        Writer text = new StringWriter();
        try {
            g.stream(root, text, false, false);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        return text.toString().replaceFirst("(?s)<!DOCTYPE.*?>", "").getBytes(StandardCharsets.UTF_8);
    }

    /** Batik's own encoder is in a module that the product does not carry. */
    private static final class EmbeddedPng extends ImageHandlerBase64Encoder {
        @Override
        public void encodeImage(RenderedImage image, OutputStream out) {
            try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
                ImageIO.write(image, "png", stream);
            } catch (IOException fault) {
                throw new UncheckedIOException(fault);
            }
        }
    }

    @Override
    public Graphics create() {
        return new Svg(this);
    }

    /** TeX's fonts keep their symbols at other letters' codes, so as text they would be wrong. */
    @Override
    public void drawString(String text, float x, float y) {
        if (getFont().getFontName().contains("jlm")) {
            fill(getFont()
                    .createGlyphVector(new FontRenderContext(null, true, true), text)
                    .getOutline(x, y));
        } else {
            // Our strong face is a family of its own, which a viewer may lack. A weight works with any font.
            Font own = getFont();
            setFont(new Font(Font.SANS_SERIF, Fonts.isStrong(own) ? Font.BOLD : Font.PLAIN, 1)
                    .deriveFont(own.getSize2D()));
            // Some viewers shrink two plain spaces to one.
            super.drawString(text.replaceAll("[\\p{Cntrl}\\uFFFE\\uFFFF]", " ").replace("  ", " \u00A0"), x, y);
            setFont(own);
        }
    }
}
