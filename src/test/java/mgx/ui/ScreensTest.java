package mgx.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.StackPane;
import mgx.Experiments;
import mgx.experiment.Experiment;
import mgx.experiment.MethodKeys;
import mgx.experiment.ProblemKeys;
import mgx.experiment.file.Document;
import mgx.experiment.file.ExperimentFile;
import mgx.experiment.study.Comparison;
import mgx.figure.catalog.Picture;
import mgx.figure.catalog.Screen;
import mgx.figure.catalog.Tab;
import mgx.figure.paint.Notice;
import mgx.figure.paint.Target;
import mgx.figure.paint.Theme;
import mgx.numerics.problem.Source;
import mgx.ui.board.Card;
import mgx.ui.board.FigureView;
import mgx.ui.model.ExperimentModel;
import mgx.ui.model.Frame;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;

class ScreensTest extends WindowCase {
    @Test
    void aWeightChangesTheDampingPlotAndAFaultLeavesIt() {
        assertThat(picture("damping")).contains("μ = 0.333");
        type("#method-weight .text-field", "1/2");
        assertThat(picture("damping")).contains("μ = 0.500");
        type("#method-weight .text-field", "1/");
        assertThat(words("#method-weight .fault")).contains("should come here");
        assertThat(picture("damping")).contains("μ = 0.500");
        click("#reset");
        assertThat(picture("damping")).contains("μ = 0.333");
        press(KeyCode.CONTROL, KeyCode.Z);
        assertThat(picture("damping")).contains("μ = 0.500");
    }

    @Test
    void theKeysAndTheDiagramStepThroughACycle() {
        click("#screen-cycles");
        press(KeyCode.RIGHT);
        press(KeyCode.PAGE_DOWN);
        assertThat(words("#caption")).startsWith("The residual on level 5");
        String step = picture("step");
        click(find("cycle", target -> target.tip().contains("solve")));
        assertThat(picture("algorithm")).contains("\"solve\" (level 0)");
        press(KeyCode.SHIFT, KeyCode.RIGHT);
        assertThat(words("#position")).contains("step 31 of 31");
        click("#start", "#step-on", "#step-on");
        assertThat(picture("step")).isEqualTo(step);
        press(KeyCode.SPACE);
        Driver.await(() -> session.board().frame().get().orElseThrow().position() > 2);
        assertThat(words("#play")).contains("Pause");
    }

    @Test
    void eachStepOnAMeshIsPainted() {
        window.show(Experiments.of("domain=l-shape rhs=1"), Tab.CYCLES);
        press(KeyCode.RIGHT);
        assertThat(picture("algorithm")).contains("\"smooth\" (level 3)");
        assertThat(Driver.get(((Card) node("#algorithm.card")).view()::isPainted))
                .isTrue();
    }

    @Test
    void aSizeThatDoesNotHalveIsExplained() {
        click("#screen-cycles");
        type("#problem-cells .text-field", "100");
        assertThat(words("#notes")).contains("100 → 50 → 25");
    }

    @Test
    void theErrorCanBeDrawnAndItsBarsDragged() {
        window.show(Experiments.of("cells=16 initial_error=sin(pi*x)"), Tab.SMOOTHING);
        click(find(
                "spectrum",
                target -> target instanceof Target.Mode bar
                        && bar.mode() == 12
                        && bar.amplitude().orElse(0) < -0.5));
        assertThat(ProblemKeys.INITIAL_ERROR.text(experiment()))
                .matches("1\\*sin\\(pi\\*x\\) - 0\\.5\\d*\\*sin\\(12\\*pi\\*x\\)");
        robot.moveTo(find("field", target -> target instanceof Target.Spot spot && spot.x() > 0.2), Motion.DIRECT)
                .drag()
                .dropBy(120, 30);
        window.settle();
        assertThat(experiment().get(ProblemKeys.INITIAL_ERROR)).isInstanceOf(Source.Table.class);
    }

    @Test
    void aClickedVertexShowsItsHat() {
        window.show(Experiments.of("dimension=2 cells=8 discretization=p1"), Tab.GRIDS);
        click(find(
                "mesh",
                target ->
                        target.linked() instanceof Target.Vertex vertex && vertex.level() == 0 && vertex.node() == 4));
        assertThat(picture("hat")).contains("One hat of level 0", "1/2, 1/2, 1/2, 1, 1/2, 1/2, 1/2");
        assertThat(picture("stencils")).contains("equals the rediscretised");
    }

    @Test
    void theoryFindsTheBestWeightAndTheSlowestError() {
        window.show(Experiments.of("cells=32 cycle=two-grid weight=0.3"), Tab.THEORY);
        click("#best-weight");
        assertThat(picture("factors")).contains("Two-grid factor, predicted, 0.11", "agree");
        click("#slowest-error", "#leap");
        assertThat(picture("residual")).contains("Cycle 1: residual × 0.11");
    }

    @Test
    void pinnedRunsAreNamedSavedAndAskedAbout() throws IOException {
        click("#screen-compare", "#pin", "#pre-more", "#pin");
        window.chosen.add(Files.writeString(folder.resolve("mine.csv"), "1\n0.5\n0.25\n"));
        click("#import");
        assertThat(words("#pins")).contains("pre 1", "pre 2", "mine.csv 2 0.500");
        click("#tab-side-by-side", "#step-on", "#step-on");
        assertThat(words("#caption")).contains("pre 1: The residual", "pre 2: Pre-smoothing, sweep 2 of 2");
        press(KeyCode.CONTROL, KeyCode.Q);
        window.chosen.add(folder.resolve("pins.toml"));
        click("#discard", "#save");
        assertThat(Comparison.read(Document.read(folder.resolve("pins.toml")), folder)
                        .pins())
                .hasSize(3);
        assertThat(window.stage.isShowing()).isFalse();
    }

    @Test
    void aSweepRefusesABadRangeAndOpensAPoint() {
        click("#screen-compare", "#tab-sweep");
        type("#values-0", "1:0:0.1");
        assertThat(words("#sweep-fault")).contains("reversed");
        type("#values-0", "0.5, 0.7, 1.5");
        assertThat(picture("sweep")).contains("Best is Weight 0.7");
        click(find("sweep", target -> target.tip().contains("diverges")));
        assertThat(experiment().get(MethodKeys.WEIGHT)).isEqualTo(1.5);
        assertThat(window.frame().tab()).isEqualTo(Tab.STAGE);
    }

    @Test
    void aFailedSaveKeepsTheWorkUnsaved() {
        click("#cells-less");
        window.chosen.addAll(List.of(folder.resolve("no/e.toml"), folder.resolve("e.toml")));
        press(KeyCode.CONTROL, KeyCode.S);
        assertThat(words("#warning")).contains("Cannot write");
        assertThat(window.stage.getTitle()).startsWith("•");
        press(KeyCode.CONTROL, KeyCode.S);
        assertThat(window.stage.getTitle()).startsWith("e.toml");
        assertThat(ExperimentFile.read(folder.resolve("e.toml")).experiment()).isEqualTo(experiment());
    }

    @Test
    void aPictureFollowsTheThemeEvenAfterAGarbageCollection() {
        FigureView view = Driver.get(() -> new FigureView(session));
        System.gc();
        Driver.run(() -> {
            view.show(new Notice(""));
            ((StackPane) window.stage.getScene().getRoot()).getChildren().add(view);
        });
        window.settle();
        Driver.run(() -> session.look().update(settings -> settings.withTheme(Theme.DARK)));
        window.settle();
        assertThat(Driver.get(() -> view.snapshot(null, null).getPixelReader().getArgb(5, 5)))
                .isEqualTo(Theme.DARK.paper().getRGB());
    }

    @Test
    void theMarksOfPinnedRunsKeepTheirColour() {
        window.show(ExperimentModel.FIRST, Screen.COMPARE.tabs().get(0));
        WritableImage shown = Driver.get(() -> window.stage.getScene().snapshot(null));
        long black = IntStream.range(0, (int) shown.getHeight())
                .flatMap(y -> IntStream.range(0, (int) shown.getWidth())
                        .map(x -> shown.getPixelReader().getArgb(x, y)))
                .filter(argb -> argb == 0xFF000000)
                .count();
        assertThat(black).isZero();
    }

    @Test
    void anExperimentGoesThroughTheClipboard() {
        Experiment copied = experiment();
        press(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.C);
        click("#cells-less");
        press(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.V);
        click("#discard");
        assertThat(experiment()).isEqualTo(copied);
    }

    @Test
    void aPictureEnlargesAndAKeyLeadsToTheGlossary() {
        click("#damping-enlarge");
        assertThat(window.frame().tiles()).extracting(Frame.Tile::picture).containsExactly(Picture.DAMPING);
        press(KeyCode.ESCAPE);
        click("#method-weight .name");
        assertThat(words("#entry")).startsWith("Weight").contains("How far a sweep moves");
    }
}
