package mgx.experiment.calculation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A factor times a sum of terms.
 *
 * @param symbol the factor in LaTeX with its sign, or empty if it is written as a number
 */
public record Bracket(String symbol, double factor, List<Term> terms) {
    static Bracket of(Term... terms) {
        return new Bracket("", 1, List.of(terms));
    }

    /** Its value when each number is first rounded, as a reader with a calculator would find it. */
    double value(DoubleUnaryOperator constant, DoubleUnaryOperator entry) {
        double sum = 0;
        for (Term term : terms) {
            sum += constant.applyAsDouble(term.coefficient())
                    * entry.applyAsDouble(term.entry().value());
        }
        return constant.applyAsDouble(factor) * sum;
    }

    double value() {
        return value(number -> number, number -> number);
    }

    /** The first terms, and one more that is the sum of all others. */
    Bracket shortened(int most) {
        if (terms.size() <= most) {
            return this;
        }
        List<Term> kept = new ArrayList<>(terms.subList(0, most - 1));
        double rest = terms.stream().skip(most - 1L).mapToDouble(Term::value).sum();
        Entry last = terms.get(terms.size() - 1).entry();
        kept.add(Term.edgeless("", 1, new Entry("\\dots", last.level(), last.node(), rest)));
        return new Bracket(symbol, factor, kept);
    }
}
