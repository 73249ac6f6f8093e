package mgx.figure.export;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import mgx.Experiments;
import mgx.experiment.Experiment;
import mgx.experiment.file.DataFile;
import mgx.experiment.file.MatrixMarket;
import mgx.experiment.file.Table;
import mgx.experiment.lab.Laboratory;
import mgx.figure.catalog.Layout;
import mgx.figure.catalog.Picture;
import mgx.figure.catalog.Tab;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Fonts;
import mgx.figure.paint.Hints;
import mgx.figure.paint.Notice;
import mgx.figure.paint.Style;
import mgx.figure.view.Clock;
import mgx.figure.view.Subject;
import mgx.figure.view.View;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Writes every figure in every type of file, and reads it back with a library that did not write it. */
class EveryExportTest {
    private static final Print PRINT = new Print(520, 340, Style.DEFAULT);
    private static final Pattern MOUSE = Pattern.compile("(?i)\\b(click|drag|wheel|hover|point at|press)");
    private static final int BLOCK = 20;

    @TempDir
    Path folder;

    @BeforeAll
    static void giveTheSvgReaderOurFont() throws IOException, FontFormatException {
        for (String weight : List.of("Regular", "Bold")) {
            try (InputStream in = Fonts.open(weight)) {
                GraphicsEnvironment.getLocalGraphicsEnvironment().registerFont(Font.createFont(Font.TRUETYPE_FONT, in));
            }
        }
    }

    private Experiment problem(String keys) {
        if (!keys.equals("matrix")) {
            return Experiments.of(keys + " iterations=8");
        }
        MatrixMarket.write(
                Experiments.setup("dimension=2 cells=8").problem().operator().inner(), "", folder.resolve("a.mtx"));
        return DataFile.posed(folder.resolve("a.mtx")).orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "cells=16 rhs=1,36",
        "dimension=2 cells=8 rhs=1,36",
        "domain=l-shape refinements=2 rhs=1,20",
        "domain=l-shape refinement=adaptive refinements=5 rhs=1,22",
        "equation=maxwell cells=8 rhs_x=y,22",
        "matrix,14"
    })
    void everyFigureComesBackWhole(String keys, int atLeast) throws Exception {
        Laboratory lab = Laboratory.of(problem(keys), null);
        int written = 0;
        for (Picture picture : Picture.values()) {
            Tab tab = Tab.homeOf(picture);
            Subject subject = new Subject(lab, tab.clock(), 0, View.DEFAULT, true);
            Figure figure = picture.orNotice(subject.at(subject.positions().clamp(3)));
            // A study does not depend on the experiment.
            if (figure instanceof Notice || (picture == Picture.STUDY && !keys.startsWith("cells"))) {
                continue;
            }
            String name = picture.key() + " of " + keys;
            BufferedImage screen = PRINT.image(figure, 2, 1);
            assertThat(difference(screen, blank())).as(name).isGreaterThan(10);
            assertThat(difference(
                            screen, ImageIO.read(write(FigureFile.PNG, figure).toFile())))
                    .as(name)
                    .isZero();
            assertThat(difference(screen, svg(write(FigureFile.SVG, figure))))
                    .as("SVG " + name)
                    .isLessThan(14);
            assertThat(difference(screen, pdf(write(FigureFile.PDF, figure))))
                    .as("PDF " + name)
                    .isLessThan(14);
            assertCsv(figure.data(), write(FigureFile.CSV, figure), name);
            if (picture.isTimed() && tab.clock() != Clock.STILL) {
                assertGif(new Animation(tab, Layout.of(picture), subject, 0, 1), name);
            }
            written++;
        }
        assertThat(written).isGreaterThanOrEqualTo(atLeast);
    }

    private Path write(FigureFile kind, Figure figure) {
        Path file = folder.resolve("f." + kind.extension());
        kind.write(figure, PRINT, file);
        return file;
    }

    private static BufferedImage blank() {
        return PRINT.image(new Notice(""), 2, 1);
    }

    private static BufferedImage svg(Path file) throws IOException {
        String text = Files.readString(file);
        assertThat(text.replaceAll("<[^>]*>", " ")).doesNotContainPattern(MOUSE);
        assertThat(text).doesNotContain("jlm_", "SemiBold");
        BufferedImage image = blank();
        Graphics2D g = image.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        requireNonNull(new SVGLoader().load(file.toUri().toURL()))
                .render(null, g, new ViewBox(image.getWidth(), image.getHeight()));
        return image;
    }

    private static BufferedImage pdf(Path file) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            return new PDFRenderer(pdf).renderImage(0, 2);
        }
    }

    /** The largest difference, out of 255, between the mean colours of two blocks. A missing word or dot shows in it. */
    private static double difference(BufferedImage a, BufferedImage b) {
        double largest = 0;
        for (int y = 0; y + 2 * BLOCK <= a.getHeight(); y += 2 * BLOCK) {
            for (int x = 0; x + 2 * BLOCK <= a.getWidth(); x += 2 * BLOCK) {
                int[] first = a.getRGB(x, y, 2 * BLOCK, 2 * BLOCK, null, 0, 2 * BLOCK);
                int[] second = b.getRGB(x, y, 2 * BLOCK, 2 * BLOCK, null, 0, 2 * BLOCK);
                for (int shift = 0; shift < 24; shift += 8) {
                    long sum = 0;
                    for (int k = 0; k < first.length; k++) {
                        sum += (first[k] >> shift & 255) - (second[k] >> shift & 255);
                    }
                    largest = Math.max(largest, Math.abs((double) sum) / first.length);
                }
            }
        }
        return largest;
    }

    private static void assertCsv(Table table, Path file, String name) throws IOException {
        List<CSVRecord> records =
                CSVParser.parse(Files.readString(file), CSVFormat.RFC4180).getRecords();
        assertThat(records)
                .as(name)
                .hasSize(table.rows().size() + 1)
                .hasSizeGreaterThan(1)
                .allMatch(row -> row.size() == table.columns().size());
        for (int row = 0; row < table.rows().size(); row++) {
            for (int column = 0; column < table.columns().size(); column++) {
                String cell = records.get(row + 1).get(column);
                Object value = table.rows().get(row).get(column);
                if (!(value instanceof Double number)) {
                    assertThat(cell)
                            .as(name)
                            .isIn(value.toString(), "'" + value)
                            .doesNotContainPattern(MOUSE);
                } else if (Double.isFinite(number)) {
                    assertThat(Double.parseDouble(cell)).as(name).isEqualTo(number + 0.0);
                }
            }
        }
    }

    /** Walks the blocks of the file as the GIF standard lays them out. */
    private void assertGif(Animation animation, String name) throws IOException {
        Path file = folder.resolve("f.gif");
        animation.write(PRINT, file, share -> {});
        ByteBuffer in = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        skipPalette(in.position(13), in.get(10));
        List<Integer> delays = new ArrayList<>();
        int frames = 0;
        boolean loops = false;
        for (byte block = in.get(); block != ';'; block = in.get()) {
            if (block == ',') {
                frames++;
                skipPalette(in.position(in.position() + 9), in.get(in.position() - 1));
                in.get();
            } else if (in.get() == (byte) 0xF9) {
                delays.add((int) in.getShort(in.position() + 2));
            } else {
                loops |= new String(in.array(), in.position() + 1, 11, StandardCharsets.US_ASCII).equals("NETSCAPE2.0");
            }
            for (int length = in.get() & 255; length > 0; length = in.get() & 255) {
                in.position(in.position() + length);
            }
        }
        assertThat(delays).as(name).hasSize(frames).hasSizeGreaterThan(1).allMatch(delay -> delay >= 6);
        assertThat(loops).as(name).isTrue();
        Subject start = animation.subject();
        Figure poster = Poster.of(
                animation.layout(), start, Hints.removedFrom(animation.tab().caption(start)));
        assertThat(difference(PRINT.image(poster, 1, 1), ImageIO.read(file.toFile())))
                .as("GIF " + name)
                .isLessThan(6);
    }

    private static void skipPalette(ByteBuffer in, byte flags) {
        if (flags < 0) {
            in.position(in.position() + (3 << ((flags & 7) + 1)));
        }
    }
}
