package mgx.numerics.smoother;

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
    private final SparseMatrix hats;
    private final double[] energies;

    public Hiptmair(Operator a, double weight) {
        Gradients.Hats gradients = Gradients.hatsOf(a);
        this.a = a;
        this.weight = weight;
        this.hats = gradients.rows();
        this.energies = gradients.energies();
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
        for (int k = 0; k < energies.length; k++) {
            int vertex = reverse ? energies.length - 1 - k : k;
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
