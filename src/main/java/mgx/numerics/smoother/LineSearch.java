package mgx.numerics.smoother;

import mgx.numerics.grid.Arithmetic;
import mgx.numerics.operator.Operator;
import org.jspecify.annotations.Nullable;

/** Steps along directions that are A-conjugate to each other, each of the length that leaves the least energy. */
public final class LineSearch {
    private final double[] direction;
    /** Work space for A times the direction, which no step reads from an earlier one. */
    private double @Nullable [] product;
    /** r·z of the last step. */
    private double rho;

    public LineSearch(int size) {
        this(new double[size], 0);
    }

    private LineSearch(double[] direction, double rho) {
        this.direction = direction;
        this.rho = rho;
    }

    double[] workSpace() {
        if (product == null) {
            product = new double[direction.length];
        }
        return product;
    }

    /** p ← z + β p, u ← u + α p, and r ← r − α A p. With {@code restart} the earlier directions are forgotten. */
    public void step(Operator a, double[] u, double[] r, double[] z, boolean restart) {
        double next = a.space().dot(r, z);
        double beta = restart || rho == 0 ? 0 : next / rho;
        rho = next;
        for (int n = 0; n < direction.length; n++) {
            direction[n] = z[n] + beta * direction[n];
        }
        double[] image = workSpace();
        a.apply(direction, image);
        double curvature = a.space().dot(direction, image);
        // At the solution both vanish, and there is nothing left to do.
        double alpha = curvature == 0 ? 0 : rho / curvature;
        Arithmetic.add(u, alpha, direction);
        Arithmetic.add(r, -alpha, image);
    }

    public LineSearch copy() {
        return new LineSearch(direction.clone(), rho);
    }
}
