package mgx.numerics.formula;

import java.util.function.DoubleUnaryOperator;

/** A parsed formula. */
sealed interface Expression {
    double at(double x, double y);

    boolean uses(Variable variable);

    enum Variable implements Expression {
        X,
        Y;

        @Override
        public double at(double x, double y) {
            return this == X ? x : y;
        }

        @Override
        public boolean uses(Variable variable) {
            return this == variable;
        }
    }

    record Constant(double value) implements Expression {
        @Override
        public double at(double x, double y) {
            return value;
        }

        @Override
        public boolean uses(Variable variable) {
            return false;
        }
    }

    record Call(DoubleUnaryOperator function, Expression argument) implements Expression {
        @Override
        public double at(double x, double y) {
            return function.applyAsDouble(argument.at(x, y));
        }

        @Override
        public boolean uses(Variable variable) {
            return argument.uses(variable);
        }
    }

    record Binary(Operation operation, Expression left, Expression right) implements Expression {
        @Override
        public double at(double x, double y) {
            return operation.apply(left.at(x, y), right.at(x, y));
        }

        @Override
        public boolean uses(Variable variable) {
            return left.uses(variable) || right.uses(variable);
        }
    }

    record Conditional(Expression test, Expression then, Expression otherwise) implements Expression {
        static double choose(double test, double then, double otherwise) {
            return Double.isNaN(test) ? test : test != 0 ? then : otherwise;
        }

        @Override
        public double at(double x, double y) {
            return choose(test.at(x, y), then.at(x, y), otherwise.at(x, y));
        }

        @Override
        public boolean uses(Variable variable) {
            return test.uses(variable) || then.uses(variable) || otherwise.uses(variable);
        }
    }
}
