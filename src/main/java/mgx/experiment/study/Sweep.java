package mgx.experiment.study;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import mgx.experiment.Experiment;
import mgx.numerics.InputException;

/** An experiment with every combination of some settings. The last variation runs fastest. */
public record Sweep(Experiment base, List<Variation> variations, Metric metric) {
    public Sweep {
        double count = variations.stream().mapToDouble(Variation::size).reduce(1, (a, b) -> a * b);
        if (count > Variation.MOST_SETTINGS) {
            throw Variation.tooMany(count);
        }
        if (variations.stream().map(Variation::key).distinct().count() < variations.size()) {
            throw new InputException("The same key is varied twice.");
        }
    }

    public int size() {
        return variations.stream().mapToInt(Variation::size).reduce(1, (a, b) -> a * b);
    }

    /** Which setting of a variation a point of the sweep has. */
    public int index(int point, int variation) {
        int stride = variations.stream()
                .skip(variation + 1L)
                .mapToInt(Variation::size)
                .reduce(1, (a, b) -> a * b);
        return point / stride % variations.get(variation).size();
    }

    public Variation.Setting setting(int point, int variation) {
        return variations.get(variation).settings().get(index(point, variation));
    }

    public Experiment experiment(int point) {
        Experiment e = base;
        for (int k = 0; k < variations.size(); k++) {
            e = setting(point, k).change().apply(e);
        }
        return e;
    }

    public String describe(int point) {
        return IntStream.range(0, variations.size())
                .mapToObj(
                        k -> variations.get(k).label() + " " + setting(point, k).label())
                .collect(joining(", "));
    }

    /** Runs all points. The listener hears of each from the thread that finished it. */
    public Results run(Consumer<Results> listener) {
        List<Experiment> experiments =
                IntStream.range(0, size()).mapToObj(this::experiment).toList();
        boolean withRadius = metric == Metric.CONVERGENCE_FACTOR || metric == Metric.WORK_PER_DIGIT;
        Results results = new Results(this);
        Batch.run(experiments, point -> {
            results.put(point, Outcome.of(experiments.get(point), withRadius));
            listener.accept(results);
        });
        return results;
    }
}
