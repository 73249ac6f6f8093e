package mgx.experiment;

import mgx.numerics.formula.Formula;

/** A formula in x and y. */
public record FormulaType() implements ValueType<Formula> {
    @Override
    public Formula parse(String text) {
        return Formula.parse(text);
    }

    @Override
    public String text(Formula value) {
        return value.text();
    }
}
