package mgx.experiment;

import java.math.BigDecimal;
import java.util.List;
import mgx.numerics.Choice;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.Spelling;
import mgx.numerics.formula.Formula;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** The values that a key takes, and their forms in a file and in a text field. */
public sealed interface ValueType<T>
        permits ValueType.Whole,
                ValueType.Real,
                ValueType.Flag,
                ValueType.Words,
                ValueType.OneOf,
                FormulaType,
                SourceType,
                IntervalType,
                MarksType,
                FileType {
    /** Reads what a person typed. */
    T parse(String text);

    /** What a text field shows; {@link #parse} reads it back. */
    String text(T value);

    /** Reads a TOML value: a string, a number, a boolean or an array. */
    default T read(Object value) {
        if (value instanceof TomlArray || value instanceof TomlTable) {
            throw new InputException("A single value should stand here, not a list or a table.");
        }
        return parse(value instanceof Double number ? Numbers.exact(number) : value.toString());
    }

    default String toml(T value) {
        return quoted(text(value));
    }

    static <C extends Choice> ValueType<C> oneOf(C[] choices) {
        return new OneOf<>(List.of(choices));
    }

    static String quoted(String text) {
        return "\"" + Toml.tomlEscape(text).toString().replace("\\'", "'") + "\"";
    }

    private static double number(String text, String expected) {
        if (text.strip().matches("[-+]?[\\p{L} ]{2,}") && !text.strip().equalsIgnoreCase("pi")) {
            throw new InputException(Spelling.quote(text) + " is not " + expected + ".");
        }
        return Formula.number(text);
    }

    /** A whole number within bounds. */
    record Whole(long min, long max) implements ValueType<Long> {
        @Override
        public Long parse(String text) {
            String expected = "a whole number from " + Numbers.count(min) + " to " + Numbers.count(max);
            // A whole number has no decimals, so its commas can only group the thousands.
            BigDecimal value = text.strip().matches("-?\\d{1,30}|[1-9]\\d{0,2}(,\\d{3}){1,9}")
                    ? new BigDecimal(text.strip().replace(",", ""))
                    : BigDecimal.valueOf(number(text, expected));
            if (value.stripTrailingZeros().scale() > 0
                    || value.compareTo(BigDecimal.valueOf(min)) < 0
                    || value.compareTo(BigDecimal.valueOf(max)) > 0) {
                throw new InputException(Spelling.quote(text) + " is not " + expected + ".");
            }
            return value.longValueExact();
        }

        @Override
        public String text(Long value) {
            return value.toString();
        }

        @Override
        public String toml(Long value) {
            return text(value);
        }
    }

    /** A number within bounds. */
    record Real(double min, double max) implements ValueType<Double> {
        @Override
        public Double parse(String text) {
            String expected = "a number from " + Numbers.brief(min) + " to " + Numbers.brief(max);
            double value = number(text, expected);
            if (value < min || value > max) {
                throw new InputException(Spelling.quote(text) + " is not " + expected + ".");
            }
            // Adding zero turns −0 into 0, so that equal experiments compare equal.
            return value + 0.0;
        }

        @Override
        public String text(Double value) {
            String decimal = Numbers.exact(value);
            return Numbers.fraction(value)
                    .filter(f -> decimal.length() > 12 && Formula.number(f) == value)
                    .orElse(decimal);
        }

        @Override
        public String toml(Double value) {
            return Numbers.exact(value);
        }
    }

    /** True or false. */
    record Flag() implements ValueType<Boolean> {
        @Override
        public Boolean parse(String text) {
            return switch (Spelling.fold(text)) {
                case "true" -> true;
                case "false" -> false;
                default -> throw new InputException(Spelling.quote(text) + " is neither true nor false.");
            };
        }

        @Override
        public String text(Boolean value) {
            return value.toString();
        }

        @Override
        public String toml(Boolean value) {
            return text(value);
        }
    }

    /** Free text. */
    record Words() implements ValueType<String> {
        @Override
        public String parse(String text) {
            return text;
        }

        @Override
        public String text(String value) {
            return value;
        }
    }

    /** One of a few words, in any letter case. */
    record OneOf<T extends Choice>(List<T> choices) implements ValueType<T> {
        @Override
        public T parse(String text) {
            return choices.stream()
                    .filter(choice -> Spelling.fold(choice.key()).equals(Spelling.fold(text)))
                    .findFirst()
                    .orElseThrow(() -> new InputException("Unknown value " + Spelling.quote(text) + ". "
                            + Spelling.advice(
                                    text, choices.stream().map(Choice::key).toList())));
        }

        @Override
        public String text(T value) {
            return value.key();
        }
    }
}
