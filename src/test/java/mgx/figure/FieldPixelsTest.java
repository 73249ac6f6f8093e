package mgx.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import mgx.Experiments;
import mgx.experiment.file.Table;
import mgx.experiment.lab.Laboratory;
import mgx.figure.catalog.Picture;
import mgx.figure.paint.Box;
import mgx.figure.paint.ColourMap;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Style;
import mgx.figure.paint.Theme;
import mgx.figure.paint.Typeset;
import mgx.figure.view.Clock;
import mgx.figure.view.Subject;
import mgx.figure.view.View;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fields that are known, against the pixels that show them. */
class FieldPixelsTest {
    /** Positive at the lower right, negative at the upper right, and zero at the left. */
    private static final String LOPSIDED = "initial_error=if(x>0.6,if(y<0.3,1,if(y>0.7,-1,0)),0)";

    private static Recording paint(Picture picture, String pairs, long position, Theme theme) {
        Subject subject =
                new Subject(Laboratory.of(Experiments.of(pairs), null), Clock.STEPS, position, View.DEFAULT, true);
        return new Recording(picture.of(subject), new Style(theme, 1, 1), 600, 530);
    }

    /** The pixel at a place of the largest map, given as shares of it with y pointing up. */
    private static Color at(Recording recording, double across, double up) {
        java.awt.geom.Rectangle2D map =
                Legibility.largestMap(recording).orElseThrow().box();
        return new Color(recording.image.getRGB(
                (int) (map.getX() + across * map.getWidth()), (int) (map.getMaxY() - up * map.getHeight())));
    }

    @ParameterizedTest
    @CsvSource({"FIELD,LIGHT", "STEP,DARK", "FINE_ERROR,CONTRAST"})
    void aMapIsNeitherMirroredNorBlank(Picture picture, Theme theme) {
        Recording shown = paint(picture, "dimension=2 cells=128 " + LOPSIDED, 0, theme);
        ColourMap colours = theme.signed(1);
        assertThat(List.of(at(shown, 0.8, 0.15), at(shown, 0.8, 0.85), at(shown, 0.15, 0.15), at(shown, 0.15, 0.85)))
                .containsExactly(colours.colour(1), colours.colour(-1), colours.colour(0), colours.colour(0));
    }

    @Test
    void theLShapeLacksItsLowerRightQuarter() {
        Recording shown = paint(
                Picture.FINE_ERROR,
                "domain=l-shape refinements=5 initial_error=if(x>0.2,1,if(y<-0.2,-1,0))",
                0,
                Theme.LIGHT);
        ColourMap colours = Theme.LIGHT.signed(1);
        assertThat(List.of(at(shown, 0.8, 0.8), at(shown, 0.2, 0.2), at(shown, 0.2, 0.8), at(shown, 0.8, 0.2)))
                .containsExactly(colours.colour(1), colours.colour(-1), colours.colour(0), Theme.LIGHT.paper());
    }

    @Test
    void aCurveHasItsPeakOnTheRightSideAndUp() {
        BufferedImage image =
                paint(Picture.FINE_ERROR, "cells=64 initial_error=if(abs(x-0.8)<0.1,1,0)", 0, Theme.LIGHT).image;
        int[] highest = IntStream.range(0, image.getWidth() * image.getHeight())
                .filter(k -> image.getRGB(k % image.getWidth(), k / image.getWidth())
                        == Theme.LIGHT.series(0).getRGB())
                .limit(20)
                .toArray();
        assertThat(highest).hasSize(20);
        assertThat(IntStream.of(highest)).allMatch(k -> k % image.getWidth() > 400 && k / image.getWidth() < 60);
    }

    @ParameterizedTest
    @ValueSource(strings = {"domain=l-shape", "dimension=2 cells=32", "dimension=2 cells=32 coarsening=algebraic"})
    void everyLevelKeepsItsBoundary(String pairs) {
        Laboratory lab = Laboratory.of(Experiments.of("rhs=1 " + pairs), null);
        Recording shown = paint(Picture.LEVELS, "rhs=1 " + pairs, 0, Theme.LIGHT);
        for (int depth = 1; depth < lab.hierarchy().size(); depth++) {
            Color colour = Theme.LIGHT.series(depth);
            java.awt.Rectangle around = new java.awt.Rectangle(0, 0, -1, -1);
            shown.strokes.stream()
                    .filter(line -> line.colour().equals(colour))
                    .forEach(line -> around.add(line.box().getBounds()));
            assertThat(around.width).isGreaterThan(100).isCloseTo(around.height, within(2));
            // The top and the left side are whole on the L-shape too.
            assertThat(IntStream.range(2, around.width - 2))
                    .allMatch(k -> isInked(shown, around.x + k, around.y) && isInked(shown, around.x, around.y + k));
        }
    }

    private static boolean isInked(Recording shown, int x, int y) {
        return IntStream.range(0, 9)
                .anyMatch(k ->
                        Recording.contrast(new Color(shown.image.getRGB(x + k % 3 - 1, y + k / 3 - 1)), Color.WHITE)
                                > 1.8);
    }

    @Test
    void theChecksSeeWhatTheyAreFor() {
        Figure faulty = new Figure() {
            @Override
            public void paint(Sheet sheet, Box box) {
                sheet.text(sheet.ink(), "beyond the edge", -20, 20, Sheet.LEFT);
                sheet.text(sheet.ink(), "far too long for its box", new Box(10, 40, 50, 20), Sheet.LEFT);
                sheet.text(sheet.ink(), "one", 10, 80, Sheet.LEFT);
                sheet.text(Pen.of(sheet.theme().rule()), "two", 14, 82, Sheet.LEFT);
                sheet.math(Typeset.of("x"), 8, 10, 120);
                sheet.dot(sheet.theme().rule(), 100, 120, 4);
            }

            @Override
            public Table data() {
                return new Table(List.of(), List.of());
            }

            @Override
            public String description() {
                return "One fault of each kind.";
            }
        };
        Recording shown = new Recording(faulty, Style.DEFAULT, 200, 150);
        assertThat(Legibility.faults(shown, 11))
                .extracting(fault -> fault.substring(0, fault.indexOf(':')))
                .containsExactly("clipped", "cut short", "faint", "overlapping", "small", "faint mark");
        assertThat(Legibility.hasInk(shown, Theme.LIGHT.series(0))).isFalse();
    }
}
