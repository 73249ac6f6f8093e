package mgx.lesson;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mgx.experiment.Experiment;
import mgx.experiment.Keys;
import mgx.experiment.Parameter;
import mgx.figure.catalog.Picture;
import mgx.figure.view.Subject;
import mgx.lesson.text.Prose;
import mgx.lesson.text.Quote;

/**
 * What a page asks.
 *
 * @param hidden the pictures that would give the answer away, and so appear only after an attempt
 */
public record Question(Prose ask, Prose hint, Prose explanation, Set<Picture> hidden, Task task) {
    /** What an attempt earns. */
    public record Verdict(boolean right, Prose reply) {}

    /** One of the answers to choose from. */
    public record Option(Prose text, Verdict verdict) {}

    /** What to say to a likely wrong answer, which {@code when} gives or recognises. */
    public record Reply(Quote when, Prose text) {}

    /** What the student has to do. */
    public sealed interface Task {}

    /**
     * Choose an answer.
     *
     * @param predict whether the run stays hidden until then, and plays afterwards
     * @param until the position up to which it plays
     */
    public record Options(List<Option> options, boolean predict, Optional<Long> until) implements Task {}

    /** Type a number. With no tolerance given, a whole number must be exact and any other within 2%. */
    public record Value(Quote answer, Optional<Double> tolerance, List<Reply> replies) implements Task {
        public Verdict mark(double given, Subject page) {
            return accepts(answer.value(page), given)
                    ? new Verdict(true, Prose.EMPTY)
                    : new Verdict(
                            false,
                            replies.stream()
                                    .filter(reply -> accepts(reply.when().value(page), given))
                                    .map(Reply::text)
                                    .findFirst()
                                    .orElse(Prose.EMPTY));
        }

        boolean accepts(double value, double given) {
            return Math.abs(given - value)
                    <= tolerance.orElse((Math.abs(value - Math.rint(value)) < 1e-9 ? 0 : 0.02) * Math.abs(value))
                            + 1e-9 * Math.min(1, Math.abs(value) + 1e-3);
        }
    }

    /** Change the experiment until the goal holds. */
    public record Challenge(Quote goal, String solution, List<Parameter<?>> mayChange, List<Reply> replies)
            implements Task {
        public Verdict mark(Subject live, Experiment start) {
            Experiment now = live.whole().experiment();
            List<String> forbidden = Keys.ALL.stream()
                    .filter(key -> !mayChange.contains(key) && !key.equals(Keys.TITLE) && key.appliesTo(now))
                    .filter(key ->
                            (now.has(key) || start.has(key)) && !now.get(key).equals(start.get(key)))
                    .map(Parameter::label)
                    .toList();
            if (!forbidden.isEmpty()) {
                return new Verdict(
                        false,
                        Prose.plain("This challenge lets you change "
                                + mayChange.stream().map(Parameter::label).collect(joining(", ")) + ". Set back: "
                                + String.join(", ", forbidden) + "."));
            }
            return goal.holds(live)
                    ? new Verdict(true, Prose.EMPTY)
                    : new Verdict(
                            false,
                            replies.stream()
                                    .filter(reply -> reply.when().holds(live))
                                    .map(Reply::text)
                                    .findFirst()
                                    .orElse(Prose.EMPTY));
        }

        /** The keys that the student has set, as an answer to hand in. */
        public String answer(Experiment now) {
            return now.only(mayChange::contains).toString();
        }
    }

    public boolean isPrediction() {
        return task instanceof Options options && options.predict();
    }

    Stream<Prose> texts() {
        Stream<Prose> replies = task instanceof Options choice
                ? choice.options().stream()
                        .flatMap(option ->
                                Stream.of(option.text(), option.verdict().reply()))
                : (task instanceof Value value ? value.replies() : ((Challenge) task).replies())
                        .stream().map(Reply::text);
        return Stream.concat(Stream.of(ask, hint, explanation), replies);
    }
}
