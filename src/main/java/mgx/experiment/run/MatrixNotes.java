package mgx.experiment.run;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import mgx.numerics.Numbers;
import mgx.numerics.Spelling;
import mgx.numerics.grid.Space;
import mgx.numerics.operator.Inverse;
import mgx.numerics.operator.SparseMatrix;
import mgx.numerics.problem.Source;

/** Warnings about a matrix that multigrid is not made for. */
final class MatrixNotes {
    /** Matrices up to this size are factored once to see whether they are singular or indefinite. */
    private static final int PROBE_LIMIT = 20_000;

    private MatrixNotes() {}

    static Optional<String> singular(Setup setup) {
        Problem problem = setup.problem();
        if (!problem.isSingular() && problem.nullSpace().pieces() == 0) {
            return setup.experiment().onMatrix() && isNearlySingular(problem)
                    ? Optional.of(
                            "The matrix is singular to working precision. Unless the right-hand side lies in its range the residual cannot reach zero, and the error shown is not meaningful.")
                    : Optional.empty();
        }
        return Optional.of(Compatibility.note(setup));
    }

    private static boolean isNearlySingular(Problem problem) {
        Space space = problem.space();
        if (space.size() > PROBE_LIMIT) {
            return false;
        }
        double[] probe = Source.Uniform.NOISE.sample(space, "probe", 1);
        double[] scaled = space.vector();
        Arrays.setAll(scaled, node -> probe[node] * problem.operator().diagonal(node));
        return !(space.norm(problem.exactSolver().error(space.vector(), scaled)) < 1e9 * space.norm(probe));
    }

    static Optional<String> unsuitable(Setup setup) {
        if (!setup.experiment().onMatrix()) {
            return Optional.empty();
        }
        SparseMatrix a = setup.problem().operator().matrix();
        if (a.isSymmetric()) {
            return Optional.of(
                            "The matrix is indefinite: it has eigenvalues of both signs. The smoothers and CG assume a definite one, and need not converge. GMRES may.")
                    .filter(note -> a.rows() <= PROBE_LIMIT && Inverse.isIndefinite(a));
        }
        IntPredicate alone = row -> a.rowSum(row) == Math.abs(a.get(row, row));
        int[] fixed = IntStream.range(0, a.rows()).filter(alone).toArray();
        int[] others = IntStream.range(0, a.rows()).filter(alone.negate()).toArray();
        if (fixed.length > 0 && a.select(others, others).isSymmetric()) {
            return Optional.of(
                    "The matrix is not symmetric, because it has " + Numbers.count(fixed.length, "identity row")
                            + " ("
                            + Spelling.firstFew(IntStream.of(fixed)
                                    .mapToObj(row -> Integer.toString(row + 1))
                                    .toList())
                            + "), as codes write for the boundary, while other rows still refer to those unknowns. "
                            + "Remove these rows and their columns: the rest is symmetric.");
        }
        return Optional.of(
                "The matrix is not symmetric. The cycle still runs, but R = Pᵀ is then no projection in energy, so neither it nor CG is sure to converge. GMRES needs no symmetry.");
    }
}
