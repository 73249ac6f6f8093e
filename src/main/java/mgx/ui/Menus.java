package mgx.ui;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCombination;
import mgx.experiment.Keys;
import mgx.experiment.Release;
import mgx.experiment.kit.Language;
import mgx.figure.catalog.Screen;
import mgx.figure.paint.Theme;
import mgx.lesson.Library;
import mgx.ui.board.Exports;
import mgx.ui.code.KitModel;
import mgx.ui.compare.ComparisonModel;
import mgx.ui.course.LessonModel;
import mgx.ui.files.Documents;
import mgx.ui.files.Scenes;
import mgx.ui.kit.ViewContext;
import mgx.ui.kit.Widgets;
import mgx.ui.model.ExperimentModel;
import mgx.ui.model.LookModel;
import mgx.ui.model.ScreenModel;
import mgx.ui.model.Settings;

/** The menu bar. */
record Menus(ViewContext context, Documents documents, ComparisonModel comparison, LessonModel lessons, KitModel kit) {
    MenuBar bar(Runnable shortcuts, Runnable quit) {
        return new MenuBar(
                file(quit),
                edit(),
                view(),
                course(),
                new Menu(
                        "_Help",
                        null,
                        item("Keyboard and mouse", "F1", shortcuts),
                        item("Glossary", "Shortcut+G", () -> context.glossary().accept("")),
                        item("About", "", this::about)));
    }

    private Menu file(Runnable quit) {
        Exports exports = new Exports(context);
        Menu recent = new Menu("Open recent");
        context.session().look().settings().map(Settings::recent).subscribe(files -> {
            recent.getItems()
                    .setAll(files.stream()
                            .map(file -> item(file.toString(), "", () -> documents.open(file)))
                            .toList());
            recent.setDisable(files.isEmpty());
        });
        Menu kits = new Menu("Write a kit for");
        for (Language language : Language.values()) {
            kits.getItems().add(item(language.label() + "…", "", () -> kit.write(context.chooser(), language)));
        }
        Menu examples = new Menu("Examples");
        Menu file = new Menu(
                "_File",
                null,
                item("New", "Shortcut+N", () -> documents.openExample(ExperimentModel.FIRST)),
                item("Open…", "Shortcut+O", documents::open),
                recent,
                examples,
                new SeparatorMenuItem(),
                item("Save", "Shortcut+S", documents::save),
                item("Save as…", "Shortcut+Shift+S", documents::saveAs),
                item("Save the comparison…", "", documents::saveComparison),
                item("Add your residuals…", "", documents::importResiduals),
                new SeparatorMenuItem(),
                item("Export the animation…", "", exports::animation),
                item("Export the cycle's vectors…", "", exports::vectors),
                item("Export the level's matrices…", "", exports::matrices),
                kits,
                new SeparatorMenuItem(),
                item("Quit", "Shortcut+Q", quit));
        file.setOnShowing(event -> {
            if (examples.getItems().isEmpty()) {
                Library.examples()
                        .forEach(example -> examples.getItems()
                                .add(item(example.get(Keys.TITLE), "", () -> documents.openExample(example))));
            }
        });
        return file;
    }

    private Menu edit() {
        ExperimentModel experiment = context.session().experiment();
        MenuItem undo = item("Undo", "Shortcut+Z", experiment::undo);
        MenuItem redo = item("Redo", "Shortcut+Y", experiment::redo);
        experiment.current().subscribe(now -> {
            undo.setDisable(!experiment.history().canUndo());
            redo.setDisable(!experiment.history().canRedo());
        });
        return new Menu(
                "_Edit",
                null,
                undo,
                redo,
                item("Reset", "Shortcut+R", experiment::reset),
                new SeparatorMenuItem(),
                item("Copy the experiment", "Shortcut+Shift+C", documents::copy),
                item("Paste an experiment", "Shortcut+Shift+V", documents::paste),
                new SeparatorMenuItem(),
                item("Pin this run", "Shortcut+P", comparison::pinCurrent));
    }

    private Menu view() {
        LookModel look = context.session().look();
        ScreenModel screen = context.session().screen();
        Menu view = new Menu("_View");
        Stream.of(Screen.values())
                .forEach(target -> view.getItems()
                        .add(item(
                                target.label(),
                                "Shortcut+" + (view.getItems().size() + 1),
                                () -> screen.show(target))));
        view.getItems()
                .addAll(
                        item("Next tab", "Shortcut+T", () -> screen.turn(1)),
                        new SeparatorMenuItem(),
                        item(
                                "Present",
                                "F5",
                                () -> look.presenting().set(!look.presenting().get())),
                        item(
                                "Show or hide the parameters",
                                "F4",
                                () -> look.panelShown().set(!look.panelShown().get())),
                        new SeparatorMenuItem());
        ToggleGroup themes = new ToggleGroup();
        for (Theme theme : Theme.values()) {
            RadioMenuItem choice = new RadioMenuItem(theme.label());
            choice.setToggleGroup(themes);
            choice.setOnAction(event -> look.update(settings -> settings.withTheme(theme)));
            look.settings().subscribe(settings -> choice.setSelected(settings.theme() == theme));
            view.getItems().add(choice);
        }
        view.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        item(
                                "Larger type",
                                "Shortcut+Equals",
                                () -> look.update(settings -> settings.withType(settings.type() + 0.1))),
                        item(
                                "Smaller type",
                                "Shortcut+Minus",
                                () -> look.update(settings -> settings.withType(settings.type() - 0.1))),
                        item("Usual type", "Shortcut+0", () -> look.update(settings -> settings.withType(1))));
        return view;
    }

    private Menu course() {
        Scenes scenes = new Scenes(context, lessons);
        return new Menu(
                "_Lessons",
                null,
                item("All lessons", "Shortcut+L", lessons::showContents),
                item(
                        "Open a lesson…",
                        "",
                        () -> context.chooser()
                                .open("Open a lesson", List.of("md"))
                                .ifPresent(documents::open)),
                item(
                        "Open a folder of lessons…",
                        "",
                        () -> context.chooser()
                                .folder("Open a folder of lessons")
                                .ifPresent(documents::open)),
                new SeparatorMenuItem(),
                item("Add this scene to a talk…", "Shortcut+K", scenes::add),
                item("Present the scenes", "Shift+F5", scenes::present),
                new SeparatorMenuItem(),
                item("Export this lesson as a handout…", "", () -> exportHandout(false)),
                item("Export it with the answers…", "", () -> exportHandout(true)),
                item("Export my answers…", "", documents::exportAnswers));
    }

    private void exportHandout(boolean answers) {
        lessons.current()
                .ifPresentOrElse(
                        lesson -> new Exports(context).handout(lesson, answers),
                        () -> context.session()
                                .messages()
                                .warn("Open a lesson first. The handout is made of the lesson that is open."));
    }

    private void about() {
        context.overlay()
                .show(
                        Release.name(),
                        Widgets.text(
                                "Every step of multigrid, to be seen, changed and taken back.\nYour settings and progress are kept in "
                                        + context.session().home() + "."));
    }

    private MenuItem item(String text, String keys, Runnable action) {
        MenuItem item = Widgets.item(text, () -> {
            if (!context.overlay().isVisible()) {
                action.run();
            }
        });
        if (!keys.isEmpty()) {
            item.setAccelerator(KeyCombination.valueOf(keys));
        }
        return item;
    }
}
