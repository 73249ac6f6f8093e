package mgx.lesson.question;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mgx.figure.view.Subject;
import mgx.lesson.text.Gauge;
import mgx.lesson.text.Quote;
import mgx.numerics.Numbers;

/** What a challenge asks for. It is taken apart into its comparisons, so that each can be shown with its number. */
public record Goal(Quote whole) {
    private static final Pattern COMPARISON = Pattern.compile("([^<>=!]+)(<=|>=|==|!=|<|>|=)([^<>=!]+)");
    private static final Map<String, String> WORDS =
            Map.of("<", "below ", "<=", "at most ", ">", "above ", ">=", "at least ", "=", "", "==", "", "!=", "not ");

    public List<Reading> readings(Subject subject) {
        return clauses().stream().map(clause -> reading(clause, subject)).toList();
    }

    /** The numbers that it shows. */
    public Stream<Quote> quotes() {
        return clauses().stream()
                .flatMap(clause -> sides(clause)
                        .map(match -> Stream.of(clause.part(match.group(1)), clause.part(match.group(3))))
                        .orElse(Stream.of(clause)));
    }

    /** The factors of a product of comparisons and flags. Any other formula is one clause. */
    private List<Quote> clauses() {
        List<Quote> factors = new ArrayList<>();
        String formula = whole.formula() + "*";
        int depth = 0;
        int start = 0;
        for (int k = 0; k < formula.length(); k++) {
            depth += nesting(formula.charAt(k));
            if (depth == 0 && formula.charAt(k) == '*') {
                factors.add(whole.part(formula.substring(start, k)));
                start = k + 1;
            }
        }
        boolean product = factors.stream()
                .allMatch(factor -> isFlag(factor)
                        || (isBracketed(factor.formula())
                                && sides(unbracketed(factor)).isPresent()));
        return product ? factors.stream().map(Goal::unbracketed).toList() : List.of(whole);
    }

    private static int nesting(int letter) {
        return letter == '(' ? 1 : letter == ')' ? -1 : 0;
    }

    private static boolean isFlag(Quote quote) {
        return quote.gauge().filter(gauge -> gauge.kind() == Gauge.Kind.FLAG).isPresent();
    }

    private static boolean isBracketed(String formula) {
        return formula.startsWith("(") && formula.endsWith(")");
    }

    private static Quote unbracketed(Quote quote) {
        return isBracketed(quote.formula())
                ? quote.part(quote.formula().substring(1, quote.formula().length() - 1))
                : quote;
    }

    /** The two sides and the sign between them, if the clause is one comparison outside of all brackets. */
    private static Optional<MatchResult> sides(Quote clause) {
        Matcher match = COMPARISON.matcher(clause.formula());
        return match.matches() && match.group(1).chars().map(Goal::nesting).sum() == 0
                ? Optional.of(match.toMatchResult())
                : Optional.empty();
    }

    private static Reading reading(Quote clause, Subject subject) {
        boolean met = clause.holds(subject);
        Optional<MatchResult> sides = sides(clause);
        if (sides.isEmpty()) {
            return new Reading(clause.label(), met ? "yes" : "no", "yes", met, "");
        }
        Quote left = clause.part(sides.get().group(1));
        Quote right = clause.part(sides.get().group(3));
        Reading own = Reading.of(left, subject);
        Reading limit = Reading.of(right, subject);
        String value = own.value();
        // Two numbers that look equal must not be called different without showing why.
        if (own.absence().isEmpty() && limit.absence().isEmpty()) {
            double exact = left.value(subject);
            double bound = right.value(subject);
            if (exact != bound && List.of(limit.value(), left.text(bound)).contains(value)) {
                value = Numbers.significant(exact, 6);
            }
        }
        String target = right.isConstant()
                ? right.formula()
                : "the " + limit.name().toLowerCase(Locale.ROOT) + ", " + limit.value();
        return new Reading(own.name(), value, WORDS.get(sides.get().group(2)) + target, met, own.absence());
    }
}
