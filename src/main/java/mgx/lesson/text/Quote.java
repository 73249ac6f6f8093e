package mgx.lesson.text;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import mgx.experiment.Experiment;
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
    /** Checks the syntax and the names, and runs nothing. */
    public static Quote parse(String text, String place) {
        String whole = text.strip().replace('\n', ' ');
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
                        .applyAsDouble(changed.computeIfAbsent(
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

    public String text(Subject subject) {
        double value = value(subject);
        if (digits > 0) {
            return Numbers.significant(value, digits);
        }
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Numbers.count((long) value).replace('-', '−')
                : Math.abs(Math.abs(value) - 1) < 0.01 ? Numbers.factor(value) : Numbers.brief(value);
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
