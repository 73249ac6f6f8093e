package mgx.lesson.question;

import java.util.Optional;
import mgx.experiment.ValueType;
import mgx.experiment.file.Document;
import mgx.numerics.Spelling;

/** A place on the timeline, as a lesson writes it: a number of steps, or the word "end". */
public final class Position {
    /** Beyond the end of any run, so that it stays at the end when the student changes the experiment. */
    public static final long END = Integer.MAX_VALUE;

    private Position() {}

    public static Optional<Long> read(Document block, String key) {
        if (block.text(key).map(Spelling::fold).equals(Optional.of("end"))) {
            return Optional.of(END);
        }
        return block.find(key, new ValueType.Whole(0, END));
    }
}
