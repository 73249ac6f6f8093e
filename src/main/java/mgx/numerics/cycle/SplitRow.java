package mgx.numerics.cycle;

import mgx.numerics.operator.Stencil;

/**
 * A row of a grid with its red and its black values in arrays of their own. Entry k of an array lies in column 2k or 2k + 1.
 * Java 17 turns a loop into vector instructions only if all its arrays have the same index, and this layout gives that.
 */
final class SplitRow {
    static final int RED = 0;
    static final int BLACK = 1;

    final double[][] u;
    final double[][] f;

    /** Of the red vertices. */
    final double[] residual;

    SplitRow(int length) {
        u = new double[2][length];
        f = new double[2][length];
        residual = new double[length];
    }

    /** Every second value of a vector. */
    static void gather(double[] from, int first, double[] to, int count) {
        for (int k = 0; k < count; k++) {
            to[k] = from[first + 2 * k];
        }
    }

    static void scatter(double[] from, double[] to, int first, int count) {
        for (int k = 0; k < count; k++) {
            to[first + 2 * k] = from[k];
        }
    }

    static void merge(double[] even, double[] odd, double[] to, int first, int pairs) {
        for (int k = 0; k < pairs; k++) {
            to[first + 2 * k] = even[k];
            to[first + 2 * k + 1] = odd[k];
        }
    }

    static void addMean(double[] one, double[] other, double[] to, int count) {
        for (int k = 0; k < count; k++) {
            to[k] += 0.5 * (one[k] + other[k]);
        }
    }

    /** The values around the vertices of one colour, each at its vertex's index. */
    record Neighbours(double[] west, double[] east, double[] south, double[] north) {}

    /** The weights of the stencil, and the loops that use them. */
    static final class Cross {
        final double centre;
        final double alongX;
        final double alongY;

        Cross(Stencil stencil) {
            centre = stencil.at(0, 0);
            alongX = stencil.at(1, 0);
            alongY = stencil.at(0, 1);
        }

        void relax(double[] u, double[] f, Neighbours around, int end) {
            double[] west = around.west();
            double[] east = around.east();
            double[] south = around.south();
            double[] north = around.north();
            double scale = 1 / centre;
            double x = scale * alongX;
            double y = scale * alongY;
            for (int k = 0; k < end; k++) {
                u[k] = scale * f[k] - x * (west[k] + east[k]) - y * (south[k] + north[k]);
            }
        }

        void residual(double[] r, double[] u, double[] f, Neighbours around, int end) {
            // As one loop this is too long for the compiler to unroll, and then it is not vectorised.
            inRow(r, u, around.west(), around.east(), end);
            subtract(r, f, around.south(), around.north(), end);
        }

        private void inRow(double[] sum, double[] u, double[] west, double[] east, int end) {
            double c = centre;
            double x = alongX;
            for (int k = 0; k < end; k++) {
                sum[k] = c * u[k] + x * (west[k] + east[k]);
            }
        }

        private void subtract(double[] r, double[] f, double[] south, double[] north, int end) {
            double y = alongY;
            for (int k = 0; k < end; k++) {
                r[k] = f[k] - (r[k] + y * (south[k] + north[k]));
            }
        }
    }
}
