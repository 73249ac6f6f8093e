package mgx.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import mgx.Experiments;
import mgx.experiment.Experiment;
import mgx.figure.catalog.Tab;
import org.junit.jupiter.api.Test;

class RemediesTest extends WindowCase {
    private static final Experiment JUMP =
            Experiments.of("dimension=2 rhs=1 coefficient=if(x<0.3,1,1000) smoother=red-black");

    @Test
    void aButtonCuresTheRunWithTheFactorThatItNames() {
        window.show(JUMP, Tab.STAGE);
        assertThat(words("#remedies")).contains("It diverges.", "Galerkin matrices: factor 0.61");
        press(KeyCode.END);
        assertThat(window.frame().caption()).contains("Diverged", "The cause is in the coarse matrices");
        click(".remedy");
        assertThat(experiment()).isEqualTo(JUMP.set("method.coarse_operator", "galerkin"));
        press(KeyCode.END);
        assertThat(window.frame().caption()).startsWith("Converged").contains("0.608");
    }

    @Test
    void aSoundRunAndALessonHaveNone() {
        window.show(Experiments.of("rhs=1"), Tab.STAGE);
        assertThat(words(".middle")).doesNotContain("It diverges");
        window.show(JUMP, Tab.STAGE);
        assertThat(words(".middle")).contains("It diverges");
        press(KeyCode.CONTROL, KeyCode.L);
        assertThat(words(".middle")).doesNotContain("It diverges");
    }
}
