package mgx.figure.edges;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mgx.Experiments;
import mgx.experiment.lab.Laboratory;
import mgx.figure.catalog.Picture;
import mgx.figure.space.Panel;
import mgx.figure.space.Panels;
import mgx.figure.view.Clock;
import mgx.figure.view.Subject;
import mgx.figure.view.View;
import org.junit.jupiter.api.Test;

class EdgePartsTest {
    /** The sweep over the edges turns a rough curl into a gradient that is larger than the error was. */
    @Test
    void theHalvesOfASweepShareOneScale() {
        Laboratory lab = Laboratory.of(Experiments.of("equation=maxwell cells=8 initial_error=noise"), null);
        List<Panel> panels =
                ((Panels) Picture.HALVES.of(new Subject(lab, Clock.SWEEPS, 1, View.DEFAULT, true))).panels();

        assertThat(panels.get(1).field().peak())
                .isGreaterThan(1.06 * panels.get(0).field().peak());
        assertThat(panels).hasSize(3).allMatch(Panel::fitsScale);
    }
}
