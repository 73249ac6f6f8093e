package mgx.numerics.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import mgx.numerics.Numbers;
import mgx.numerics.Spelling;
import mgx.numerics.formula.Expression.Binary;
import mgx.numerics.formula.Expression.Call;
import mgx.numerics.formula.Expression.Conditional;
import mgx.numerics.formula.Expression.Constant;
import mgx.numerics.formula.Expression.Variable;
import org.jspecify.annotations.Nullable;

/** Recursive descent, with one method to each level of precedence. */
final class Parser {
    private static final Map<String, Expression> SYMBOLS = Map.of(
            "x",
            Variable.X,
            "y",
            Variable.Y,
            "pi",
            new Constant(Math.PI),
            "π",
            new Constant(Math.PI),
            "e",
            new Constant(Math.E));
    private static final Map<String, Unary> UNARY = Map.ofEntries(
            Map.entry("sin", Unary.SIN),
            Map.entry("cos", Unary.COS),
            Map.entry("tan", Unary.TAN),
            Map.entry("sinh", Unary.SINH),
            Map.entry("cosh", Unary.COSH),
            Map.entry("tanh", Unary.TANH),
            Map.entry("exp", Unary.EXP),
            Map.entry("log", Unary.LOG),
            Map.entry("ln", Unary.LOG),
            Map.entry("sqrt", Unary.SQRT),
            Map.entry("abs", Unary.ABS));
    private static final Map<String, Operation> BINARY =
            Map.of("min", Operation.MIN, "max", Operation.MAX, "atan2", Operation.ATAN2);

    private final Cursor cursor;
    private final Function<String, Optional<Expression>> names;
    private int depth;
    private boolean commaSeparates;

    /** @param names what further names stand for */
    Parser(String text, Function<String, Optional<Expression>> names) {
        this.cursor = new Cursor(text);
        this.names = names;
    }

    Expression parse() {
        Expression expression = comparison();
        if (!cursor.atEnd()) {
            throw cursor.unexpected(
                    cursor.sees(")") ? "It closes no bracket." : "An operator such as * or + should come here.");
        }
        return expression;
    }

    /** A chain such as 0.25 < x < 0.75 holds where all its links hold. */
    private Expression comparison() {
        Expression left = sum();
        Expression chain = null;
        for (Operation relation = relation(); relation != null; relation = relation()) {
            Expression right = sum();
            Expression link = new Binary(relation, left, right);
            chain = chain == null ? link : new Binary(Operation.MULTIPLY, chain, link);
            left = right;
        }
        return chain == null ? left : chain;
    }

    private @Nullable Operation relation() {
        if (cursor.take("<=", "≤")) {
            return Operation.AT_MOST;
        }
        if (cursor.take(">=", "≥")) {
            return Operation.AT_LEAST;
        }
        if (cursor.take("==")) {
            return Operation.EQUAL;
        }
        if (cursor.take("!=", "≠")) {
            return Operation.UNEQUAL;
        }
        return cursor.take("<") ? Operation.LESS : cursor.take(">") ? Operation.GREATER : null;
    }

    private Expression sum() {
        Expression sum = product();
        while (true) {
            if (cursor.take("+")) {
                sum = new Binary(Operation.ADD, sum, product());
            } else if (cursor.take("-")) {
                sum = new Binary(Operation.SUBTRACT, sum, product());
            } else {
                return sum;
            }
        }
    }

    private Expression product() {
        Expression product = signed();
        boolean afterDivision = false;
        while (true) {
            if (cursor.take("*")) {
                product = new Binary(Operation.MULTIPLY, product, signed());
                afterDivision = false;
            } else if (cursor.take("/")) {
                product = new Binary(Operation.DIVIDE, product, signed());
                afterDivision = true;
            } else if (cursor.seesName() || cursor.sees("(") || cursor.sees("√")) {
                if (afterDivision) {
                    throw cursor.fault("A product after a division can be read in two ways", "Write a/b*c or a/(b*c).");
                }
                product = new Binary(Operation.MULTIPLY, product, signed());
            } else {
                return product;
            }
        }
    }

    /** Every recursion passes through here, so this is where nesting is limited. */
    private Expression signed() {
        if (++depth > Formula.MAX_NESTING) {
            throw cursor.fault("The formula is nested more than " + Formula.MAX_NESTING + " deep", "");
        }
        Expression value;
        if (cursor.take("-")) {
            value = new Call(Unary.NEGATE, signed());
        } else if (cursor.take("√")) {
            value = new Call(Unary.SQRT, signed());
        } else {
            value = cursor.take("+") ? signed() : power();
        }
        depth--;
        return value;
    }

    private Expression power() {
        Expression base = atom();
        Optional<Double> superscript = cursor.takeSuperscript();
        if (superscript.isPresent()) {
            return new Binary(Operation.POWER, base, new Constant(superscript.get()));
        }
        return cursor.take("^", "**") ? new Binary(Operation.POWER, base, signed()) : base;
    }

    private Expression atom() {
        int start = cursor.position();
        if (cursor.sees("(")) {
            return arguments("A bracket", 1).get(0);
        }
        Optional<Double> number = cursor.takeNumber(commaSeparates);
        if (number.isPresent()) {
            return new Constant(number.get());
        }
        return named(
                cursor.takeName()
                        .orElseThrow(() -> cursor.unexpected("A number, a name or a bracket should come here.")),
                start);
    }

    private Expression named(String name, int start) {
        if (SYMBOLS.containsKey(name)) {
            return SYMBOLS.get(name);
        }
        if (UNARY.containsKey(name)) {
            return new Call(UNARY.get(name), arguments(name, 1).get(0));
        }
        if (BINARY.containsKey(name)) {
            List<Expression> pair = arguments(name, 2);
            return new Binary(BINARY.get(name), pair.get(0), pair.get(1));
        }
        if (name.equals("if")) {
            List<Expression> parts = arguments(name, 3);
            return new Conditional(parts.get(0), parts.get(1), parts.get(2));
        }
        return names.apply(name)
                .orElseThrow(() -> cursor.faultAt(start, "Unknown name " + Spelling.quote(name), advice(name)));
    }

    private String advice(String name) {
        if (name.length() <= 6 && name.matches("(x|y|pi)+")) {
            return "Did you mean \"" + name.replaceAll("(x|y|pi)(?=.)", "$1*") + "\"?";
        }
        String variables = names.apply("u").equals(Optional.of(Variable.U)) ? "u, x and y" : "x and y";
        List<String> known = Stream.of(SYMBOLS.keySet(), UNARY.keySet(), BINARY.keySet(), Set.of("if"))
                .flatMap(Set::stream)
                .sorted()
                .toList();
        return name.length() == 1 ? "The variables are " + variables + "." : Spelling.advice(name, known);
    }

    private List<Expression> arguments(String owner, int count) {
        int start = cursor.position();
        if (!cursor.take("(")) {
            throw cursor.fault("A bracket is missing", "Write " + owner + "(…).");
        }
        boolean outer = commaSeparates;
        commaSeparates = outer || count > 1;
        List<Expression> arguments = new ArrayList<>();
        do {
            arguments.add(comparison());
        } while (cursor.take(",", ";"));
        commaSeparates = outer;
        if (!cursor.take(")")) {
            throw cursor.atEnd()
                    ? cursor.faultAt(start, "A bracket is never closed", "")
                    : cursor.unexpected("An operator or \")\" should come here.");
        }
        if (arguments.size() != count) {
            throw cursor.faultAt(
                    start,
                    owner + " takes " + Numbers.count(count, "argument") + ", not " + arguments.size() + ",",
                    "");
        }
        return arguments;
    }
}
