package mgx.ui.course;

import java.util.List;
import java.util.Optional;
import mgx.experiment.AdaptiveKeys;
import mgx.experiment.Experiment;
import mgx.experiment.GridKeys;
import mgx.experiment.Keys;
import mgx.experiment.MethodKeys;
import mgx.experiment.edit.Edit;
import mgx.figure.catalog.Picture;
import mgx.figure.catalog.Plan;
import mgx.figure.view.ViewKeys;
import mgx.lesson.Control;
import mgx.lesson.Page;
import mgx.lesson.PageState;
import mgx.lesson.Staging;
import mgx.lesson.question.OptionsTask;
import mgx.ui.model.Direction;
import mgx.ui.model.Session;

/** What a page does to the screen. */
final class Director {
    private Director() {}

    static void stage(Session session, Staging staging, long position) {
        session.experiment().load(staging.experiment().experiment(), Optional.empty());
        session.screen().show(staging.tab());
        session.screen().view().set(staging.view().only(key -> !ViewKeys.OF_A_PAGE.contains(key)));
        session.transport().restart(position);
    }

    static Direction direction(PageState state) {
        Page page = state.page();
        Staging staging = page.staging();
        boolean asksForTheMistake =
                page.task().filter(OptionsTask.class::isInstance).isPresent()
                        && !staging.experiment().experiment().mistakes().isEmpty();
        return new Direction(
                staging.tab(),
                staging.pictures(),
                page.isScene() ? "" : staging.point(),
                page.controls(),
                staging.focus().controls().isPresent(),
                state.look(),
                state.holdsTheRun(),
                asksForTheMistake && !state.settled());
    }

    /** Whether the screen differs from the page's by more than the page's own controls can do. */
    static boolean hasDrifted(Session session, Page page) {
        Experiment start = page.staging().experiment().experiment();
        Experiment now = session.experiment().get();
        List<String> own = page.controls().stream().map(Control::name).toList();
        if (session.screen().tab().get() != page.staging().tab()) {
            return true;
        }
        // The picture of the sides is a control for them, and so is an adaptive mesh for its marks.
        List<Picture> pictures = page.staging().pictures().map(Plan::pictures).orElse(List.of());
        boolean sides = pictures.contains(Picture.SIDES) && page.question().isEmpty();
        // This button sets several keys. A new smoother drops the old one's weight, and a first error follows the grid.
        return !own.contains("slowest-error")
                && Keys.ALL.stream()
                        .filter(key -> !own.contains(key.key()) && !Edit.onlyFollows(key, List.of(start, now)))
                        .filter(key -> !(sides && GridKeys.sideOf(key).isPresent()))
                        .filter(key -> !(pictures.contains(Picture.ADAPTATION) && key.equals(AdaptiveKeys.MARKED)))
                        .filter(key -> now.has(key) || (start.has(key) && !key.equals(MethodKeys.WEIGHT)))
                        .anyMatch(key -> !now.get(key).equals(start.get(key)));
    }
}
