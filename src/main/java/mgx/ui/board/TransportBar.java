package mgx.ui.board;

import atlantafx.base.theme.Styles;
import javafx.animation.AnimationTimer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mgx.experiment.timeline.Captions;
import mgx.experiment.timeline.Positions;
import mgx.figure.catalog.Tab;
import mgx.figure.view.Clock;
import mgx.numerics.Numbers;
import mgx.ui.kit.Widgets;
import mgx.ui.model.Frame;
import mgx.ui.model.Session;
import mgx.ui.model.TransportModel;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The caption, and the buttons and the slider that move along the timeline. */
public final class TransportBar extends VBox {
    private final TransportModel model;
    private final Slider timeline = new Slider();
    private final Label place = Widgets.named("position", Widgets.styled(new Label(), "position"));
    private final Label caption = Widgets.named("caption", Widgets.styled(new Label(), "caption"));
    private boolean following;

    public TransportBar(Session session) {
        model = session.transport();
        FontIcon symbol = new FontIcon();
        Button play =
                Widgets.explained(Widgets.button("", model::toggle, Styles.ACCENT, "play"), "Play or pause (Space)");
        play.setGraphic(symbol);
        model.playing().subscribe(playing -> {
            symbol.setIconCode(playing ? Feather.PAUSE : Feather.PLAY);
            play.setText(playing ? "Pause" : "Play");
        });
        timeline.setAccessibleText("Position on the timeline");
        timeline.setBlockIncrement(1);
        timeline.valueProperty().subscribe((before, now) -> {
            if (!following) {
                model.seek(Math.round(now.doubleValue()));
            }
        });
        HBox buttons = Widgets.row(
                Widgets.named("start", Widgets.icon(Feather.SKIP_BACK, "To the start (Home)", () -> model.seek(0))),
                Widgets.named(
                        "leap-back",
                        Widgets.icon(
                                Feather.CHEVRONS_LEFT, "A cycle or ten sweeps back (Shift+←)", () -> model.leap(-1))),
                Widgets.named(
                        "step-back", Widgets.icon(Feather.CHEVRON_LEFT, "One step back (←)", () -> model.step(-1))),
                Widgets.pointable(session, "play", play),
                Widgets.pointable(
                        session, "step", Widgets.icon(Feather.CHEVRON_RIGHT, "One step on (→)", () -> model.step(1))),
                Widgets.named(
                        "leap",
                        Widgets.icon(
                                Feather.CHEVRONS_RIGHT, "A cycle or ten sweeps on (Shift+→)", () -> model.leap(1))),
                Widgets.pointable(session, "timeline", Widgets.wide(timeline)),
                place,
                Widgets.named(
                        "speed",
                        Widgets.list(
                                "Speed",
                                TransportModel.SPEEDS,
                                speed -> Numbers.neat(speed) + "×",
                                model.speed().asObject(),
                                model.speed()::set)));
        buttons.disableProperty().bind(model.locked());
        place.setMinWidth(USE_PREF_SIZE);
        caption.setWrapText(true);
        getChildren()
                .addAll(
                        Widgets.shownWhen(caption.textProperty().isNotEmpty(), caption),
                        Widgets.shownWhen(
                                session.board()
                                        .frame()
                                        .map(frame -> frame.filter(Frame::moves).isPresent()),
                                buttons));
        getStyleClass().add("transport");
        session.board().frame().subscribe(frame -> frame.ifPresent(this::show));
        drive();
    }

    private void show(Frame frame) {
        Positions positions = frame.positions();
        long position = frame.position();
        boolean blind = model.locked().get();
        caption.setText(blind ? "Make your prediction, and the run will play." : frame.caption());
        following = true;
        timeline.setMax((double) Math.max(1, positions.length()));
        if (!timeline.isValueChanging()) {
            timeline.setValue(blind ? 0 : (double) position);
        }
        following = false;
        int iteration = positions.iterationAt(position);
        String unit = frame.tab().clock() == Clock.CHOICES
                ? "choice"
                : Captions.unit(frame.subject().experiment());
        place.setText(
                frame.tab() == Tab.SIDE_BY_SIDE
                        ? "step " + Numbers.count(position)
                        : positions.later() == 1
                                ? unit + " " + Numbers.count(position)
                                        + (blind ? "" : " of " + Numbers.count(positions.length()))
                                : unit + " " + iteration + ", step "
                                        + Numbers.count(position - positions.endOf(iteration - 1)));
    }

    /** The timer runs only while something moves, so that a paused window uses no processor time. */
    private void drive() {
        var timer = new AnimationTimer() {
            private long last;

            @Override
            public void start() {
                last = System.nanoTime();
                super.start();
            }

            @Override
            public void handle(long pulse) {
                long now = System.nanoTime();
                model.tick(Math.min(0.1, (now - last) * 1e-9));
                last = now;
            }
        };
        model.moving().subscribe(moving -> {
            if (moving) {
                timer.start();
            } else {
                timer.stop();
            }
        });
    }
}
