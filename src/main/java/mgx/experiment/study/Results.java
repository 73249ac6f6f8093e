package mgx.experiment.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgx.experiment.file.Table;
import mgx.numerics.Numbers;
import mgx.numerics.Spelling;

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

    private String flaw(int point) {
        return measured(point).map(Outcome.Measured::flaw).orElse("");
    }

    /** Names the best setting, or says why there is none. */
    public String summary() {
        List<Integer> flawed = IntStream.range(0, sweep.size())
                .filter(point -> !flaw(point).isEmpty() && !diverges(point))
                .boxed()
                .toList();
        if (best().isEmpty()) {
            return flawed.isEmpty()
                    ? "No setting converges."
                    : "No setting counts as best. " + describe(flawed.get(0)) + ".";
        }
        int best = best().get();
        String metric = sweep.metric().label().toLowerCase(Locale.ROOT);
        if (sweep.size() > 1 && IntStream.range(0, sweep.size()).allMatch(point -> value(point) == value(best))) {
            return "All settings are equal in " + metric + ": " + result(best) + ".";
        }
        List<String> lower = flawed.stream()
                .filter(point -> value(point) <= value(best))
                .map(point -> sweep.describe(point) + " (" + flaw(point) + ")")
                .toList();
        return "Best is " + describe(best) + " (" + metric + ")."
                + (lower.isEmpty() ? "" : " Not counted: " + Spelling.firstFew(lower) + ".");
    }

    public List<String> notes(int point) {
        return outcomes.get(point) instanceof Outcome.Refused refused
                ? List.of(refused.reason())
                : measured(point).map(Outcome.Measured::notes).orElse(List.of());
    }

    /** The notes of the rows that ran, each once, after the settings that it is about. */
    public List<String> notes() {
        Map<String, List<String>> settings = new LinkedHashMap<>();
        for (int point = 0; point < sweep.size(); point++) {
            for (String note : measured(point).map(Outcome.Measured::notes).orElse(List.of())) {
                settings.computeIfAbsent(note, unused -> new ArrayList<>()).add(sweep.describe(point));
            }
        }
        return settings.entrySet().stream()
                .map(note -> (note.getValue().size() == sweep.size() ? "" : Spelling.firstFew(note.getValue()) + ": ")
                        + note.getKey())
                .toList();
    }

    /** The least value of the rows that neither fail nor dodge the task. */
    public Optional<Integer> best() {
        return IntStream.range(0, sweep.size())
                .filter(point -> Double.isFinite(value(point))
                        && !diverges(point)
                        && flaw(point).isEmpty())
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
        return sweep.describe(point) + ": " + result(point);
    }

    private String result(int point) {
        if (outcomes.get(point) instanceof Outcome.Refused refused) {
            return refused.reason();
        }
        if (outcome(point).isEmpty()) {
            return "not yet computed";
        }
        if (diverges(point)) {
            return "diverges";
        }
        double value = value(point);
        if (Double.isNaN(value)) {
            return flaw(point).isEmpty() ? "does not reach the tolerance" : flaw(point);
        }
        String number = sweep.metric() == Metric.CONVERGENCE_FACTOR ? Numbers.factor(value) : Numbers.brief(value);
        return flaw(point).isEmpty() ? number : number + " (" + flaw(point) + ")";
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
