package mgx.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import mgx.Experiments;
import mgx.experiment.MethodKeys;
import mgx.experiment.edit.NamedProblem;
import mgx.experiment.lab.Laboratory;
import mgx.experiment.run.Iterate;
import mgx.figure.Legibility;
import mgx.figure.Recording;
import mgx.figure.catalog.Picture;
import mgx.figure.catalog.Tab;
import mgx.figure.cycle.ConvergenceFigure;
import mgx.figure.paint.Span;
import mgx.figure.paint.Style;
import mgx.figure.paint.Target;
import mgx.numerics.Numbers;
import mgx.numerics.cycle.CycleKind;
import mgx.ui.board.Card;
import mgx.ui.board.FigureView;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.data.Range;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;

/** The Cycles screen, as a lecturer uses it from the first screen's defaults. */
class StageTest extends WindowCase {
    private void choose(String list, Object item) {
        ComboBox<?> box = (ComboBox<?>) node(list);
        Driver.run(() -> box.getSelectionModel().select(box.getItems().indexOf(item)));
        window.settle();
    }

    @Test
    void aClickedVertexShowsItsArithmeticAndIsFollowedDown() {
        click("#screen-cycles", "#cells-less", "#cells-less", "#step-on", "#step-on");
        click(find("step", target -> target instanceof Target.Pick pick && pick.node() == 6));
        double residual =
                window.frame().subject().moment().active().after().residual().values()[6];
        assertThat(picture("step")).contains("At x = 0.375", Numbers.brief(residual), "256");
        press(KeyCode.RIGHT);
        assertThat(words("#step .tip")).startsWith(Numbers.brief(residual));
        assertThat(picture("step")).contains("Restriction, level 3", "At x = 0.375", "1/4", "1/2");
        click(find("step", target -> target instanceof Target.Pick pick && pick.level() == 2 && pick.node() == 0));
        assertThat(picture("step")).contains("on the boundary");
    }

    @Test
    void theScrubberCoversOneCycleAndStepOverTakesAVisit() {
        click("#screen-cycles", "#step-on", "#step-on", "#step-over");
        assertThat(words("#caption")).startsWith("Prolongation, level 4");
        press(KeyCode.UP);
        assertThat(words("#position")).contains("step 2 of 31");
        click("#leap", "#leap");
        assertThat(words("#cycle-count")).contains("cycle 2 of 12");
        Slider scrubber = (Slider) node("#timeline");
        assertThat(Driver.get(() -> List.of(scrubber.getMin(), scrubber.getMax())))
                .containsExactly(32.0, 62.0);
    }

    @Test
    void aChangeOfSizeKeepsTheCycleAndTheStep() {
        click("#screen-cycles", "#leap", "#leap", "#step-on", "#step-on", "#cells-less");
        assertThat(words(".transport")).contains("step 2 of 25", "cycle 3 of");
    }

    @Test
    void fullMultigridWithoutALoadSaysSoAndOffersOne() {
        click("#screen-cycles");
        choose("#method-cycle .combo-box", CycleKind.FMG);
        assertThat(words("#unloaded")).isBlank();
        choose("#problem", Optional.of(NamedProblem.PURE_ERROR));
        assertThat(words("#unloaded")).contains("nothing to find");
        assertThat(Driver.get(((FigureView) node("#equation"))::figure)
                        .orElseThrow()
                        .description())
                .contains("-u''=f", "f=0");
        click("#add-load", "#step-on");
        assertThat(words("#unloaded")).isBlank();
        assertThat(picture("step")).contains("Solution u").doesNotContain("zero");
    }

    @Test
    void aChipSwapsAPictureInAndTheFineErrorStays() {
        click("#screen-cycles");
        choose("#problem", Optional.of(NamedProblem.PLATE));
        assertThat(widthOfTheMap()).isGreaterThanOrEqualTo(340);
        click("#chip-residual");
        assertThat(window.frame().placement().layout().pictures())
                .contains(Picture.STEP, Picture.FINE_ERROR, Picture.RESIDUAL);
        window.present();
        assertThat(widthOfTheMap()).isGreaterThanOrEqualTo(340);
        assertThat(window.frame().placement().layout().pictures())
                .containsExactly(Picture.STEP, Picture.FINE_ERROR, Picture.RESIDUAL);
    }

    private double widthOfTheMap() {
        FigureView view = ((Card) node("#step.card")).view();
        return Driver.get(() -> Legibility.largestMap(new Recording(
                        view.figure().orElseThrow(), session.look().style().get(), view.getWidth(), view.getHeight()))
                .orElseThrow()
                .box()
                .getWidth());
    }

    @Test
    void thePreviousRunStaysAsAGhostAndBothFactorsAreNamed() {
        click("#screen-cycles");
        double before =
                window.frame().subject().lab().run().get().require().last().residual();
        type("#method-weight .text-field", "0.5");
        Laboratory lab = window.frame().subject().lab();
        assertThat(picture("residual").replace('\u00A0', ' '))
                .contains("Old residual: weight = 2/3", "to " + Numbers.brief(before))
                .contains("Observed factor "
                        + Numbers.factor(lab.run().get().require().factor()))
                .contains("worst case "
                        + Numbers.factor(lab.measurement().get().require().radius()));
        click("#cells-less");
        assertThat(picture("residual")).contains("Old residual: cells = 64 from");
        click("#reset");
        assertThat(picture("residual")).contains("Old residual: cells = 32, etc.");
    }

    @Test
    void aGhostThatDivergedIsSeenToRise() {
        window.show(
                Experiments.of(
                        "dimension=2 cells=32 initial_error=sin(pi*x)*sin(pi*y) smoother=red-black restriction=injection"),
                Tab.CYCLES);
        double risen = window.frame()
                .subject()
                .lab()
                .run()
                .get()
                .require()
                .history()
                .get(2)
                .residual();
        Driver.run(() -> session.experiment().type(MethodKeys.RESTRICTION, "full-weighting"));
        window.settle();
        assertThat(picture("residual")).contains("Old residual");
        assertThat(ConvergenceFigure.of(window.frame().subject()).chart().y().max())
                .isGreaterThanOrEqualTo(risen);
    }

    @Test
    void anObservedFactorAboveTheWorstCaseIsExplained() {
        window.show(Experiments.of("cells=32 cycle=two-grid boundary=1 boundary_on_correction=true"), Tab.CYCLES);
        assertThat(picture("residual").replace('\u00A0', ' ')).contains("worst case 0.111 (towards a wrong solution)");
        window.show(
                Experiments.of("dimension=2 cells=32 initial_error=sin(pi*x)*sin(pi*y) smoother=red-black"),
                Tab.CYCLES);
        assertThat(picture("residual").replace('\u00A0', ' '))
                .contains("Observed factor 0.120, worst case 0.119 in the long run");
    }

    @Test
    void theNameOfTheDampingAxisStaysBelowTheFormula() {
        Recording shown = new Recording(Picture.DAMPING.of(window.frame().subject()), Style.DEFAULT, 290, 135);
        double formulaBottom = shown.words.stream()
                .filter(words -> words.box().getMinY() < 12)
                .mapToDouble(words -> words.box().getMaxY())
                .max()
                .orElseThrow();
        // The upright name is painted as outlines, so only the pixels show where it ends.
        int[] gap = shown.image.getRGB(0, (int) formulaBottom + 2, 36, 8, null, 0, 36);
        assertThat(gap).containsOnly(Style.DEFAULT.theme().paper().getRGB());
    }

    @Test
    void theChartReadsOffValuesAndZoomsWithinItsData() {
        click("#screen-cycles");
        Iterate third =
                window.frame().subject().lab().run().get().require().history().get(3);
        Point2D point = find("residual", target -> target.tip().startsWith("After cycle 3"));
        robot.moveTo(point, Motion.DIRECT);
        window.settle();
        assertThat(words("#residual .tip")).contains(Numbers.brief(third.residual()), Numbers.brief(third.error()));
        wheel(((Card) node("#residual.card")).view(), point, 60);
        Span span = window.frame().subject().view().span();
        assertThat(12 * (span.to() - span.from())).isCloseTo(2, within(1e-9));
        assertThat(3.0 / 12).isBetween(span.from(), span.to());
        click("#view-reset");
        assertThat(window.frame().subject().view().span()).isEqualTo(Span.WHOLE);
    }

    @Test
    void thePinnedChartCannotBeWheeledAway() {
        click("#screen-compare", "#pin");

        Supplier<Range> range = () -> Driver.get(((ChartCanvas) node("#pinned-chart"))::getChart)
                .getXYPlot()
                .getDomainAxis()
                .getRange();
        wheel(node("#pinned-chart"), new Point2D(500, 300), 60);
        assertThat(range.get().getLength()).isCloseTo(2, within(1e-9));
        wheel(node("#pinned-chart"), new Point2D(900, 300), -90);
        assertThat(range.get()).isEqualTo(new Range(0, 12));
    }

    @Test
    void theChartGrowsWhileALongRunIsComputed() {
        Driver.run(
                () -> session.experiment().change(Experiments.of("cells=65536 rhs=1 cycle=none iterations=1000000")));
        Set<Integer> lengths = new HashSet<>();
        Driver.await(() -> {
            session.board().frame().get().stream()
                    .flatMap(frame -> frame.tiles().stream())
                    .flatMap(tile -> tile.figure().stream())
                    .filter(figure -> figure instanceof ConvergenceFigure
                            && figure.description().contains("Computing sweep"))
                    .forEach(figure ->
                            lengths.add(((ConvergenceFigure) figure).run().iterations()));
            return lengths.size() >= 3;
        });
        assertThat(lengths).allMatch(length -> length > 0 && length < 1_000_000);
    }
}
