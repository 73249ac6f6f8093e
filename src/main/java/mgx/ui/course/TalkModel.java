package mgx.ui.course;

import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import mgx.lesson.Page;
import mgx.ui.model.Session;

/** The open lesson as a talk, whose pages without text are scenes. */
public final class TalkModel {
    private final Session session;
    private final LessonModel lessons;
    private final ObservableValue<String> scene;

    public TalkModel(Session session, LessonModel lessons) {
        this.session = session;
        this.lessons = lessons;
        scene = Bindings.createStringBinding(
                () -> place().map(TalkModel::name).orElse(""), lessons.place(), lessons.open());
    }

    private Optional<LessonModel.Place> place() {
        return lessons.place().get().filter(here -> lessons.open().get());
    }

    private static String name(LessonModel.Place place) {
        return place.page()
                .filter(Page::isScene)
                .map(page -> page.heading().label() + "  (" + (place.index() + 1) + "/"
                        + place.lesson().pages().size() + ")")
                .orElse("");
    }

    /** The heading and the number of the open page if it is a scene, and otherwise the empty string. */
    public ObservableValue<String> scene() {
        return scene;
    }

    /** After a clicker has turned back, the scene stands at its last step, where the clicker had left it. */
    public void enterFromBehind() {
        place().flatMap(LessonModel.Place::page)
                .map(Page::staging)
                .ifPresent(staging ->
                        staging.steps().ifPresent(steps -> session.transport().restart(staging.position() + steps)));
    }

    /** Whether a clicker has taken all the steps that the page asks for, in the direction ±1. */
    public boolean isOver(int by) {
        return place().flatMap(LessonModel.Place::page)
                .map(Page::staging)
                .flatMap(staging -> staging.steps().map(steps -> staging.position() + (by > 0 ? steps : 0)))
                .filter(end -> session.transport().hasReached(end, by))
                .isPresent();
    }
}
