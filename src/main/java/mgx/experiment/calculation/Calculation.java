package mgx.experiment.calculation;

import java.util.List;

/**
 * How a step found the value at one vertex: as the sum of some brackets. A value that is given has none.
 *
 * @param result what the solver wrote
 * @param rule the right-hand side for any vertex, in LaTeX
 */
public record Calculation(Entry result, String rule, List<Bracket> brackets, String remark) {
    /** The terms that have an edge, in the order of the formula. */
    public List<Term> edges() {
        return brackets.stream()
                .flatMap(bracket -> bracket.terms().stream())
                .filter(term -> term.weight().isPresent())
                .toList();
    }

    /** The number of terms in the longest bracket. */
    public int length() {
        return brackets.stream()
                .mapToInt(bracket -> bracket.terms().size())
                .max()
                .orElse(0);
    }

    /** The same sum with at most so many terms in a bracket, for a row that is too long to write out. */
    public Calculation shortened(int most) {
        if (length() <= most) {
            return this;
        }
        return new Calculation(
                result,
                rule,
                brackets.stream().map(bracket -> bracket.shortened(most)).toList(),
                "The last terms are shown as one sum.");
    }

    /** The size of the rounding errors in the sum. */
    double noise() {
        return 8
                * Math.ulp(1.0)
                * brackets.stream()
                        .mapToDouble(bracket -> bracket.value(Math::abs, Math::abs))
                        .sum();
    }

    /** Whether the terms cancel, so that the result is only their rounding errors. */
    public boolean cancels() {
        return result.value() != 0 && Math.abs(result.value()) <= noise();
    }
}
