package mgx.ui;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import mgx.experiment.lab.Laboratory;
import mgx.figure.catalog.Screen;
import mgx.figure.catalog.Tab;
import mgx.numerics.Numbers;
import mgx.ui.course.LessonModel;
import mgx.ui.kit.Widgets;
import mgx.ui.model.ScreenModel;
import mgx.ui.model.Session;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The rail of screens, and above each screen its pages and what is being computed. */
final class Navigation {
    private static final Duration PATIENCE = Duration.millis(400);

    private Navigation() {}

    static Node rail(Session session, LessonModel lessons, Runnable help) {
        ScreenModel screen = session.screen();
        VBox rail = Widgets.styled(new VBox(), "rail");
        for (Screen target : Screen.values()) {
            Ikon icon = switch (target) {
                case SMOOTHING -> Feather.ACTIVITY;
                case CYCLES -> Feather.LAYERS;
                case GRIDS -> Feather.GRID;
                case THEORY -> Feather.TARGET;
                case COMPARE -> Feather.BAR_CHART_2;
                case CODE -> Feather.CODE;
            };
            rail.getChildren()
                    .add(stop(
                            "screen-" + target.key(),
                            target.label(),
                            icon,
                            target.question(),
                            screen.tab().map(tab -> tab.screen() == target),
                            () -> screen.show(target)));
        }
        BooleanProperty presenting = session.look().presenting();
        rail.getChildren()
                .addAll(
                        Widgets.tall(new Region()),
                        stop(
                                "lessons",
                                "Lessons",
                                Feather.BOOK_OPEN,
                                "The course, and your own lessons",
                                lessons.open(),
                                () -> lessons.open().set(!lessons.open().get())),
                        stop(
                                "present",
                                "Present",
                                Feather.MONITOR,
                                "Full screen with large type (F5)",
                                presenting,
                                () -> presenting.set(!presenting.get())),
                        stop(
                                "help",
                                "Keys",
                                Feather.HELP_CIRCLE,
                                "The keyboard and the mouse (F1)",
                                new SimpleBooleanProperty(),
                                help));
        return rail;
    }

    private static Node stop(
            String id, String name, Ikon icon, String help, ObservableValue<Boolean> lit, Runnable action) {
        ToggleButton button = Widgets.explained(Widgets.toggle(name, lit, action), help);
        button.setGraphic(new FontIcon(icon));
        button.setMaxWidth(Double.MAX_VALUE);
        return Widgets.named(id, button);
    }

    static Node pages(Session session) {
        ScreenModel screen = session.screen();
        // Beside a lesson and the panel, the tabs take a second row.
        FlowPane tabs = new FlowPane() {
            @Override
            protected double computePrefWidth(double height) {
                return getChildren().stream()
                                .mapToDouble(tab -> Math.ceil(tab.prefWidth(-1)))
                                .sum()
                        + 1;
            }
        };
        tabs.getStyleClass().add("tabs");
        Map<Screen, List<Node>> built = new EnumMap<>(Screen.class);
        screen.tab()
                .map(Tab::screen)
                .subscribe(shown -> tabs.getChildren()
                        .setAll(built.computeIfAbsent(
                                shown,
                                unused -> shown.tabs().stream()
                                        .<Node>map(tab -> Widgets.named(
                                                "tab-" + tab.key(),
                                                Widgets.toggle(
                                                        tab.label(),
                                                        screen.tab().isEqualTo(tab),
                                                        () -> screen.show(tab))))
                                        .toList())));
        Label question = Widgets.wide(Widgets.styled(new Label(), "muted", "question-line"));
        question.textProperty().bind(screen.tab().map(tab -> tab.screen().question()));
        // The question is the first thing to give way in a narrow window, and it goes whole.
        question.setMinWidth(0);
        question.setPrefWidth(0);
        question.visibleProperty()
                .bind(question.widthProperty()
                        .greaterThan(Bindings.createDoubleBinding(
                                () -> 0.56
                                        * question.getFont().getSize()
                                        * question.getText().length(),
                                question.textProperty(),
                                question.fontProperty())));
        BooleanProperty panel = session.look().panelShown();
        Button toggle =
                Widgets.icon(Feather.SLIDERS, "Show or hide the parameters (F4)", () -> panel.set(!panel.get()));
        toggle.textProperty()
                .bind(Bindings.when(session.look().focused().and(panel.not()))
                        .then("All controls")
                        .otherwise(""));
        // The other pages of the screen are among the controls that a lesson's page keeps out of sight.
        HBox others = Widgets.wide(Widgets.row(tabs, question));
        others.setMinWidth(0);
        others.visibleProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> panel.get()
                                || !screen.direction().get().focused()
                                || screen.direction().get().tab()
                                        != screen.tab().get(),
                        panel,
                        screen.direction(),
                        screen.tab()));
        tabs.managedProperty().bind(others.visibleProperty());
        return Widgets.styled(
                Widgets.row(others, activity(session), resume(session), Widgets.named("toggle-panel", toggle)),
                "pages");
    }

    static Node resume(Session session) {
        return Widgets.shownWhen(
                session.board().halted(), Widgets.named("resume", Widgets.button("Resume", session.board()::resume)));
    }

    /** Appears once the pictures have kept the user waiting for a moment. */
    static Node activity(Session session) {
        ProgressBar bar = new ProgressBar(0);
        Label text = Widgets.word("", "muted");
        BooleanProperty shown = new SimpleBooleanProperty();
        PauseTransition poll = new PauseTransition(PATIENCE);
        poll.setOnFinished(event -> {
            Optional<Laboratory> running = session.board()
                    .frame()
                    .get()
                    .filter(frame ->
                            frame.awaited().contains(frame.subject().lab().run()))
                    .map(frame -> frame.subject().lab());
            text.setText(running.map(lab -> "Iteration " + Numbers.count(lab.iterationsDone()))
                    .orElse("Computing"));
            bar.setProgress(running.map(Laboratory::progress).orElse(ProgressBar.INDETERMINATE_PROGRESS));
            shown.set(true);
            poll.playFromStart();
        });
        session.board().busy().subscribe(busy -> {
            if (busy) {
                poll.playFromStart();
            } else {
                poll.stop();
                shown.set(false);
                bar.setProgress(0);
            }
        });
        return Widgets.filledWhen(
                shown,
                Widgets.styled(Widgets.row(), "activity"),
                () -> List.of(text, bar, Widgets.named("cancel", Widgets.button("Cancel", session.board()::cancel))));
    }
}
