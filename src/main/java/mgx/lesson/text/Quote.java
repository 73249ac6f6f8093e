package mgx.lesson.text;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mgx.experiment.Experiment;
import mgx.experiment.Keys;
import mgx.experiment.lab.Laboratory;
import mgx.figure.view.Subject;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.formula.Formula;

/**
 * A formula over the results of an experiment, such as {@code convergence_factor with method.pre=2 | 2}.
 *
 * @param changes KEY=VALUE pairs that are laid over the experiment first
 * @param digits the significant digits to show, or 0 for the usual ones
 */
public record Quote(String formula, String changes, int digits, String place) {
    private static final Pattern NAME = Pattern.compile("[a-z][a-z_0-9]*");

    /** Checks the syntax and the names, and runs nothing. */
    public static Quote parse(String text, String place) {
        // In a table's cell, authors put a backslash before a bar.
        String whole = text.strip().replace('\n', ' ').replace("\\|", "|");
        int bar = whole.lastIndexOf('|');
        boolean rounded = bar > 0 && whole.substring(bar + 1).strip().matches("[1-9]");
        String[] parts = (rounded ? whole.substring(0, bar) : whole).split(" with ", 2);
        Quote quote = new Quote(
                parts[0].strip(),
                parts.length == 2 ? parts[1].strip() : "",
                rounded ? Integer.parseInt(whole.substring(bar + 1).strip()) : 0,
                place);
        quote.evaluate(Experiment.DEFAULT, (e, name) -> {
            Gauges.named(name);
            return 1;
        });
        return quote;
    }

    public double value(Subject subject) {
        Map<Experiment, Subject> changed = new HashMap<>(Map.of(subject.whole().experiment(), subject));
        return evaluate(
                subject.whole().experiment(),
                (e, name) -> Gauges.named(name)
                        .read(changed.computeIfAbsent(
                                e,
                                other -> new Subject(
                                        Laboratory.of(other, subject.whole()),
                                        subject.clock(),
                                        subject.position(),
                                        subject.view(),
                                        true))));
    }

    /** Whether a comparison holds. One whose numbers do not exist for the experiment does not. */
    public boolean holds(Subject subject) {
        try {
            return value(subject) > 0;
        } catch (InputException missing) {
            return false;
        }
    }

    /** Another formula on the same experiment. */
    public Quote part(String other) {
        return new Quote(other.strip(), changes, 0, place);
    }

    /** The gauge, if the formula is nothing else. */
    public Optional<Gauge> gauge() {
        return Gauges.find(formula);
    }

    /** Whether it reads nothing off the experiment. */
    public boolean isConstant() {
        return NAME.matcher(formula)
                .results()
                .noneMatch(name -> Gauges.find(name.group()).isPresent());
    }

    /** What it is, in the words of the window: "Worst-case factor, with Cells 32". */
    public String label() {
        String words = NAME.matcher(formula.replaceAll("\\s*([*/])\\s*", " $1 ")
                        .replace('*', '×')
                        .replace('/', '÷'))
                .replaceAll(name -> Matcher.quoteReplacement(
                        Gauges.find(name.group()).map(Gauge::label).orElse(name.group())));
        Experiment changed = Experiment.DEFAULT.setAll(changes);
        String settings = Keys.ALL.stream()
                .filter(changed::has)
                .map(key -> key.describe(changed))
                .collect(joining(", "));
        return settings.isEmpty() ? words : words + ", with " + settings;
    }

    public String text(Subject subject) {
        return text(value(subject));
    }

    /** A factor has the digits that the pictures give it. */
    public String text(double value) {
        if (digits > 0) {
            return Numbers.significant(value, digits);
        }
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Numbers.count((long) value).replace('-', '−');
        }
        boolean factor =
                gauge().filter(gauge -> gauge.kind() == Gauge.Kind.FACTOR).isPresent();
        return factor || Math.abs(Math.abs(value) - 1) < 0.01 ? Numbers.factor(value) : Numbers.brief(value);
    }

    private double evaluate(Experiment experiment, ToDoubleBiFunction<Experiment, String> gauge) {
        try {
            Experiment changed = experiment.setAll(changes);
            Formula parsed = Formula.parse(formula, name -> Optional.of(gauge.applyAsDouble(changed, name)));
            if (!parsed.isConstant()) {
                throw new InputException("A computed number cannot depend on x or y.");
            }
            return parsed.at(0, 0);
        } catch (InputException fault) {
            throw fault.at(place);
        }
    }
}
