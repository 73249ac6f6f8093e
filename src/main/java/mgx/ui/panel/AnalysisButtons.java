package mgx.ui.panel;

import javafx.scene.control.Button;
import mgx.experiment.MethodKeys;
import mgx.experiment.theory.Measurement;
import mgx.lesson.Control;
import mgx.ui.kit.Widgets;
import mgx.ui.model.Session;
import mgx.ui.model.Worker;

/** The buttons that change the experiment to what an analysis finds. */
final class AnalysisButtons {
    private final Session session;
    private final Worker worker;

    AnalysisButtons(Session session) {
        this.session = session;
        worker = session.worker();
        session.experiment().current().subscribe(worker::cancel);
    }

    /** The name is one of {@link Control#BUTTONS}. */
    Button named(String name) {
        Button button = name.equals("best-weight")
                ? Widgets.button("Find the best weight", this::findBestWeight)
                : Widgets.button("Use the slowest error", this::runFromSlowestError);
        button.disableProperty().bind(worker.busy());
        return Widgets.pointable(session, name, button);
    }

    private void findBestWeight() {
        session.experiment()
                .lab()
                .get()
                .ifPresent(lab -> worker.submit(
                        () -> lab.experiment()
                                .with(
                                        MethodKeys.WEIGHT,
                                        lab.prediction().get().require().bestWeight()),
                        found -> {
                            if (lab.experiment().equals(session.experiment().get())) {
                                session.experiment().change(found);
                            }
                        }));
    }

    private void runFromSlowestError() {
        session.experiment()
                .lab()
                .get()
                .ifPresent(lab -> worker.submit(
                        () -> Measurement.fromSlowestError(
                                lab.setup(), lab.measurement().get().require()),
                        session::visit));
    }
}
