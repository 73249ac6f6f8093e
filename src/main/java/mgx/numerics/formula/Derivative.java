package mgx.numerics.formula;

import mgx.numerics.formula.Expression.Binary;
import mgx.numerics.formula.Expression.Call;
import mgx.numerics.formula.Expression.Conditional;
import mgx.numerics.formula.Expression.Constant;
import mgx.numerics.formula.Expression.Variable;

/** The rules of calculus, for the derivative by u. At a kink it is that of one side. */
final class Derivative {
    private static final Expression ZERO = new Constant(0);
    private static final Expression ONE = new Constant(1);

    private Derivative() {}

    static Expression of(Expression g) {
        if (!g.uses(Variable.U)) {
            return ZERO;
        }
        if (g instanceof Call call) {
            return times(outer(call), of(call.argument()));
        }
        if (g instanceof Conditional choice) {
            return new Conditional(choice.test(), of(choice.then()), of(choice.otherwise()));
        }
        return g instanceof Binary binary ? ofBinary(binary) : ONE;
    }

    private static Expression outer(Call call) {
        Expression a = call.argument();
        return switch (call.function()) {
            case NEGATE -> new Constant(-1);
            case SIN -> new Call(Unary.COS, a);
            case COS -> new Call(Unary.NEGATE, new Call(Unary.SIN, a));
            case TAN -> plus(ONE, times(call, call));
            case SINH -> new Call(Unary.COSH, a);
            case COSH -> new Call(Unary.SINH, a);
            case TANH -> minus(ONE, times(call, call));
            case EXP -> call;
            case LOG -> over(ONE, a);
            case SQRT -> over(new Constant(0.5), call);
            case ABS -> new Call(Unary.SIGN, a);
            case SIGN -> ZERO;
        };
    }

    private static Expression ofBinary(Binary g) {
        Expression a = g.left();
        Expression b = g.right();
        Expression da = of(a);
        Expression db = of(b);
        return switch (g.operation()) {
            case ADD -> plus(da, db);
            case SUBTRACT -> minus(da, db);
            case MULTIPLY -> plus(times(da, b), times(a, db));
            case DIVIDE -> over(minus(da, times(g, db)), b);
            case POWER ->
                plus(
                        times(times(b, new Binary(Operation.POWER, a, minus(b, ONE))), da),
                        times(times(g, new Call(Unary.LOG, a)), db));
            case MIN -> new Conditional(new Binary(Operation.AT_MOST, a, b), da, db);
            case MAX -> new Conditional(new Binary(Operation.AT_LEAST, a, b), da, db);
            case ATAN2 -> over(minus(times(da, b), times(a, db)), plus(times(a, a), times(b, b)));
            case LESS, AT_MOST, GREATER, AT_LEAST, EQUAL, UNEQUAL -> ZERO;
        };
    }

    private static Expression plus(Expression a, Expression b) {
        if (a.equals(ZERO) || b.equals(ZERO)) {
            return a.equals(ZERO) ? b : a;
        }
        return new Binary(Operation.ADD, a, b);
    }

    private static Expression minus(Expression a, Expression b) {
        return b.equals(ZERO) ? a : new Binary(Operation.SUBTRACT, a, b);
    }

    /** A factor 0 drops the other one, which may be undefined, as log(u) is in the derivative of u³. */
    private static Expression times(Expression a, Expression b) {
        if (a.equals(ZERO) || b.equals(ZERO)) {
            return ZERO;
        }
        if (a.equals(ONE) || b.equals(ONE)) {
            return a.equals(ONE) ? b : a;
        }
        return new Binary(Operation.MULTIPLY, a, b);
    }

    private static Expression over(Expression a, Expression b) {
        return new Binary(Operation.DIVIDE, a, b);
    }
}
