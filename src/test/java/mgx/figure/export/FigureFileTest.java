package mgx.figure.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import mgx.Experiments;
import mgx.experiment.file.Table;
import mgx.experiment.file.TextFiles;
import mgx.experiment.lab.Laboratory;
import mgx.experiment.study.Comparison;
import mgx.experiment.study.Pin;
import mgx.experiment.study.Trace;
import mgx.figure.catalog.Layout;
import mgx.figure.catalog.Picture;
import mgx.figure.catalog.Tab;
import mgx.figure.compare.PinnedFigures;
import mgx.figure.paint.Chart;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Hints;
import mgx.figure.paint.Mark;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Scale;
import mgx.figure.paint.Series;
import mgx.figure.paint.Style;
import mgx.figure.view.Clock;
import mgx.figure.view.Subject;
import mgx.figure.view.View;
import mgx.figure.view.ViewKeys;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class FigureFileTest {
    private static final Print PRINT = new Print(400, 260, Style.DEFAULT);

    @TempDir
    Path folder;

    private static Subject subject(String pairs, Clock clock, long position) {
        return new Subject(Laboratory.of(Experiments.of(pairs), null), clock, position, View.DEFAULT, true);
    }

    @Test
    void aUsersWordsStayTextInSvgAndCsv() throws Exception {
        Pin pin = new Pin.Imported("=<b>α & \"ω\"</b>", List.of(1.0, 0.1));
        Figure chart = new PinnedFigures(Comparison.EMPTY.with(pin), List.of(Trace.of(pin)))
                .chart(ViewKeys.Against.ITERATIONS);
        FigureFile.SVG.write(chart, PRINT, folder.resolve("f.svg"));
        assertThat(DocumentBuilderFactory.newDefaultInstance()
                        .newDocumentBuilder()
                        .parse(folder.resolve("f.svg").toFile())
                        .getDocumentElement()
                        .getTextContent())
                .contains("=<b>α & \"ω\"</b>");
        assertThat(chart.data().csv()).contains("\"'=<b>α & \"\"ω\"\"</b>\",1,0.1");
    }

    @Test
    void thePdfLooksLikeTheScreen() throws IOException {
        Figure figure = Picture.DAMPING.of(subject("cells=16", Clock.SWEEPS, 0));
        FigureFile.PDF.write(figure, PRINT, folder.resolve("f.pdf"));
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("f.pdf").toFile())) {
            int[] printed = new PDFRenderer(pdf).renderImage(0, 3).getRGB(0, 0, 1200, 780, null, 0, 1200);
            int[] shown = PRINT.image(figure, 3, 1).getRGB(0, 0, 1200, 780, null, 0, 1200);
            assertThat(IntStream.range(0, shown.length)
                            .filter(k -> Math.abs((printed[k] & 255) - (shown[k] & 255)) > 128)
                            .count())
                    .isLessThan(
                            IntStream.of(shown).filter(rgb -> (rgb & 255) < 128).count() / 10);
        }
    }

    @Test
    void aMarkOnTheEndOfAnAxisIsWhole() {
        Series curve = new Series(
                "",
                new double[] {0, 1, 2},
                new double[] {1, 1, 1},
                theme -> Pen.of(Color.RED).sized(0),
                Mark.SQUARE);
        BufferedImage image =
                PRINT.image(new Chart(Scale.whole("", 0, 2), Scale.linear("", 0, 2), List.of(curve), ""), 3, 1);
        long[] red = new long[3];
        for (int x = 0; x < image.getWidth(); x++) {
            for (int y = 0; y < image.getHeight(); y++) {
                red[3 * x / image.getWidth()] += image.getRGB(x, y) == Color.RED.getRGB() ? 1 : 0;
            }
        }
        assertThat(red[1]).isGreaterThan(100);
        assertThat(Math.min(red[0], red[2])).isGreaterThan(red[1] * 8 / 10);
    }

    @Test
    void boldTextHasAWeightInSvg() throws IOException {
        FigureFile.SVG.write(Picture.STEP.of(subject("cells=8 rhs=1", Clock.STEPS, 3)), PRINT, folder.resolve("f.svg"));
        assertThat(Files.readString(folder.resolve("f.svg"))).contains("font-weight=\"bold\"");
    }

    @Test
    void hintsForTheMouseStayOutOfFiles() {
        assertThat(Hints.removedFrom("It has norm 0.5. Press Play, or → for one step."))
                .isEqualTo("It has norm 0.5.");
        assertThat(Hints.removedFrom("Drag to turn. The wheel zooms. H is the spacing."))
                .isEqualTo("H is the spacing.");
        assertThat(Stream.of(Tab.values())
                        .filter(tab -> tab.clock() == Clock.STILL)
                        .map(tab -> Hints.removedFrom(tab.caption(subject("cells=4", Clock.STILL, 0)))))
                .noneMatch(text -> text.matches("(?i).*(click|drag|wheel|point at).*"));
    }

    @Test
    void aCsvForSpreadsheetsIsMarkedAsUtf8OnlyIfItNeedsThat() throws IOException {
        new Table(List.of("name"), List.of(List.of("Gauß"))).saveForSpreadsheets(folder.resolve("a.csv"));
        new Table(List.of("name"), List.of(List.of("Gauss"))).saveForSpreadsheets(folder.resolve("b.csv"));
        assertThat(Files.readString(folder.resolve("a.csv"))).isEqualTo("\uFEFFname\nGauß\n");
        assertThat(Files.readString(folder.resolve("b.csv"))).isEqualTo("name\nGauss\n");
    }

    @Test
    void aCancelledAnimationLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("f.gif"), "old");
        Animation animation =
                Animation.onward(Tab.CYCLES, Layout.of(Picture.LEVELS), subject("cells=8 rhs=1", Clock.STEPS, 0));
        assertThatThrownBy(() -> animation.write(
                        PRINT, file, share -> Thread.currentThread().interrupt()))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(TextFiles.list(folder)).containsExactly(file);
        assertThat(file).hasContent("old");
    }

    @Test
    void theStepOnAMeshIsWrittenAsSvgWithItsMaps() throws Exception {
        Subject subject = subject("domain=l-shape refinements=2 rhs=1", Clock.STEPS, 3);
        FigureFile.SVG.write(Picture.STEP.of(subject), new Print(720, 540, Style.DEFAULT), folder.resolve("f.svg"));
        Element svg = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("f.svg").toFile())
                .getDocumentElement();
        String link = ((Element) svg.getElementsByTagName("image").item(0)).getAttribute("xlink:href");
        assertThat(ImageIO.read(new ByteArrayInputStream(
                                Base64.getMimeDecoder().decode(link.substring(link.indexOf(',') + 1))))
                        .getWidth())
                .isGreaterThan(200);
        assertThat(svg.getTextContent()).contains("Right-hand side f, level 1");
    }

    @Test
    void anExportedFieldSaysHowMuchItIsMagnified() throws IOException {
        FigureFile.SVG.write(
                Picture.FIELD.of(subject("dimension=2 rhs=1 cycle=W", Clock.STEPS, 26)),
                PRINT,
                folder.resolve("f.svg"));
        assertThat(Files.readString(folder.resolve("f.svg"))).containsPattern("magnified ×.20");
    }

    @Test
    void theDataOfAFieldKeepTheEarlierOneThatIsOffItsScale() {
        Figure figure = Picture.FIELD.of(subject("cells=8 initial_error=sin(7*pi*x)", Clock.SWEEPS, 6));
        assertThat(figure.description()).contains("×\u00A0");
        assertThat(figure.data().rows()).extracting(row -> row.get(0)).contains("Error", "At the start");
    }

    @Test
    void anAnimationHasDelaysAndLoops() throws IOException {
        Path file = folder.resolve("f.gif");
        new Animation(Tab.STAGE, Layout.of(Picture.FINE_ERROR), subject("cells=8 rhs=1", Clock.STEPS, 0), 0, 1)
                .write(PRINT, file, share -> {});
        String bytes = Files.readString(file, StandardCharsets.ISO_8859_1);
        // A graphic control block has its delay, in hundredths of a second, after its flags.
        assertThat(Pattern.compile("(?s)!\u00F9\u0004.(.)\u0000")
                        .matcher(bytes)
                        .results()
                        .map(block -> (int) block.group(1).charAt(0)))
                .containsExactly(70, 6, 6, 6, 250);
        assertThat(bytes).contains("NETSCAPE2.0");
    }

    @Test
    void gaussSeidelGetsNoFalseCurve() {
        Figure figure = Picture.DAMPING.of(subject("cells=8 smoother=gauss-seidel", Clock.SWEEPS, 0));
        assertThat(figure.description()).contains("not eigenvectors of Gauss–Seidel");
        assertThat(figure.data().rows())
                .allSatisfy(row -> assertThat((Double) row.get(3)).isNaN());
    }

    @Test
    void theGalerkinStencilIsWrittenInFractions() {
        assertThat(Picture.STENCILS
                        .of(subject("dimension=2 cells=8", Clock.STILL, 0))
                        .description())
                .contains("R A P × H²: −1/4, −1/2, −1/4, −1/2, 3,", "differs from");
    }
}
