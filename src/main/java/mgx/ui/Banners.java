package mgx.ui;

import static java.util.stream.Collectors.joining;

import atlantafx.base.theme.Styles;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import mgx.experiment.Experiment;
import mgx.experiment.Keys;
import mgx.experiment.MethodKeys;
import mgx.experiment.edit.Adaptivity;
import mgx.experiment.edit.StandardLoad;
import mgx.figure.catalog.Tab;
import mgx.figure.view.Clock;
import mgx.numerics.InputException;
import mgx.numerics.cycle.CycleKind;
import mgx.numerics.cycle.Mistake;
import mgx.ui.kit.Widgets;
import mgx.ui.model.ExperimentModel;
import mgx.ui.model.Messages;
import mgx.ui.model.Session;
import mgx.ui.model.Settings;
import mgx.ui.panel.PanelModel;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** What has to be said above the pictures: a message, a deliberate mistake, a warning about the set-up, a welcome. */
final class Banners extends VBox {
    Banners(Session session, Runnable beginCourse) {
        Messages messages = session.messages();
        ExperimentModel experiment = session.experiment();
        Runnable welcomed = () -> session.look().update(Settings::afterWelcome);
        HBox welcome = banner(
                "welcome",
                Feather.BOOK_OPEN,
                session.look()
                        .settings()
                        .map(settings ->
                                settings.welcomed() ? "" : "New to multigrid? The course starts from the beginning.")
                        .flatMap(words -> session.look().presenting().map(on -> on ? "" : words)),
                Widgets.named(
                        "begin",
                        Widgets.button(
                                "Start lesson 1",
                                () -> {
                                    welcomed.run();
                                    beginCourse.run();
                                },
                                Styles.ACCENT)),
                Widgets.named("not-now", Widgets.icon(Feather.X, "Not now", welcomed)));
        ObservableValue<String> mistakes = Bindings.createStringBinding(
                () -> experiment.get().mistakes().isEmpty()
                        ? ""
                        : session.screen().direction().get().secretMistake()
                                ? "A deliberate mistake is switched on. Which one?"
                                : experiment.get().mistakes().stream()
                                        .sorted()
                                        .map(Mistake::label)
                                        .collect(joining("; ", "Deliberate mistake: ", ".")),
                experiment.current(),
                session.screen().direction());
        // A fault stands by its field. Here it appears only if that field is out of sight.
        ObservableValue<String> fault = Bindings.createStringBinding(
                () -> experiment
                        .fault()
                        .get()
                        .filter(found -> !isInPanel(session, found))
                        .map(Banners::withItsLabel)
                        .orElse(""),
                experiment.fault(),
                session.look().panelShown(),
                session.screen().tab());
        ObservableValue<String> notes = session.board()
                .frame()
                .map(frame -> frame.filter(shown -> PanelModel.suits(shown.tab()))
                        .map(shown -> String.join(" ", shown.notes()))
                        .orElse(""));
        ObservableValue<String> unloaded = Bindings.createStringBinding(
                () -> session.screen().tab().get().clock() == Clock.STEPS ? whyNothingHappens(experiment.get()) : "",
                experiment.current(),
                session.screen().tab());
        ObservableValue<String> borrowed = Bindings.createStringBinding(
                () -> session.screen().tab().get() == Tab.ADAPTIVE ? whatIsBorrowed(experiment.get()) : "",
                experiment.current(),
                session.screen().tab());
        Function<Boolean, ObservableValue<String>> message = isFault -> messages.current()
                .map(current -> current.filter(m -> m.fault() == isFault)
                        .map(Messages.Message::text)
                        .orElse(""));
        getChildren()
                .addAll(
                        welcome,
                        banner("mistake", Feather.ALERT_TRIANGLE, mistakes),
                        banner(
                                "unloaded",
                                Feather.INFO,
                                unloaded,
                                Widgets.named(
                                        "add-load",
                                        Widgets.button(
                                                "Add a load",
                                                () -> experiment.change(StandardLoad.applyTo(experiment.get())),
                                                Styles.ACCENT))),
                        banner(
                                "borrowed",
                                Feather.INFO,
                                borrowed,
                                Widgets.named(
                                        "adapt",
                                        Widgets.button(
                                                "Use it everywhere",
                                                () -> experiment.change(Adaptivity.nearest(experiment.get())),
                                                Styles.ACCENT))),
                        banner("notes", Feather.INFO, notes),
                        banner("hidden-fault", Feather.ALERT_CIRCLE, fault),
                        banner(
                                "warning",
                                Feather.ALERT_CIRCLE,
                                message.apply(true),
                                Widgets.icon(Feather.X, "Dismiss", messages::dismiss)));
        getStyleClass().add("banners");
    }

    private static String withItsLabel(InputException fault) {
        return fault.key().isEmpty() ? fault.reason() : Keys.named(fault.key()).label() + ": " + fault.reason();
    }

    private static String whatIsBorrowed(Experiment e) {
        if (e.isAdaptive()) {
            return "";
        }
        return Adaptivity.suits(e)
                ? "The other pages do not use this adaptive mesh yet."
                : "Your problem cannot be refined adaptively, so this is Poisson's equation on the L-shape.";
    }

    private static String whyNothingHappens(Experiment e) {
        if (!StandardLoad.isMissing(e)) {
            return "";
        }
        return e.get(MethodKeys.CYCLE) == CycleKind.FMG
                ? "With f = 0 the solution is zero, so full multigrid has nothing to find."
                : "With f = 0 the first guess, zero, is already the solution.";
    }

    /** News floats over the pictures, so that they do not jump when it comes and goes. */
    static Node news(Messages messages) {
        HBox news = banner(
                "news",
                Feather.CHECK,
                messages.current()
                        .map(current -> current.filter(m -> !m.fault())
                                .map(Messages.Message::text)
                                .orElse("")));
        news.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        news.setMinWidth(0);
        news.setMouseTransparent(true);
        StackPane.setAlignment(news, Pos.BOTTOM_CENTER);
        return news;
    }

    private static boolean isInPanel(Session session, InputException fault) {
        Tab tab = session.screen().tab().get();
        return session.look().panelShown().get()
                && PanelModel.suits(tab)
                && !fault.key().isEmpty()
                && PanelModel.applies(
                        Keys.named(fault.key()), session.experiment().get(), tab);
    }

    private static HBox banner(String id, Ikon icon, ObservableValue<String> text, Node... buttons) {
        Label label = Widgets.wide(Widgets.text(""));
        label.textProperty().bind(text);
        return Widgets.filledWhen(
                label.textProperty().isNotEmpty(),
                Widgets.named(id, Widgets.styled(Widgets.row(), "banner")),
                () -> Stream.concat(Stream.of(new FontIcon(icon), label), Stream.of(buttons))
                        .toList());
    }
}
