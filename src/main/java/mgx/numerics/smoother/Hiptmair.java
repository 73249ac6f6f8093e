package mgx.numerics.smoother;

import java.util.stream.IntStream;
import mgx.numerics.grid.EdgeGrid;
import mgx.numerics.grid.Grid;
import mgx.numerics.operator.Gradients;
import mgx.numerics.operator.Operator;
import mgx.numerics.operator.SparseMatrix;

/**
 * Hiptmair's hybrid smoother for edges. The curl of a gradient is zero, so its residual is tiny and a sweep over the
 * edges hardly changes it. A second sweep therefore relaxes the gradient of each inner vertex's hat.
 */
public final class Hiptmair implements Smoother {
    private final Operator a;
    private final double weight;
    private final Grid grid;
    private final SparseMatrix hats;

    /** (g, A g) for the gradient g of each hat. */
    private final double[] energies;

    public Hiptmair(Operator a, double weight) {
        EdgeGrid edges = (EdgeGrid) a.space();
        this.a = a;
        this.weight = weight;
        this.grid = edges.grid();
        this.hats = Gradients.ofHats(edges);
        this.energies =
                IntStream.range(0, grid.size()).mapToDouble(this::energy).toArray();
    }

    private double energy(int vertex) {
        SparseMatrix matrix = a.matrix();
        double sum = 0;
        for (int p = hats.start(vertex); p < hats.start(vertex + 1); p++) {
            for (int q = hats.start(vertex); q < hats.start(vertex + 1); q++) {
                sum += hats.value(p) * hats.value(q) * matrix.get(hats.column(p), hats.column(q));
            }
        }
        return sum;
    }

    @Override
    public void sweep(Vectors v, int index, boolean reverse) {
        firstHalf(v, reverse);
        if (reverse) {
            new GaussSeidel(a, weight).sweep(v, 0, true);
        } else {
            overGradients(v, false);
        }
    }

    /** The edges come first, and in reverse order the gradients. */
    public void firstHalf(Vectors v, boolean reverse) {
        if (reverse) {
            overGradients(v, true);
        } else {
            new GaussSeidel(a, weight).sweep(v, 0, false);
        }
    }

    private void overGradients(Vectors v, boolean reverse) {
        SparseMatrix matrix = a.matrix();
        for (int k = 0; k < grid.size(); k++) {
            int vertex = reverse ? grid.size() - 1 - k : k;
            double residual = 0;
            for (int p = hats.start(vertex); p < hats.start(vertex + 1); p++) {
                residual += hats.value(p) * (v.f[hats.column(p)] - matrix.rowTimes(hats.column(p), v.u));
            }
            for (int p = hats.start(vertex); p < hats.start(vertex + 1); p++) {
                v.u[hats.column(p)] += hats.value(p) * weight * residual / energies[vertex];
            }
        }
    }

    /** Each edge belongs to two hats. */
    @Override
    public int passes() {
        return 3;
    }
}
