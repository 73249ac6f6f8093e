package mgx.experiment.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgx.experiment.file.Table;
import mgx.numerics.Numbers;

/** The outcomes of a sweep, which fill in as they arrive. */
public final class Results {
    private final Sweep sweep;
    private final Map<Integer, Outcome> outcomes = new ConcurrentHashMap<>();

    public Results(Sweep sweep) {
        this.sweep = sweep;
    }

    void put(int point, Outcome outcome) {
        outcomes.put(point, outcome);
    }

    public Sweep sweep() {
        return sweep;
    }

    public int done() {
        return outcomes.size();
    }

    public Optional<Outcome> outcome(int point) {
        return Optional.ofNullable(outcomes.get(point));
    }

    public Optional<Outcome.Measured> measured(int point) {
        return outcome(point).filter(Outcome.Measured.class::isInstance).map(Outcome.Measured.class::cast);
    }

    public double value(int point) {
        return outcome(point).map(outcome -> outcome.value(sweep.metric())).orElse(Double.NaN);
    }

    public boolean diverges(int point) {
        return measured(point).filter(Outcome.Measured::diverges).isPresent();
    }

    public Optional<Integer> best() {
        return IntStream.range(0, sweep.size())
                .filter(point -> Double.isFinite(value(point)) && !diverges(point))
                .boxed()
                .min(Comparator.comparingDouble(this::value));
    }

    /** The reasons why some settings did not run, each once. */
    public List<String> refusals() {
        return IntStream.range(0, sweep.size())
                .mapToObj(point -> outcomes.get(point) instanceof Outcome.Refused refused ? refused.reason() : "")
                .filter(reason -> !reason.isEmpty())
                .distinct()
                .toList();
    }

    public String describe(int point) {
        String result = outcome(point)
                .map(outcome -> outcome instanceof Outcome.Refused refused
                        ? refused.reason()
                        : diverges(point)
                                ? "diverges"
                                : Double.isNaN(value(point))
                                        ? "does not reach the tolerance"
                                        : sweep.metric() == Metric.CONVERGENCE_FACTOR
                                                ? Numbers.factor(value(point))
                                                : Numbers.brief(value(point)))
                .orElse("not yet computed");
        return sweep.describe(point) + ": " + result;
    }

    public Table table() {
        List<String> columns = Stream.concat(
                        sweep.variations().stream().map(Variation::key),
                        Stream.of(
                                "convergence_factor",
                                "two_grid_factor",
                                "observed_factor",
                                "work_per_digit",
                                "iterations",
                                "work_units",
                                "total_error",
                                "status"))
                .toList();
        return Table.of(columns, IntStream.range(0, sweep.size()).filter(outcomes::containsKey), point -> {
            List<Object> row = new ArrayList<>();
            IntStream.range(0, sweep.variations().size())
                    .forEach(k -> row.add(sweep.setting(point, k).value()));
            measured(point)
                    .ifPresentOrElse(
                            m -> Collections.addAll(
                                    row,
                                    m.radius(),
                                    m.predicted(),
                                    m.observed(),
                                    m.value(Metric.WORK_PER_DIGIT),
                                    m.last().iteration(),
                                    m.last().work(),
                                    m.last().totalError(),
                                    m.status().key()),
                            () -> {
                                row.addAll(Collections.nCopies(7, Double.NaN));
                                row.add("refused");
                            });
            return row;
        });
    }
}
