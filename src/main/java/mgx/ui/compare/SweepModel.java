package mgx.ui.compare;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import mgx.experiment.AdaptiveKeys;
import mgx.experiment.FileType;
import mgx.experiment.GridKeys;
import mgx.experiment.Keys;
import mgx.experiment.MethodKeys;
import mgx.experiment.Parameter;
import mgx.experiment.ProblemKeys;
import mgx.experiment.ValueType;
import mgx.experiment.edit.StandardLoad;
import mgx.experiment.study.Metric;
import mgx.experiment.study.Results;
import mgx.experiment.study.Study;
import mgx.experiment.study.Sweep;
import mgx.experiment.study.Variation;
import mgx.figure.catalog.Tab;
import mgx.figure.compare.SweepCurves;
import mgx.numerics.Choice;
import mgx.numerics.InputException;
import mgx.ui.model.Session;

/** The form of a sweep. The sweep follows it, and the experiment, with no button to press. */
final class SweepModel {
    private static final Map<Parameter<?>, String> RANGES = Map.ofEntries(
            Map.entry(MethodKeys.WEIGHT, "0.1:1.2:0.025"),
            Map.entry(MethodKeys.PRE, "0:4:1"),
            Map.entry(MethodKeys.POST, "0:4:1"),
            Map.entry(MethodKeys.LEVELS, "2:6:1"),
            Map.entry(MethodKeys.COARSEST_SWEEPS, "1:64:x2"),
            Map.entry(MethodKeys.STRENGTH, "0.1:0.9:0.1"),
            Map.entry(AdaptiveKeys.MARKING, "0.2:0.7:0.1"),
            Map.entry(ProblemKeys.CELLS, "8:128:x2"),
            Map.entry(GridKeys.CELLS_Y, "8:128:x2"),
            Map.entry(GridKeys.X_RANGE, "[0, 1], [0, 2], [0, 4]"),
            Map.entry(GridKeys.Y_RANGE, "[0, 1], [0, 2], [0, 4]"),
            Map.entry(ProblemKeys.REFINEMENTS, "1:5:1"),
            Map.entry(ProblemKeys.COEFFICIENT_X, "0.001:1000:x10"),
            Map.entry(ProblemKeys.REACTION, "1:1e6:x10"));

    /** The keys that can be varied. */
    static final List<Parameter<?>> KEYS = Stream.concat(
                    Stream.of(MethodKeys.WEIGHT),
                    Keys.ALL.stream()
                            .filter(key -> !key.equals(Keys.TITLE)
                                    && !key.equals(AdaptiveKeys.MARKED)
                                    && !(key.type() instanceof FileType)))
            .distinct()
            .toList();

    /** One axis: a key, or none, and the text of its values. */
    record Range(Optional<Parameter<?>> key, String values) {
        static Range usual(Optional<Parameter<?>> key) {
            return new Range(
                    key,
                    key.map(k -> k.type() instanceof ValueType.OneOf<?> one
                                    ? one.choices().stream().map(Choice::key).collect(joining(", "))
                                    : RANGES.getOrDefault(
                                            k,
                                            k.type() instanceof ValueType.Flag
                                                    ? "false, true"
                                                    : k.type() instanceof ValueType.Real ? "1e-12:1e-2:x100" : "1, 2"))
                            .orElse(""));
        }
    }

    final List<ObjectProperty<Range>> ranges = List.of(
            new SimpleObjectProperty<>(Range.usual(Optional.of(MethodKeys.WEIGHT))),
            new SimpleObjectProperty<>(Range.usual(Optional.empty())));
    final ObjectProperty<Metric> metric = new SimpleObjectProperty<>(Metric.CONVERGENCE_FACTOR);
    final StringProperty fault = new SimpleStringProperty("");
    final ComputationModel computation;
    private final Session session;

    SweepModel(Session session) {
        this.session = session;
        this.computation = new ComputationModel(session, Tab.SWEEP);
        Stream.<ObservableValue<?>>of(
                        ranges.get(0),
                        ranges.get(1),
                        metric,
                        session.experiment().current())
                .forEach(source -> source.subscribe((before, now) -> update()));
        update();
    }

    /** The standard load follows each setting, as it follows the panel, so that its exact solution stays true. */
    private Variation withLoad(Parameter<?> key, Variation variation) {
        return new Variation(
                variation.key(),
                variation.label(),
                variation.settings().stream()
                        .map(setting -> new Variation.Setting(
                                setting.value(),
                                e -> StandardLoad.following(
                                        e, key, setting.change().apply(e))))
                        .toList());
    }

    private void update() {
        try {
            Sweep sweep = new Sweep(
                    session.experiment().get(),
                    ranges.stream()
                            .map(ObjectProperty::get)
                            .flatMap(range ->
                                    range.key().map(key -> withLoad(key, Variation.of(key, range.values()))).stream())
                            .toList(),
                    metric.get());
            fault.set("");
            computation.start(job(sweep, Optional.empty()));
        } catch (InputException refusal) {
            fault.set(refusal.reason());
        }
    }

    static ComputationModel.Job job(Sweep sweep, Optional<Study> study) {
        return reports -> {
            Consumer<Results> report = results -> reports.accept(new ComputationModel.Report(
                    SweepCurves.of(results, study), (double) results.done() / sweep.size()));
            report.accept(sweep.run(report));
        };
    }
}
