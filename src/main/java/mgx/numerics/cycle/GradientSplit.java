package mgx.numerics.cycle;

import mgx.numerics.grid.EdgeGrid;
import mgx.numerics.operator.Gradients;
import mgx.numerics.operator.Operator;
import mgx.numerics.operator.SparseMatrix;
import mgx.numerics.operator.SparseOperator;

/** Splits a field on edges into a gradient and a rest, which are orthogonal in the energy. */
public final class GradientSplit {
    private final Operator a;
    private final EdgeGrid space;
    private final SparseMatrix hats;
    private final ExactSolver potentials;

    public GradientSplit(Operator a) {
        this.a = a;
        this.space = (EdgeGrid) a.space();
        this.hats = Gradients.hatsOf(a).rows();
        this.potentials = new ExactSolver(new SparseOperator(space.grid(), Gradients.galerkin(hats, a)), false);
    }

    /** Gφ, where Gᵀ A G φ = Gᵀ A e. */
    public double[] gradientOf(double[] field) {
        double[] load = space.grid().vector();
        hats.apply(a.apply(field), load);
        double[] potential = potentials.solve(space.grid().vector(), load);
        return space.gradient(vertex -> potential[vertex]);
    }
}
