package mgx.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import mgx.numerics.Numbers;

/** Repeated measurements. */
final class Samples {
    private final List<Double> values = new ArrayList<>();

    static Samples of(int count, DoubleSupplier measurement) {
        Samples samples = new Samples();
        IntStream.range(0, count).forEach(k -> samples.add(measurement.getAsDouble()));
        return samples;
    }

    static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) * 1e-9;
    }

    static void print(String format, Object... arguments) {
        System.out.println(String.format(Locale.ROOT, format, arguments));
    }

    void add(double value) {
        values.add(value);
    }

    double quantile(double share) {
        return values.stream().sorted().toList().get((int) Math.round(share * (values.size() - 1)));
    }

    double median() {
        return quantile(0.5);
    }

    double shareWithin(double limit) {
        return (double) values.stream().filter(value -> value <= limit).count() / values.size();
    }

    @Override
    public String toString() {
        return Numbers.brief(median()) + " (" + Numbers.brief(quantile(0)) + " to " + Numbers.brief(quantile(1)) + ")";
    }
}
