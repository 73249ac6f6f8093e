package mgx.experiment.study;

import java.util.List;
import mgx.experiment.Experiment;

/** One curve of a comparison. */
public sealed interface Pin {
    /** An experiment, which is run again when the comparison is opened. */
    record Pinned(Experiment experiment) implements Pin {}

    /** A residual history from another program. */
    record Imported(String name, List<Double> residuals) implements Pin {}
}
