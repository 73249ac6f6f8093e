package mgx.ui.model;

import java.util.List;
import java.util.Optional;
import mgx.experiment.Parameter;
import mgx.figure.catalog.PageLook;
import mgx.figure.catalog.Plan;
import mgx.figure.catalog.Tab;
import mgx.lesson.Control;

/**
 * What a lesson's page imposes on the window.
 *
 * @param controls the keys and buttons that the page is about
 * @param focused whether those stand in place of the panel, and not at its head
 * @param holdsTheRun whether the timeline waits for an answer
 * @param secretMistake whether the student has yet to name the mistake that is on
 */
public record Direction(
        Tab tab,
        Optional<Plan> plan,
        String point,
        List<Control> controls,
        boolean focused,
        PageLook look,
        boolean holdsTheRun,
        boolean secretMistake) {
    public static final Direction NONE =
            new Direction(Tab.SMOOTHING, Optional.empty(), "", List.of(), false, PageLook.NONE, false, false);

    public List<Parameter<?>> keys() {
        return controls.stream().flatMap(control -> control.key().stream()).toList();
    }

    public boolean hasButtons() {
        return controls.stream().anyMatch(control -> control.key().isEmpty());
    }

    PageLook lookOn(Tab shown) {
        return shown == tab ? look : look.elsewhere();
    }
}
