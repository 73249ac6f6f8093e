package mgx.experiment.study;

import java.nio.file.Path;
import java.util.List;
import mgx.experiment.Experiment;
import mgx.experiment.file.ResidualFile;

/** One curve of a comparison. */
public sealed interface Pin {
    /** An experiment, which is run again when the comparison is opened. */
    record Pinned(Experiment experiment) implements Pin {}

    /** A residual history from another program. */
    record Imported(String name, List<Double> residuals) implements Pin {}

    /** The histories in a file, named after it. */
    static List<Pin> read(Path file) {
        String name = String.valueOf(file.getFileName());
        return ResidualFile.read(file).stream()
                .<Pin>map(history -> new Imported(
                        history.label().isEmpty() ? name : name + " (" + history.label() + ")", history.residuals()))
                .toList();
    }
}
