package mgx.experiment.calculation;

import java.util.OptionalDouble;

/**
 * An entry times a coefficient.
 *
 * @param symbol the coefficient in LaTeX, or empty if it is written as a number
 * @param weight what stands on the edge from this entry's vertex; a right-hand side has no edge
 */
public record Term(String symbol, double coefficient, Entry entry, OptionalDouble weight) {
    /** A term whose coefficient is the weight on its edge. */
    static Term weighted(double coefficient, Entry entry) {
        return new Term("", coefficient, entry, OptionalDouble.of(coefficient));
    }

    static Term edgeless(String symbol, double coefficient, Entry entry) {
        return new Term(symbol, coefficient, entry, OptionalDouble.empty());
    }

    double value() {
        return coefficient * entry.value();
    }
}
