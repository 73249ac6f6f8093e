package mgx.numerics.grid;

import mgx.numerics.Cancellation;

/** Arithmetic on whole vectors. */
public final class Arithmetic {
    private Arithmetic() {}

    /** y += factor · x. */
    public static void add(double[] y, double factor, double[] x) {
        for (int i = 0; i < y.length; i++) {
            y[i] += factor * x[i];
        }
    }

    public static void scale(double[] v, double factor) {
        for (int i = 0; i < v.length; i++) {
            v[i] *= factor;
        }
    }

    public static double[] scaled(double[] v, double factor) {
        double[] result = v.clone();
        scale(result, factor);
        return result;
    }

    public static double[] difference(double[] a, double[] b) {
        Cancellation.check();
        double[] result = a.clone();
        add(result, -1, b);
        return result;
    }

    /** The largest finite magnitude. */
    public static double largest(double[] v) {
        double largest = 0;
        for (double value : v) {
            double size = Math.abs(value);
            if (size > largest && size <= Double.MAX_VALUE) {
                largest = size;
            }
        }
        return largest;
    }

    /** Whether a norm taken from a plain sum of squares can be trusted. */
    public static boolean isSafeNorm(double norm) {
        return norm > 1e-140 && norm < 1e140;
    }

    /** Four sums run side by side, so that no addition waits for the one before it. */
    public static double dot(double[] a, double[] b, int start, int end) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int n = start;
        for (; n < end - 3; n += 4) {
            first += a[n] * b[n];
            second += a[n + 1] * b[n + 1];
            third += a[n + 2] * b[n + 2];
            fourth += a[n + 3] * b[n + 3];
        }
        for (; n < end; n++) {
            first += a[n] * b[n];
        }
        return (first + second) + (third + fourth);
    }
}
