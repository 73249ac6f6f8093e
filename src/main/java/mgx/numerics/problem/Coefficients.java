package mgx.numerics.problem;

/** The coefficients of −∂x(cx ∂x u) − ∂y(cy ∂y u) + σu. */
public record Coefficients(Term cx, Term cy, Term reaction) {
    public boolean areConstant() {
        return cx.formula().isConstant()
                && cy.formula().isConstant()
                && reaction.formula().isConstant();
    }
}
