package mgx.numerics.analysis;

import mgx.numerics.cycle.ExactSolver;
import mgx.numerics.cycle.Hierarchy;
import mgx.numerics.operator.Operator;

/**
 * What the coarse levels can hold of a function on the finest.
 *
 * @param galerkin the same levels with R A P and a multiple of the transpose of P as R, for which the coarse correction is a projection
 */
public record CoarseSpaces(Hierarchy hierarchy, Hierarchy galerkin) {
    public double[] restricted(double[] fine, int level) {
        return down(hierarchy, fine, level);
    }

    public double[] prolonged(double[] coarse, int level) {
        return up(hierarchy, coarse, level);
    }

    private static double[] up(Hierarchy levels, double[] coarse, int level) {
        double[] v = coarse;
        for (int k = level + 1; k <= levels.top(); k++) {
            double[] finer = levels.space(k).vector();
            levels.transfer(k).prolong(v, finer);
            v = finer;
        }
        return v;
    }

    /** The function of a level that is nearest in energy. What it leaves is A-orthogonal to that whole level. */
    public double[] projection(double[] fine, int level) {
        double[] load = down(galerkin, galerkin.operator(galerkin.top()).apply(fine), level);
        return up(
                galerkin,
                new ExactSolver(galerkin.operator(level), galerkin.isSingular())
                        .error(galerkin.space(level).vector(), load),
                level);
    }

    /** The energy inner product on the finest level. */
    public double energy(double[] v, double[] w) {
        Operator a = hierarchy.operator(hierarchy.top());
        return a.space().dot(v, a.apply(w));
    }

    private static double[] down(Hierarchy levels, double[] fine, int level) {
        double[] v = fine;
        for (int k = levels.top(); k > level; k--) {
            double[] coarser = levels.space(k - 1).vector();
            levels.transfer(k).restrict(v, coarser);
            v = coarser;
        }
        return v;
    }
}
