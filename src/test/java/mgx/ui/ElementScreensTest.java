package mgx.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import mgx.experiment.AdaptiveKeys;
import mgx.experiment.Experiment;
import mgx.experiment.edit.NamedProblem;
import mgx.figure.catalog.Tab;
import mgx.figure.paint.Target;
import org.junit.jupiter.api.Test;

/** Adaptive meshes and fields on edges, from the first screen's experiment. */
class ElementScreensTest extends WindowCase {
    @Test
    void theStepsOfARoundGoBothWays() {
        window.show(Experiment.DEFAULT, Tab.ADAPTIVE);
        assertThat(picture("adaptation")).contains("24 triangles and 5 unknowns");
        IntStream.range(0, 3).forEach(step -> press(KeyCode.RIGHT));
        assertThat(picture("adaptation")).contains("Mark: 3 of 24 triangles", "1 more must be cut");
        press(KeyCode.RIGHT);
        assertThat(picture("adaptation")).contains("Mesh 1 has 28 triangles");
        IntStream.range(0, 2).forEach(step -> press(KeyCode.LEFT));
        assertThat(picture("adaptation")).startsWith("Estimate");

        assertThat(experiment().isAdaptive()).isFalse();
        click("#adapt");
        assertThat(NamedProblem.of(experiment())).contains(NamedProblem.CORNER);
    }

    @Test
    void aClickMarksATriangleAndAnotherTakesTheMarkAway() {
        window.show(NamedProblem.CORNER.applyTo(Experiment.DEFAULT), Tab.ADAPTIVE);
        Point2D far = find(
                "adaptation",
                target -> target.linked() instanceof Target.Triangle t
                        && t.mesh()
                                        .triangulation()
                                        .centre(t.mesh().triangulation().y(), t.triangle())
                                < -0.7);
        click(far);
        assertThat(picture("adaptation")).contains("Mark: 4 of 24 triangles");
        assertThat(experiment().get(AdaptiveKeys.MARKED)).hasSize(1);
        click(far);
        assertThat(picture("adaptation")).contains("Mark: 3 of 24 triangles");
    }

    @Test
    void aSweepOnEdgesShowsItsHalvesAndThePartsOfTheError() {
        window.show(NamedProblem.MAXWELL.applyTo(Experiment.DEFAULT), Tab.SMOOTHING);
        press(KeyCode.RIGHT);

        assertThat(picture("halves")).contains("After the edges", "After the gradients");
        assertThat(picture("parts")).contains("Gradient, norm", "Rest, norm");
    }
}
