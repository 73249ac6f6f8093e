package mgx.numerics.smoother;

import mgx.numerics.Cancellation;
import org.jspecify.annotations.Nullable;

/** What a cycle keeps on one level. Work space is allocated on first use, and then kept. */
public final class Vectors {
    /** The approximation, with its boundary values. */
    public final double[] u;

    public final double[] f;

    private double @Nullable [] scratch;
    private double @Nullable [] spare;
    private double @Nullable [] injected;
    private @Nullable LineSearch search;
    private double[][] rowBuffers = {};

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

    /** Work space that no sweep overwrites. It lasts for one visit to the level. */
    public double[] spare() {
        if (spare == null) {
            spare = new double[u.length];
        }
        return spare;
    }

    /** The ũ from which the full approximation scheme started this level. */
    public double[] injected() {
        if (injected == null) {
            injected = new double[u.length];
        }
        return injected;
    }

    /** Work space of a few rows for each thread. */
    public double[][] rowBuffers(int lanes, int length) {
        if (rowBuffers.length == 0) {
            rowBuffers = new double[lanes][length];
        }
        return rowBuffers;
    }

    /** What a gradient smoother carries from one sweep to the next. */
    LineSearch search() {
        if (search == null) {
            search = new LineSearch(u.length);
        }
        return search;
    }

    /** A copy from which an iteration can be replayed. The right-hand side is shared where no step writes it. */
    public Vectors checkpoint(boolean shareF) {
        Cancellation.check();
        Vectors copy = new Vectors(u.clone(), shareF ? f : f.clone());
        copy.search = search == null ? null : search.copy();
        return copy;
    }
}
