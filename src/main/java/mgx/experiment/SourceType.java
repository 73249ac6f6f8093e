package mgx.experiment;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.Spelling;
import mgx.numerics.formula.Formula;
import mgx.numerics.problem.Source;
import org.tomlj.TomlArray;

/** A formula, the word {@code random} or {@code noise}, or a table of values. */
public record SourceType() implements ValueType<Source> {
    @Override
    public Source parse(String text) {
        String word = Spelling.fold(text);
        List<String> words = Stream.of(Source.Uniform.values()).map(this::text).toList();
        if (words.contains(word)) {
            return Source.Uniform.valueOf(word.toUpperCase(Locale.ROOT));
        }
        try {
            return new Source.Typed(Formula.parse(text));
        } catch (InputException fault) {
            throw Spelling.nearest(word, words).isEmpty()
                    ? fault
                    : new InputException("Unknown value " + Spelling.quote(text) + ". " + Spelling.advice(word, words));
        }
    }

    @Override
    public String text(Source value) {
        if (value instanceof Source.Typed typed) {
            return typed.formula().text();
        }
        return value instanceof Source.Uniform uniform ? uniform.name().toLowerCase(Locale.ROOT) : "a table of values";
    }

    @Override
    public Source read(Object value) {
        if (!(value instanceof TomlArray array)) {
            return ValueType.super.read(value);
        }
        List<Object> rows = !array.isEmpty() && array.get(0) instanceof TomlArray ? array.toList() : List.of(array);
        double[][] table = rows.stream().map(SourceType::row).toArray(double[][]::new);
        if (Stream.of(table).anyMatch(row -> row.length != table[0].length)) {
            throw new InputException("The rows of the table differ in length.");
        }
        return new Source.Table(table);
    }

    private static double[] row(Object row) {
        if (row instanceof TomlArray array
                && !array.isEmpty()
                && array.toList().stream().allMatch(v -> v instanceof Number n && Double.isFinite(n.doubleValue()))) {
            return array.toList().stream()
                    .mapToDouble(v -> ((Number) v).doubleValue())
                    .toArray();
        }
        throw new InputException("A table is a list of finite numbers, or a list of such lists.");
    }

    @Override
    public String toml(Source value) {
        if (!(value instanceof Source.Table table)) {
            return ValueType.super.toml(value);
        }
        List<String> rows = Stream.of(table.rows())
                .map(row -> DoubleStream.of(row).mapToObj(Numbers::exact).collect(joining(", ", "[", "]")))
                .toList();
        return rows.size() == 1 ? rows.get(0) : "[\n  " + String.join(",\n  ", rows) + "\n]";
    }
}
