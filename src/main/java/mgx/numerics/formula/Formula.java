package mgx.numerics.formula;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.Spelling;
import org.jspecify.annotations.Nullable;

/** A function of x and y, with the text it was read from. Two formulas are equal when their texts are. */
public final class Formula {
    public static final int MAX_LENGTH = 2_000;
    public static final int MAX_NESTING = 100;
    public static final Formula ZERO = parse("0");
    public static final Formula ONE = parse("1");

    private final String text;
    private final Expression expression;

    private Formula(String text, Expression expression) {
        this.text = text;
        this.expression = expression;
    }

    public static Formula parse(String text) {
        return parse(text, name -> Optional.empty());
    }

    /** Reads a formula in which further names stand for the numbers that {@code constants} gives. */
    public static Formula parse(String text, Function<String, Optional<Double>> constants) {
        if (text.isBlank()) {
            throw new InputException("The value is empty.");
        }
        if (text.length() > MAX_LENGTH) {
            throw new InputException("The formula has " + Numbers.count(text.length()) + " characters; the limit is "
                    + Numbers.count(MAX_LENGTH) + ".");
        }
        return new Formula(text.strip(), new Parser(text, constants).parse());
    }

    /** Reads a finite number written as 0.5, 0,5, 5e-1 or 1/2. */
    public static double number(String text) {
        Formula formula = parse(text);
        if (!formula.isConstant() || !Double.isFinite(formula.at(0, 0))) {
            throw new InputException(Spelling.quote(text) + " is not a finite number.");
        }
        return formula.at(0, 0);
    }

    public String text() {
        return text;
    }

    public double at(double x, double y) {
        return expression.at(x, y);
    }

    /** A function from y to the values at {@code xs}, for one thread. Its result is valid until the next call. */
    public DoubleFunction<double[]> rows(double[] xs) {
        return Rows.of(expression, xs);
    }

    public boolean usesY() {
        return expression.uses(Expression.Variable.Y);
    }

    public boolean isConstant() {
        return !usesY() && !expression.uses(Expression.Variable.X);
    }

    public boolean isZero() {
        return isConstant() && at(0, 0) == 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Formula formula && text.equals(formula.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
