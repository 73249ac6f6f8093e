package mgx.numerics.formula;

/** A parsed formula. */
sealed interface Expression {
    double at(double x, double y, double u);

    default double at(double x, double y) {
        return at(x, y, Double.NaN);
    }

    boolean uses(Variable variable);

    enum Variable implements Expression {
        X,
        Y,
        U;

        @Override
        public double at(double x, double y, double u) {
            if (this == U) {
                return u;
            }
            return this == X ? x : y;
        }

        @Override
        public boolean uses(Variable variable) {
            return this == variable;
        }
    }

    record Constant(double value) implements Expression {
        @Override
        public double at(double x, double y, double u) {
            return value;
        }

        @Override
        public boolean uses(Variable variable) {
            return false;
        }
    }

    record Call(Unary function, Expression argument) implements Expression {
        @Override
        public double at(double x, double y, double u) {
            return function.apply(argument.at(x, y, u));
        }

        @Override
        public boolean uses(Variable variable) {
            return argument.uses(variable);
        }
    }

    record Binary(Operation operation, Expression left, Expression right) implements Expression {
        @Override
        public double at(double x, double y, double u) {
            return operation.apply(left.at(x, y, u), right.at(x, y, u));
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
        public double at(double x, double y, double u) {
            return choose(test.at(x, y, u), then.at(x, y, u), otherwise.at(x, y, u));
        }

        @Override
        public boolean uses(Variable variable) {
            return test.uses(variable) || then.uses(variable) || otherwise.uses(variable);
        }
    }
}
