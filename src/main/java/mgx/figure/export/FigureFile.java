package mgx.figure.export;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import mgx.experiment.file.SafeFile;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Typeset;
import mgx.numerics.InputException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** The kinds of file that a still figure is written as. */
public enum FigureFile {
    PNG,
    SVG,
    PDF,
    CSV;

    /** Heat maps in a vector file are images with this many pixels to a point. */
    private static final int DENSITY = 2;

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static boolean hasExtension(Path file, String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith("." + extension);
    }

    /** Takes the kind from the file's name. */
    public static FigureFile of(Path file) {
        return Stream.of(values())
                .filter(kind -> hasExtension(file, kind.extension()))
                .findFirst()
                .orElseThrow(
                        () -> new InputException("The name " + file + " must end in .png, .svg, .pdf, .csv or .gif."));
    }

    public void write(Figure figure, Print print, Path file) {
        switch (this) {
            case PNG -> SafeFile.write(file, out -> png(figure, print, out));
            case SVG -> SafeFile.write(file, out -> out.write(svg(figure, print)));
            case PDF -> SafeFile.write(file, out -> pdf(figure, print, out));
            case CSV -> figure.data().saveCsv(file);
        }
    }

    public static byte[] svg(Figure figure, Print print) {
        return Svg.of(print.width(), print.height(), g -> print.paint(g, figure, DENSITY, 1));
    }

    /** A formula alone, at a type size in points and with a margin of one point. */
    public static byte[] svg(Typeset formula, Color colour, double size) {
        return Svg.of(
                (int) Math.ceil(size * formula.width()) + 2,
                (int) Math.ceil(size * formula.height()) + 2,
                g -> formula.paint(g, colour, size, 1, 1 + size * (formula.height() - formula.depth())));
    }

    private static void png(Figure figure, Print print, OutputStream out) throws IOException {
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(
                    print.image(figure, Math.max(print.width(), print.height()) > 2_000 ? 1 : DENSITY, 1),
                    "png",
                    stream);
        }
    }

    /** Text is written as outlines, so that every letter survives with no font to embed. */
    private static void pdf(Figure figure, Print print, OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage(new PDRectangle(print.width(), print.height()));
            document.addPage(page);
            PdfBoxGraphics2D g = new PdfBoxGraphics2D(document, print.width(), print.height());
            print.paint(g, figure, DENSITY, 1);
            g.dispose();
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.drawForm(g.getXFormObject());
            }
            document.save(out);
        }
    }
}
