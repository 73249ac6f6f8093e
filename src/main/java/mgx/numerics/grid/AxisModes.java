package mgx.numerics.grid;

import java.util.function.Consumer;
import mgx.numerics.Numbers;

/**
 * The waves sin kπs or cos kπs that fit the ends of an axis, where s runs from 0 to 1 along it. There is one for each
 * unknown, and it has that unknown's node as its index.
 */
public record AxisModes(Axis axis) {
    boolean hasMixedEnds() {
        return axis.low() != axis.high();
    }

    /** k. Mixed ends have the halves between the whole numbers. A periodic axis has each even number twice. */
    public double waveNumber(int mode) {
        if (axis.isPeriodic()) {
            return mode + mode % 2;
        }
        return place(mode);
    }

    /** Where a mode stands in a plot of all modes. The sine and the cosine of a periodic axis flank their k. */
    public double place(int mode) {
        if (axis.isPeriodic()) {
            return mode + 0.5;
        }
        if (hasMixedEnds()) {
            return axis.low() == Boundary.DIRICHLET ? mode - 0.5 : mode + 0.5;
        }
        return mode;
    }

    /** The mode that stands nearest to a place. */
    public int at(double place) {
        return (int) Math.max(axis.first(), Math.min(axis.last(), Math.round(place - place(0))));
    }

    public boolean isSine(int mode) {
        if (axis.isPeriodic()) {
            // The sine with k = n is zero at all vertices, and the cosine at all centres.
            return mode % 2 == 1 && (axis.isCellCentred() || waveNumber(mode) < axis.cells());
        }
        return axis.low() == Boundary.DIRICHLET;
    }

    public double value(int mode, int node) {
        double angle = waveNumber(mode) * Math.PI * (axis.distance(node) / Math.max(1, axis.cells()));
        return isSine(mode) ? Math.sin(angle) : Math.cos(angle);
    }

    /** The modes with k = 0 and k = n are ±1 at every unknown. All others have the mean square ½. */
    public double meanSquare(int mode) {
        double k = waveNumber(mode);
        return k == 0 || k == axis.cells() ? 1 : 0.5;
    }

    /** The first mode whose wave number is at least k. */
    public int firstFrom(double k) {
        int mode = (int) Math.max(axis.first(), k - 2);
        while (waveNumber(mode) < k) {
            mode++;
        }
        return mode;
    }

    /** The mode as a formula in a variable, such as {@code sin(3*pi*x)}. */
    public String formula(int mode, String variable) {
        Interval range = axis.range();
        double k = waveNumber(mode);
        String shifted = variable;
        if (range.from() != 0) {
            shifted = "(" + variable + (range.from() > 0 ? "-" : "+") + Numbers.exact(Math.abs(range.from())) + ")";
        }
        return (isSine(mode) ? "sin(" : "cos(") + (k == 1 ? "" : Numbers.exact(k) + "*") + "pi*" + shifted
                + (range.length() == 1 ? "" : "/" + Numbers.exact(range.length())) + ")";
    }

    /** Turns the values on a line into amplitudes, or back. The line has room for 2n numbers, and one thread may use it. */
    Consumer<double[]> transform(boolean analysis) {
        if (axis.isCellCentred() || axis.isPeriodic() || hasMixedEnds()) {
            ShiftedTransform shifted = new ShiftedTransform(this);
            return analysis ? shifted::analyze : shifted::synthesize;
        }
        MirrorTransform mirror = new MirrorTransform(axis.cells(), analysis);
        return axis.low() == Boundary.DIRICHLET ? mirror::sine : mirror::cosine;
    }
}
