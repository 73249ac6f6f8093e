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
import mgx.lesson.Control;
import mgx.ui.kit.ViewContext;
import mgx.ui.kit.Widgets;
import mgx.ui.model.Direction;
import mgx.ui.model.Session;

/** The few controls that a lesson's page needs, above its pictures. They give way to the whole panel when that is shown. */
public final class PageControls extends FlowPane {
    private final ViewContext context;
    private final AnalysisButtons buttons;
    private final Map<Control, Node> built = new HashMap<>();

    public PageControls(ViewContext context) {
        this.context = context;
        Session session = context.session();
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
        Session session = context.session();
        Direction direction = session.screen().direction().get();
        boolean shown = direction.focused()
                && !session.look().panelShown().get()
                && !session.look().presenting().get();
        List<Node> wanted = new ArrayList<>();
        for (Control control : shown ? direction.controls() : List.<Control>of()) {
            if (control.key().stream()
                    .allMatch(key -> PanelModel.applies(
                            key,
                            session.experiment().get(),
                            session.screen().tab().get()))) {
                wanted.add(built.computeIfAbsent(control, this::build));
            }
        }
        Widgets.arrange(this, wanted);
    }

    private Node build(Control control) {
        return control.key()
                .map(key -> Widgets.pointable(
                        context.session(), key.key(), KeyEditor.inRow(context, key, control.choices())))
                .orElseGet(() -> buttons.named(control.name()));
    }
}
