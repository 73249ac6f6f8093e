package mgx.ui.code;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import mgx.experiment.Experiment;
import mgx.experiment.kit.Exercise;
import mgx.experiment.kit.Grade;
import mgx.experiment.kit.Grader;
import mgx.experiment.kit.Kit;
import mgx.experiment.kit.Language;
import mgx.figure.catalog.Tab;
import mgx.ui.kit.Chooser;
import mgx.ui.model.Session;
import mgx.ui.model.Worker;

/** The kit that is watched, and its grades. The folder is looked at only while its page is shown. */
public final class KitModel {
    private static final long PAUSE_MILLIS = 600;

    /** The grades of a kit, as its results were at one time. */
    record Graded(Kit kit, List<Grade> grades) {}

    private final Session session;
    private final Worker grader;
    private final Worker watcher;
    private final ObjectProperty<Optional<Path>> folder = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Graded>> graded = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty fault = new SimpleStringProperty("");
    private String stamp = "";
    private boolean watching;

    public KitModel(Session session) {
        this.session = session;
        grader = new Worker(session.threads(), refusal -> {
            graded.set(Optional.empty());
            fault.set(refusal.describe());
        });
        watcher = session.worker();
        session.screen().tab().subscribe((before, now) -> startWatching());
    }

    ReadOnlyObjectProperty<Optional<Path>> folder() {
        return folder;
    }

    ReadOnlyObjectProperty<Optional<Graded>> graded() {
        return graded;
    }

    ReadOnlyStringProperty fault() {
        return fault;
    }

    /** Asks for a folder, and writes a kit for the experiment into a new folder in it. */
    public void write(Chooser chooser, Language language) {
        Experiment e = session.experiment().get();
        session.messages().dismiss();
        session.messages().attempt(() -> {
            Optional<String> leftOut = Exercise.leftOut(e);
            chooser.folder("Choose where the folder of the kit goes").ifPresent(parent -> {
                Path target = parent.resolve("kit-" + language.key());
                for (int number = 2; Files.exists(target); number++) {
                    target = parent.resolve("kit-" + language.key() + "-" + number);
                }
                Kit.write(target, e, language);
                watch(target);
                leftOut.ifPresent(session.messages()::warn);
            });
        });
    }

    void watch(Path kit) {
        folder.set(Optional.of(kit));
        stamp = "";
        session.screen().show(Tab.KIT);
        look();
        startWatching();
    }

    private boolean isShown() {
        return folder.get().isPresent() && session.screen().tab().get() == Tab.KIT;
    }

    private void startWatching() {
        if (!watching && isShown()) {
            watching = true;
            session.threads().later(PAUSE_MILLIS, () -> {
                watching = false;
                look();
                startWatching();
            });
        }
    }

    /** A timer works on every system and on network drives, which a watch service does not. */
    private void look() {
        folder.get()
                .filter(kit -> isShown())
                .ifPresent(kit -> watcher.queue(() -> kit + Kit.stamp(kit), now -> {
                    if (!now.equals(stamp) && folder.get().equals(Optional.of(kit))) {
                        stamp = now;
                        grader.submit(() -> grade(kit), result -> {
                            fault.set("");
                            graded.set(Optional.of(result));
                        });
                    }
                }));
    }

    private static Graded grade(Path folder) {
        Kit kit = Kit.open(folder);
        return new Graded(kit, Grader.of(kit));
    }

    /** Ends the watching for good. */
    public void stop() {
        folder.set(Optional.empty());
    }
}
