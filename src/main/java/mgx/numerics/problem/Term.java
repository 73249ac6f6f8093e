package mgx.numerics.problem;

import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import mgx.numerics.Cancellation;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.Spelling;
import mgx.numerics.formula.Formula;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Parallel;
import mgx.numerics.grid.Space;
import mgx.numerics.grid.Unknowns;

/** A formula of the problem with the key it came from, so that a bad value can be reported with its key and its point. */
public record Term(String key, Formula formula, Sign sign) {
    /** The values that a term may take, all of them finite. */
    public enum Sign {
        ANY("finite"),

        POSITIVE("finite and positive");

        private final String words;

        Sign(String words) {
            this.words = words;
        }
    }

    public double at(Space space, double x, double y) {
        return checked(formula.at(x, y), space, x, y);
    }

    public double at(Space space, int node) {
        return at(space, space.x(node), space.y(node));
    }

    /** Writes its values at the unknowns. */
    public void sample(Space space, double[] values) {
        if (!(space instanceof Grid grid) || grid.dimension() == 1) {
            space.unknowns().forEach(node -> values[node] = at(space, node));
            return;
        }
        double[] xs = IntStream.range(0, grid.stride()).mapToDouble(grid::x).toArray();
        Unknowns unknowns = grid.unknowns();
        Parallel.forRange(unknowns.runs(), unknowns.count(), (first, end) -> {
            DoubleFunction<double[]> rows = formula.rows(xs);
            for (int run = first; run < end; run++) {
                Cancellation.check();
                int origin = unknowns.start(run) - grid.x().first();
                double y = grid.y(origin);
                double[] row = rows.apply(y);
                for (int i = grid.x().first(), last = grid.x().last(); i <= last; i++) {
                    values[origin + i] = checked(row[i], grid, xs[i], y);
                }
            }
        });
    }

    private double checked(double value, Space space, double x, double y) {
        if (Double.isFinite(value) && (sign == Sign.ANY || value > 0)) {
            return value;
        }
        throw new InputException(
                key,
                Spelling.quote(formula.text()) + " is " + Numbers.brief(value) + " at " + space.place(x, y)
                        + ". It must be " + sign.words + ".");
    }
}
