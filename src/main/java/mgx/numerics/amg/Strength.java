package mgx.numerics.amg;

import mgx.numerics.operator.SparseMatrix;

/** Node i depends strongly on j when −a(i, j) ≥ θ · max −a(i, k), the sign being that of the diagonal. */
public final class Strength {
    private Strength() {}

    /** The strong entries of A. Boundary nodes take no part. */
    public static SparseMatrix of(SparseMatrix a, double threshold) {
        return SparseMatrix.ofRows(a.rows(), a.columns(), (i, strong) -> {
            double sign = -Math.signum(a.get(i, i));
            double largest = 0;
            for (int p = a.start(i); p < a.start(i + 1); p++) {
                if (a.length(a.column(p)) > 0) {
                    largest = Math.max(largest, sign * a.value(p));
                }
            }
            // The margin keeps round-off from deciding ties, which are common on regular grids.
            double bar = threshold * largest * (1 - 1e-10);
            for (int p = a.start(i); p < a.start(i + 1); p++) {
                double pull = sign * a.value(p);
                if (pull > 0 && pull >= bar && a.length(a.column(p)) > 0) {
                    strong.visit(a.column(p), a.value(p));
                }
            }
        });
    }
}
