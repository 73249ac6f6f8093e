package mgx.experiment.calculation;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import mgx.numerics.grid.Graph;
import mgx.numerics.operator.Operator;

/**
 * The equation of one vertex. On a grid or a mesh it is multiplied by h², which leaves the plain numbers of the stencil.
 *
 * @param unit h², or 1 for a bare matrix
 * @param entries the entries of A times the unit, by their column
 */
record Row(int node, double unit, Map<Integer, Double> entries) {
    /** Assembly leaves round-off where an entry is zero. */
    private static final double ABSENT = 1e-14;

    static Row of(Operator a, int node) {
        double h = a.space().spacing();
        double unit = a.space() instanceof Graph ? 1 : h * h;
        Map<Integer, Double> entries = new TreeMap<>();
        a.forEachEntry(node, (column, value) -> {
            if (Math.abs(value) > ABSENT * Math.abs(a.diagonal(node))) {
                entries.put(column, unit * value);
            }
        });
        return new Row(node, unit, entries);
    }

    double diagonal() {
        return entries.getOrDefault(node, 0.0);
    }

    /** The unit in LaTeX. */
    String unitSymbol() {
        return unit == 1 ? "" : "h^2";
    }

    /** The entries times the values of a vector. */
    List<Term> times(IntFunction<Entry> vector) {
        return entries.entrySet().stream()
                .map(entry -> Term.weighted(entry.getValue(), vector.apply(entry.getKey())))
                .toList();
    }
}
