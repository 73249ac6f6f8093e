package mgx.numerics.formula;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.Spelling;
import org.jspecify.annotations.Nullable;

/** A function of x and y, and perhaps of u, with the text it was read from. Two formulas are equal when their texts are. */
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
        return read(text, name -> constants.apply(name).map(Expression.Constant::new));
    }

    /** Reads a formula that may also use u. */
    public static Formula parseInU(String text) {
        return read(text, name -> name.equals("u") ? Optional.of(Expression.Variable.U) : Optional.empty());
    }

    private static Formula read(String text, Function<String, Optional<Expression>> names) {
        if (text.isBlank()) {
            throw new InputException("The value is empty.");
        }
        if (text.length() > MAX_LENGTH) {
            throw new InputException("The formula has " + Numbers.count(text.length()) + " characters; the limit is "
                    + Numbers.count(MAX_LENGTH) + ".");
        }
        return new Formula(text.strip(), new Parser(text, names).parse());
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

    public double at(double x, double y, double u) {
        return expression.at(x, y, u);
    }

    /** The exact derivative by u. */
    public Formula derivative() {
        return new Formula("d/du (" + text + ")", Derivative.of(expression));
    }

    public boolean usesPlace() {
        return usesY() || expression.uses(Expression.Variable.X);
    }

    /** A function from y to the values at {@code xs}, for one thread. Its result is valid until the next call. */
    public DoubleFunction<double[]> rows(double[] xs) {
        return Rows.of(expression, xs);
    }

    public boolean usesY() {
        return expression.uses(Expression.Variable.Y);
    }

    public boolean isConstant() {
        return !usesPlace() && !expression.uses(Expression.Variable.U);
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
