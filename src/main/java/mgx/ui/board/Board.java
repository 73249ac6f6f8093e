package mgx.ui.board;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.animation.PauseTransition;
import javafx.scene.layout.Region;
import mgx.ui.kit.Desk;
import mgx.ui.model.BoardModel;
import mgx.ui.model.Frame;

/** The cards of the current frame, each in its place. */
public final class Board extends Region {
    private static final double GAP = 8;

    private final Desk desk;
    private Map<String, PictureCard> cards = Map.of();

    public Board(Desk desk) {
        this.desk = desk;
        setMinSize(0, 0);
        setPrefSize(400, 300);
        BoardModel model = desk.session().board();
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
        desk.session()
                .screen()
                .direction()
                .subscribe(direction -> model.frame().get().ifPresent(this::show));
    }

    private void show(Frame frame) {
        Map<String, PictureCard> next = new LinkedHashMap<>();
        for (Frame.Tile tile : frame.tiles()) {
            String key = frame.tab() + " " + tile.picture();
            String unique = next.containsKey(key) ? key + " again" : key;
            PictureCard card = Optional.ofNullable(cards.get(unique)).orElseGet(() -> new PictureCard(desk, tile));
            if (!card.place().equals(tile.place())) {
                requestLayout();
            }
            card.show(tile, desk.session().board().halted().get());
            next.put(unique, card);
        }
        cards = next;
        List<Card> nodes = cards.values().stream().map(PictureCard::card).toList();
        // A card that stays is not taken out, so that it keeps the focus.
        getChildren().retainAll(nodes);
        IntStream.range(0, nodes.size())
                .filter(k -> nodes.get(k).getParent() == null)
                .forEach(k -> getChildren().add(k, nodes.get(k)));
    }

    @Override
    protected void layoutChildren() {
        cards.values().forEach(card -> {
            double left = Math.rint(card.place().x() * (getWidth() + GAP));
            double top = Math.rint(card.place().y() * (getHeight() + GAP));
            card.card()
                    .resizeRelocate(
                            left,
                            top,
                            Math.rint(card.place().right() * (getWidth() + GAP)) - GAP - left,
                            Math.rint(card.place().bottom() * (getHeight() + GAP)) - GAP - top);
        });
    }
}
