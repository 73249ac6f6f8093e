package mgx.numerics.operator;

import mgx.numerics.grid.Arithmetic;
import mgx.numerics.grid.Space;

/** Solves A e = r to round-off, with zero boundary values. */
@FunctionalInterface
public interface Inverse {
    /** Adds A⁻¹ r to u. */
    void addSolution(double[] r, double[] u);

    /**
     * A direct solver: the sine transform where it diagonalises A, and a sparse factorisation otherwise.
     *
     * @param singular whether A annihilates constants; the means of r and of the solution are then dropped
     */
    static Inverse direct(Operator a, boolean singular) {
        if (SineInverse.suits(a)) {
            return new SineInverse((StencilOperator) a);
        }
        Inverse factors = new SparseInverse(a, singular);
        return singular ? factors.withoutMeans(a.space()) : factors;
    }

    default Inverse withoutMeans(Space space) {
        return (r, u) -> {
            double[] compatible = r.clone();
            space.removeMean(compatible);
            double[] solution = space.vector();
            addSolution(compatible, solution);
            space.removeMean(solution);
            Arithmetic.add(u, 1, solution);
        };
    }
}
