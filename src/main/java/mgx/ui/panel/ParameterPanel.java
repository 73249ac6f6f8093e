package mgx.ui.panel;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import mgx.experiment.Keys;
import mgx.experiment.Parameter;
import mgx.experiment.ProblemKeys;
import mgx.figure.catalog.Screen;
import mgx.lesson.Control;
import mgx.numerics.InputException;
import mgx.ui.kit.ViewContext;
import mgx.ui.kit.Widgets;
import mgx.ui.model.Direction;
import mgx.ui.model.Session;
import org.kordamp.ikonli.feather.Feather;

/** The few keys that matter on this page, with all the others folded away below them. */
public final class ParameterPanel extends StackPane {
    private final ViewContext context;
    private final Session session;
    private final Map<Parameter<?>, KeyEditor> editors = new HashMap<>();
    private final VBox foremost = Widgets.column();
    private final Map<String, TitledPane> sections = new LinkedHashMap<>();
    private final ScrollPane scroll;

    public ParameterPanel(ViewContext context) {
        this.context = context;
        this.session = context.session();
        VBox all = Widgets.styled(
                Widgets.column(
                        Widgets.row(
                                Widgets.wide(Widgets.text("Experiment", "heading")),
                                Widgets.named(
                                        "reset",
                                        Widgets.icon(
                                                Feather.ROTATE_CCW,
                                                "Reset to what was opened",
                                                session.experiment()::reset))),
                        new ProblemView(session, () -> reveal(ProblemKeys.RHS)),
                        foremost,
                        shortcuts()),
                "content");
        for (List<String> section : List.of(
                List.of("problem", "More of the problem"),
                List.of("method", "More of the method"),
                List.of("stop", "Stopping"),
                List.of("mistakes", "Coding mistakes"))) {
            TitledPane pane =
                    Widgets.named("section-" + section.get(0), new TitledPane(section.get(1), Widgets.column()));
            pane.setExpanded(false);
            pane.setAnimated(false);
            pane.expandedProperty().subscribe(this::arrange);
            sections.put(section.get(0), pane);
        }
        all.getChildren().add(new VBox(sections.values().toArray(Node[]::new)));
        scroll = Widgets.scrolling(all);
        getChildren().add(scroll);
        getStyleClass().add("panel");
        Stream.<ObservableValue<?>>of(
                        session.screen().tab(),
                        session.screen().direction(),
                        session.experiment().current())
                .forEach(source -> source.subscribe((before, now) -> arrange()));
        session.screen().direction().map(Direction::controls).subscribe(keys -> scroll.setVvalue(0));
        session.experiment()
                .fault()
                .subscribe(fault -> fault.map(InputException::key)
                        .filter(key -> !key.isEmpty())
                        .map(Keys::named)
                        .ifPresent(this::reveal));
        arrange();
    }

    private Node shortcuts() {
        AnalysisButtons buttons = new AnalysisButtons(session);
        return Widgets.filledWhen(
                Bindings.createBooleanBinding(
                        () -> session.screen().tab().get().screen() == Screen.THEORY
                                || session.screen().direction().get().hasButtons(),
                        session.screen().tab(),
                        session.screen().direction()),
                Widgets.column(),
                () -> Control.BUTTONS.stream()
                        .map(buttons::named)
                        .map(Widgets::wide)
                        .toList());
    }

    private void arrange() {
        Direction direction = session.screen().direction().get();
        List<Parameter<?>> usual = PanelModel.foremost(
                session.screen().tab().get(), session.experiment().get());
        List<Parameter<?>> first = Stream.concat(
                        direction.keys().stream().filter(key -> !usual.contains(key)), usual.stream())
                .distinct()
                .toList();
        fill(foremost, first.stream());
        sections.forEach((table, pane) -> {
            boolean secret = table.equals("mistakes") && direction.secretMistake();
            pane.setDisable(secret);
            fill(
                    (VBox) pane.getContent(),
                    Keys.ALL.stream()
                            .filter(key -> pane.isExpanded()
                                    && !secret
                                    && section(key).equals(table)
                                    && !first.contains(key)));
        });
    }

    private static String section(Parameter<?> key) {
        return key.table().isEmpty() ? "problem" : key.table();
    }

    private void fill(VBox box, Stream<Parameter<?>> keys) {
        List<KeyEditor> wanted = keys.filter(key -> PanelModel.applies(
                        key, session.experiment().get(), session.screen().tab().get()))
                .map(key -> editors.computeIfAbsent(key, unused -> new KeyEditor(context, key)))
                .toList();
        Widgets.arrange(box, wanted);
    }

    private void reveal(Parameter<?> key) {
        if (!foremost.getChildren().contains(editors.get(key))) {
            requireNonNull(sections.get(section(key))).setExpanded(true);
        }
        Platform.runLater(() -> Optional.ofNullable(editors.get(key))
                .filter(editor -> editor.getScene() != null)
                .ifPresent(editor -> Widgets.reveal(scroll, editor)));
    }
}
