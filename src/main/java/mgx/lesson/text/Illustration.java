package mgx.lesson.text;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Iterator;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import mgx.experiment.FileType;
import mgx.experiment.file.TextFiles;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.Spelling;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.rendering.PDFRenderer;

/** An image of a lesson: a file beside it, or one embedded as Jupyter does. Nothing is fetched from the web. */
public record Illustration(Path folder, String target) {
    private static final long SIZE_LIMIT = 16 * TextFiles.MEBIBYTE;

    /** The longer side in pixels, at most. A drawing is rendered at this size. */
    private static final int SIDE = 1_400;

    private static final int MOST_PIXELS = 100_000_000;
    private static final Pattern EMBEDDED = Pattern.compile("(?s)data:image/([a-z]+)[^,]*;base64,(.*)");

    /** Held, because a logger that nobody holds forgets its level. A damaged drawing gets our message, not its stack trace. */
    private static final Logger SVG_LOG = Logger.getLogger("com.github.weisj.jsvg");

    static {
        SVG_LOG.setLevel(Level.OFF);
    }

    /** It is laid on white, which is what the author of a transparent image had behind it. */
    public BufferedImage load() {
        Matcher embedded = EMBEDDED.matcher(target);
        try {
            if (embedded.matches()) {
                return decode(Base64.getMimeDecoder().decode(embedded.group(2)), embedded.group(1));
            }
            Path file = file();
            return decode(
                    TextFiles.binary(file, SIZE_LIMIT),
                    file.toString().replaceAll("(?s).*\\.", "").toLowerCase(Locale.ROOT));
        } catch (InputException fault) {
            throw fault;
        } catch (IOException | RuntimeException damaged) {
            throw unreadable();
        }
    }

    /** Differs once the image has changed. */
    public String version() {
        try {
            return target.startsWith("data:")
                    ? ""
                    : Long.toString(file().toFile().lastModified());
        } catch (InputException noFile) {
            return "";
        }
    }

    private Path file() {
        if (target.matches("(?s)([a-zA-Z]{2,}:|//|\\\\\\\\).*")) {
            throw new InputException("The image " + Spelling.quote(target)
                    + " is not a local file, and a lesson fetches nothing. Save it beside the lesson.");
        }
        Path literal = folder.resolve(new FileType().parse(target));
        if (Files.exists(literal)) {
            return literal;
        }
        // A link writes a blank as %20, and GitHub appends choices after a question mark.
        String bare = target.replaceFirst("[?#].*", "").replace("+", "%2B").replaceAll("%(?![0-9a-fA-F]{2})", "%25");
        return folder.resolve(new FileType().parse(URLDecoder.decode(bare, StandardCharsets.UTF_8)));
    }

    private BufferedImage decode(byte[] bytes, String type) throws IOException {
        if (type.equals("svg")) {
            return drawing(bytes);
        }
        if (type.equals("pdf")) {
            try (PDDocument pdf = Loader.loadPDF(bytes)) {
                PDRectangle page = pdf.getPage(0).getCropBox();
                return new PDFRenderer(pdf).renderImage(0, SIDE / Math.max(page.getWidth(), page.getHeight()));
            }
        }
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw unreadable();
            }
            ImageReader reader = readers.next();
            reader.setInput(in);
            if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS) {
                throw new InputException("The image " + Spelling.quote(target) + " has more than "
                        + Numbers.count(MOST_PIXELS, "pixel") + ".");
            }
            ImageReadParam coarser = reader.getDefaultReadParam();
            int step = Math.max(1, Math.max(reader.getWidth(0), reader.getHeight(0)) / SIDE);
            coarser.setSourceSubsampling(step, step, 0, 0);
            BufferedImage image = reader.read(0, coarser);
            return onWhite(image.getWidth(), image.getHeight(), g -> g.drawImage(image, 0, 0, null));
        }
    }

    private BufferedImage drawing(byte[] bytes) {
        LoaderContext closed = LoaderContext.builder()
                .externalResourcePolicy(ResourcePolicy.DENY_EXTERNAL)
                .build();
        SVGDocument svg = new SVGLoader().load(new ByteArrayInputStream(bytes), null, closed);
        if (svg == null) {
            throw unreadable();
        }
        float scale = SIDE / Math.max(svg.size().width, svg.size().height);
        int width = Math.max(1, Math.round(scale * svg.size().width));
        int height = Math.max(1, Math.round(scale * svg.size().height));
        return onWhite(width, height, g -> svg.render(null, g, new ViewBox(width, height)));
    }

    private static BufferedImage onWhite(int width, int height, Consumer<Graphics2D> painting) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.setColor(Color.WHITE);
        g.fillRect(0, 0, width, height);
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        painting.accept(g);
        g.dispose();
        return image;
    }

    private InputException unreadable() {
        return new InputException(
                "The image " + Spelling.quote(target) + " cannot be read as PNG, JPEG, GIF, SVG or PDF.");
    }
}
