package mgx.ui.kit;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import javafx.scene.control.ProgressBar;
import mgx.ui.model.Session;
import mgx.ui.model.Worker;

/**
 * What a view needs around it: the models, the dialogs, and the way to the glossary.
 *
 * @param glossary opens the entry for a term, a key or a picture
 */
public record ViewContext(Session session, Overlay overlay, Chooser chooser, Consumer<String> glossary) {
    /** Runs a slow job that writes files, with its progress and a way to cancel. The job returns the news of its end. */
    public void write(String title, Function<DoubleConsumer, String> job) {
        ProgressBar bar = new ProgressBar();
        bar.setPrefWidth(360);
        Worker worker = session.worker();
        worker.submit(
                () -> job.apply(share -> session.threads().onWindow(() -> bar.setProgress(share))),
                session.messages()::tell);
        overlay.show(title, bar, worker::cancel, Widgets.button("Cancel", worker::cancel));
        worker.busy().subscribe(busy -> {
            if (!busy && bar.getScene() != null) {
                overlay.close();
            }
        });
    }
}
