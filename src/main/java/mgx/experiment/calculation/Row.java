package mgx.experiment.calculation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import mgx.experiment.timeline.Snapshot;
import mgx.numerics.Numbers;
import mgx.numerics.grid.EdgeGrid;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Space;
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
        double unit = a.space().hasGeometry() ? h * h : 1;
        Map<Integer, Double> entries = new TreeMap<>();
        a.forEachEntry(node, (column, value) -> {
            if (Math.abs(value) > ABSENT * Math.abs(a.diagonal(node))) {
                entries.put(column, unit * value);
            }
        });
        return new Row(node, unit, entries);
    }

    /** g at a vertex, if the level's equation has one. */
    static Optional<Entry> nonlinearTerm(Snapshot state, int level, int node) {
        Entry u = Entry.of("u", level, state.approximation(), node);
        return state.operator()
                .nonlinear()
                .map(n -> new Entry("g(" + u.latex() + ")", level, node, n.term(node, u.value())));
    }

    double diagonal() {
        return entries.getOrDefault(node, 0.0);
    }

    /** A sentence that gives the h of a grid. Other spaces have none to give. */
    static String spacing(Space space) {
        if (space instanceof EdgeGrid edges) {
            return spacing(edges.grid());
        }
        if (!(space instanceof Grid grid)) {
            return "";
        }
        double cells = 1 / grid.spacing();
        String h = cells > 1 && Math.abs(cells - Math.rint(cells)) < 1e-9 * cells
                ? "1/" + Math.round(cells)
                : Numbers.brief(grid.spacing());
        boolean square = grid.axes().allMatch(axis -> axis.spacing() == grid.spacing());
        return "On this level " + (square ? "" : "the smaller spacing is ") + "h = " + h + ".";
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
