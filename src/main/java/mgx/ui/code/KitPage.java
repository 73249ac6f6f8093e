package mgx.ui.code;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mgx.experiment.file.ExperimentFile;
import mgx.experiment.file.Table;
import mgx.experiment.kit.Exercise;
import mgx.experiment.kit.Grade;
import mgx.experiment.kit.Language;
import mgx.experiment.kit.Part;
import mgx.experiment.kit.Submissions;
import mgx.figure.compare.ContrastFigure;
import mgx.figure.paint.Figure;
import mgx.numerics.Numbers;
import mgx.ui.board.Card;
import mgx.ui.kit.ViewContext;
import mgx.ui.kit.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Writes a kit, and shows how each of its functions does. */
public final class KitPage extends VBox {
    private final ViewContext context;
    private final KitModel model;
    private final ObjectProperty<Part> chosen = new SimpleObjectProperty<>(Part.SWEEP);
    private final VBox words = Widgets.named("kit-words", Widgets.styled(Widgets.column(), "findings"));
    private final HBox parts = Widgets.named("kit-parts", Widgets.row());
    private final Card contrast;

    public KitPage(ViewContext context, KitModel model) {
        this.context = context;
        this.model = model;
        contrast = Widgets.wide(new Card(context, "kit-contrast"));
        contrast.setPrefWidth(100);
        VBox text =
                Widgets.wide(Widgets.styled(Widgets.column(Widgets.tall(Widgets.scrolling(words))), "card", "padded"));
        text.setPrefWidth(100);
        text.setMinWidth(0);
        getChildren()
                .addAll(
                        buttons(),
                        Widgets.shownWhen(model.graded().map(Optional::isPresent), parts),
                        Widgets.tall(Widgets.row(text, contrast)));
        getStyleClass().add("column");
        Widgets.acceptFiles(this, files -> {
            Path first = files.get(0);
            model.watch(Files.isDirectory(first) ? first : ExperimentFile.folderOf(first));
        });
        model.graded().subscribe(now -> {
            now.ifPresent(graded -> chosen.set(graded.grades().stream()
                    .filter(grade -> grade.state() != Grade.State.RIGHT)
                    .map(Grade::part)
                    .findFirst()
                    .orElse(Part.FMG)));
            showParts();
            showChosen();
        });
        chosen.subscribe((before, now) -> showChosen());
        model.fault().subscribe((before, now) -> showChosen());
    }

    private Node buttons() {
        FlowPane buttons = Widgets.styled(new FlowPane(), "actions");
        for (Language language : Language.values()) {
            buttons.getChildren()
                    .add(Widgets.named(
                            "kit-" + language.key(),
                            Widgets.button(
                                    "New kit for " + language.label() + "…",
                                    () -> model.write(context.chooser(), language))));
        }
        Button open = Widgets.button(
                "Open a kit…",
                () -> context.chooser().folder("Choose the folder of a kit").ifPresent(model::watch));
        Button all = Widgets.explained(
                Widgets.button("Check a class…", this::checkSubmissions),
                "Marks a folder that has a kit for each student, and writes one CSV file.");
        buttons.getChildren().addAll(Widgets.named("kit-open", open), Widgets.named("kit-class", all));
        return buttons;
    }

    private void checkSubmissions() {
        context.chooser()
                .folder("Choose the folder that has a folder for each student")
                .ifPresent(folder -> context.chooser()
                        .save("Save the marks", "marks.csv")
                        .ifPresent(file -> context.write("Checking the submissions", progress -> {
                            Table marks = Submissions.grade(folder, progress);
                            marks.saveForSpreadsheets(file);
                            return "Wrote the marks of "
                                    + Numbers.count(marks.rows().size(), "submission") + " to " + file + ".";
                        })));
    }

    private void showParts() {
        parts.getChildren().clear();
        for (Grade grade : model.graded().get().map(KitModel.Graded::grades).orElse(List.of())) {
            ToggleButton button =
                    Widgets.toggle(grade.part().key(), chosen.isEqualTo(grade.part()), () -> chosen.set(grade.part()));
            button.setGraphic(new FontIcon(
                    switch (grade.state()) {
                        case RIGHT -> Feather.CHECK_CIRCLE;
                        case WRONG -> Feather.X_CIRCLE;
                        case FAILED -> Feather.ALERT_TRIANGLE;
                        case MISSING -> Feather.CIRCLE;
                    }));
            button.setAccessibleText(grade.part().label() + ": " + grade.state().key());
            button.setPrefWidth(100);
            button.setMinWidth(0);
            parts.getChildren()
                    .add(Widgets.named(
                            "part-" + grade.part().key(),
                            Widgets.wide(
                                    Widgets.styled(button, "part", grade.state().key()))));
        }
    }

    private void showChosen() {
        words.getChildren().clear();
        Optional<Grade> grade = model.graded()
                .get()
                .flatMap(graded -> graded.grades().stream()
                        .filter(some -> some.part() == chosen.get())
                        .findFirst());
        Optional<Figure> figure = grade.flatMap(some ->
                some.contrast().map(pair -> ContrastFigure.of(pair, some.state() == Grade.State.RIGHT)));
        contrast.setVisible(figure.isPresent());
        contrast.setManaged(figure.isPresent());
        figure.ifPresent(shown -> {
            contrast.setTitle(chosen.get().label() + ": " + shown.title().orElse(""));
            contrast.show(figure);
        });
        if (grade.isPresent()) {
            describe(model.graded().get().orElseThrow(), grade.get());
        } else if (!model.fault().get().isEmpty()) {
            add(model.fault().get(), "headline", "fault");
        } else {
            add("Write your own V-cycle, one small function at a time.", "headline");
            add(
                    "A kit is a folder with six empty functions. The comment of each has its formula, for the grid and the smoother of the experiment.");
            add(
                    "Fill in a function in your own editor, and run the kit's driver. It saves what your functions return. This page then shows which are right, and the first wrong entry of the others.");
            add("You need Python with NumPy, or MATLAB, or Octave. Begin with one of the two buttons \"New kit\".");
            add("\"Check a class\" is for teachers. It marks the kits of many students at once.", "muted");
        }
    }

    private void describe(KitModel.Graded graded, Grade grade) {
        boolean right = grade.state() == Grade.State.RIGHT;
        add(grade.part().label() + ": " + grade.finding(), "headline", right ? "right" : "found");
        grade.details().forEach(this::add);
        add(Grade.tally(graded.grades()), "heading");
        add(
                "The exercise is " + Exercise.describe(graded.kit().exercise()) + ". Its folder is "
                        + graded.kit().folder() + ". Run \""
                        + graded.kit().language().command() + "\" there, and this page follows by itself.",
                "muted");
    }

    private void add(String text, String... classes) {
        words.getChildren().add(Widgets.text(text, classes));
    }
}
