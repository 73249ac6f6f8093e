package mgx.ui.board;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.MenuItem;
import mgx.experiment.timeline.StepVectors;
import mgx.figure.catalog.Layout;
import mgx.figure.catalog.Tab;
import mgx.figure.export.Animation;
import mgx.figure.export.FigureFile;
import mgx.figure.export.Print;
import mgx.figure.grids.LevelMatrix;
import mgx.figure.grids.Selection;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Style;
import mgx.figure.view.Clock;
import mgx.figure.view.Subject;
import mgx.figure.view.ViewKeys;
import mgx.lesson.LessonFile;
import mgx.lesson.handout.Handout;
import mgx.numerics.Numbers;
import mgx.ui.kit.ViewContext;
import mgx.ui.kit.Widgets;
import mgx.ui.model.Frame;

/** Writes what is on the screen to files. */
public record Exports(ViewContext context) {
    /** Exports have the card's shape and the window's theme, at a size that suits a slide. */
    private Print print(double aspect) {
        int width = aspect >= 1 ? 800 : 560;
        return new Print(
                width,
                (int) Math.max(260, Math.min(900, width / aspect)),
                new Style(context.session().look().style().get().theme(), 1.2, 1.2));
    }

    /** One item for each kind of file. */
    public List<MenuItem> items(String name, Supplier<Optional<Figure>> figure, DoubleSupplier aspect) {
        return Stream.of(FigureFile.values())
                .map(kind -> Widgets.item(
                        kind == FigureFile.CSV ? "Export its data as CSV…" : "Export as " + kind + "…",
                        () -> figure.get()
                                .ifPresent(shown -> context.chooser()
                                        .save("Export", name + "." + kind.extension())
                                        .ifPresent(file -> {
                                            Print print = print(aspect.getAsDouble());
                                            context.write("Writing " + file.getFileName(), progress -> {
                                                if (kind == FigureFile.CSV) {
                                                    shown.data().saveForSpreadsheets(file);
                                                } else {
                                                    kind.write(shown, print, file);
                                                }
                                                return "Wrote " + file + ".";
                                            });
                                        }))))
                .toList();
    }

    /** All the pictures of the screen. */
    public void animation() {
        withSubject(subject -> animation(
                context.session()
                        .board()
                        .frame()
                        .get()
                        .orElseThrow()
                        .placement()
                        .layout(),
                subject,
                new Print(
                        1100,
                        640,
                        new Style(context.session().look().style().get().theme(), 1, 1))));
    }

    void animation(Frame.Tile tile) {
        animation(Layout.of(tile.picture()), waiting(tile.subject()), print(1.5));
    }

    private void animation(Layout layout, Subject subject, Print print) {
        Tab tab = context.session().screen().tab().get();
        if (context.session().messages().attempt(() -> new Animation(tab, layout, subject, 0, 0))) {
            context.chooser()
                    .save("Export the animation", "animation.gif")
                    .ifPresent(file -> context.write("Writing " + file.getFileName(), progress -> {
                        Animation.onward(tab, layout, subject).write(print, file, progress);
                        return "Wrote " + file + ".";
                    }));
        }
    }

    public void handout(LessonFile lesson, boolean answers) {
        context.chooser()
                .save("Export the handout", answers ? "answers.html" : "handout.html")
                .ifPresent(file -> context.write("Writing " + file.getFileName(), progress -> {
                    Handout.of(lesson, answers).write(file);
                    return "Wrote " + file + ".";
                }));
    }

    /** The vectors of the cycle that the timeline is in. */
    public void vectors() {
        withSubject(subject -> inNewFolder("vectors", (folder, progress) -> {
            int iteration = subject.clock() == Clock.STEPS ? subject.positions().iterationAt(subject.position()) : 1;
            return StepVectors.write(subject.whole().setup(), iteration, folder, progress);
        }));
    }

    /** The matrices of the level that the Grids screen has selected. */
    public void matrices() {
        withSubject(subject -> inNewFolder(
                "matrices",
                (folder, progress) -> LevelMatrix.save(
                        LevelMatrix.of(Selection.of(subject), subject.get(ViewKeys.HIERARCHICAL)), folder)));
    }

    private void inNewFolder(String name, ToIntBiFunction<Path, DoubleConsumer> writer) {
        context.chooser().folder("Choose where the folder of " + name + " goes").ifPresent(parent -> {
            Path folder = IntStream.iterate(1, k -> k + 1)
                    .mapToObj(k -> parent.resolve(k == 1 ? name : name + "-" + k))
                    .filter(path -> !Files.exists(path))
                    .findFirst()
                    .orElseThrow();
            context.write(
                    "Writing the " + name,
                    progress -> "Wrote " + Numbers.count(writer.applyAsInt(folder, progress), "file") + " to " + folder
                            + ".");
        });
    }

    private void withSubject(Consumer<Subject> action) {
        context.session()
                .board()
                .frame()
                .get()
                .map(frame -> waiting(frame.subject()))
                .ifPresent(action);
    }

    private static Subject waiting(Subject s) {
        return new Subject(s.whole(), s.clock(), s.position(), s.view(), true, s.ghost());
    }
}
