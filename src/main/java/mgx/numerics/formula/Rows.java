package mgx.numerics.formula;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import mgx.numerics.formula.Expression.Binary;
import mgx.numerics.formula.Expression.Call;
import mgx.numerics.formula.Expression.Conditional;
import mgx.numerics.formula.Expression.Variable;

/**
 * Evaluates a formula on one row of a grid at a time. Parts in x alone are computed once, and parts in y alone once a
 * row, so sin(πx) sin(πy) costs one multiplication a vertex.
 */
final class Rows {
    private Rows() {}

    /** A function from y to the values at {@code xs}. The array that it returns is its own, and is used again. */
    static DoubleFunction<double[]> of(Expression expression, double[] xs) {
        double[] row = new double[xs.length];
        if (!expression.uses(Variable.Y)) {
            Arrays.setAll(row, i -> expression.at(xs[i], 0));
            return y -> row;
        }
        if (!expression.uses(Variable.X)) {
            return y -> {
                Arrays.fill(row, expression.at(0, y));
                return row;
            };
        }
        if (expression instanceof Binary binary) {
            DoubleFunction<double[]> left = of(binary.left(), xs);
            DoubleFunction<double[]> right = of(binary.right(), xs);
            return y -> combine(binary.operation(), left.apply(y), right.apply(y), row);
        }
        if (expression instanceof Call call) {
            DoubleFunction<double[]> argument = of(call.argument(), xs);
            return y -> {
                double[] values = argument.apply(y);
                Arrays.setAll(row, i -> call.function().apply(values[i]));
                return row;
            };
        }
        Conditional conditional = (Conditional) expression;
        DoubleFunction<double[]> test = of(conditional.test(), xs);
        DoubleFunction<double[]> then = of(conditional.then(), xs);
        DoubleFunction<double[]> otherwise = of(conditional.otherwise(), xs);
        return y -> {
            double[] t = test.apply(y);
            double[] a = then.apply(y);
            double[] b = otherwise.apply(y);
            Arrays.setAll(row, i -> Conditional.choose(t[i], a[i], b[i]));
            return row;
        };
    }

    /** Sums and products have loops of their own, which the compiler turns into vector instructions. */
    private static double[] combine(Operation operation, double[] a, double[] b, double[] out) {
        switch (operation) {
            case ADD -> {
                for (int i = 0; i < out.length; i++) {
                    out[i] = a[i] + b[i];
                }
            }
            case MULTIPLY -> {
                for (int i = 0; i < out.length; i++) {
                    out[i] = a[i] * b[i];
                }
            }
            default -> {
                for (int i = 0; i < out.length; i++) {
                    out[i] = operation.apply(a[i], b[i]);
                }
            }
        }
        return out;
    }
}
