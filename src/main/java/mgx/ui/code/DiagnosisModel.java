package mgx.ui.code;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import mgx.experiment.Experiment;
import mgx.experiment.MethodKeys;
import mgx.experiment.diagnosis.Contrast;
import mgx.experiment.diagnosis.Diagnosis;
import mgx.experiment.diagnosis.Evidence;
import mgx.experiment.diagnosis.Example;
import mgx.experiment.diagnosis.Parting;
import mgx.experiment.file.NumberArray;
import mgx.figure.catalog.Tab;
import mgx.figure.compare.ContrastFigure;
import mgx.figure.cycle.AlgorithmFigure;
import mgx.figure.paint.Figure;
import mgx.figure.smoothing.SpectrumFigure;
import mgx.numerics.cycle.Action;
import mgx.ui.model.Session;
import mgx.ui.model.Worker;

/** The student's numbers, and their diagnosis. It follows the experiment while its page is shown. */
final class DiagnosisModel {
    /** What the page shows. */
    sealed interface Report {}

    /** There is no diagnosis, for this reason. */
    record Waiting(String reason, boolean fault) implements Report {}

    /** The second figure is the algorithm with the faulty lines, or the modes of a difference that has no known cause. */
    record Done(Diagnosis diagnosis, long parting, Figure contrast, String secondTitle, Optional<Figure> second)
            implements Report {}

    private final Session session;
    private final Worker worker;
    private final ObjectProperty<Map<Slot, Given>> given = new SimpleObjectProperty<>(Map.of());
    private final ObjectProperty<Report> report = new SimpleObjectProperty<>(new Waiting("", false));
    private final DoubleProperty progress = new SimpleDoubleProperty();
    private int examples;
    private boolean outdated;

    DiagnosisModel(Session session) {
        this.session = session;
        worker = new Worker(session.threads(), fault -> report.set(new Waiting(fault.describe(), true)));
        given.subscribe(() -> restart());
        session.experiment().current().subscribe((before, now) -> restart());
        session.screen().tab().subscribe((before, now) -> {
            if (now == Tab.DIAGNOSE && outdated) {
                restart();
            }
        });
    }

    ReadOnlyObjectProperty<Map<Slot, Given>> given() {
        return given;
    }

    ReadOnlyObjectProperty<Report> report() {
        return report;
    }

    ReadOnlyDoubleProperty progress() {
        return progress;
    }

    ReadOnlyBooleanProperty busy() {
        return worker.busy();
    }

    /** A history takes the place of the vectors, and the other way round. The student's own numbers end an example. */
    void put(Slot slot, Given numbers) {
        Map<Slot, Given> next = new HashMap<>(given.get());
        next.keySet().removeIf(other -> (other == Slot.HISTORY) != (slot == Slot.HISTORY));
        next.values()
                .removeIf(other ->
                        other.text().isPresent() && other.name().toString().startsWith("Example"));
        next.put(slot, numbers);
        given.set(Map.copyOf(next));
    }

    /** Files whose names say nothing fill the free slots, in the order of their names. */
    void putAll(List<Path> files) {
        files.forEach(file -> Slot.named(file).ifPresent(slot -> put(slot, Given.file(file))));
        for (Path file : files.stream()
                .filter(file -> Slot.named(file).isEmpty())
                .sorted()
                .toList()) {
            Slot free = Stream.of(Slot.BEFORE, Slot.AFTER)
                    .filter(slot -> !given.get().containsKey(slot))
                    .findFirst()
                    .orElse(Slot.AFTER_TWO);
            put(free, Given.file(file));
        }
    }

    void clear(Slot slot) {
        Map<Slot, Given> next = new HashMap<>(given.get());
        next.remove(slot);
        given.set(Map.copyOf(next));
    }

    void example() {
        Experiment e = session.experiment().get();
        int number = examples++;
        String name = "Example " + examples;
        worker.submit(
                () -> Example.of(e, number),
                example -> given.set(Map.of(
                        Slot.BEFORE, Given.text(name, example.before()),
                        Slot.AFTER, Given.text(name, example.afterOne()),
                        Slot.AFTER_TWO, Given.text(name, example.afterTwo()))));
    }

    void cancel() {
        worker.cancel();
        report.set(new Waiting("The search was cancelled.", false));
    }

    void restart() {
        Map<Slot, Given> numbers = given.get();
        outdated = session.screen().tab().get() != Tab.DIAGNOSE;
        worker.cancel();
        if (!numbers.containsKey(Slot.HISTORY)
                && !(numbers.containsKey(Slot.BEFORE) && numbers.containsKey(Slot.AFTER))) {
            Slot missing = numbers.containsKey(Slot.BEFORE) ? Slot.AFTER : Slot.BEFORE;
            report.set(new Waiting(numbers.isEmpty() ? "" : "Now give \"" + missing.label + "\".", false));
        } else if (!outdated) {
            Experiment e = session.experiment().get();
            progress.set(0);
            report.set(new Waiting("Searching…", false));
            worker.submit(
                    () -> drawn(Diagnosis.of(
                            e, evidence(numbers), share -> session.threads().onWindow(() -> progress.set(share)))),
                    report::set);
        }
    }

    private static Evidence evidence(Map<Slot, Given> numbers) {
        Given history = numbers.get(Slot.HISTORY);
        if (history != null) {
            return history.norms();
        }
        Function<Slot, Optional<NumberArray>> read =
                slot -> Optional.ofNullable(numbers.get(slot)).map(some -> some.vector(slot));
        return new Evidence.Iterates(
                read.apply(Slot.BEFORE).orElseThrow(),
                Stream.of(Slot.AFTER, Slot.AFTER_TWO)
                        .flatMap(slot -> read.apply(slot).stream())
                        .toList(),
                read.apply(Slot.RHS));
    }

    private static Done drawn(Diagnosis found) {
        Figure contrast = ContrastFigure.of(found.contrast(), found.outcome() == Diagnosis.Outcome.MATCHES);
        if (found.outcome() == Diagnosis.Outcome.EXPLAINED) {
            List<Action> lines = found.causes().stream()
                    .flatMap(cause -> cause.lines().stream())
                    .toList();
            return new Done(
                    found,
                    Parting.of(found.theirs(), found.intended()),
                    contrast,
                    "The right algorithm",
                    Optional.of(new AlgorithmFigure(MethodKeys.cycle(found.intended()), lines)));
        }
        if (found.outcome() == Diagnosis.Outcome.UNEXPLAINED
                && found.contrast() instanceof Contrast.OfVectors vectors) {
            return new Done(
                    found,
                    0,
                    contrast,
                    "Modes of the difference",
                    vectors.spectrum().map(SpectrumFigure::new));
        }
        return new Done(found, 0, contrast, "", Optional.empty());
    }
}
