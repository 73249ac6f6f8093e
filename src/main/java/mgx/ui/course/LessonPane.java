package mgx.ui.course;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import mgx.lesson.LessonFile;
import mgx.lesson.Library;
import mgx.lesson.Page;
import mgx.lesson.Track;
import mgx.ui.kit.ViewContext;
import mgx.ui.kit.Widgets;
import mgx.ui.model.Session;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The reading pane: the list of lessons, or a page of one. */
public final class LessonPane extends VBox {
    private final ViewContext context;
    private final LessonModel model;

    private final VBox body = Widgets.styled(Widgets.column(), "content");
    private final ScrollPane scroll = Widgets.tall(Widgets.scrolling(body));
    private final HBox header = Widgets.styled(Widgets.row(), "header");
    private final HBox footer = Widgets.styled(Widgets.row(), "footer");

    public LessonPane(ViewContext context, LessonModel model) {
        this.context = context;
        this.model = model;

        getChildren().addAll(header, Widgets.tall(new StackPane(scroll, moreBelow())), driftNotice(), footer);
        getStyleClass().add("lesson");
        // The text takes some of the room that the panel leaves.
        context.session()
                .look()
                .panelShown()
                .subscribe(shown -> pseudoClassStateChanged(PseudoClass.getPseudoClass("wide"), !shown));
        scroll.setFocusTraversable(true);
        scroll.setAccessibleText("Lesson text");
        model.place().subscribe(place -> {
            show();
            scroll.setVvalue(0);
        });
        Stream.<ObservableValue<?>>of(
                        model.numbers().values(),
                        model.library().own(),
                        context.session().look().style())
                .forEach(source -> source.subscribe((before, now) -> {
                    if (!isTyping()) {
                        show();
                    }
                }));
        model.progress().subscribe((before, now) -> {
            if (model.place().get().isEmpty()) {
                show();
            }
        });
    }

    private Node moreBelow() {
        Button more = Widgets.named(
                "more-below",
                Widgets.button(
                        "More below",
                        () -> scroll.setVvalue(Math.min(
                                1,
                                scroll.getVvalue()
                                        + 0.8 * scroll.getViewportBounds().getHeight() / hiddenHeight())),
                        "chip"));
        more.setGraphic(new FontIcon(Feather.CHEVRON_DOWN));
        more.setFocusTraversable(false);
        more.visibleProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> (1 - scroll.getVvalue()) * hiddenHeight()
                                > 1.5 * more.getFont().getSize(),
                        scroll.vvalueProperty(),
                        scroll.viewportBoundsProperty(),
                        body.heightProperty()));
        StackPane.setAlignment(more, Pos.BOTTOM_RIGHT);
        return more;
    }

    private double hiddenHeight() {
        return body.getHeight() - scroll.getViewportBounds().getHeight();
    }

    private Node driftNotice() {
        Session session = context.session();
        return Widgets.shownWhen(
                Bindings.createBooleanBinding(
                        () -> model.hasDrifted() && !session.look().presenting().get(),
                        model.place(),
                        session.experiment().current(),
                        session.screen().tab(),
                        session.look().presenting()),
                Widgets.named(
                        "drifted",
                        Widgets.text(
                                "The screen has changed, so this text may not fit it. “Reset page” brings it back.")));
    }

    private boolean isTyping() {
        return getScene() != null
                && getScene().getFocusOwner() instanceof TextField field
                && isFocusWithin()
                && !field.getText().isEmpty();
    }

    private void show() {
        boolean focused = isFocusWithin();
        Button close = Widgets.named(
                "close-lessons",
                Widgets.icon(Feather.X, "Close the lessons", () -> model.open().set(false)));
        footer.getChildren().clear();
        model.place()
                .get()
                .ifPresentOrElse(
                        place -> {
                            header.getChildren()
                                    .setAll(
                                            Widgets.named(
                                                    "contents",
                                                    Widgets.icon(Feather.LIST, "All lessons", model::showContents)),
                                            Widgets.wide(
                                                    Widgets.text(place.file().title(), "muted")),
                                            close);
                            place.page().ifPresentOrElse(page -> page(place, page), () -> faults(place.file()));
                        },
                        () -> {
                            header.getChildren().setAll(Widgets.wide(Widgets.text("Lessons", "heading")), close);
                            body.getChildren().clear();
                            listContents();
                        });
        if (focused && !isFocusWithin()) {
            scroll.requestFocus();
        }
    }

    private void listContents() {
        List<LessonFile> own = model.library().own().get();
        if (!own.isEmpty()) {
            body.getChildren().add(new ContentsView(model, new Track("Your lessons", "", own), 1, "own-"));
        }
        int first = 1;
        for (Track track : Library.tracks()) {
            body.getChildren().add(new ContentsView(model, track, first, "lesson-"));
            first += track.lessons().size();
        }
    }

    private void faults(LessonFile file) {
        body.getChildren()
                .setAll(
                        Widgets.text("This lesson cannot be opened", "page-title"),
                        Widgets.text("Mend the file and save it, and it appears here."));
        file.faults().stream().limit(20).forEach(fault -> body.getChildren().add(Widgets.text(fault, "fault")));
    }

    private void page(LessonModel.Place place, Page page) {

        ProseView prose = new ProseView(
                context,
                model.numbers()::text,
                context.glossary(),
                target -> new Links(context, model).follow(place, target));
        body.getChildren().clear();
        // The course's own summaries are for the list. An instructor's may be a whole introduction.
        if (place.index() == 0
                && place.file().file().isPresent()
                && !place.lesson().summary().blocks().isEmpty()) {
            body.getChildren().add(prose.of(place.lesson().summary()));
        }
        body.getChildren().addAll(Widgets.named("page-title", prose.of(page.heading())), prose.of(page.prose()));
        if (page.isScene()) {
            body.getChildren()
                    .add(Widgets.text(
                            "This page is a scene, which has no text. Press F5 to present it, or close this pane.",
                            "muted"));
        }
        if (page.hasReadings() && page.challenge().isEmpty()) {
            Node readings = new ReadingsView(model.numbers());
            Widgets.followWhileShown(readings, context.session().screen().direction(), direction -> {
                readings.setVisible(!direction.look().hidesResults());
                readings.setManaged(readings.isVisible());
            });
            body.getChildren().add(readings);
        }
        page.question()
                .ifPresent(question -> body.getChildren()
                        .add(new QuestionView(
                                model,
                                question,
                                prose,
                                node -> Platform.runLater(() -> {
                                    if (node.getScene() != null) {
                                        Widgets.reveal(scroll, node);
                                    }
                                }))));
        fillFooter(place);
    }

    private void fillFooter(LessonModel.Place place) {
        int pages = place.lesson().pages().size();
        Button back = Widgets.named(
                "previous-page", Widgets.icon(Feather.ARROW_LEFT, "Previous page (Alt+←)", () -> model.turn(-1)));
        back.setDisable(place.index() == 0);
        Button next = place.index() + 1 < pages
                ? Widgets.button("Next", () -> model.turn(1))
                : model.following()
                        .map(lesson -> Widgets.button("Next lesson", () -> model.begin(lesson)))
                        .orElseGet(() -> Widgets.button("Finish", model::showContents));
        footer.getChildren()
                .addAll(
                        back,
                        Widgets.word((place.index() + 1) + " of " + pages, "muted"),
                        Widgets.spring(),
                        Widgets.named(
                                "restore",
                                Widgets.explained(
                                        Widgets.button("Reset page", model::restore, Styles.FLAT),
                                        "Puts the screen back as this page set it up")),
                        Widgets.named("next-page", next));
        footer.getChildren()
                .removeIf(button ->
                        "restore".equals(button.getId()) && place.lesson().isNotes());
    }
}
