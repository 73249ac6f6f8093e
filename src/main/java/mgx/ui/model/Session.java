package mgx.ui.model;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Executor;
import mgx.experiment.Experiment;
import mgx.experiment.MethodKeys;
import mgx.figure.catalog.Tab;
import mgx.numerics.cycle.CycleKind;
import mgx.numerics.cycle.Krylov;

/** The models that every part of a window shares. */
public record Session(
        Path home,
        Threads threads,
        Messages messages,
        LookModel look,
        ExperimentModel experiment,
        ScreenModel screen,
        TransportModel transport,
        BoardModel board) {
    /** Settings, progress and unsaved work are kept in {@code home}. */
    public static Session start(Path home, Executor window) {
        Threads threads = new Threads(window);
        Messages messages = new Messages(threads);
        ExperimentModel experiment = new ExperimentModel(threads, messages);
        ScreenModel screen = new ScreenModel();
        TransportModel transport = new TransportModel(screen, experiment);
        experiment.lab().subscribe((before, now) -> {
            // A ghost tells that the user made the change. A lesson or a scene brings a view of its own.
            if (experiment.ghost().get().isPresent() && before.isPresent() && now.isPresent()) {
                screen.forgetPlaces(before.get().setup().space().size()
                        != now.get().setup().space().size());
            }
        });
        screen.tab().subscribe((before, now) -> experiment.forgetRefusal());
        experiment.typed().subscribe(screen.demonstrated()::set);
        screen.direction()
                .subscribe(direction -> direction.keys().stream()
                        .findFirst()
                        .ifPresent(key -> screen.demonstrated().set(Optional.of(key))));
        LookModel look = new LookModel(home, threads, messages);
        screen.direction().subscribe(direction -> look.focused().set(direction.focused()));
        return new Session(
                home,
                threads,
                messages,
                look,
                experiment,
                screen,
                transport,
                new BoardModel(experiment, screen, transport, threads, messages));
    }

    /** A worker whose refusals become messages. */
    public Worker worker() {
        return new Worker(threads, messages::refuse);
    }

    /** Replaces the experiment by one that is kept elsewhere, and shows that. */
    public void open(Experiment e) {
        experiment.guard().replacing(() -> {
            experiment.load(e, Optional.empty());
            visit(e);
        });
    }

    /** Shows a variant of the experiment from its first step, on the screen that suits its method or on a lesson's own. */
    public void visit(Experiment e) {
        experiment.change(e);
        if (!screen.isDirected()) {
            screen.show(
                    e.get(MethodKeys.CYCLE) == CycleKind.NONE && e.get(MethodKeys.KRYLOV) == Krylov.NONE
                            ? Tab.SMOOTHING
                            : Tab.STAGE);
        }
        transport.restart(0);
    }
}
