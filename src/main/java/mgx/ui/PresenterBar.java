package mgx.ui;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import mgx.experiment.Experiment;
import mgx.experiment.MethodKeys;
import mgx.experiment.Parameter;
import mgx.figure.catalog.Screen;
import mgx.figure.catalog.Tab;
import mgx.figure.view.Clock;
import mgx.ui.course.TalkModel;
import mgx.ui.kit.ViewContext;
import mgx.ui.kit.Widgets;
import mgx.ui.model.LookModel;
import mgx.ui.model.ScreenModel;
import mgx.ui.model.Session;
import mgx.ui.panel.KeyEditor;
import mgx.ui.panel.PanelModel;
import org.kordamp.ikonli.feather.Feather;

/** The line above the pictures while presenting: a title, and the control that is being demonstrated. The mouse brings up the way to other pages. */
final class PresenterBar extends HBox {
    private final ViewContext context;
    private final Session session;
    private final HBox control = Widgets.named("demonstrated", Widgets.row());
    private final Map<Parameter<?>, Node> editors = new HashMap<>();

    PresenterBar(ViewContext context, TalkModel talk) {
        this.context = context;
        this.session = context.session();
        ScreenModel screen = session.screen();
        Label title = Widgets.named("talk-title", Widgets.styled(new Label(), "heading"));
        title.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> talk.scene().getValue().isEmpty()
                                        || screen.direction().get().tab()
                                                != screen.tab().get()
                                ? title()
                                : talk.scene().getValue(),
                        talk.scene(),
                        screen.direction(),
                        screen.tab(),
                        session.experiment().current()));
        title.visibleProperty().bind(session.look().pointerActive().not());
        HBox tools = tools();
        tools.visibleProperty().bind(session.look().pointerActive());
        StackPane left = Widgets.wide(new StackPane(title, tools));
        left.setAlignment(Pos.CENTER_LEFT);
        left.setMinWidth(0);
        left.setPrefWidth(0);
        getChildren()
                .addAll(
                        left,
                        Navigation.activity(session),
                        Navigation.resume(session),
                        Widgets.shownWhen(session.look().panelShown().not(), control));
        getStyleClass().addAll("row", "presenter");
        Stream.<ObservableValue<?>>of(
                        screen.demonstrated(),
                        screen.tab(),
                        screen.direction(),
                        session.experiment().current())
                .forEach(source -> source.subscribe(now -> showControl()));
    }

    private String title() {
        Tab tab = session.screen().tab().get();
        Experiment e = session.experiment().get();
        if (!PanelModel.suits(tab) || !tab.clock().runs()) {
            return tab.label();
        }
        return MethodKeys.describe(tab.clock() == Clock.SWEEPS ? MethodKeys.smootherAlone(e) : e);
    }

    private HBox tools() {
        ScreenModel screen = session.screen();
        LookModel look = session.look();
        MenuButton pages = Widgets.named("presented-pages", new MenuButton());
        pages.textProperty().bind(screen.tab().map(tab -> tab.screen().label()));
        pages.setAccessibleText("Screens and pages");
        for (Screen target : Screen.values()) {
            pages.getItems()
                    .add(new Menu(
                            target.label(),
                            null,
                            target.tabs().stream()
                                    .map(tab -> Widgets.item(tab.label(), () -> screen.show(tab)))
                                    .toArray(MenuItem[]::new)));
        }
        MenuButton keys = Widgets.named("presented-keys", new MenuButton("Show"));
        keys.setAccessibleText("Other pictures, and the control that stays on the screen");
        Runnable fill = () -> keys.getItems().setAll(choices());
        keys.setOnShowing(event -> fill.run());
        fill.run();
        Stream.of(pages, keys).forEach(menu -> menu.setMinWidth(USE_PREF_SIZE));
        return Widgets.row(
                Widgets.named(
                        "stop-presenting",
                        Widgets.icon(
                                Feather.X,
                                "Stop presenting (Esc)",
                                () -> look.presenting().set(false))),
                pages,
                Widgets.shownWhen(screen.tab().map(PanelModel::suits), keys),
                Widgets.icon(
                        Feather.SLIDERS,
                        "Show or hide the parameters (F4)",
                        () -> look.panelShown().set(!look.panelShown().get())));
    }

    /** The pictures that have no room, and the controls that can stand in this bar. */
    private List<MenuItem> choices() {
        ScreenModel screen = session.screen();
        List<MenuItem> items = new ArrayList<>();
        session.board()
                .frame()
                .get()
                .ifPresent(frame -> frame.placement()
                        .folded()
                        .forEach(picture -> items.add(Widgets.item(picture.label(), () -> screen.prefer(picture)))));
        items.add(new Menu(
                "Another control",
                null,
                PanelModel.demonstrable(session).stream()
                        .map(key -> Widgets.item(
                                key.label(), () -> screen.demonstrated().set(Optional.of(key))))
                        .toArray(MenuItem[]::new)));
        return items;
    }

    /** An editor that stays is not taken out, so that a drag goes on. */
    private void showControl() {
        List<Node> wanted = PanelModel.demonstrated(session)
                .map(key -> editors.computeIfAbsent(key, unused -> KeyEditor.inline(context, key)))
                .stream()
                .toList();
        if (!control.getChildren().equals(wanted)) {
            control.getChildren().setAll(wanted);
        }
    }
}
