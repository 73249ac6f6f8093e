package mgx.ui.compare;

import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.ProgressBar;
import mgx.ui.board.Card;
import mgx.ui.kit.ViewContext;
import mgx.ui.kit.Widgets;

/** The card of a long computation, with its progress. */
final class ComputationCard {
    private ComputationCard() {}

    static Card of(ViewContext context, ComputationModel model, String name, String title) {
        Card card = Widgets.tall(new Card(context, name));
        card.setTitle(title);
        ProgressBar bar = new ProgressBar(0);
        bar.setAccessibleText("Progress");
        Button cancel = Widgets.named(name + "-cancel", Widgets.button("Cancel", model::cancel));
        Button again = Widgets.named(name + "-again", Widgets.button("Run again", model::restart));
        card.controls()
                .addAll(
                        Widgets.shownWhen(model.busy(), bar),
                        Widgets.shownWhen(model.busy(), cancel),
                        Widgets.shownWhen(model.busy().not(), again));
        card.show(Optional.empty());
        // Each report counts, although its figure may equal the last: they share the results that are filling in.
        model.report()
                .subscribe(() -> model.report().get().ifPresent(report -> {
                    bar.setProgress(report.share());
                    card.show(Optional.of(report.figure()));
                }));
        return card;
    }
}
