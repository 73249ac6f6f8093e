package mgx.numerics.problem;

import mgx.numerics.formula.Formula;

/** The coefficients of −∂x(cx ∂x u) − ∂y(cy ∂y u) + b·∇u + σu + g(u). */
public record Coefficients(Term cx, Term cy, Term reaction, Flow flow, Formula nonlinearity) {
    public boolean isLinear() {
        return nonlinearity.isZero();
    }

    public boolean areConstant() {
        return cx.formula().isConstant()
                && cy.formula().isConstant()
                && reaction.formula().isConstant()
                && flow.isConstant();
    }
}
