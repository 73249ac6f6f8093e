package mgx;

import java.util.stream.IntStream;
import mgx.experiment.Experiment;
import mgx.experiment.Keys;
import mgx.experiment.Parameter;
import mgx.experiment.run.Run;
import mgx.experiment.run.Setup;
import mgx.numerics.grid.Space;
import mgx.numerics.problem.Source;

/** Experiments written on one line, for tests. */
public final class Experiments {
    public static final String TEXTBOOK =
            "dimension=2 rhs=2*((1-6*x^2)*y^2*(1-y^2)+(1-6*y^2)*x^2*(1-x^2)) exact=(x^2-x^4)*(y^4-y^2) ";

    private Experiments() {}

    /** Reads pairs such as {@code cells=32 smoother=red-black}; the table in front of a key may be left out. */
    public static Experiment of(String pairs) {
        Experiment experiment = Experiment.DEFAULT;
        for (String pair : pairs.strip().split("\\s+", -1)) {
            if (pair.isEmpty()) {
                continue;
            }
            String[] parts = pair.split("=", 2);
            Parameter<?> key = Keys.ALL.stream()
                    .filter(p -> p.name().equals(parts[0]))
                    .findFirst()
                    .orElseGet(() -> Keys.named(parts[0]));
            experiment = key.parseInto(experiment, parts[1]);
        }
        return experiment;
    }

    public static Setup setup(String pairs) {
        return Setup.of(of(pairs));
    }

    public static Run run(String pairs) {
        return Run.of(setup(pairs));
    }

    public static double[] noise(Space space, long seed) {
        return Source.Uniform.NOISE.sample(space, "test", seed);
    }

    public static double distance(double[] a, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(k -> Math.abs(a[k] - b[k]))
                .max()
                .orElseThrow();
    }
}
