package mgx.lesson.question;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import mgx.experiment.Experiment;
import mgx.experiment.Keys;
import mgx.experiment.Parameter;
import mgx.figure.view.Subject;
import mgx.lesson.text.Prose;

/** Change the experiment until the goal holds. */
public record ChallengeTask(Goal goal, String solution, List<Parameter<?>> mayChange, List<Question.Reply> replies)
        implements Task {

    @Override
    public String label() {
        return "Challenge";
    }

    @Override
    public Stream<Prose> texts() {
        return replies.stream().map(Question.Reply::text);
    }

    /** The reply says what was changed and what came of it, before any words of the author. */
    public Question.Verdict mark(Subject live, Experiment start) {
        Experiment now = live.whole().experiment();
        List<String> forbidden = changed(start, now)
                .filter(key -> !mayChange.contains(key))
                .map(Parameter::label)
                .toList();
        if (!forbidden.isEmpty()) {
            return Question.Verdict.wrong("This challenge lets you change "
                    + mayChange.stream().map(Parameter::label).collect(joining(", ")) + ". Set back: "
                    + String.join(", ", forbidden) + ".");
        }
        String settings = settings(start, now);
        if (goal.whole().holds(live)) {
            // The readings follow later changes, so the reply names the settings that were right.
            return new Question.Verdict(
                    true, Prose.plain(settings.isEmpty() ? "" : "You solved it with " + settings + "."));
        }
        Prose facts = Prose.plain((settings.isEmpty() ? "You have changed nothing. " : "You set " + settings + ". ")
                + goal.readings(live).stream()
                        .filter(reading -> !reading.met())
                        .map(Reading::sentence)
                        .collect(joining(" ")));
        Prose advice = replies.stream()
                .filter(reply -> reply.when().holds(live))
                .map(Question.Reply::text)
                .findFirst()
                .orElse(Prose.EMPTY);
        return new Question.Verdict(false, facts.then(advice));
    }

    /** The stored solution in words. */
    public String solutionFrom(Experiment start) {
        return settings(start, start.setAll(solution));
    }

    /** A control that has only just appeared is named even at its default, since that may be what fails. */
    private String settings(Experiment start, Experiment now) {
        return Stream.concat(
                        changed(start, now),
                        mayChange.stream().filter(key -> key.appliesTo(now) && !key.appliesTo(start)))
                .distinct()
                .map(key -> key.describe(now))
                .collect(joining(", "));
    }

    /** A default that follows another key, as the weight follows the smoother, is no change. */
    private static Stream<Parameter<?>> changed(Experiment start, Experiment now) {
        return Keys.ALL.stream()
                .filter(key -> !key.equals(Keys.TITLE) && key.appliesTo(now))
                .filter(key -> (now.has(key) || start.has(key)) && !now.get(key).equals(start.get(key)));
    }

    /** The keys that the student has set, as an answer to hand in. */
    public String answer(Experiment now) {
        return now.only(mayChange::contains).toString();
    }
}
