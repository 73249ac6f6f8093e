package mgx.ui.code;

import java.nio.file.Path;
import java.util.Optional;
import mgx.experiment.diagnosis.Evidence;
import mgx.experiment.file.NumberArray;
import mgx.experiment.file.ResidualFile;
import mgx.experiment.file.VectorFile;

/**
 * What a slot holds. A file is read anew each time, because the student's program may have written it again.
 *
 * @param text the numbers, if they were pasted
 */
record Given(Path name, Optional<String> text) {
    static Given file(Path file) {
        return new Given(file, Optional.empty());
    }

    static Given text(String name, String text) {
        return new Given(Path.of(name), Optional.of(text));
    }

    NumberArray vector(Slot slot) {
        return text.map(numbers -> VectorFile.parse(slot.label, numbers)).orElseGet(() -> VectorFile.read(name));
    }

    Evidence.Norms norms() {
        return text.map(numbers -> new Evidence.Norms(ResidualFile.parse(name, numbers)))
                .orElseGet(() -> Evidence.Norms.read(name));
    }
}
