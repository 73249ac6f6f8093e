package mgx.ui.compare;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import mgx.experiment.Experiment;
import mgx.experiment.file.DataFile;
import mgx.experiment.lab.Laboratory;
import mgx.experiment.study.Comparison;
import mgx.experiment.study.Pin;
import mgx.experiment.study.Trace;
import mgx.experiment.theory.Finding;
import mgx.figure.catalog.Screen;
import mgx.figure.catalog.Tab;
import mgx.figure.compare.PinnedFigures;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.ui.model.Session;
import mgx.ui.model.Worker;

/** The pinned runs, with the current experiment beside them. Runs are made only while a page shows them. */
public final class ComparisonModel {
    private final Session session;
    private final Worker runner;
    private final ObjectProperty<Comparison> pinned = new SimpleObjectProperty<>(Comparison.EMPTY);
    private final ObjectProperty<Comparison> stored = new SimpleObjectProperty<>(Comparison.EMPTY);
    private final BooleanBinding unsaved = Bindings.createBooleanBinding(
            () -> !pinned.get().equals(stored.get()) && !pinned.get().pins().isEmpty(), pinned, stored);
    private final ObjectProperty<Comparison> shown = new SimpleObjectProperty<>(Comparison.EMPTY);
    private final ObjectProperty<Optional<PinnedFigures>> figures = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<List<Pin>> pair = new SimpleObjectProperty<>(List.of());
    private final Map<Pin, Finding<Trace>> traces = new ConcurrentHashMap<>();
    private final Map<Pin, String> stamps = new ConcurrentHashMap<>();
    private final Map<Integer, Pin> picked = new HashMap<>();

    private Map<Pin, String> roles = Map.of();

    public ComparisonModel(Session session) {
        this.session = session;
        this.runner = session.worker();
        Stream.<ObservableValue<?>>of(
                        pinned, session.experiment().lab(), session.screen().tab())
                .forEach(source -> source.subscribe((before, now) -> update()));
    }

    public ObjectProperty<Comparison> pinned() {
        return pinned;
    }

    public BooleanBinding unsaved() {
        return unsaved;
    }

    /** The pinned runs and the current one. */
    ReadOnlyObjectProperty<Comparison> shown() {
        return shown;
    }

    ReadOnlyObjectProperty<Optional<PinnedFigures>> figures() {
        return figures;
    }

    /** The runs that step side by side. */
    ReadOnlyObjectProperty<List<Pin>> pair() {
        return pair;
    }

    public void keptAs(Comparison kept) {
        stored.set(kept);
    }

    public void pinCurrent() {
        session.experiment()
                .lab()
                .get()
                .filter(lab -> lab.experiment().equals(session.experiment().get()))
                .ifPresent(lab -> add(new Pin.Pinned(lab.experiment())));
    }

    public void add(Pin pin) {
        if (session.messages().attempt(() -> pinned.set(pinned.get().with(pin)))
                && session.screen().tab().get().screen() != Screen.COMPARE) {
            session.messages()
                    .tell("Pinned. The Compare screen now holds "
                            + Numbers.count(pinned.get().pins().size(), "run") + ".");
        }
    }

    /** An experiment that is pinned is safe there, so going to another run need not ask about it. */
    void stepThrough(Experiment run) {
        Experiment current = session.experiment().get();
        if (run.equals(current)) {
            session.visit(run);
            return;
        }
        if (pinned.get().pins().contains(new Pin.Pinned(current))) {
            session.experiment().keptAs(current, Optional.empty());
        }
        session.open(run);
    }

    /** Shows a student's method beside the right one, at a step. The two are pinned in place of the last such pair. */
    public void stepTogether(Experiment theirs, Experiment ours, long parting) {
        Pin left = new Pin.Pinned(theirs);
        Pin right = new Pin.Pinned(ours);
        List<Pin> others = pinned.get().pins().stream()
                .filter(pin -> !roles.containsKey(pin))
                .toList();
        boolean wasSaved = !unsaved.get();
        session.messages().attempt(() -> {
            Comparison both = new Comparison(others).with(left).with(right);
            roles = Map.of(left, "Yours", right, "Ours");
            picked.put(0, left);
            picked.put(1, right);
            // These pins can be made again with a click, so they are no work to ask about.
            if (wasSaved) {
                stored.set(both);
            }
            pinned.set(both);
            session.screen().show(Tab.SIDE_BY_SIDE);
            session.transport().restart(parting);
            if (parting > 0) {
                session.messages().tell("Step " + parting + " is the first in which the two differ.");
            }
        });
    }

    /** What a run is called while it steps beside another. */
    String name(Pin pin) {
        return roles.getOrDefault(pin, shown.get().name(pin));
    }

    void pick(int side, Pin pin) {
        picked.put(side, pin);
        update();
    }

    private void update() {
        Tab tab = session.screen().tab().get();
        Optional<Pin> current = session.experiment().lab().get().map(lab -> new Pin.Pinned(lab.experiment()));
        Comparison all = current.filter(pin -> pinned.get().pins().size() < Comparison.MOST_PINS)
                .map(pinned.get()::with)
                .orElse(pinned.get());
        shown.set(all);
        traces.keySet().retainAll(all.pins());
        traces.keySet()
                .removeIf(pin -> pin instanceof Pin.Pinned run
                        && !DataFile.stamp(run.experiment()).equals(stamps.get(pin)));
        stamps.keySet().retainAll(traces.keySet());
        if (tab == Tab.COMPARE) {
            runner.submit(() -> all.pins().stream().map(this::trace).toList(), found -> {
                figures.set(Optional.of(new PinnedFigures(
                        all,
                        found.stream().flatMap(trace -> trace.found().stream()).toList())));
                found.forEach(trace -> session.messages().attempt(trace::require));
            });
        } else if (tab == Tab.SIDE_BY_SIDE) {
            choosePair(all);
        } else {
            runner.cancel();
            session.board().pair().set(Map.of());
        }
    }

    /** One run that cannot be made, for want of its file, must not hide the others. */
    private Finding<Trace> trace(Pin pin) {
        Finding<Trace> known = traces.get(pin);
        if (known == null && pin instanceof Pin.Pinned run) {
            stamps.put(pin, DataFile.stamp(run.experiment()));
        }
        try {
            known = known != null ? known : Finding.of(Trace.of(pin));
        } catch (InputException fault) {
            known = Finding.none("A pinned run cannot be made. " + fault.describe());
        }
        traces.put(pin, known);
        return known;
    }

    private void choosePair(Comparison all) {
        List<Pin> steppable =
                all.pins().stream().filter(Pin.Pinned.class::isInstance).toList();
        List<Pin> chosen = IntStream.range(0, steppable.isEmpty() ? 0 : 2)
                .mapToObj(side -> Optional.ofNullable(picked.get(side))
                        .filter(steppable::contains)
                        .orElse(steppable.get(side * (steppable.size() - 1))))
                .toList();
        pair.set(chosen);
        Map<Pin, String> names = new HashMap<>();
        chosen.forEach(pin -> names.put(pin, name(pin)));
        List<Laboratory> built = Stream.concat(
                        session.board().pair().get().values().stream(), session.experiment().lab().get().stream())
                .toList();
        runner.submit(
                () -> {
                    Map<String, Laboratory> labs = new LinkedHashMap<>();
                    chosen.stream().distinct().forEach(pin -> {
                        Experiment e = ((Pin.Pinned) pin).experiment();
                        String name = requireNonNull(names.get(pin));
                        labs.put(
                                name + (labs.containsKey(name) ? ", second" : ""),
                                built.stream()
                                        .filter(lab -> lab.experiment().equals(e)
                                                && !lab.setup().problem().isOutdated())
                                        .findFirst()
                                        .orElseGet(() -> Laboratory.of(e, null)));
                    });
                    return labs;
                },
                session.board().pair()::set);
    }
}
