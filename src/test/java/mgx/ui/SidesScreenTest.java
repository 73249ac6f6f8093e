package mgx.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.ComboBox;
import mgx.experiment.Experiment;
import mgx.experiment.ProblemKeys;
import mgx.figure.catalog.Tab;
import mgx.figure.paint.Target;
import mgx.numerics.grid.Side;
import org.junit.jupiter.api.Test;

/** The sides of the domain, chosen by a click in their picture. */
class SidesScreenTest extends WindowCase {
    private void clickSide(Side side) {
        click(find("sides", target -> target instanceof Target.Wall wall && wall.side() == side));
    }

    @Test
    void aClickChangesOneSideAndPeriodicSidesComeInPairs() {
        window.show(Experiment.DEFAULT.with(ProblemKeys.DIMENSION, 2L), Tab.BOUNDARY);
        clickSide(Side.LEFT);
        assertThat(picture("sides")).contains("Left side: Neumann, flux = 0", "Right side: Dirichlet");
        clickSide(Side.LEFT);
        assertThat(picture("sides"))
                .contains(
                        "Left side: Periodic, joins right", "Right side: Periodic, joins left", "Top side: Dirichlet");
        clickSide(Side.RIGHT);
        assertThat(picture("sides")).doesNotContain("Periodic", "Neumann");
    }

    @Test
    void theListOfConditionsFollowsTheSidesAndSetsThemAll() {
        window.show(Experiment.DEFAULT, Tab.BOUNDARY);
        ComboBox<?> list = (ComboBox<?>) node("#problem-boundary_type .combo-box");
        clickSide(Side.LEFT);
        assertThat(words("#problem-boundary_type")).contains("Differs by side");
        clickSide(Side.RIGHT);
        assertThat(words("#problem-boundary_type")).contains("Neumann");
        Driver.run(() -> list.getSelectionModel().select(0));
        window.settle();
        assertThat(picture("sides")).doesNotContain("Neumann");
    }

    @Test
    void theLastFixedSideTakesTheUniqueSolutionWithIt() {
        window.show(Experiment.DEFAULT, Tab.BOUNDARY);
        clickSide(Side.LEFT);
        assertThat(window.frame().notes()).isEmpty();
        clickSide(Side.RIGHT);
        assertThat(window.frame().notes()).anyMatch(note -> note.contains("singular"));
    }
}
