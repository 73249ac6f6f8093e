package mgx.ui.kit;

import atlantafx.base.theme.Styles;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import mgx.ui.model.Session;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Controls in the product's manner. Each that shows only an icon has a tip and accessible text. */
public final class Widgets {
    private Widgets() {}

    public static <N extends Node> N styled(N node, String... classes) {
        node.getStyleClass().addAll(classes);
        return node;
    }

    public static <N extends Node> N named(String id, N node) {
        node.setId(id);
        return node;
    }

    public static <C extends Control> C explained(C control, String text) {
        // A tip is a window with a scene of its own, so it is made only when the pointer comes.
        control.hoverProperty().subscribe((before, now) -> {
            if (control.getTooltip() == null) {
                Tooltip tip = new Tooltip(text);
                tip.setWrapText(true);
                tip.setMaxWidth(340);
                control.setTooltip(tip);
            }
        });
        control.setAccessibleHelp(text);
        return control;
    }

    public static Button button(String text, Runnable action, String... classes) {
        Button button = styled(new Button(text), classes);
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    public static Button icon(Ikon icon, String name, Runnable action) {
        Button button = explained(button("", action, Styles.FLAT, "icon"), name);
        button.setGraphic(new FontIcon(icon));
        button.setAccessibleText(name);
        return button;
    }

    /** A button that is lit while its value is the current one. Only the model decides that. */
    public static ToggleButton toggle(String text, ObservableValue<Boolean> lit, Runnable action) {
        ToggleButton button = new ToggleButton(text) {
            @Override
            public void fire() {
                if (!isDisabled()) {
                    action.run();
                }
            }
        };
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.selectedProperty().bind(lit);
        return button;
    }

    /**
     * Follows a value only while a node is in a scene, so that the node can be collected after it has left. The node
     * holds the binding, because nothing else does before it enters.
     */
    public static <T> void followWhileShown(Node node, ObservableValue<T> source, Consumer<T> follower) {
        ObservableValue<T> binding = source.when(node.sceneProperty().isNotNull());
        node.getProperties().put(follower, binding);
        binding.subscribe(follower);
    }

    /** A list that shows a value and reports the user's choices, but not the model's. */
    public static <T> ComboBox<T> list(
            String name, List<T> items, Function<T, String> label, ObservableValue<T> value, Consumer<T> chosen) {
        ComboBox<T> list = new ComboBox<>(FXCollections.observableArrayList(items));
        list.setAccessibleText(name);
        list.setVisibleRowCount(12);
        list.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : label.apply(item);
            }

            @Override
            public @Nullable T fromString(String text) {
                return null;
            }
        });
        list.setValue(value.getValue());
        value.addListener((source, before, now) -> list.setValue(now));
        list.valueProperty().addListener((source, before, now) -> {
            if (now != null && !now.equals(value.getValue())) {
                chosen.accept(now);
                // A choice that was refused must not stay on show.
                Platform.runLater(() -> list.setValue(value.getValue()));
            }
        });
        return list;
    }

    public static Label text(String text, String... classes) {
        Label label = styled(new Label(text), classes);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** Text that is never wrapped or cut short. */
    public static Label word(String text, String... classes) {
        Label label = styled(new Label(text), classes);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    public static HBox row(Node... children) {
        return styled(new HBox(children), "row");
    }

    public static VBox column(Node... children) {
        return styled(new VBox(children), "column");
    }

    public static Region spring() {
        return wide(new Region());
    }

    /** Takes the width that a row has to spare. */
    public static <R extends Region> R wide(R region) {
        HBox.setHgrow(region, Priority.ALWAYS);
        region.setMaxWidth(Double.MAX_VALUE);
        return region;
    }

    /** Takes the height that a column has to spare. */
    public static <R extends Region> R tall(R region) {
        VBox.setVgrow(region, Priority.ALWAYS);
        region.setMinHeight(0);
        return region;
    }

    public static ScrollPane scrolling(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        pane.sceneProperty().flatMap(Scene::focusOwnerProperty).subscribe(owner -> {
            if (owner != null && owner.isFocusVisible() && pane.isFocusWithin() && !owner.equals(pane)) {
                reveal(pane, owner);
            }
        });
        return pane;
    }

    /** Scrolls as little as brings a node into view. */
    public static void reveal(ScrollPane pane, Node node) {
        pane.applyCss();
        pane.layout();
        Bounds place = pane.getContent().sceneToLocal(node.localToScene(node.getLayoutBounds()));
        double height = pane.getViewportBounds().getHeight();
        double hidden = pane.getContent().getLayoutBounds().getHeight() - height;
        if (hidden > 0) {
            pane.setVvalue(
                    Math.min(place.getMinY() - 8, Math.max(pane.getVvalue() * hidden, place.getMaxY() + 8 - height))
                            / hidden);
        }
    }

    /** Gives a pane these children. Those that stay are not taken out, so that one in use keeps the focus and the pointer. */
    public static void arrange(Pane pane, List<? extends Node> wanted) {
        pane.getChildren().retainAll(wanted);
        for (int k = 0; k < wanted.size(); k++) {
            if (pane.getChildren().indexOf(wanted.get(k)) != k) {
                pane.getChildren().remove(wanted.get(k));
                pane.getChildren().add(k, wanted.get(k));
            }
        }
    }

    /** Takes a node out of the layout while a condition is false. */
    public static <N extends Node> N shownWhen(ObservableValue<Boolean> condition, N node) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(node.visibleProperty());
        return node;
    }

    /** The same for a pane, whose children are made when it is first shown. JavaFX styles hidden controls too. */
    public static <P extends Pane> P filledWhen(
            ObservableValue<Boolean> condition, P pane, Supplier<List<? extends Node>> children) {
        shownWhen(condition, pane).visibleProperty().subscribe(visible -> {
            if (visible && pane.getChildren().isEmpty()) {
                pane.getChildren().setAll(children.get());
            }
        });
        return pane;
    }

    /** Takes the files that are dropped on a node, before the window would open them. */
    public static void acceptFiles(Node node, Consumer<List<Path>> taker) {
        node.setOnDragDropped(event -> {
            List<Path> files =
                    event.getDragboard().getFiles().stream().map(File::toPath).toList();
            if (!files.isEmpty()) {
                taker.accept(files);
                event.setDropCompleted(true);
                event.consume();
            }
        });
    }

    /** Rings a node while a lesson points at its name. */
    public static <N extends Node> N pointable(Session session, String name, N node) {
        session.screen()
                .direction()
                .subscribe(direction -> point(node, direction.point().equals(name)));
        return named(name.replace('.', '-'), node);
    }

    public static void point(Node node, boolean pointed) {
        node.pseudoClassStateChanged(PseudoClass.getPseudoClass("pointed"), pointed);
    }
}
