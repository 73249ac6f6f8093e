package mgx.experiment.diagnosis;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import mgx.experiment.Experiment;
import mgx.experiment.run.Setup;

/**
 * How a student's program differs from an experiment.
 *
 * @param changes the fewest that give the data; none unless they are explained
 * @param mismatch the relative difference that is left with those changes
 * @param intended the experiment, started as the student's run was
 * @param contrast the data beside those of the intended method
 */
public record Diagnosis(
        Outcome outcome,
        Deviation changes,
        List<Deviation> alternatives,
        double mismatch,
        Experiment intended,
        Contrast contrast,
        List<String> conventions,
        String headline,
        List<Paragraph> paragraphs) {
    /** The verdict. */
    public enum Outcome {
        MATCHES,
        EXPLAINED,
        UNEXPLAINED;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Some sentences under a few words that say what they are about. */
    public record Paragraph(String heading, String text) {}

    /** It takes some thousand cycles, and reports the share that is done. */
    public static Diagnosis of(Experiment experiment, Evidence evidence, DoubleConsumer progress) {
        return new Diagnostician(Setup.of(experiment), evidence).run(progress);
    }

    public List<Cause> causes() {
        return changes.settings().stream()
                .map(setting -> Cause.of(setting, intended))
                .toList();
    }

    /** The experiment that the student's program runs. */
    public Experiment theirs() {
        return changes.applyTo(intended);
    }
}
