package mgx.numerics.smoother;

import mgx.numerics.Cancellation;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.operator.Operator;
import org.jspecify.annotations.Nullable;

/** What a cycle keeps on one level. Work space is allocated on first use, and then kept. */
public final class Vectors {
    /** The approximation, with its boundary values. */
    public final double[] u;

    public final double[] f;

    private double @Nullable [] scratch;
    private double @Nullable [] direction;
    private double @Nullable [] product;
    private double[][] rowBuffers = {};
    /** r·z of the last conjugate gradient step. */
    private double rho;

    public Vectors(double[] u, double[] f) {
        this.u = u;
        this.f = f;
    }

    /** Holds the residual, and later the interpolated correction. It is zero on the boundary. */
    public double[] scratch() {
        if (scratch == null) {
            scratch = new double[u.length];
        }
        return scratch;
    }

    /** Work space of a few rows for each thread. */
    public double[][] rowBuffers(int lanes, int length) {
        if (rowBuffers.length == 0) {
            rowBuffers = new double[lanes][length];
        }
        return rowBuffers;
    }

    /** The search direction of a gradient method. */
    public double[] direction() {
        if (direction == null) {
            direction = new double[u.length];
        }
        return direction;
    }

    /** Work space for A times the direction, which no step reads from an earlier one. */
    public double[] product() {
        if (product == null) {
            product = new double[u.length];
        }
        return product;
    }

    /** Makes the next direction A-conjugate to the last, and moves u along it. The residual r follows by recurrence. */
    public void conjugateGradientStep(Operator a, double[] r, double[] z, boolean restart) {
        double next = a.space().dot(r, z);
        double beta = restart || rho == 0 ? 0 : next / rho;
        rho = next;
        double[] p = direction();
        for (int n = 0; n < p.length; n++) {
            p[n] = z[n] + beta * p[n];
        }
        a.apply(p, product());
        double curvature = a.space().dot(p, product());
        // At the solution both vanish, and there is nothing left to do.
        double alpha = curvature == 0 ? 0 : rho / curvature;
        Arithmetic.add(u, alpha, p);
        Arithmetic.add(r, -alpha, product());
    }

    /** A copy from which an iteration can be replayed. The right-hand side is shared where no step writes it. */
    public Vectors checkpoint(boolean shareF) {
        Cancellation.check();
        Vectors copy = new Vectors(u.clone(), shareF ? f : f.clone());
        copy.direction = direction == null ? null : direction.clone();
        copy.rho = rho;
        return copy;
    }
}
