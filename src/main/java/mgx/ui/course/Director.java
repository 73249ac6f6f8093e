package mgx.ui.course;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mgx.experiment.Keys;
import mgx.experiment.Parameter;
import mgx.lesson.Page;
import mgx.lesson.Question;
import mgx.lesson.Staging;
import mgx.ui.model.ScreenModel;
import mgx.ui.model.Session;

/** What a page does to the screen. */
final class Director {
    private Director() {}

    static void stage(Session session, Staging staging) {
        session.experiment().load(staging.experiment().experiment(), Optional.empty());
        session.screen().show(staging.tab());
        session.screen().view().set(staging.view());
        session.transport().restart(staging.position());
    }

    /** Pictures and the run stay hidden until the question is attempted, and a mistake's name until it is settled. */
    static ScreenModel.Direction direction(Page page, boolean attempted, boolean settled) {
        Staging staging = page.staging();
        Optional<Question> open = page.question().filter(question -> !attempted);
        Optional<Question.Task> task = page.question().map(Question::task);
        Stream<Parameter<?>> changeable = task.stream()
                .flatMap(asked -> asked instanceof Question.Challenge challenge
                        ? challenge.mayChange().stream()
                        : Stream.empty());
        return new ScreenModel.Direction(
                staging.tab(),
                staging.pictures(),
                page.isScene() ? "" : staging.point(),
                Stream.concat(Keys.ALL.stream().filter(key -> key.key().equals(staging.point())), changeable)
                        .toList(),
                open.map(Question::hidden).orElse(Set.of()),
                open.filter(Question::isPrediction).isPresent(),
                !settled
                        && task.filter(Question.Options.class::isInstance).isPresent()
                        && !staging.experiment().experiment().mistakes().isEmpty());
    }
}
