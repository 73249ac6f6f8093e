package mgx.experiment.kit;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import mgx.experiment.diagnosis.Contrast;

/**
 * How one function of a kit did.
 *
 * @param finding one sentence, which names the mistake where we know it
 * @param details the first wrong entry with its arithmetic, and what to look for
 */
public record Grade(
        Part part, State state, String finding, List<String> details, Optional<Contrast.OfVectors> contrast) {
    /** The words are those of the CSV file. */
    public enum State {
        RIGHT,
        WRONG,
        /** The function stopped with an error, or its result cannot be read. */
        FAILED,
        MISSING;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    Grade(Part part, State state, String finding) {
        this(part, state, finding, List.of(), Optional.empty());
    }

    public static long right(List<Grade> grades) {
        return grades.stream().filter(grade -> grade.state() == State.RIGHT).count();
    }

    public static String tally(List<Grade> grades) {
        return right(grades) + " of " + grades.size() + " functions " + (right(grades) == 1 ? "is" : "are") + " right.";
    }
}
