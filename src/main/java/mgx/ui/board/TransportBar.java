package mgx.ui.board;

import atlantafx.base.theme.Styles;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import mgx.experiment.run.Verdict;
import mgx.experiment.timeline.Positions;
import mgx.figure.catalog.Tab;
import mgx.figure.view.Clock;
import mgx.figure.view.ViewKeys;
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
    private final Label cycle = Widgets.named("cycle-count", Widgets.styled(new Label(), "position"));
    private final BooleanProperty inCycles = new SimpleBooleanProperty();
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
        // Beside a lesson there is room only for what moves the timeline.
        BooleanBinding roomy = widthProperty()
                .greaterThan(Bindings.createDoubleBinding(
                        () -> 48 * session.look().style().get().em(),
                        session.look().style()));
        roomy.subscribe(wide -> play.pseudoClassStateChanged(PseudoClass.getPseudoClass("narrow"), !wide));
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
                        "step-back", Widgets.icon(Feather.CHEVRON_LEFT, "One step back (←)", () -> model.step(-1))),
                Widgets.pointable(session, "play", play),
                Widgets.named(
                        "step-on",
                        Widgets.pointable(
                                session,
                                "step",
                                Widgets.icon(Feather.CHEVRON_RIGHT, "One step on (→)", () -> model.step(1)))),
                Widgets.shownWhen(
                        inCycles,
                        Widgets.named(
                                "step-over",
                                Widgets.icon(
                                        Feather.CORNER_UP_RIGHT,
                                        "Step over: take a whole visit to the coarser levels at once (↓, and ↑ for back)",
                                        () -> model.stepOver(1)))),
                Widgets.pointable(session, "timeline", Widgets.wide(timeline)),
                Widgets.shownWhen(inCycles, place),
                Widgets.named(
                        "leap-back",
                        Widgets.icon(
                                Feather.CHEVRONS_LEFT, "A cycle or ten sweeps back (Shift+←)", () -> model.leap(-1))),
                cycle,
                Widgets.named(
                        "leap",
                        Widgets.icon(
                                Feather.CHEVRONS_RIGHT,
                                "To the end of the cycle, or ten sweeps on (Shift+→)",
                                () -> model.leap(1))),
                Widgets.shownWhen(
                        roomy,
                        Widgets.named(
                                "speed",
                                Widgets.list(
                                        "Speed",
                                        TransportModel.SPEEDS,
                                        speed -> Numbers.neat(speed) + "×",
                                        model.speed().asObject(),
                                        model.speed()::set))));
        buttons.disableProperty().bind(model.locked());
        Stream.of(place, cycle)
                .forEach(label -> label.minWidthProperty()
                        .bind(Bindings.createDoubleBinding(
                                () -> steadyWidth(label), label.textProperty(), label.fontProperty())));
        caption.setWrapText(true);
        // Two lines are kept free, so that the pictures stay where they are. A longer caption gets more.
        caption.minHeightProperty()
                .bind(Bindings.createDoubleBinding(
                        () -> Math.max(2.62 * caption.getFont().getSize(), caption.prefHeight(getWidth() - 8)),
                        caption.textProperty(),
                        caption.fontProperty(),
                        widthProperty()));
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
        caption.setText(blind && frame.moves() ? "The run waits for your answer." : frame.caption());
        int iteration = positions.iterationAt(position);
        // Two runs side by side have cycles of different lengths, so there the slider covers the whole run.
        boolean cycles =
                frame.tab().clock() != Clock.SWEEPS && frame.tab() != Tab.SIDE_BY_SIDE && positions.later() > 1;
        long start = cycles ? positions.endOf(iteration - 1) : 0;
        long end = cycles ? positions.endOf(iteration) : positions.length();
        following = true;
        timeline.setMin(0);
        timeline.setMax((double) Math.max(1, end));
        timeline.setMin((double) (start == 0 ? 0 : start + 1));
        if (!timeline.isValueChanging()) {
            timeline.setValue(blind && !cycles ? 0 : (double) position);
        }
        following = false;
        inCycles.set(cycles);
        place.setText("step " + Numbers.count(position - start) + " of " + Numbers.count(end - start));
        boolean known = frame.subject().get(ViewKeys.FORESIGHT)
                && !frame.awaited().contains(frame.subject().lab().run());
        cycle.setText(unit(frame, cycles) + " "
                + Numbers.count(cycles ? Math.min(iteration, positions.iterations()) : position)
                + (known ? " of " + Numbers.count(cycles ? positions.iterations() : positions.length()) : ""));
    }

    private static String unit(Frame frame, boolean cycles) {
        if (frame.tab().clock() == Clock.CHOICES) {
            return "choice";
        }
        if (frame.tab().clock() == Clock.ROUNDS) {
            return "round";
        }
        return cycles || frame.positions().later() == 1
                ? Verdict.unit(frame.subject().experiment())
                : "step";
    }

    /** Room for as many digits as the total has, so that the slider keeps its length while the count runs. */
    private static double steadyWidth(Label label) {
        Text widest = new Text(
                label.getText().replaceFirst("[\\d,]+ of ([\\d,]+)", "$1 of $1").replaceAll("\\d", "0"));
        widest.setFont(label.getFont());
        return Math.ceil(
                widest.getLayoutBounds().getWidth() + 0.6 * label.getFont().getSize());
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
