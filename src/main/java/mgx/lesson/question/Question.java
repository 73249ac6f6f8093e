package mgx.lesson.question;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mgx.figure.catalog.Picture;
import mgx.figure.paint.Annotation;
import mgx.figure.view.Subject;
import mgx.lesson.text.Prose;
import mgx.lesson.text.Quote;

/**
 * What a page asks.
 *
 * @param hidden the pictures that would give the answer away, and so appear only after an attempt
 * @param hidesResults whether the factors and the run's future are hidden until the question is settled
 * @param until the position to which the run plays once the question is settled
 * @param marks what the explanation points at
 */
public record Question(
        Prose ask,
        Prose hint,
        Prose explanation,
        Set<Picture> hidden,
        boolean hidesResults,
        Optional<Long> until,
        Map<Picture, List<Annotation>> marks,
        Task task) {

    /** What an attempt earns. */
    public record Verdict(boolean right, Prose reply) {
        public static final Verdict RIGHT = new Verdict(true, Prose.EMPTY);

        public static Verdict wrong(String reply) {
            return new Verdict(false, Prose.plain(reply));
        }
    }

    /** What to say to a likely wrong answer, which {@code when} gives or recognises. */
    public record Reply(Quote when, Prose text) {}

    /** Whether the timeline waits for the answer, and moves afterwards. */
    public boolean holdsTheRun() {
        return task.isPrediction() || until.isPresent();
    }

    /** The page's screen once the run has played, on which the answers are read. */
    public Subject revealed(Subject page) {
        return holdsTheRun() ? page.at(page.positions().revealedFrom(page.position(), until)) : page;
    }

    public Stream<Prose> texts() {
        return Stream.concat(Stream.of(ask, hint, explanation), task.texts());
    }
}
