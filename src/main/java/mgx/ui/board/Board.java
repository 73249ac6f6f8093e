package mgx.ui.board;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import mgx.figure.catalog.Room;
import mgx.figure.paint.Box;
import mgx.ui.kit.ViewContext;
import mgx.ui.model.BoardModel;
import mgx.ui.model.Frame;
import mgx.ui.model.LookModel;

/** The cards of the current frame, each in its place. */
public final class Board extends Region {

    private final ViewContext context;
    private final Chips chips;
    private Map<String, PictureCard> cards = Map.of();
    private Box chipsPlace = new Box(0, 0, 0, 0);

    public Board(ViewContext context) {
        this.context = context;
        setMinSize(0, 0);
        setPrefSize(400, 300);
        chips = new Chips(context.session());
        BoardModel model = context.session().board();
        Stream.<ObservableValue<?>>of(
                        layoutBoundsProperty(), context.session().look().style())
                .forEach(source -> source.subscribe(now -> {
                    if (getWidth() > 1 && getHeight() > 1) {
                        model.room().set(room());
                    }
                }));
        // Pictures that have been out of date for a while must not pass for current ones.
        PauseTransition overdue = new PauseTransition(javafx.util.Duration.millis(500));
        overdue.setOnFinished(event -> setOpacity(model.isBehind() ? 0.35 : 1));
        Runnable watch = () -> {
            setOpacity(1);
            if (model.busy().get()) {
                overdue.playFromStart();
            } else {
                overdue.stop();
            }
        };
        model.busy().subscribe(busy -> watch.run());
        model.frame().subscribe(frame -> {
            frame.ifPresent(this::show);
            watch.run();
        });
        model.halted().subscribe(halted -> model.frame().get().ifPresent(this::show));
        context.session()
                .screen()
                .direction()
                .subscribe(direction -> model.frame().get().ifPresent(this::show));
    }

    private Room room() {
        LookModel look = context.session().look();
        return new Room(
                getWidth(),
                getHeight(),
                look.style().get().em(),
                look.presenting().get());
    }

    private void show(Frame frame) {
        chips.show(frame.placement().folded());
        if (!chipsPlace.equals(frame.placement().chips())) {
            chipsPlace = frame.placement().chips();
            requestLayout();
        }
        Map<String, PictureCard> next = new LinkedHashMap<>();
        for (Frame.Tile tile : frame.tiles()) {
            String key = frame.tab() + " " + tile.picture();
            String unique = next.containsKey(key) ? key + " again" : key;
            PictureCard card = Optional.ofNullable(cards.get(unique)).orElseGet(() -> new PictureCard(context, tile));
            if (!card.place().equals(tile.place())) {
                requestLayout();
            }
            card.show(tile, context.session().board().halted().get());
            next.put(unique, card);
        }
        cards = next;
        List<Node> nodes = Stream.<Node>concat(cards.values().stream().map(PictureCard::card), Stream.of(chips))
                .toList();
        // A card that stays is not taken out, so that it keeps the focus.
        getChildren().retainAll(nodes);
        IntStream.range(0, nodes.size())
                .filter(k -> nodes.get(k).getParent() == null)
                .forEach(k -> getChildren().add(k, nodes.get(k)));
    }

    @Override
    protected void layoutChildren() {
        cards.values().forEach(card -> put(card.card(), card.place()));
        put(chips, chipsPlace);
    }

    private void put(Node node, Box share) {
        Box place = room().pixels(share);
        node.resizeRelocate(place.x(), place.y(), place.width(), place.height());
    }
}
