package mgx.experiment.theory;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mgx.experiment.run.Setup;
import mgx.numerics.analysis.Dense;
import mgx.numerics.analysis.Subspaces;
import mgx.numerics.cycle.Hierarchy;
import mgx.numerics.grid.Space;

/**
 * What the coarse levels add to the fine one, evaluated on a small copy of the problem.
 *
 * @param eigenvalues of A, rising
 * @param missed the share of each eigenvector, in the energy norm, that the coarse space cannot represent
 * @param approximation the B² h² of Greenbaum's bound B h √λ on that share
 * @param levels from level 1 up
 */
public record SubspaceTheory(
        Space space,
        double[] eigenvalues,
        double[] missed,
        double approximation,
        int coarseUnknowns,
        List<Stability> levels) {

    /** Chen's constants of three splittings of one level. */
    public record Stability(double spacing, double nodal, double twoLevel, double multilevel) {}

    public static Finding<SubspaceTheory> of(Setup large) {
        return MatrixTheory.smallCopy(large).flatMap(SubspaceTheory::evaluate);
    }

    private static Finding<SubspaceTheory> evaluate(Setup setup) {
        Hierarchy hierarchy = setup.hierarchy();
        List<Subspaces> all = new ArrayList<>();
        List<Stability> levels = new ArrayList<>();
        for (int level = 1; level <= hierarchy.top(); level++) {
            Optional<Subspaces> found = Subspaces.of(hierarchy, level);
            if (found.isEmpty()) {
                return Finding.none(MatrixTheory.NO_ENERGY_NORM);
            }
            Subspaces here = found.get();
            all.add(here);
            levels.add(new Stability(
                    hierarchy.space(level).spacing(),
                    here.nodalConstant(),
                    here.twoLevelConstant(),
                    here.multilevelConstant()));
        }
        Subspaces top = all.get(all.size() - 1);
        return Finding.of(new SubspaceTheory(
                setup.space(),
                Dense.symmetricEigenvalues(top.a()),
                top.missedShares(),
                top.approximation(),
                top.coarseUnknowns(),
                levels));
    }

    public Stability finest() {
        return levels.get(levels.size() - 1);
    }

    /** Greenbaum's bound on the missed share of eigenvector j, counted from 0. */
    public double bound(int j) {
        return Math.sqrt(approximation * eigenvalues[j]);
    }

    /** The B of that bound. */
    public double constant() {
        return Math.sqrt(approximation) / space.spacing();
    }

    public double condition() {
        return eigenvalues[eigenvalues.length - 1] / eigenvalues[0];
    }

    /** κ′: the condition number that is left if the coarse grid removes exactly the lowest eigenvectors. */
    public double reducedCondition() {
        return eigenvalues[eigenvalues.length - 1] / eigenvalues[coarseUnknowns];
    }
}
