package mgx.lesson.question;

import java.util.stream.Stream;
import mgx.lesson.text.Prose;

/** What the student has to do. */
public sealed interface Task permits OptionsTask, NumberTask, ChallengeTask, DrawTask, TableTask, OrderTask {
    /** The words above the question. */
    String label();

    /** Its options, lines and replies. */
    Stream<Prose> texts();

    /** Whether there is one attempt, after which the pictures show the answer. */
    default boolean isPrediction() {
        return false;
    }
}
