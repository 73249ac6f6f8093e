package mgx.experiment.edit;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mgx.experiment.Experiment;
import mgx.experiment.ProblemKeys;
import mgx.experiment.timeline.Field;
import mgx.numerics.Numbers;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Modes;
import mgx.numerics.problem.Source;

/** A first error or a load while it is being drawn, as a curve, with a brush, or by its modes. */
public final class Sketch {
    /** A pointer that drags a node up and down may stray this far sideways, in cells. */
    private static final double TREMBLE = 0.1;

    private static final int MOST_TERMS = 24;
    private static final int MOST_PER_SIDE = 256;
    private static final double BRUSH = 0.05;

    private final Experiment base;
    private final Function<Source, Experiment> result;
    private final Grid grid;
    private final double[] values;

    /** How near the pointer has come to each node, in cells. */
    private final Map<Integer, Double> closest = new HashMap<>();

    public Sketch(Experiment base, Field error) {
        this(base, error, drawn -> FirstError.set(base, drawn));
    }

    /** An exact solution belongs to the old load, and goes with it. */
    public static Sketch ofLoad(Experiment base, Field load) {
        return new Sketch(base, load, drawn -> base.without(ProblemKeys.EXACT).with(ProblemKeys.RHS, drawn));
    }

    /** A very fine grid is drawn on a coarser one, from which it is interpolated. */
    private Sketch(Experiment base, Field start, Function<Source, Experiment> result) {
        this.result = result;
        Grid fine = (Grid) start.space();
        int most = fine.size() <= Source.Table.MOST_VALUES
                ? Integer.MAX_VALUE
                : (int) Math.pow(MOST_PER_SIDE, 2.0 / fine.dimension());
        this.base = base;
        this.grid = fine.with(axis -> axis.resized(Math.min(most, axis.cells())));
        this.values = grid.vector();
        grid.unknowns().forEach(node -> values[node] = start.values()[fine.nearestUnknown(grid.x(node), grid.y(node))]);
    }

    /** A straight piece of the curve. A node keeps the height at which the pointer crossed it, or came nearest to it. */
    public Experiment line(double fromX, double fromValue, double toX, double toValue) {
        double from = place(fromX);
        double to = place(toX);
        for (int i = (int) Math.ceil(Math.min(from, to)); from != to && i <= Math.max(from, to); i++) {
            set(i, fromValue + (toValue - fromValue) * (i - from) / (to - from));
            closest.put(i, 0.0);
        }
        int nearest = (int) Math.round(to);
        double distance = Math.abs(to - nearest);
        if (distance < closest.merge(nearest, distance, Math::min) + TREMBLE) {
            set(nearest, toValue);
        }
        return table(values);
    }

    private void set(int number, double value) {
        int node = grid.x().node(number);
        if (grid.x().isUnknown(node)) {
            values[node] = value;
        }
    }

    /** A point, counted in nodes. It does not wrap around, so a stroke to a periodic end stays short. */
    private double place(double x) {
        double distance = grid.range(Along.X).shareOf(x) * grid.nx();
        return grid.isCellCentred()
                ? Math.max(0, Math.min(grid.nx() - 1, distance - 0.5))
                : Math.max(0, Math.min(grid.nx(), distance));
    }

    /** A stroke of a soft brush in 2D. */
    public Experiment stroke(double fromX, double fromY, double toX, double toY, double value) {
        double radius = grid.axes()
                .mapToDouble(axis -> Math.max(BRUSH * axis.range().length(), 0.6 * axis.spacing()))
                .max()
                .orElseThrow();
        double dx = toX - fromX;
        double dy = toY - fromY;
        grid.unknowns().forEach(node -> {
            double x = grid.x(node) - fromX;
            double y = grid.y(node) - fromY;
            double along = Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy + 1e-30)));
            double squared =
                    ((x - along * dx) * (x - along * dx) + (y - along * dy) * (y - along * dy)) / (radius * radius);
            values[node] += squared > 9 ? 0 : Math.exp(-squared) * (value - values[node]);
        });
        return table(values);
    }

    /** The first error with one amplitude changed. A few modes stay a formula that can be read and edited. */
    public Experiment amplitude(int mode, double amplitude) {
        double[] amplitudes = new Modes(grid).analyze(values);
        amplitudes[Math.min(mode, grid.x().last())] = amplitude;
        double visible = 1e-9 * Arithmetic.largest(amplitudes);
        int[] modes = grid.unknowns().stream()
                .filter(k -> Math.abs(amplitudes[k]) > visible)
                .toArray();
        if (modes.length > MOST_TERMS) {
            return table(new Modes(grid).synthesize(amplitudes));
        }
        String sum = IntStream.of(modes)
                .mapToObj(k -> Numbers.exact(rounded(amplitudes[k], 3)) + "*" + new Modes(grid).formula(k))
                .collect(joining(" + "))
                .replace("+ -", "- ");
        return FirstError.typed(base, sum.isEmpty() ? "0" : sum);
    }

    private Experiment table(double[] drawn) {
        double unit = Math.pow(10, 5 - Math.ceil(Math.log10(Math.max(1e-100, Arithmetic.largest(drawn)))));
        return result.apply(Source.Table.of(
                grid,
                DoubleStream.of(drawn)
                        .map(value -> Math.rint(value * unit) / unit + 0.0)
                        .toArray()));
    }

    private static double rounded(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
    }
}
