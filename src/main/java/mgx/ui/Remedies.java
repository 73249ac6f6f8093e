package mgx.ui;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import mgx.experiment.Rules;
import mgx.experiment.advice.Advice;
import mgx.experiment.advice.Remedy;
import mgx.figure.catalog.Tab;
import mgx.numerics.Numbers;
import mgx.ui.kit.Widgets;
import mgx.ui.model.Frame;
import mgx.ui.model.Session;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The changes that cure a slow or diverging run, as buttons. A lesson and a lecturer keep the answer to themselves. */
final class Remedies extends VBox {
    private static final int MOST_BUTTONS = 4;

    private final Session session;
    private final FlowPane buttons = Widgets.wide(Widgets.styled(new FlowPane(), "row"));
    private final BooleanProperty offered = new SimpleBooleanProperty();
    private Advice shown = Advice.NONE;

    /** The cross hides them until the run has once been sound again. */
    private boolean dismissed;

    Remedies(Session session, ObservableBooleanValue lessonOpen) {
        this.session = session;
        Button cross = Widgets.named("no-remedies", Widgets.icon(Feather.X, "Hide these", () -> {
            dismissed = true;
            offered.set(false);
        }));
        getStyleClass().add("banners");
        Widgets.filledWhen(
                offered.and(Bindings.not(lessonOpen))
                        .and(session.look().presenting().not()),
                this,
                () -> List.of(Widgets.named(
                        "remedies",
                        Widgets.styled(Widgets.row(new FontIcon(Feather.TOOL), buttons, cross), "banner"))));
        session.board().frame().subscribe(frame -> frame.ifPresent(this::show));
    }

    /** While new advice is awaited the old stays, greyed, so that the pictures do not jump during a drag. */
    private void show(Frame frame) {
        buttons.setDisable(frame.advice().isEmpty());
        Advice advice =
                frame.tab() == Tab.SIDE_BY_SIDE ? Advice.NONE : frame.advice().orElse(shown);
        if (advice.equals(shown)) {
            return;
        }
        shown = advice;
        // The banner of a deliberate mistake already says what to switch off.
        boolean any = !advice.remedies().isEmpty()
                && frame.subject().experiment().mistakes().isEmpty();
        dismissed &= any;
        offered.set(any && !dismissed);
        buttons.getChildren()
                .setAll(Widgets.word(
                        advice.trouble() + (advice.place().isEmpty() ? " Try:" : " Tried" + advice.place() + ":")));
        advice.remedies().stream()
                .limit(MOST_BUTTONS)
                .forEach(remedy -> buttons.getChildren().add(button(remedy, advice)));
    }

    private Button button(Remedy remedy, Advice advice) {
        String settings = String.join(" ", remedy.settings());
        Button button = Widgets.button(
                remedy.name() + ": " + remedy.measure() + " "
                        + (remedy.factor() < 0.9
                                ? Numbers.significant(remedy.factor(), 2)
                                : Numbers.factor(remedy.factor())),
                () -> session.experiment()
                        .change(Rules.mend(session.experiment().get().setAll(settings))),
                "remedy");
        return Widgets.explained(button, (advice.cause() + " This sets " + settings + ". Undo takes it back.").strip());
    }
}
