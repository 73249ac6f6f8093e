package mgx.ui.course;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mgx.lesson.LessonFile;
import mgx.lesson.Page;
import mgx.lesson.text.Quote;
import mgx.ui.kit.Desk;
import mgx.ui.kit.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The reading pane: the list of lessons, or a page of one. */
public final class LessonPane extends VBox {
    private final Desk desk;
    private final LessonModel model;

    private final VBox body = Widgets.styled(Widgets.column(), "content");
    private final ScrollPane scroll = Widgets.tall(Widgets.scrolling(body));
    private final HBox header = Widgets.styled(Widgets.row(), "header");
    private final HBox footer = Widgets.styled(Widgets.row(), "footer");

    public LessonPane(Desk desk, LessonModel model) {
        this.desk = desk;
        this.model = model;

        getChildren().addAll(header, scroll, footer);
        getStyleClass().add("lesson");
        scroll.setFocusTraversable(true);
        scroll.setAccessibleText("Lesson text");
        model.place().subscribe(place -> {
            show();
            scroll.setVvalue(0);
        });
        Stream.<ObservableValue<?>>of(
                        model.numbers(),
                        model.library().own(),
                        desk.session().look().style())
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

    private boolean isTyping() {
        return lookup("#answer") instanceof TextField field
                && field.isFocused()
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
                            list("Your lessons", model.library().own().get(), "own-");
                            list("The course", model.library().course(), "lesson-");
                        });
        if (focused && !isFocusWithin()) {
            scroll.requestFocus();
        }
    }

    private void list(String heading, List<LessonFile> files, String prefix) {
        VBox list = new VBox(Widgets.text(heading, "kind"));
        for (LessonFile file : files) {
            int number = list.getChildren().size();
            long done = model.progress().get().done(file.draft());
            int questions = file.draft().questions().size();
            String state = !file.faults().isEmpty()
                    ? "broken"
                    : done == 0 ? "" : done == questions ? "✓" : done + "/" + questions;
            Button entry = Widgets.wide(
                    Widgets.button(number + ".  " + file.title(), () -> model.begin(file), Styles.FLAT, "entry"));
            entry.setMinWidth(0);
            Widgets.explained(
                    entry,
                    file.faults().isEmpty()
                            ? file.draft().summary().label()
                            : file.faults().get(0));
            list.getChildren()
                    .add(Widgets.row(
                            Widgets.named(prefix + number, entry),
                            Widgets.word(state, file.faults().isEmpty() ? "right" : "fault")));
        }
        if (!files.isEmpty()) {
            body.getChildren().add(list);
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
        Map<Quote, String> numbers = model.numbers().get();
        ProseView prose = new ProseView(
                desk,
                quote -> numbers.getOrDefault(quote, "…"),
                desk.glossary(),
                target -> new Links(desk, model).follow(place, target));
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
