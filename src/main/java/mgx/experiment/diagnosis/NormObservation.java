package mgx.experiment.diagnosis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import mgx.experiment.Experiment;
import mgx.experiment.file.ResidualFile;
import mgx.experiment.run.Setup;
import mgx.numerics.Numbers;
import mgx.numerics.grid.Norm;
import mgx.numerics.grid.Space;

/**
 * A history of residuals. Only the ratios of its values are compared, so its scale does not matter.
 *
 * @param first the cycle after which its first value was taken
 */
record NormObservation(NormRun run, NormRun.Shape shape, int first, double[] values, Rounding rounding)
        implements Observation {
    private static final int MOST_VALUES = 40;
    private static final int FITTED_RATIOS = 3;

    static List<Observation> all(Setup intended, Evidence.Norms data) {
        NormRun run = new NormRun(intended);
        List<Observation> all = new ArrayList<>();
        for (ResidualFile.History history : data.histories()) {
            double[] values = history.residuals().stream()
                    .limit(MOST_VALUES)
                    .mapToDouble(Double::doubleValue)
                    .toArray();
            for (int first = 0; first <= 1; first++) {
                for (NormRun.Shape shape : NormRun.Shape.values()) {
                    all.add(new NormObservation(run, shape, first, values, Rounding.of(values)));
                }
            }
        }
        return all;
    }

    /** What our norms have to be multiplied by. */
    private double scale(Setup method) {
        return values[0] / run.norm(method, shape, first);
    }

    private double ours(Setup method, int k) {
        return scale(method) * run.norm(method, shape, first + k);
    }

    @Override
    public double[] misfit(Setup method) {
        return IntStream.rangeClosed(1, Math.min(FITTED_RATIOS, values.length - 1))
                .filter(k -> values[k] > 0)
                .mapToDouble(k -> Math.log(ours(method, k) / values[k]))
                .toArray();
    }

    @Override
    public boolean fits(Setup method) {
        // A first value that is mere round-off would let every history fit.
        double blur = run.noise(method, shape, first) / run.norm(method, shape, first);
        if (!(blur < 1e-3)) {
            return false;
        }
        for (int k = 1; k < values.length; k++) {
            double ours = ours(method, k);
            double allowed = rounding.at(values[k])
                    + values[k] * (blur + rounding.at(values[0]) / values[0])
                    + scale(method) * run.noise(method, shape, first + k);
            if (!Double.isFinite(allowed) || !(Math.abs(ours - values[k]) <= allowed)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public double mismatch(Setup method) {
        double worst = 0;
        for (int k = 1; k < values.length; k++) {
            double ours = ours(method, k);
            double larger = Math.max(ours, values[k]);
            // Round-off differs between any two programs.
            if (k == 1 || larger > 1000 * scale(method) * run.noise(method, shape, first + k)) {
                worst = Math.max(worst, larger > 0 ? Math.abs(ours - values[k]) / larger : 0);
            }
        }
        return worst;
    }

    @Override
    public boolean supportsFitting() {
        return values.length > FITTED_RATIOS;
    }

    @Override
    public List<String> conventions(Setup method) {
        List<String> remarks = new ArrayList<>();
        if (first > 0) {
            remarks.add("Your history starts after the first cycle. Ours starts with the first guess.");
        }
        scaleInWords(method).ifPresent(words -> remarks.add("Your values are " + words + "."));
        return remarks;
    }

    /** It is empty for the norm that the experiment names. */
    private Optional<String> scaleInWords(Setup method) {
        Space space = method.space();
        Map<String, Double> known = new LinkedHashMap<>();
        known.put(shape.words + " of the residual", 1.0);
        if (shape == NormRun.Shape.EUCLIDEAN) {
            known.put("the L² norm of the residual", Math.sqrt(space.volume()));
            known.put(
                    "the root mean square of the residual",
                    1 / Math.sqrt(space.unknowns().count()));
            known.put("the root mean square of the residual, with the boundary", 1 / Math.sqrt(space.size()));
        }
        double squared = Math.pow(space.spacing(), 2);
        for (Map.Entry<String, Double> plain : List.copyOf(known.entrySet())) {
            known.put(plain.getKey() + ", times h²", plain.getValue() * squared);
        }
        known.put(shape.words + " of the residual, relative to the first", 1 / run.norm(method, shape, 0));
        known.put(
                shape.words + " of the residual, relative to that of f",
                1 / shape.of(space, method.problem().f()));
        double scale = scale(method);
        double tolerance = 2 * rounding.at(values[0]) / values[0] + 1e-9;
        double ownScale = method.norm() == Norm.L2 ? Math.sqrt(space.volume()) : 1;
        NormRun.Shape ownShape = method.norm() == Norm.MAXIMUM ? NormRun.Shape.MAXIMUM : NormRun.Shape.EUCLIDEAN;
        if (shape == ownShape && Math.abs(scale / ownScale - 1) <= tolerance) {
            return Optional.empty();
        }
        return known.entrySet().stream()
                .filter(entry -> Math.abs(scale / entry.getValue() - 1) <= tolerance)
                .map(Map.Entry::getKey)
                .findFirst()
                .or(() -> Optional.of(Numbers.brief(scale) + " times " + shape.words + " of our residual"));
    }

    @Override
    public Contrast contrast(Setup method) {
        return new Contrast.OfNorms(
                first,
                values,
                IntStream.range(0, values.length)
                        .mapToDouble(k -> ours(method, k))
                        .toArray());
    }

    @Override
    public Experiment posed(Experiment e) {
        return e;
    }
}
