package mgx.ui.kit;

import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A dialog inside the window, so that it also works on a projector in full screen. */
public final class Overlay extends StackPane {
    private final Node behind;
    private Runnable onDismiss = () -> {};
    private @Nullable Node earlierFocus;

    public Overlay(Node behind) {
        this.behind = behind;
        getStyleClass().add("overlay");
        setVisible(false);
        setOnMouseClicked(event -> {
            if (equals(event.getTarget())) {
                dismiss();
            }
        });
    }

    public void show(String title, Region content, Button... buttons) {
        show(title, content, () -> {}, buttons);
    }

    /** Each button closes it and then acts. Escape, the cross and a click beside it run {@code dismissed}. */
    public void show(String title, Region content, Runnable dismissed, Button... buttons) {
        dismiss();
        onDismiss = dismissed;
        earlierFocus = getScene().getFocusOwner();
        Button cross = Widgets.named("close-dialog", Widgets.icon(Feather.X, "Close (Esc)", this::dismiss));
        VBox dialog = Widgets.styled(
                Widgets.column(Widgets.row(Widgets.wide(Widgets.text(title, "heading")), cross), Widgets.tall(content)),
                "dialog");
        if (buttons.length > 0) {
            dialog.getChildren().add(Widgets.styled(Widgets.row(buttons), "buttons"));
            Stream.of(buttons).forEach(button -> button.addEventFilter(ActionEvent.ACTION, event -> close()));
        }
        dialog.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        dialog.setMinSize(0, 0);
        dialog.setAccessibleRole(AccessibleRole.DIALOG);
        dialog.setAccessibleText(title);
        getChildren().setAll(dialog);
        behind.setDisable(true);
        setVisible(true);
        (buttons.length > 0 ? buttons[buttons.length - 1] : cross).requestFocus();
    }

    public void dismiss() {
        Runnable action = onDismiss;
        close();
        action.run();
    }

    public void close() {
        onDismiss = () -> {};
        if (isVisible()) {
            setVisible(false);
            getChildren().clear();
            behind.setDisable(false);
            (earlierFocus == null ? behind : earlierFocus).requestFocus();
        }
    }
}
