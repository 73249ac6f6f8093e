package mgx.figure.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import mgx.Experiments;
import mgx.experiment.file.TextFiles;
import mgx.experiment.lab.Laboratory;
import mgx.experiment.study.Comparison;
import mgx.experiment.study.Pin;
import mgx.experiment.study.Trace;
import mgx.figure.catalog.Layout;
import mgx.figure.catalog.Picture;
import mgx.figure.catalog.Tab;
import mgx.figure.compare.PinnedFigures;
import mgx.figure.paint.Figure;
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
                .contains("R A P × h²: −1/4, −1/2, −1/4, −1/2, 3,", "differs from");
    }
}
