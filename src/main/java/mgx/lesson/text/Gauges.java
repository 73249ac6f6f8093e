package mgx.lesson.text;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgx.numerics.InputException;
import mgx.numerics.Spelling;

/** All gauges, by name. On the Smoothing screen those of the run are the smoother's alone. */
public final class Gauges {
    private static final Map<String, Gauge> ALL = Stream.of(RunGauges.all(), TheoryGauges.all(), ElementGauges.all())
            .flatMap(gauges -> gauges)
            .collect(Collectors.toMap(Gauge::name, gauge -> gauge, (first, again) -> first, TreeMap::new));

    private Gauges() {}

    /** Numbered names end in {@code _N}. */
    public static List<String> names() {
        return List.copyOf(ALL.keySet());
    }

    static Optional<Gauge> find(String name) {
        if (name.matches(".*_\\d{1,7}")) {
            int split = name.lastIndexOf('_');
            return Optional.ofNullable(ALL.get(name.substring(0, split) + "_N"))
                    .map(gauge -> gauge.numbered(name, Integer.parseInt(name.substring(split + 1))));
        }
        return Optional.ofNullable(ALL.get(name)).filter(gauge -> !name.endsWith("_N"));
    }

    static Gauge named(String name) {
        return find(name)
                .orElseThrow(() -> new InputException(
                        "Unknown name " + Spelling.quote(name) + ". " + Spelling.advice(name, names())));
    }

    /** NaN beyond the ends, which says that the experiment has no such number. */
    static double entry(double[] values, int k) {
        return k >= 0 && k < values.length ? values[k] : Double.NaN;
    }
}
