package mgx.experiment.diagnosis;

import java.util.ArrayList;
import java.util.List;
import mgx.experiment.run.Setup;
import mgx.numerics.cycle.State;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.grid.Norm;
import mgx.numerics.grid.Space;

/** The residuals of a method in all norms at once. It keeps the last method's, since each convention asks for them. */
final class NormRun {
    /** The norms that are not multiples of each other. */
    enum Shape {
        EUCLIDEAN("the Euclidean norm"),
        MAXIMUM("the maximum norm"),
        SUM("the sum of the absolute values"),
        SQUARES("the sum of the squares");

        final String words;

        Shape(String words) {
            this.words = words;
        }

        double of(Space space, double[] v) {
            return switch (this) {
                case EUCLIDEAN -> Norm.EUCLIDEAN.of(space, v);
                case MAXIMUM -> Arithmetic.largest(v);
                case SUM ->
                    space.unknowns().stream()
                            .mapToDouble(node -> Math.abs(v[node]))
                            .sum();
                case SQUARES -> Math.pow(Norm.EUCLIDEAN.of(space, v), 2);
            };
        }
    }

    /** A computed residual is wrong by up to this many roundings of its largest term. */
    private static final double ROUNDINGS = 30;

    private final double[] start;
    private final List<double[]> residuals = new ArrayList<>();
    private final List<Double> noises = new ArrayList<>();
    private Setup method;
    private State state;

    NormRun(Setup intended) {
        start = intended.firstGuess();
        method = intended;
        state = intended.start();
    }

    private void reach(Setup wanted, int cycle) {
        if (!wanted.equals(method)) {
            method = wanted;
            state = wanted.solver().start(start.clone(), wanted.problem().f());
            residuals.clear();
            noises.clear();
        }
        while (residuals.size() <= cycle) {
            double peak = Arithmetic.largest(state.outer().u);
            if (!residuals.isEmpty()) {
                method.solver().advance(state, residuals.size());
            }
            peak = Math.max(peak, Arithmetic.largest(state.outer().u));
            residuals.add(method.problem().operator().residual(state.outer().u, state.outer().f));
            noises.add(ROUNDINGS * Math.ulp(peak) * method.problem().operator().norm());
        }
    }

    double norm(Setup wanted, Shape shape, int cycle) {
        reach(wanted, cycle);
        return shape.of(wanted.space(), residuals.get(cycle));
    }

    /** How much of that norm may be round-off. */
    double noise(Setup wanted, Shape shape, int cycle) {
        reach(wanted, cycle);
        double[] larger = residuals.get(cycle).clone();
        double noise = noises.get(cycle);
        wanted.space().unknowns().forEach(node -> larger[node] = Math.abs(larger[node]) + noise);
        return shape.of(wanted.space(), larger) - norm(wanted, shape, cycle);
    }
}
