package mgx.ui;

import java.io.File;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.MenuBar;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import javafx.stage.Stage;
import mgx.experiment.Keys;
import mgx.figure.catalog.Tab;
import mgx.figure.paint.Style;
import mgx.numerics.Lazy;
import mgx.ui.board.Board;
import mgx.ui.board.TransportBar;
import mgx.ui.code.DiagnosisPage;
import mgx.ui.code.KitModel;
import mgx.ui.code.KitPage;
import mgx.ui.compare.ComparePages;
import mgx.ui.compare.ComparisonModel;
import mgx.ui.course.GlossaryView;
import mgx.ui.course.LessonModel;
import mgx.ui.course.LessonPane;
import mgx.ui.course.TalkModel;
import mgx.ui.files.Documents;
import mgx.ui.files.RecoveryModel;
import mgx.ui.kit.Chooser;
import mgx.ui.kit.Overlay;
import mgx.ui.kit.ViewContext;
import mgx.ui.kit.Widgets;
import mgx.ui.model.ExperimentModel;
import mgx.ui.model.Session;
import mgx.ui.model.Settings;
import mgx.ui.panel.PageControls;
import mgx.ui.panel.PanelModel;
import mgx.ui.panel.ParameterPanel;

/** Puts the parts of the window together on a stage. */
public final class MainWindow {
    private static final double TEXT_SIZE = 13;
    private static final long SETTLING_MILLIS = 2_500;
    private static final double LEAST_WIDTH = 900;
    private static final double LEAST_HEIGHT = 560;

    private final Stage stage;
    private final Session session;
    private final ViewContext context;
    private final BorderPane frame = new BorderPane();
    private final StackPane root;
    private final ComparisonModel comparison;
    private final KitModel kit;
    private final LessonModel lessons;
    private final TalkModel talk;
    private final Documents documents;
    private final RecoveryModel recovery;
    private final Lazy<LessonPane> lessonPane;

    public MainWindow(Stage stage, Session session, Chooser chooser) {
        this.stage = stage;
        this.session = session;
        context = new ViewContext(session, new Overlay(frame), chooser, this::showGlossary);
        root = new StackPane(frame, context.overlay());
        comparison = new ComparisonModel(session);
        kit = new KitModel(session);
        lessons = new LessonModel(session);
        talk = new TalkModel(session, lessons);
        documents = new Documents(context, comparison, lessons);
        recovery = new RecoveryModel(session, comparison);
        lessonPane = new Lazy<>(() -> new LessonPane(context, lessons));
        session.experiment().guard().askWith(documents::askToSave);
    }

    /** Opens on a file, or else on the work that a crash left behind. */
    public void show(Optional<Path> file) {
        file.ifPresentOrElse(documents::open, recovery::recover);
        Settings settings = session.look().settings().get();
        Rectangle2D room = javafx.stage.Screen.getPrimary().getVisualBounds();

        stage.setWidth(Math.min(room.getWidth(), Math.max(LEAST_WIDTH, (double) settings.width())));
        stage.setHeight(Math.min(room.getHeight(), Math.max(LEAST_HEIGHT, (double) settings.height())));
        stage.setX(room.getMinX() + (room.getWidth() - stage.getWidth()) / 2);
        stage.setY(room.getMinY() + (room.getHeight() - stage.getHeight()) / 2);
        // Under some Linux window managers JavaFX shrinks a new window to its least size, so that is held up for a
        // moment.
        stage.setMinWidth(stage.getWidth());
        stage.setMinHeight(stage.getHeight());

        // Inside a scene, each part that is added would be matched against the style sheets again.
        Keyboard keyboard = new Keyboard(context, lessons::turn, talk);
        build(keyboard);
        session.look().style().subscribe(this::restyle);
        Scene scene = new Scene(root);
        scene.getStylesheets().add(Assets.url("style.css"));
        scene.addEventFilter(MouseEvent.MOUSE_MOVED, new PointerWatch(session.look())::moved);
        scene.addEventFilter(KeyEvent.KEY_PRESSED, keyboard::filter);
        Stream.<ObservableValue<?>>of(
                        scene.widthProperty(),
                        scene.heightProperty(),
                        session.look().presenting())
                .forEach(source -> source.subscribe(now -> session.look().fitTo(scene.getWidth(), scene.getHeight())));
        acceptDrops(scene);
        // The user comes back from the program that wrote the mesh or the matrix.
        stage.focusedProperty()
                .subscribe((before, focused) -> session.experiment().rereadIfChanged());
        stage.setScene(scene);
        dress(settings);
        stage.show();
        session.threads().later(SETTLING_MILLIS, () -> {
            stage.setMinWidth(LEAST_WIDTH);
            stage.setMinHeight(LEAST_HEIGHT);
        });

        root.requestFocus();
    }

    private void build(Keyboard keyboard) {
        Runnable shortcuts = () -> keyboard.showSheet((MenuBar) frame.getTop());
        ObservableValue<Boolean> working = session.look().presenting().not();
        MenuBar menus = new Menus(context, documents, comparison, lessons, kit).bar(shortcuts, this::requestClose);
        frame.setTop(Widgets.shownWhen(working, menus));
        HBox left = new HBox(Widgets.shownWhen(working, Navigation.rail(session, lessons, shortcuts)));
        lessons.open().subscribe(open -> {
            left.getChildren().remove(1, left.getChildren().size());
            if (open) {
                left.getChildren().add(lessonPane.get());
                session.look().update(Settings::afterWelcome);
            }
        });
        // A scene has nothing to read, so the audience sees no empty pane.
        ObservableValue<Boolean> all = Bindings.createBooleanBinding(
                () -> session.screen().enlarged().get().isEmpty()
                        && (working.getValue() || talk.scene().getValue().isEmpty()),
                session.screen().enlarged(),
                working,
                talk.scene());
        frame.setLeft(Widgets.shownWhen(all, left));
        frame.setRight(Widgets.shownWhen(
                Bindings.createBooleanBinding(
                        () -> session.look().panelShown().get()
                                && PanelModel.suits(session.screen().tab().get()),
                        session.look().panelShown(),
                        session.screen().tab()),
                new ParameterPanel(context)));
        VBox middle = Widgets.styled(
                new VBox(
                        Widgets.shownWhen(working, Navigation.pages(session)),
                        new Banners(session, lessons::beginFirst),
                        new Remedies(session, lessons.open()),
                        new PageControls(context),
                        Widgets.tall(new StackPane(pages(), Banners.news(session.messages()))),
                        new TransportBar(session)),
                "middle");
        Lazy<Node> presenter =
                new Lazy<>(() -> Widgets.shownWhen(session.look().presenting(), new PresenterBar(context, talk)));
        session.look().presenting().subscribe(on -> {
            if (on && presenter.known().isEmpty()) {
                middle.getChildren().add(0, presenter.get());
            }
        });
        middle.setMinSize(0, 0);
        // Between a lesson and the panel, a small window leaves too little room for the timeline's buttons.
        middle.layoutBoundsProperty()
                .subscribe(bounds -> middle.setClip(new Rectangle(bounds.getWidth(), bounds.getHeight())));
        frame.setCenter(middle);
        frame.setMinSize(0, 0);
    }

    /** The board, or a page that has more than pictures, which is built when it is first shown. */
    private Region pages() {
        ComparePages compare = new ComparePages(context, comparison);
        Board board = Widgets.tall(new Board(context));
        Map<Tab, Optional<Region>> built = new EnumMap<>(Tab.class);
        VBox holder = Widgets.column(board);
        holder.setMinSize(0, 0);
        session.screen().tab().subscribe(tab -> {
            holder.getChildren().retainAll(board);
            built.computeIfAbsent(
                            tab,
                            unused -> Optional.ofNullable(
                                    switch (tab) {
                                        case COMPARE ->
                                            Widgets.tall(compare.pinned(
                                                    documents::importResiduals, documents::saveComparison));
                                        case SIDE_BY_SIDE -> compare.pairChooser();
                                        case SWEEP -> Widgets.tall(compare.sweep());
                                        case STUDIES -> compare.studies();
                                        case RACE -> compare.race();
                                        case PUBLISHED -> compare.published();
                                        case DIAGNOSE -> Widgets.tall(new DiagnosisPage(context, comparison));
                                        case KIT -> Widgets.tall(new KitPage(context, kit));
                                        default -> null;
                                    }))
                    .ifPresent(page -> holder.getChildren().add(0, page));
        });
        Widgets.shownWhen(
                session.screen().tab().map(tab -> !tab.plan().pictures().isEmpty()), board);
        return holder;
    }

    private void restyle(Style style) {
        Assets.useTheme(style.theme());
        boolean presenting = session.look().presenting().get();
        root.getStyleClass()
                .setAll(
                        "root",
                        style.theme().key(),
                        style.type() > 1.3 ? "large" : "usual",
                        presenting ? "presenting" : "working");
        root.setStyle(
                "-fx-font-size: " + Math.round(2 * (presenting ? style.em() : TEXT_SIZE * style.type())) / 2.0 + "px;");
    }

    private void dress(Settings settings) {
        ExperimentModel experiment = session.experiment();
        stage.titleProperty()
                .bind(Bindings.createStringBinding(
                        () -> (experiment.unsaved().get() ? "• " : "")
                                + experiment
                                        .file()
                                        .get()
                                        .map(file -> String.valueOf(file.getFileName()))
                                        .or(() -> experiment.get().find(Keys.TITLE))
                                        .map(name -> name + " – ")
                                        .orElse("")
                                + "Multigrid Explorer",
                        experiment.unsaved(),
                        experiment.file(),
                        experiment.current()));
        stage.getIcons().add(Assets.ICON.get());

        stage.setMaximized(settings.maximized());
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        session.look().presenting().subscribe((before, now) -> {
            session.look().fullScreen().set(now);
            // A control that vanishes would hand the focus, and with it the arrow keys, to a text field.
            root.requestFocus();
        });
        session.look().fullScreen().subscribe((before, full) -> stage.setFullScreen(full));
        // The system has a button and a gesture of its own for leaving the full screen.
        stage.fullScreenProperty().subscribe((before, full) -> {
            if (!full && session.look().fullScreen().get()) {
                session.look().presenting().set(false);
            }
        });
        stage.setOnCloseRequest(event -> {
            event.consume();
            requestClose();
        });
    }

    private void acceptDrops(Scene scene) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles() && !context.overlay().isVisible()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            event.getDragboard().getFiles().stream()
                    .findFirst()
                    .map(File::toPath)
                    .ifPresent(documents::open);
            event.setDropCompleted(true);
        });
    }

    ComparisonModel comparison() {
        return comparison;
    }

    LessonModel lessons() {
        return lessons;
    }

    private void showGlossary(String term) {
        context.overlay().show("Glossary", new GlossaryView(context, term));
    }

    private void requestClose() {
        documents.closing(this::close);
    }

    /** Closes with no question asked. */
    public void close() {
        if (!stage.isFullScreen()) {
            session.look()
                    .update(settings -> settings.withWindow(
                            (long) stage.getWidth(), (long) stage.getHeight(), stage.isMaximized()));
        }
        session.board().cancel();
        lessons.stop();
        kit.stop();
        session.look().flush();
        recovery.close(false);
        stage.close();
    }
}
