package mgx.ui.board;

import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import mgx.figure.catalog.Picture;
import mgx.ui.kit.Widgets;
import mgx.ui.model.ScreenModel;
import mgx.ui.model.Session;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A button for each picture that has no room on the board, which swaps it in. */
final class Chips extends HBox {
    private final ScreenModel screen;
    private List<Picture> shown = List.of();

    Chips(Session session) {
        screen = session.screen();
        getStyleClass().add("chips");
        setPickOnBounds(false);
        visibleProperty().bind(session.look().presenting().not());
    }

    void show(List<Picture> folded) {
        if (!folded.equals(shown)) {
            shown = folded;
            getChildren().setAll(folded.stream().map(this::chip).toList());
        }
    }

    private Button chip(Picture picture) {
        Button chip = Widgets.button(picture.label(), () -> screen.prefer(picture), "chip");
        chip.setGraphic(new FontIcon(Feather.PLUS));
        chip.setMinWidth(0);
        return Widgets.named(
                "chip-" + picture.key(),
                Widgets.explained(chip, "There is no room for this picture. Click to show it in place of another."));
    }
}
