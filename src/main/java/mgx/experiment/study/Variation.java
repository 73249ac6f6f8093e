package mgx.experiment.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import mgx.experiment.Experiment;
import mgx.experiment.FormulaType;
import mgx.experiment.Keys;
import mgx.experiment.Parameter;
import mgx.experiment.ValueType;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.formula.Formula;

/**
 * One axis of a sweep.
 *
 * @param key the key that varies, or a word for what does
 */
public record Variation(String key, String label, List<Setting> settings) {
    public static final int MOST_SETTINGS = 10_000;

    /** A value, which is a number or a word, with the change that it stands for. */
    public record Setting(Object value, UnaryOperator<Experiment> change) {
        public String label() {
            return value instanceof Double number ? Numbers.significant(number, 4) : value.toString();
        }
    }

    /** Reads KEY=FROM:TO:STEP, KEY=FROM:TO:xFACTOR or KEY=a,b,c. */
    public static Variation parse(String text) {
        int equals = text.indexOf('=');
        if (equals < 0) {
            throw new InputException("Write KEY=FROM:TO:STEP or KEY=a,b,c, as in method.weight=0.5:1:0.1.");
        }
        return of(Keys.named(text.substring(0, equals)), text.substring(equals + 1));
    }

    public static Variation of(Parameter<?> key, String values) {
        boolean numeric = key.type() instanceof ValueType.Whole
                || key.type() instanceof ValueType.Real
                || key.type() instanceof FormulaType;
        List<String> texts = numeric && values.contains(":") ? range(values) : list(values);
        if (texts.size() > MOST_SETTINGS) {
            throw tooMany(texts.size());
        }
        return new Variation(
                key.key(),
                key.label(),
                texts.stream().map(text -> setting(key, text)).toList());
    }

    private static Setting setting(Parameter<?> key, String text) {
        Experiment sample = key.readInto(Experiment.DEFAULT, text);
        Object value = sample.get(key);
        Object shown = value instanceof Number || value instanceof Boolean
                ? value
                : value instanceof Formula formula && formula.isConstant()
                        ? (Object) formula.at(0, 0)
                        : key.text(sample);
        return new Setting(shown, e -> key.readInto(e, text));
    }

    /** Commas inside brackets belong to a formula. With semicolons between the values, commas are decimal commas. */
    private static List<String> list(String values) {
        List<String> items = new ArrayList<>();
        char separator = values.contains(";") ? ';' : ',';
        int depth = 0;
        int start = 0;
        for (int k = 0; k <= values.length(); k++) {
            char c = k < values.length() ? values.charAt(k) : separator;
            if (c == '(' || c == '[') {
                depth++;
            } else if (c == ')' || c == ']') {
                depth--;
            }
            if (k == values.length() || (c == separator && depth == 0)) {
                items.add(values.substring(start, k).strip());
                start = k + 1;
            }
        }
        if (items.contains("")) {
            throw new InputException(
                    values.isBlank() ? "The list of values is empty." : "The list has an empty value.");
        }
        return items;
    }

    private static List<String> range(String values) {
        String[] parts = values.split(":", -1);
        if (parts.length != 3) {
            throw new InputException("A range has three parts, FROM:TO:STEP.");
        }
        boolean geometric = parts[2].strip().matches("[x×*].+");
        double from = Formula.number(parts[0]);
        double to = Formula.number(parts[1]);
        double step = Formula.number(geometric ? parts[2].strip().substring(1) : parts[2]);
        if (to < from) {
            throw new InputException("The range is reversed: it runs from " + Numbers.brief(from) + " down to "
                    + Numbers.brief(to) + ". Put the smaller value first.");
        }
        if (geometric ? step <= 1 || from <= 0 : step <= 0) {
            throw new InputException(
                    geometric
                            ? "A range with a factor needs a positive start and a factor above 1."
                            : "The step must be positive.");
        }
        double count = Math.floor((geometric ? Math.log(to / from) / Math.log(step) : (to - from) / step) + 1e-9) + 1;
        if (!(count <= MOST_SETTINGS)) {
            throw tooMany(count);
        }
        // Decimal arithmetic makes 0.1 + 2 × 0.1 the 0.3 that was meant.
        BigDecimal first = BigDecimal.valueOf(from);
        BigDecimal stride = BigDecimal.valueOf(step);
        return IntStream.range(0, (int) count)
                .mapToObj(k -> geometric
                        ? first.multiply(stride.pow(k, MathContext.DECIMAL64))
                        : first.add(stride.multiply(BigDecimal.valueOf(k))))
                .map(value -> Numbers.exact(value.round(new MathContext(15)).doubleValue()))
                .toList();
    }

    static InputException tooMany(double count) {
        return new InputException("That makes " + Numbers.significant(count, 6) + " settings; the limit is "
                + Numbers.count(MOST_SETTINGS) + ".");
    }

    public boolean isNumeric() {
        return settings.stream().allMatch(setting -> setting.value() instanceof Number);
    }

    /** Where a setting stands on its axis: at its value, or at its place in the list. */
    public double position(int index) {
        return isNumeric() ? ((Number) settings.get(index).value()).doubleValue() : index;
    }

    public int size() {
        return settings.size();
    }
}
