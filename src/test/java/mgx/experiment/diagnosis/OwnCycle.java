package mgx.experiment.diagnosis;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A V-cycle as a student would write it, with bugs to switch on. It uses nothing of the engine. An array holds the
 * boundary, row after row.
 *
 * @param keys those of an experiment without their table, and some bugs that the product does not know
 */
public record OwnCycle(int dimension, Map<String, Object> keys, Map<Integer, double[]> old) {
    public OwnCycle(int dimension, Map<String, Object> keys) {
        this(dimension, keys, new HashMap<>());
    }

    private boolean has(String key) {
        return keys.containsKey(key);
    }

    private double number(String key, double usual) {
        return ((Number) keys.getOrDefault(key, usual)).doubleValue();
    }

    private int cells(double[] v) {
        return (int) Math.round(Math.pow(v.length, 1.0 / dimension)) - 1;
    }

    private double[] zeros(int n) {
        return new double[dimension == 1 ? n + 1 : (n + 1) * (n + 1)];
    }

    public int[] inner(int n) {
        return IntStream.range(0, zeros(n).length)
                .filter(p -> p % (n + 1) % n != 0 && (dimension == 1 || p / (n + 1) % n != 0))
                .toArray();
    }

    private double around(double[] u, int p, int n) {
        return u[p - 1] + u[p + 1] + (dimension == 1 ? 0 : u[p - n - 1] + u[p + n + 1]);
    }

    public double[] sweep(double[] before, double[] f) {
        int n = cells(f);
        Object smoother = keys.getOrDefault("smoother", "jacobi");
        double w = number("weight", smoother.equals("jacobi") ? (dimension == 1 ? 2.0 / 3 : 0.8) : 1);
        double[] u = before.clone();
        double[] read = smoother.equals("jacobi") ? before : u;
        for (int colour = 0; colour < 2; colour++) {
            for (int p : inner(n)) {
                boolean skipped =
                        has("last_point_skipped") && (p % (n + 1) == n - 1 || (dimension == 2 && p / (n + 1) == n - 1));
                if (!skipped && colour == (smoother.equals("red-black") ? p % 2 : 0)) {
                    double diagonal = 2 * dimension + (has("wrong_diagonal") ? 1 : 0);
                    u[p] = (1 - w) * read[p] + w * (around(read, p, n) + f[p] / n / n) / diagonal;
                }
            }
        }
        return u;
    }

    public double[] residual(double[] u, double[] f) {
        int n = cells(f);
        double[] r = zeros(n);
        for (int p : inner(n)) {
            r[p] = (has("residual_sign") ? -1 : 1) * (f[p] - (2 * dimension * u[p] - around(u, p, n)) * n * n);
        }
        return r;
    }

    /** Calls the visitor with each coarse vertex, a fine one near it, and the weight of linear interpolation. */
    private void forEachPair(int coarseCells, Link visitor) {
        int row = 2 * coarseCells + 1;
        for (int q : inner(coarseCells)) {
            int centre = 2 * (q / (coarseCells + 1)) * row + 2 * (q % (coarseCells + 1));
            for (int dj = 1 - dimension; dj < dimension; dj++) {
                for (int di = -1; di <= 1; di++) {
                    visitor.visit(q, centre + dj * row + di, 1.0 / (1 + di * di) / (1 + dj * dj));
                }
            }
        }
    }

    private interface Link {
        void visit(int coarse, int fine, double weight);
    }

    public double[] restrict(double[] r) {
        double[] fc = zeros(cells(r) / 2);
        double factor = (has("rhs_too_small") ? 0.25 : 1) * (has("rhs_too_large") ? 4 : 1);
        forEachPair(
                cells(fc),
                (q, p, w) -> fc[q] += factor * r[p] * (has("restriction") ? Math.floor(w) : w / 2 / dimension));
        return fc;
    }

    public double[] prolong(double[] uc) {
        double[] c = zeros(2 * cells(uc));
        forEachPair(cells(uc), (q, p, w) -> c[p] += has("prolongation_gaps") && w == 0.5 / dimension ? 0 : w * uc[q]);
        return c;
    }

    public double[] cycle(double[] start, double[] f) {
        return cycle(start, f, true);
    }

    private double[] cycle(double[] start, double[] f, boolean finest) {
        int n = cells(f);
        double[] u = start.clone();
        if (n == 2) {
            int p = inner(2)[0];
            u[p] = has("coarsest_unsolved") ? 0 : (around(u, p, 2) + f[p] / 4) / 2 / dimension;
            return u;
        }
        for (int k = 0; k < number("pre", 1); k++) {
            u = sweep(u, f);
        }
        double[] fc = restrict(has("restricts_rhs") ? f : residual(has("stale_residual") ? start : u, f));
        double[] uc = has("stale_guess") ? old.getOrDefault(n, zeros(n / 2)) : zeros(n / 2);
        for (int visit = 0; visit < (has("cycle") ? 2 : 1); visit++) {
            uc = cycle(uc, fc, false);
        }
        old.put(n, uc);
        double[] c = prolong(uc);
        for (int p : inner(n)) {
            u[p] = (has("correction_replaces") ? 0 : u[p]) + (has("half_correction") ? 0.5 : 1) * c[p];
        }
        for (int k = 0; k < number("post", 1) && (finest || !has("lost_post_smoothing")); k++) {
            u = sweep(u, f);
        }
        return u;
    }

    public double[] fullMultigrid(double[] f) {
        return cycle(cells(f) == 2 ? zeros(2) : prolong(fullMultigrid(restrict(f))), f);
    }

    /** Uniform on [−size, size), and zero on the boundary. */
    public double[] random(int n, double size, long seed) {
        Random random = new Random(seed);
        double[] v = zeros(n);
        for (int p : inner(n)) {
            v[p] = size * (2 * random.nextDouble() - 1);
        }
        return v;
    }
}
