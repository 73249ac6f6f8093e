package mgx.ui.files;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import mgx.experiment.Experiment;
import mgx.experiment.MethodKeys;
import mgx.experiment.Parameter;
import mgx.figure.catalog.Plan;
import mgx.figure.catalog.Screen;
import mgx.figure.catalog.Tab;
import mgx.lesson.LessonFile;
import mgx.lesson.LessonScene;
import mgx.ui.course.LessonModel;
import mgx.ui.kit.ViewContext;
import mgx.ui.kit.Widgets;
import mgx.ui.model.Frame;
import mgx.ui.model.ScreenModel;
import mgx.ui.model.Session;
import mgx.ui.panel.PanelModel;

/** Adds what the window shows to a lesson file, scene by scene, and presents that file. Each scene is saved at once. */
public final class Scenes {
    private final ViewContext context;
    private final Session session;

    private final LessonModel lessons;
    private Optional<Path> file = Optional.empty();

    public Scenes(ViewContext context, LessonModel lessons) {
        this.context = context;
        this.session = context.session();

        this.lessons = lessons;
    }

    /** Asks for the scene's heading, and for the file that it goes into. */
    public void add() {
        session.transport().pause();
        session.board().frame().get().ifPresent(this::ask);
    }

    private void ask(Frame frame) {
        TextField heading = Widgets.named(
                "scene-heading",
                new TextField(frame.tab().screen().label() + ": "
                        + MethodKeys.describe(frame.subject().experiment())));
        heading.setAccessibleText("Heading");
        heading.setPrefColumnCount(24);
        long left = Math.max(0, frame.positions().length() - frame.position());
        Spinner<Integer> steps =
                Widgets.named("scene-steps", new Spinner<>(0, (int) Math.min(Integer.MAX_VALUE, left), 0));
        steps.setEditable(true);
        steps.setAccessibleText("Steps");
        VBox form = Widgets.column(Widgets.text("Heading"), heading);
        if (frame.moves()) {
            form.getChildren().addAll(Widgets.text("Steps that the clicker takes here before the next scene"), steps);
        }
        if (frame.tab().screen() == Screen.COMPARE) {
            form.getChildren()
                    .add(Widgets.text(
                            "A scene keeps this page and the experiment, but no pinned runs or ranges.", "muted"));
        }
        if (frame.tiles().size() > 3) {
            form.getChildren()
                    .add(Widgets.text(
                            "Presenting shows at most three pictures. To choose them,\npress F5, use the menu Show, and add the scene there.",
                            "muted"));
        }
        Supplier<LessonScene> scene =
                () -> scene(frame, heading.getText(), Objects.requireNonNullElse(steps.getValue(), 0));
        List<Button> buttons = new ArrayList<>();
        buttons.add(Widgets.named(
                "scene-other",
                Widgets.button(
                        "Add to a file…",
                        () -> context.chooser()
                                .open("Add the scene to", List.of("md"))
                                .ifPresent(chosen -> keep(chosen, scene.get()::appendTo)))));
        buttons.add(Widgets.named(
                "scene-new",
                Widgets.button(
                        "Start a new file…",
                        () -> context.chooser()
                                .save("Start a file of scenes", "scenes.md")
                                .ifPresent(chosen -> keep(chosen, scene.get()::start)))));
        file.ifPresent(known -> buttons.add(Widgets.named(
                "scene-add",
                Widgets.button("Add to " + known.getFileName(), () -> keep(known, scene.get()::appendTo)))));
        Button usual = Widgets.styled(buttons.get(buttons.size() - 1), Styles.ACCENT);
        usual.setDefaultButton(true);
        context.overlay().show("Add this scene to a talk", form, buttons.toArray(Button[]::new));
        heading.requestFocus();
        heading.selectAll();
    }

    private LessonScene scene(Frame frame, String heading, int steps) {
        ScreenModel screen = session.screen();
        Experiment experiment = frame.subject().whole().experiment();
        return new LessonScene(
                heading,
                frame.tab(),
                screen.imposed()
                        .filter(plan -> frame.tab() != Tab.SIDE_BY_SIDE)
                        .map(Plan::rows)
                        .orElse(List.of()),
                experiment,
                frame.position(),
                steps,
                screen.view().get(),
                PanelModel.demonstrated(session)
                        .filter(key -> key.appliesTo(frame.subject().experiment()))
                        .map(Parameter::key)
                        .orElse(""));
    }

    private void keep(Path target, Consumer<Path> writing) {
        session.messages().attempt(() -> {
            writing.accept(target);
            file = Optional.of(target);
            // The experiment is safe in the scene now, unless it also has a file of its own.
            if (session.experiment().file().get().isEmpty()) {
                session.experiment().keptAs(session.experiment().get(), Optional.empty());
            }
            session.look().update(settings -> settings.withRecent(target));
            session.messages()
                    .tell("Added scene "
                            + LessonFile.read(target).draft().pages().size() + " to " + target + ".");
        });
    }

    /** Presents the file that scenes were last added to, or else one that the lecturer chooses. */
    public void present() {
        file.or(() -> context.chooser().open("Present scenes", List.of("md")))
                .ifPresent(chosen -> session.experiment()
                        .guard()
                        .replacingTrial(() -> session.messages().attempt(() -> {
                            lessons.openFromStart(chosen);
                            session.look().presenting().set(true);
                        })));
    }
}
