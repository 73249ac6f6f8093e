package mgx.experiment;

import mgx.numerics.formula.Formula;

/** A formula in x and y, and perhaps in u. */
public record FormulaType(boolean inU) implements ValueType<Formula> {
    @Override
    public Formula parse(String text) {
        return inU ? Formula.parseInU(text) : Formula.parse(text);
    }

    @Override
    public String text(Formula value) {
        return value.text();
    }
}
