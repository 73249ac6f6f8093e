package mgx.ui.panel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import mgx.experiment.Keys;
import mgx.lesson.Focus;
import mgx.ui.kit.Desk;
import mgx.ui.kit.Widgets;
import mgx.ui.model.Direction;
import mgx.ui.model.Session;

/** The few controls that a lesson's page needs, above its pictures. They give way to the whole panel when that is shown. */
public final class PageControls extends FlowPane {
    private final Desk desk;
    private final AnalysisButtons buttons;
    private final Map<String, Node> built = new HashMap<>();

    public PageControls(Desk desk) {
        this.desk = desk;
        Session session = desk.session();
        buttons = new AnalysisButtons(session);
        setId("page-controls");
        Stream.<ObservableValue<?>>of(
                        session.screen().direction(),
                        session.screen().tab(),
                        session.experiment().current(),
                        session.look().panelShown(),
                        session.look().presenting())
                .forEach(source -> source.subscribe((before, now) -> arrange()));
        Widgets.shownWhen(Bindings.isNotEmpty(getChildren()), this);
    }

    private void arrange() {
        Session session = desk.session();
        Direction direction = session.screen().direction().get();
        boolean shown = direction.focused()
                && !session.look().panelShown().get()
                && !session.look().presenting().get();
        List<Node> wanted = new ArrayList<>();
        for (String name : shown ? direction.controls() : List.<String>of()) {
            if (Focus.BUTTONS.contains(name)) {
                wanted.add(built.computeIfAbsent(name, buttons::named));
            } else if (PanelModel.applies(
                    Keys.named(name),
                    session.experiment().get(),
                    session.screen().tab().get())) {
                wanted.add(built.computeIfAbsent(
                        name, unused -> Widgets.pointable(session, name, KeyEditor.inRow(desk, Keys.named(name)))));
            }
        }
        Widgets.arrange(this, wanted);
    }
}
