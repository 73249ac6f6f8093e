package mgx.numerics.operator;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.EdgeGrid;
import mgx.numerics.grid.Grid;

/** The gradients among the fields on edges. They are the null space of the curl. */
public final class Gradients {
    /** They depend on the operator alone, so a change of the smoother's weight does not compute them again. */
    private static final Map<Operator, Hats> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    private Gradients() {}

    /** The gradient g of each hat as a row, and its energy (g, A g). */
    public record Hats(SparseMatrix rows, double[] energies) {}

    public static Hats hatsOf(Operator a) {
        Hats hats = KNOWN.get(a);
        if (hats == null) {
            SparseMatrix rows = ofHats((EdgeGrid) a.space());
            double[] energies = new double[rows.rows()];
            Arrays.setAll(energies, vertex -> energy(a.matrix(), rows, vertex));
            hats = new Hats(rows, energies);
            KNOWN.put(a, hats);
        }
        return hats;
    }

    private static double energy(SparseMatrix a, SparseMatrix hats, int vertex) {
        double sum = 0;
        for (int p = hats.start(vertex); p < hats.start(vertex + 1); p++) {
            for (int q = hats.start(vertex); q < hats.start(vertex + 1); q++) {
                sum += hats.value(p) * hats.value(q) * a.get(hats.column(p), hats.column(q));
            }
        }
        return sum;
    }

    /** Gᵀ. The row of an inner vertex holds the gradient of its hat: 1 on the edges that end there, and −1 on those that start. */
    public static SparseMatrix ofHats(EdgeGrid space) {
        Grid grid = space.grid();
        return SparseMatrix.ofRows(grid.size(), space.size(), (vertex, row) -> {
            if (grid.isUnknown(vertex)) {
                int i = grid.column(vertex);
                int j = grid.row(vertex);
                row.visit(space.edge(Along.X, i - 1, j), 1);
                row.visit(space.edge(Along.X, i, j), -1);
                row.visit(space.edge(Along.Y, i, j - 1), 1);
                row.visit(space.edge(Along.Y, i, j), -1);
            }
        });
    }

    /** B A Bᵀ: the matrix of A in the fields that are the rows of B. */
    public static SparseMatrix galerkin(SparseMatrix basis, Operator a) {
        return basis.times(a.matrix()).times(basis.transpose());
    }
}
