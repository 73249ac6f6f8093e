package mgx.experiment.diagnosis;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import mgx.experiment.file.NumberArray;
import mgx.experiment.file.ResidualFile;
import mgx.experiment.file.VectorFile;
import mgx.numerics.Numbers;

/** What a student has saved from their own program. */
public sealed interface Evidence {
    /**
     * The vector before the first cycle, and after each of the cycles that follow.
     *
     * @param rhs replaces the experiment's right-hand side
     */
    record Iterates(NumberArray before, List<NumberArray> after, Optional<NumberArray> rhs) implements Evidence {}

    /** The norms of the residual, in a run from the experiment's first guess. A file may have several columns. */
    record Norms(List<ResidualFile.History> histories) implements Evidence {
        /** A history may also be in NumPy's binary format. */
        public static Norms read(Path file) {
            if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".npy")) {
                return new Norms(ResidualFile.read(file));
            }
            return new Norms(ResidualFile.parse(
                    file,
                    DoubleStream.of(VectorFile.read(file).values())
                            .mapToObj(Numbers::exact)
                            .collect(joining("\n"))));
        }
    }
}
