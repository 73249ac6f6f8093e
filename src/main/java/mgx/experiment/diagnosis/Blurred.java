package mgx.experiment.diagnosis;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/** A vector that was read from a file, with the amount by which each entry may have been rounded. */
record Blurred(double[] values, double[] rounding) {
    static Blurred exact(double[] values) {
        return new Blurred(values, new double[values.length]);
    }

    Blurred times(double factor) {
        return new Blurred(
                DoubleStream.of(values).map(value -> factor * value).toArray(),
                DoubleStream.of(rounding).map(value -> Math.abs(factor) * value).toArray());
    }

    /** Other values that might have been written the same. */
    double[] shaken(SplittableRandom random) {
        double[] shaken = values.clone();
        for (int node = 0; node < shaken.length; node++) {
            shaken[node] += random.nextBoolean() ? rounding[node] : -rounding[node];
        }
        return shaken;
    }
}
