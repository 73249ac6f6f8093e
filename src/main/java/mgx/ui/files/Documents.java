package mgx.ui.files;

import atlantafx.base.theme.Styles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import mgx.experiment.Experiment;
import mgx.experiment.Parameter;
import mgx.experiment.file.DataFile;
import mgx.experiment.file.Document;
import mgx.experiment.file.ExperimentFile;
import mgx.experiment.file.Located;
import mgx.experiment.file.ResidualFile;
import mgx.experiment.file.Table;
import mgx.experiment.run.IdleKeys;
import mgx.experiment.run.Setup;
import mgx.experiment.study.Comparison;
import mgx.experiment.study.Pin;
import mgx.figure.catalog.Tab;
import mgx.figure.export.FigureFile;
import mgx.figure.view.ViewKeys;
import mgx.lesson.LessonFile;
import mgx.numerics.Numbers;
import mgx.ui.compare.ComparisonModel;
import mgx.ui.course.LessonModel;
import mgx.ui.kit.ViewContext;
import mgx.ui.kit.Widgets;
import mgx.ui.model.ExperimentModel;
import mgx.ui.model.Session;
import mgx.ui.model.Worker;

/** Opens and saves the user's files, and asks before unsaved work is replaced. */
public final class Documents {

    private final ViewContext context;
    private final Session session;
    private final ExperimentModel experiment;
    private final ComparisonModel comparison;
    private final LessonModel lessons;
    private final Worker reader;

    public Documents(ViewContext context, ComparisonModel comparison, LessonModel lessons) {
        this.context = context;
        this.session = context.session();
        this.experiment = session.experiment();
        this.comparison = comparison;
        this.lessons = lessons;
        this.reader = session.worker();
    }

    public void open() {
        List<String> extensions = Stream.concat(
                        DataFile.extensions("toml", "md", "msh", "mtx").stream(), ResidualFile.EXTENSIONS.stream())
                .toList();
        context.chooser().open("Open", extensions).ifPresent(this::open);
    }

    /** The name tells what a file is. A TOML file is an experiment unless it says that it is a comparison. */
    public void open(Path file) {
        session.messages().dismiss();
        reader.submit(() -> read(file), use -> {
            session.messages().attempt(use);
            session.look().update(settings -> settings.withRecent(file));
        });
    }

    /** Reads what can be read off the window's thread, and returns what is then to be done on it. */
    private Runnable read(Path file) {
        if (Files.isDirectory(file) || LessonFile.isMarkdown(file)) {
            return () -> lessons.open(file);
        }
        if (ResidualFile.EXTENSIONS.stream().anyMatch(extension -> FigureFile.hasExtension(file, extension))) {
            return history(file);
        }
        Optional<Experiment> posed = DataFile.posed(file);
        if (posed.isPresent()) {
            Setup.of(posed.get());
            return () -> experiment.guard().replacing(() -> {
                show(posed.get(), Optional.empty());
                session.screen().show(posed.get().onMesh() ? Tab.GRIDS : Tab.ALGEBRAIC);
            });
        }
        Document document = Document.read(file);
        if (Comparison.isOne(document)) {
            Comparison read = Comparison.read(document, ExperimentFile.folderOf(file));
            return () -> askAboutPins(() -> {
                comparison.keptAs(read);
                comparison.pinned().set(read);
                session.screen().show(Tab.COMPARE);
            });
        }
        Experiment read = ExperimentFile.read(
                        document,
                        Located.of(Experiment.DEFAULT, file.toString()),
                        ExperimentFile.folderOf(file),
                        Set.of())
                .checked();
        return () -> experiment.guard().replacing(() -> {
            show(read, Optional.of(file));
            tellOfIdleKeys(read);
        });
    }

    /** The panel hides such keys, so whoever wrote them into a file hears of them once. */
    private void tellOfIdleKeys(Experiment read) {
        List<String> idle = IdleKeys.of(read).stream().map(Parameter::key).toList();
        if (!idle.isEmpty()) {
            session.messages()
                    .tell("In this experiment, " + String.join(" and ", idle) + (idle.size() == 1 ? " has" : " have")
                            + " no effect.");
        }
    }

    private Runnable history(Path file) {
        List<Pin> pins = Pin.read(file);
        return () -> {
            session.screen().show(Tab.COMPARE);
            pins.forEach(comparison::add);
        };
    }

    public void importResiduals() {
        context.chooser()
                .open("Add a residual history", ResidualFile.EXTENSIONS)
                .ifPresent(file -> reader.submit(() -> history(file), Runnable::run));
    }

    public void openExample(Experiment example) {
        experiment.guard().replacing(() -> show(example, Optional.empty()));
    }

    private void show(Experiment e, Optional<Path> file) {
        lessons.open().set(false);
        experiment.load(e, file);
        session.screen().view().set(session.screen().view().get().without(ViewKeys.LEVEL, ViewKeys.NODE));
        session.visit(e);
    }

    public boolean save() {
        return experiment.file().get().map(this::saveTo).orElseGet(this::saveAs);
    }

    public boolean saveAs() {
        return context.chooser()
                .save(
                        "Save the experiment",
                        experiment
                                .file()
                                .get()
                                .map(file -> String.valueOf(file.getFileName()))
                                .orElse("experiment.toml"))
                .map(this::saveTo)
                .orElse(false);
    }

    private boolean saveTo(Path file) {
        return written(file, () -> {
            ExperimentFile.save(experiment.get(), file);
            experiment.keptAs(experiment.get(), Optional.of(file));
        });
    }

    public boolean saveComparison() {
        Comparison pins = comparison.pinned().get();
        if (pins.pins().isEmpty()) {
            session.messages().tell("Pin a run first.");
            return false;
        }
        return context.chooser()
                .save("Save the comparison", "comparison.toml")
                .map(file -> written(file, () -> {
                    pins.save(file);
                    comparison.keptAs(pins);
                }))
                .orElse(false);
    }

    private boolean written(Path file, Runnable writing) {
        return session.messages().attempt(() -> {
            writing.run();
            session.messages().tell("Saved " + file + ".");
            session.look().update(settings -> settings.withRecent(file));
        });
    }

    public void exportAnswers() {
        context.chooser()
                .save("Export your answers", "answers.csv")
                .ifPresent(file -> session.messages().attempt(() -> {
                    Table answers = lessons.answers();
                    answers.saveForSpreadsheets(file);
                    session.messages()
                            .tell("Wrote " + Numbers.count(answers.rows().size(), "answer") + " to " + file + ".");
                }));
    }

    public void copy() {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, ExperimentFile.text(experiment.get())));
        session.messages().tell("The experiment is on the clipboard, as text.");
    }

    public void paste() {
        String text = Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
        if (text.isBlank()) {
            session.messages().warn("The clipboard holds no text.");
            return;
        }
        reader.submit(
                () -> ExperimentFile.parse(text.replace("\uFEFF", ""), "The clipboard"),
                pasted -> experiment.guard().replacingTrial(() -> {
                    experiment.change(pasted);
                    experiment.guard().endTrial();
                    tellOfIdleKeys(pasted);
                }));
    }

    /** The question of the guard of unsaved work. */
    public void askToSave(Runnable action) {
        ask(true, "experiment", this::save, () -> session.messages().attempt(action));
    }

    public void closing(Runnable action) {
        experiment.guard().replacing(() -> askAboutPins(action));
    }

    private void askAboutPins(Runnable action) {
        ask(comparison.unsaved().get(), "pinned runs", this::saveComparison, action);
    }

    private void ask(boolean unsaved, String what, BooleanSupplier save, Runnable action) {
        if (!unsaved) {
            action.run();
            return;
        }
        context.overlay()
                .show(
                        "Save the " + what + "?",
                        Widgets.text("Your changes to the " + what + " are not saved."),
                        Widgets.named("discard", Widgets.button("Don't save", action)),
                        Widgets.named("stay", Widgets.button("Cancel", () -> {})),
                        Widgets.named(
                                "save",
                                Widgets.button(
                                        "Save",
                                        () -> {
                                            if (save.getAsBoolean()) {
                                                action.run();
                                            }
                                        },
                                        Styles.ACCENT)));
    }
}
