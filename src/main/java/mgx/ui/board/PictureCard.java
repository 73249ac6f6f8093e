package mgx.ui.board;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import mgx.experiment.ValueType;
import mgx.figure.catalog.Picture;
import mgx.figure.catalog.ViewControl;
import mgx.figure.paint.Box;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Notice;
import mgx.figure.view.ViewKey;
import mgx.figure.view.ViewKeys;
import mgx.numerics.Choice;
import mgx.ui.kit.ViewContext;
import mgx.ui.kit.Widgets;
import mgx.ui.model.Frame;
import mgx.ui.model.ScreenModel;
import org.kordamp.ikonli.feather.Feather;

/** The card of one picture of the catalogue. */
final class PictureCard {
    private final Card card;
    private final ScreenModel screen;
    private final ObjectProperty<Frame.Tile> tile;
    private List<Object> controlKeys = List.of();

    PictureCard(ViewContext context, Frame.Tile first) {
        Picture picture = first.picture();
        screen = context.session().screen();
        tile = new SimpleObjectProperty<>(first);
        card = new Card(context, picture.key());
        card.addButton(Widgets.named(
                picture.key() + "-enlarge",
                Widgets.icon(
                        Feather.MAXIMIZE_2, "Enlarge, or put back (Enter)", () -> screen.toggleEnlarged(picture))));
        card.addItems(() -> picture.isTimed()
                ? List.of(
                        Widgets.item("Export the animation as GIF…", () -> new Exports(context).animation(tile.get())))
                : List.of());
        card.addItems(() -> List.of(
                new SeparatorMenuItem(),
                Widgets.item("What does this show?", () -> context.glossary().accept(picture.key()))));
        card.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER && card.view().isFocused()) {
                screen.toggleEnlarged(picture);
            }
        });
    }

    Card card() {
        return card;
    }

    Box place() {
        return tile.get().place();
    }

    void show(Frame.Tile next, boolean halted) {
        tile.set(next);
        card.setTitle(next.title());
        card.show(next.figure()
                .or(() -> Optional.<Figure>of(new Notice("Stopped. Press Resume to compute this."))
                        .filter(notice -> halted)));
        Widgets.point(
                card, screen.direction().get().point().equals(next.picture().key()));
        List<Object> keys = next.controls().stream()
                .<Object>map(control -> control instanceof ViewControl.Count count ? count.key() : control)
                .toList();
        if (!keys.equals(controlKeys)) {
            controlKeys = keys;
            card.controls().setAll(next.controls().stream().map(this::control).toList());
        }
    }

    private Node control(ViewControl control) {
        if (control instanceof ViewControl.Count count) {
            return counter(count);
        }
        if (control instanceof ViewControl.Reset reset) {
            return Widgets.named(
                    "view-reset",
                    Widgets.button(
                            reset.label(),
                            () -> screen.view()
                                    .set(screen.view()
                                            .get()
                                            .without(reset.keys().toArray(ViewKey<?>[]::new)))));
        }
        return plain(((ViewControl.Plain) control).key());
    }

    private <T> Node plain(ViewKey<T> key) {
        ObservableValue<T> value = tile.map(shown -> shown.subject().get(key));
        Node node = key.type() instanceof ValueType.OneOf<?> choices
                ? Widgets.list(
                        key.label(),
                        choices.choices().stream()
                                .map(choice -> key.type().parse(choice.key()))
                                .toList(),
                        item -> ((Choice) item).label(),
                        value,
                        item -> screen.set(key, item))
                : Widgets.toggle(
                        key.label(),
                        value.map(Boolean.TRUE::equals),
                        () -> screen.set(
                                key,
                                key.type()
                                        .read(!Boolean.TRUE.equals(
                                                screen.view().get().get(key)))));
        return Widgets.named("view-" + key.key(), node);
    }

    private Node counter(ViewControl.Count first) {
        ObservableValue<ViewControl.Count> count = tile.map(shown -> shown.controls().stream()
                .flatMap(control -> control instanceof ViewControl.Count other
                                && other.key().equals(first.key())
                        ? Stream.of(other)
                        : Stream.empty())
                .findFirst()
                .orElse(first));
        // "Level 3", but "Mode k = 3".
        String joint = first.key().label().matches(".* \\w") ? " = " : " ";
        Label label = new Label();
        label.setMinWidth(Region.USE_PREF_SIZE);
        label.textProperty().bind(count.map(now -> now.key().label() + joint + now.value()));
        IntFunction<Button> button = by -> Widgets.named(
                "view-" + first.key().key() + (by < 0 ? "-less" : "-more"),
                Widgets.icon(
                        by < 0 ? Feather.MINUS : Feather.PLUS,
                        first.key().label() + (by < 0 ? ": less" : ": more"),
                        () -> {
                            ViewControl.Count now = count.getValue();
                            screen.view()
                                    .set(screen.view()
                                            .get()
                                            .without(ViewKeys.NODE)
                                            .with(
                                                    now.key(),
                                                    Math.max(now.min(), Math.min(now.max(), now.value() + by))));
                        }));
        return Widgets.styled(Widgets.row(button.apply(-1), label, button.apply(1)), "counter");
    }
}
