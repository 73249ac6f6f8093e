package mgx.ui;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.DoubleStream;
import mgx.Experiments;
import mgx.experiment.diagnosis.OwnCycle;
import mgx.experiment.kit.OwnResults;
import mgx.figure.catalog.Tab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The screen on which a student has their own program checked. */
class MyCodeTest extends WindowCase {
    @TempDir
    Path work;

    private void give(String slot, double[] values) throws IOException {
        window.chosen.add(Files.writeString(
                work.resolve(slot + ".txt"),
                DoubleStream.of(values).mapToObj(Double::toString).collect(joining("\n"))));
        click("#slot-" + slot + "-open");
    }

    private void giveACycle(String bug) throws IOException {
        OwnCycle own = new OwnCycle(1, Map.of(bug, true));
        double[] u = own.random(16, 1, 1);
        window.show(Experiments.of("cells=16"), Tab.DIAGNOSE);
        give("before", u);
        assertThat(words("#diagnosis")).contains("Now give \"u after 1 cycle\"");
        give("after", own.cycle(u, new double[17]));
    }

    @Test
    void twoFilesGetASentenceALineAndBothCyclesSideBySide() throws IOException {
        giveACycle("correction_replaces");
        assertThat(words("#diagnosis")).contains("except that the correction replaces u", "u = u + prolong");
        assertThat(picture("faulty-lines")).contains("\"correct\"");
        assertThat(picture("contrast")).contains("u after cycle 1");
        click("#step-both");
        assertThat(window.frame().tab()).isEqualTo(Tab.SIDE_BY_SIDE);
        assertThat(words("#caption"))
                .contains("Yours: The correction is used on level 1", "Ours: The correction is added on level 1");
    }

    @Test
    void theDiagnosisFollowsTheExperiment() throws IOException {
        giveACycle("half_correction");
        assertThat(words("#diagnosis")).contains("are not those of this V(1,1)-cycle", "What to save next");
        assertThat(picture("faulty-lines")).contains("smooth modes");
        click("#cells-more");
        assertThat(words("#diagnosis")).contains("before.txt", "17 values", "31 values, or 33", "problem.cells = 16");
    }

    @Test
    void anExampleNeedsNoFiles() {
        click("#screen-code", "#example");
        assertThat(words("#diagnosis")).contains("have no effect", "A bug");
        click("#slot-after-clear");
        assertThat(words("#diagnosis")).startsWith("Now give");
    }

    @Test
    void theKitTurnsGreenAsItsResultsArrive() {
        window.show(Experiments.of("cells=16"), Tab.KIT);
        window.chosen.add(work);
        click("#kit-python");
        assertThat(words("#kit-words")).contains("Write sweep in multigrid.py", "0 of 6");
        OwnResults.save(work.resolve("kit-python"), Map.of("prolongation_gaps", true));
        Driver.await(() ->
                window.stage.getScene().lookup("#part-fmg").getStyleClass().contains("wrong"));
        assertThat(words("#kit-words")).contains("left at zero", "c[1]", "3 of 6");
        OwnResults.save(work.resolve("kit-python"), Map.of());
        Driver.await(
                () -> window.stage.getScene().getRoot().lookupAll(".part.right").size() == 6);
        click("#part-residual");
        assertThat(words("#kit-words")).contains("Residual: Every entry is right", "6 of 6");
    }
}
