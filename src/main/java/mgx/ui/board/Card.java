package mgx.ui.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Notice;
import mgx.ui.kit.ViewContext;
import mgx.ui.kit.Widgets;
import mgx.ui.model.Session;
import org.kordamp.ikonli.feather.Feather;

/** A figure under its title, its controls and its menu. */
public final class Card extends Region {
    /** A result that takes less than this replaces the old picture with no sign of waiting. */
    private static final Duration PATIENCE = Duration.millis(250);

    private final Label title = Widgets.styled(new Label(), "title");
    private final HBox controls = Widgets.styled(Widgets.row(), "choices");
    private final HBox buttons = Widgets.styled(Widgets.row(), "buttons");
    private final ObservableValue<Boolean> presenting;
    private final FigureView view;
    private final ContextMenu menu = new ContextMenu();
    private final PauseTransition waiting = new PauseTransition(PATIENCE);
    private final List<Supplier<List<MenuItem>>> items = new ArrayList<>();

    /** Exported files are called {@code name}. */
    public Card(ViewContext context, String name) {
        Session session = context.session();
        view = new FigureView(session);
        view.setManaged(false);
        Button more =
                Widgets.named(name + "-menu", Widgets.icon(Feather.MORE_HORIZONTAL, "Export and explain", () -> {}));
        more.setOnAction(event -> filledMenu().show(more, Side.BOTTOM, 0, 0));
        view.setOnContextMenuRequested(event -> filledMenu().show(more, event.getScreenX(), event.getScreenY()));
        items.add(() -> new Exports(context).items(name, view::figure, () -> view.getWidth() / view.getHeight()));
        presenting = session.look().presenting();
        buttons.getChildren().add(more);
        getChildren().addAll(title, view, controls, buttons);
        getChildren().addAll(new Pointer(session, view).marks());
        getStyleClass().add("card");
        setId(name);
        setMinSize(0, 0);
        setPrefSize(300, 200);
        view.focusVisibleProperty()
                .subscribe(visible -> pseudoClassStateChanged(PseudoClass.getPseudoClass("chosen"), visible));
        waiting.setOnFinished(event -> {
            view.setOpacity(view.figure().isPresent() ? 0.3 : 1);
            if (view.figure().isEmpty()) {
                view.show(new Notice("Computing…"));
            }
        });
        Widgets.followWhileShown(this, session.look().toolsShown(), tools -> {
            controls.setVisible(tools);
            buttons.setVisible(tools);
        });
        Widgets.followWhileShown(this, session.screen().hover(), view::setHover);
        Widgets.followWhileShown(this, session.transport().phase(), phase -> view.setPhase(phase.doubleValue()));
    }

    public FigureView view() {
        return view;
    }

    public void setTitle(String text) {
        title.setText(text);
    }

    /** With no figure, the old one fades until the new one is there. */
    public void show(Optional<Figure> figure) {
        figure.ifPresentOrElse(
                next -> {
                    waiting.stop();
                    view.setOpacity(1);
                    view.show(next);
                },
                waiting::play);
    }

    public ObservableList<Node> controls() {
        return controls.getChildren();
    }

    void addButton(Node button) {
        buttons.getChildren().add(0, button);
    }

    void addItems(Supplier<List<MenuItem>> more) {
        items.add(more);
    }

    private ContextMenu filledMenu() {
        menu.getItems()
                .setAll(items.stream().flatMap(group -> group.get().stream()).toList());
        return menu;
    }

    @Override
    protected void layoutChildren() {
        Insets edge = getInsets();
        double width = Math.floor(getWidth() - edge.getLeft() - edge.getRight());
        double line = Math.ceil(Math.max(title.prefHeight(-1), buttons.prefHeight(-1)));
        double buttonsWidth = Math.ceil(buttons.prefWidth(-1));
        double controlsWidth =
                controls.getChildren().isEmpty() ? 0 : Math.min(width, Math.ceil(controls.prefWidth(-1)));
        // While presenting, buttons come and go with the mouse, so they may lie over the title.
        boolean overlaid = presenting.getValue();
        boolean oneLine =
                controlsWidth == 0 || (overlaid ? 0 : title.prefWidth(-1)) + controlsWidth + buttonsWidth <= width;
        double right = edge.getLeft() + width;

        title.resizeRelocate(
                edge.getLeft(),
                edge.getTop(),
                overlaid ? width : width - buttonsWidth - (oneLine ? controlsWidth : 0),
                line);
        buttons.resizeRelocate(right - buttonsWidth, edge.getTop(), buttonsWidth, line);
        controls.resizeRelocate(
                right - controlsWidth - (oneLine ? buttonsWidth : 0),
                edge.getTop() + (oneLine ? 0 : line),
                controlsWidth,
                line);
        double top = Math.ceil(edge.getTop() + (oneLine || overlaid ? line : 2 * line));
        view.resizeRelocate(
                edge.getLeft(), top, Math.max(0, width), Math.max(0, Math.floor(getHeight() - top - edge.getBottom())));
    }
}
