package mgx.experiment.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import mgx.Experiments;
import mgx.experiment.Experiment;
import mgx.experiment.edit.FirstError;
import mgx.experiment.edit.NamedProblem;
import mgx.experiment.file.Document;
import mgx.experiment.file.TextFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonTest {
    @Test
    void aLoadAndAFirstErrorThatFollowTheGridAreNoPartOfAName() {
        Experiment string = NamedProblem.STRING.applyTo(FirstError.MIX.applyTo(Experiment.DEFAULT));
        Pin plate = new Pin.Pinned(NamedProblem.PLATE.applyTo(string));
        assertThat(Comparison.EMPTY.with(new Pin.Pinned(string)).with(plate).name(plate))
                .isEqualTo("dimension 2");
    }

    @TempDir
    Path folder;

    private static Pin pin(String pairs) {
        return new Pin.Pinned(Experiments.of(pairs));
    }

    @Test
    void runsAreNamedByWhatDiffers() {
        Comparison comparison =
                new Comparison(List.of(pin("cells=32"), pin("cells=32 smoother=red-black"), pin("cells=32 pre=2")));
        assertThat(comparison.pins().stream().map(comparison::name))
                .containsExactly("Jacobi, pre 1", "Red-black, pre 1", "Jacobi, pre 2");
    }

    @Test
    void readsBackEqual() {
        Comparison comparison = new Comparison(
                List.of(pin("title=é weight=2/3"), new Pin.Imported("=my \"code\"", List.of(1.0, 1e-7, 0.0)), pin("")));
        comparison.save(folder.resolve("c.toml"));
        assertThat(Comparison.read(Document.read(folder.resolve("c.toml")), folder))
                .isEqualTo(comparison);
    }

    @Test
    void opensFormat1() {
        Comparison comparison =
                Comparison.read(Document.parse(TextFiles.packed("format-1/comparison.toml"), "sample", 1), folder);
        assertThat(comparison.pins())
                .containsExactly(pin("dimension=2 cycle=W"), new Pin.Imported("mine.csv", List.of(1.0, 0.25, 0.0625)));
        assertThat(Trace.of(comparison.pins().get(1)).run().factor()).isEqualTo(0.25);
    }
}
