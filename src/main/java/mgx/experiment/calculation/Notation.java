package mgx.experiment.calculation;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import mgx.numerics.Numbers;

/** Writes a calculation in symbols, and in numbers with as many digits as it takes to check it by hand. */
public final class Notation {
    private static final int LEAST_DIGITS = 3;
    private static final int MOST_DIGITS = 17;
    private static final int LARGEST_DENOMINATOR = 64;
    /** The written numbers give the result to this share of it. */
    private static final double AGREEMENT = 1e-3;
    /** A line may break before a sign, but not after it. */
    private static final String NO_BREAK = "\u00A0";

    private Notation() {}

    /** The rule for any vertex, in LaTeX. */
    public static String general(Calculation calculation) {
        return calculation.result().latex().replaceFirst("_\\{[^}]*}$", "_i") + "=" + calculation.rule();
    }

    /** The formula with this vertex's neighbours, in LaTeX. Weights that are no simple fractions leave it general. */
    public static String spelled(Calculation calculation) {
        boolean simple = calculation.brackets().stream()
                .allMatch(bracket -> (!bracket.symbol().isEmpty()
                                || fraction(bracket.factor()).isPresent())
                        && bracket.terms().stream()
                                .allMatch(term -> !term.symbol().isEmpty()
                                        || fraction(term.coefficient()).isPresent()));
        if (!simple || calculation.brackets().isEmpty() || calculation.length() > 10) {
            return general(calculation);
        }
        StringBuilder latex = new StringBuilder();
        for (Bracket bracket : calculation.brackets()) {
            String sum = bracket.terms().stream()
                    .map(term -> latex(term.symbol(), term.coefficient())
                            + term.entry().latex())
                    .collect(joining())
                    .replaceFirst("^\\+", "");
            boolean bare = bracket.terms().size() == 1
                    ? !sum.startsWith("-")
                    : bracket.symbol().isEmpty() && bracket.factor() == 1;
            latex.append(latex(bracket.symbol(), bracket.factor())).append(bare ? sum : "(" + sum + ")");
        }
        return calculation.result().latex() + "=" + latex.toString().replaceFirst("^\\+", "");
    }

    private static String latex(String symbol, double value) {
        if (!symbol.isEmpty()) {
            return (symbol.startsWith("-") ? "" : "+") + symbol + "\\,";
        }
        String size = constant(Math.abs(value), LEAST_DIGITS).replaceFirst("(.*)/(.*)", "\\\\tfrac{$1}{$2}");
        return (value < 0 ? "-" : "+") + (size.equals("1") ? "" : size);
    }

    /** "= terms = the brackets' values = result". The middle part is there if {@code subtotals} asks for it and it helps. */
    public static String numbers(Calculation calculation, boolean subtotals) {
        String result = "=" + NO_BREAK
                + Numbers.brief(calculation.cancels() ? 0 : calculation.result().value());
        if (calculation.brackets().isEmpty()) {
            return result;
        }
        String sum = sum(calculation.brackets(), calculation);
        boolean copied = calculation.brackets().size() == 1 && calculation.length() == 1 && !sum.contains("·");
        if (copied) {
            return "=" + NO_BREAK + "1" + NO_BREAK + "·" + NO_BREAK
                    + entry(calculation.result().value(), LEAST_DIGITS) + " " + result;
        }
        String text = "=" + NO_BREAK + sum + " ";
        if (subtotals && calculation.brackets().size() > 1 && calculation.length() > 1) {
            int digits = digits(calculation.brackets(), calculation);
            List<Bracket> totals = calculation.brackets().stream()
                    .map(bracket -> subtotal(bracket, digits))
                    .map(total ->
                            Bracket.of(Term.edgeless("", total < 0 ? -1 : 1, new Entry("", 0, 0, Math.abs(total)))))
                    .toList();
            // A line that ended within this part would read as a false equation.
            return text + ("= " + sum(totals, calculation) + " " + result).replace(" ", NO_BREAK);
        }
        return text + result;
    }

    private static String sum(List<Bracket> brackets, Calculation whole) {
        int digits = digits(brackets, whole);
        List<String> parts = new ArrayList<>();
        for (Bracket bracket : brackets) {
            List<String> terms = bracket.terms().stream()
                    .map(term -> product(
                            term.coefficient(),
                            entry(isNoise(term, bracket) ? 0 : term.entry().value(), digits),
                            digits))
                    .toList();
            if (bracket.factor() == 1) {
                parts.addAll(terms);
            } else if (terms.size() == 1 && bracket.terms().get(0).coefficient() == 1) {
                parts.add(product(bracket.factor(), joined(terms), digits));
            } else {
                parts.add(product(bracket.factor(), "(" + joined(terms) + ")", digits));
            }
        }
        return joined(parts);
    }

    /** A zero that rounding has left as 10⁻¹⁶ is written as zero. */
    private static boolean isNoise(Term term, Bracket bracket) {
        return Math.abs(term.value())
                < 4
                        * Math.ulp(1.0)
                        * bracket.terms().stream()
                                .mapToDouble(other -> Math.abs(other.value()))
                                .sum();
    }

    private static String joined(List<String> signed) {
        return String.join(" ", signed).replaceFirst("^\\+" + NO_BREAK, "").replaceFirst("^−" + NO_BREAK, "−");
    }

    private static String product(double factor, String rest, int digits) {
        String size = constant(Math.abs(factor), digits);
        return (factor < 0 ? "−" : "+") + NO_BREAK + (size.equals("1") ? "" : size + NO_BREAK + "·" + NO_BREAK) + rest;
    }

    private static String entry(double value, int digits) {
        String text = Numbers.significant(value, digits);
        return value < 0 ? "(" + text + ")" : text;
    }

    /** A residual is a small difference of large numbers, which three digits would not give. */
    private static int digits(List<Bracket> brackets, Calculation whole) {
        double result = whole.result().value();
        double size = Math.abs(result);
        if (size <= whole.noise()) {
            size = brackets.stream()
                    .mapToDouble(bracket -> Math.abs(bracket.value()))
                    .filter(value -> value > whole.noise())
                    .min()
                    .orElse(0);
        }
        double exact = brackets.stream().mapToDouble(Bracket::value).sum();
        for (int digits = LEAST_DIGITS; digits < MOST_DIGITS && Double.isFinite(exact); digits++) {
            int kept = digits;
            double byHand = brackets.stream()
                    .mapToDouble(bracket -> subtotal(bracket, kept))
                    .sum();
            if (Math.abs(byHand - exact) <= Math.max(AGREEMENT * size, whole.noise())) {
                return digits;
            }
        }
        return Double.isFinite(exact) ? MOST_DIGITS : LEAST_DIGITS;
    }

    /** What a reader gets for a bracket from its written numbers. */
    private static double subtotal(Bracket bracket, int digits) {
        if (!Double.isFinite(bracket.value())) {
            return bracket.value();
        }
        MathContext kept = new MathContext(digits);
        DoubleUnaryOperator rounded =
                value -> BigDecimal.valueOf(value).round(kept).doubleValue();
        return bracket.value(value -> fraction(value).isPresent() ? value : rounded.applyAsDouble(value), rounded);
    }

    /** A weight as it stands on an edge. */
    public static String weight(double value) {
        return (value < 0 ? "−" : "") + constant(Math.abs(value), LEAST_DIGITS);
    }

    private static String constant(double size, int digits) {
        return fraction(size).orElseGet(() -> Numbers.significant(size, digits));
    }

    /** The size of a value as a whole number, a simple fraction, or one over a whole number such as n². */
    private static Optional<String> fraction(double value) {
        double size = Math.abs(value);
        for (int denominator = 1; denominator <= LARGEST_DENOMINATOR; denominator++) {
            if (isWhole(size * denominator) && (denominator == 1 || size < LARGEST_DENOMINATOR)) {
                return Optional.of(Math.round(size * denominator) + (denominator == 1 ? "" : "/" + denominator));
            }
        }
        return isWhole(1 / size) ? Optional.of("1/" + Math.round(1 / size)) : Optional.empty();
    }

    private static boolean isWhole(double value) {
        return value < 1e11 && Math.abs(value - Math.rint(value)) <= 1e-14 * value;
    }
}
