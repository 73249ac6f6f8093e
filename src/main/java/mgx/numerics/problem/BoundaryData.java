package mgx.numerics.problem;

/**
 * What is given on the boundary. Which side takes which is the space's to say.
 *
 * @param values u on the Dirichlet sides
 * @param flux the outward flux on the Neumann sides
 * @param anchored whether any side is Dirichlet
 */
public record BoundaryData(Term values, Term flux, boolean anchored) {
    public boolean isZero() {
        return values.formula().isZero() && flux.formula().isZero();
    }
}
