package mgx.ui.code;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import mgx.experiment.diagnosis.Diagnosis;
import mgx.ui.board.Card;
import mgx.ui.compare.ComparisonModel;
import mgx.ui.kit.ViewContext;
import mgx.ui.kit.Widgets;

/** The student's numbers at the top, what we find at the left, and its pictures at the right. */
public final class DiagnosisPage extends VBox {
    private final DiagnosisModel model;
    private final ComparisonModel comparison;
    private final VBox words = Widgets.named("diagnosis", Widgets.styled(Widgets.column(), "findings"));
    private final Button step;
    private final Card contrast;
    private final Card second;

    public DiagnosisPage(ViewContext context, ComparisonModel comparison) {
        this.comparison = comparison;
        model = new DiagnosisModel(context.session());
        contrast = Widgets.wide(new Card(context, "contrast"));
        second = new Card(context, "faulty-lines");
        second.prefHeightProperty().bind(heightProperty().multiply(0.36));
        second.setMinHeight(USE_PREF_SIZE);
        step = Widgets.named("step-both", Widgets.button("Step through both", this::stepThroughBoth, Styles.ACCENT));
        SlotsView slots = new SlotsView(context, model);
        VBox text = Widgets.tall(
                Widgets.styled(Widgets.column(Widgets.tall(Widgets.scrolling(words)), buttons()), "card", "padded"));
        VBox left = Widgets.wide(Widgets.column(text, second));
        left.setPrefWidth(100);
        left.setMinWidth(0);
        contrast.setPrefWidth(100);
        getChildren().addAll(slots, Widgets.tall(Widgets.row(left, contrast)));
        getStyleClass().add("column");
        Widgets.acceptFiles(this, model::putAll);
        model.report().subscribe(this::show);
    }

    private Node buttons() {
        ProgressBar bar = new ProgressBar();
        bar.progressProperty().bind(model.progress());
        bar.setAccessibleText("Progress");
        Button again = Widgets.explained(
                Widgets.button("Read again", model::restart), "Reads your files again, after your program has run.");
        ObservableValue<Boolean> readable = Bindings.createBooleanBinding(
                () -> !model.busy().get()
                        && model.given().get().values().stream()
                                .anyMatch(given -> given.text().isEmpty()),
                model.busy(),
                model.given());
        return Widgets.styled(
                new FlowPane(
                        step,
                        Widgets.shownWhen(model.busy(), bar),
                        Widgets.shownWhen(
                                model.busy(),
                                Widgets.named("diagnosis-cancel", Widgets.button("Cancel", model::cancel))),
                        Widgets.shownWhen(readable, Widgets.named("read-again", again)),
                        Widgets.shownWhen(
                                model.busy().not(),
                                Widgets.named("example", Widgets.button("Try an example", model::example)))),
                "actions");
    }

    private void show(DiagnosisModel.Report report) {
        words.getChildren().clear();
        boolean explained = false;
        if (report instanceof DiagnosisModel.Done done) {
            Diagnosis found = done.diagnosis();
            explained = found.outcome() == Diagnosis.Outcome.EXPLAINED;
            words.getChildren()
                    .add(Widgets.text(
                            found.headline(),
                            "headline",
                            found.outcome() == Diagnosis.Outcome.MATCHES ? "right" : "found"));
            found.paragraphs().forEach(paragraph -> paragraph(paragraph.heading(), paragraph.text()));
            contrast.setTitle(done.contrast().title().orElse("Residual norms"));
            contrast.show(Optional.of(done.contrast()));
            second.setTitle(done.secondTitle());
            done.second().ifPresent(figure -> second.show(Optional.of(figure)));

        } else if (report instanceof DiagnosisModel.Waiting waiting) {
            explainTheUse(waiting);
        }
        reveal(contrast, report instanceof DiagnosisModel.Done);
        reveal(
                second,
                report instanceof DiagnosisModel.Done done && done.second().isPresent());
        reveal(step, explained);
    }

    private static void reveal(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    private void explainTheUse(DiagnosisModel.Waiting waiting) {
        if (!waiting.reason().isEmpty()) {
            words.getChildren().add(Widgets.text(waiting.reason(), "headline", waiting.fault() ? "fault" : "found"));
            return;
        }
        words.getChildren()
                .add(Widgets.text("Is your own multigrid slow, or wrong? Its numbers tell why.", "headline"));
        paragraph(
                "1. Describe it",
                "Set the experiment to the problem and the method that you meant to program. A small grid is enough.");
        paragraph("2. Save one cycle", """
                Start from a random first guess. Save u before and after one cycle, with or without its boundary. Any language will do.
                In Python:   numpy.savetxt("u0.txt", u)
                In MATLAB or Octave:   save('u0.txt', 'u', '-ascii', '-double')""");
        paragraph(
                "3. Give us the numbers",
                "Drop the files on the boxes above, or open or paste them with the small buttons there.");
        paragraph(
                "If you have only residual norms",
                "Save the norm before the first cycle, and after each one. They fit only if your first guess and your f are those of the experiment.");
    }

    private void paragraph(String heading, String text) {
        words.getChildren().add(new VBox(Widgets.text(heading, "heading"), Widgets.text(text)));
    }

    private void stepThroughBoth() {
        if (model.report().get() instanceof DiagnosisModel.Done done) {
            comparison.stepTogether(done.diagnosis().theirs(), done.diagnosis().intended(), done.parting());
        }
    }
}
