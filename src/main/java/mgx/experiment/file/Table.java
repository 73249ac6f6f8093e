package mgx.experiment.file;

import static java.util.stream.Collectors.joining;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgx.numerics.Cancellation;
import mgx.numerics.Numbers;

/** Rows of numbers and words under named columns, as CSV or as aligned text. A number that is not finite is left blank. */
public record Table(List<String> columns, List<List<Object>> rows) {
    /** A table with a row for each index. */
    public static Table of(List<String> columns, IntStream indices, IntFunction<List<Object>> row) {
        return new Table(columns, indices.mapToObj(row).toList());
    }

    /** The rows of several parts, made only as they are read, since a large field has millions. */
    public static <P> Table concatenated(
            List<String> columns, List<P> parts, ToIntFunction<P> size, BiFunction<P, Integer, List<Object>> row) {
        return new Table(columns, new AbstractList<>() {
            @Override
            public List<Object> get(int index) {
                int rest = index;
                int part = 0;
                while (rest >= size.applyAsInt(parts.get(part))) {
                    rest -= size.applyAsInt(parts.get(part++));
                }
                return row.apply(parts.get(part), rest);
            }

            @Override
            public int size() {
                return parts.stream().mapToInt(size).sum();
            }
        });
    }

    public void saveCsv(Path file) {
        save(file, false);
    }

    /** Excel takes a CSV for UTF-8 only after a byte-order mark. Plain ASCII gets none, since scripts stumble over it. */
    public void saveForSpreadsheets(Path file) {
        save(
                file,
                lines().flatMap(List::stream)
                        .anyMatch(cell ->
                                cell instanceof String text && text.chars().anyMatch(c -> c > 127)));
    }

    private void save(Path file, boolean marked) {
        SafeFile.write(file, out -> {
            out.write((marked ? "\uFEFF" : "").getBytes(StandardCharsets.UTF_8));
            for (Iterator<String> lines = csvLines().iterator(); lines.hasNext(); ) {
                Cancellation.check();
                out.write(lines.next().getBytes(StandardCharsets.UTF_8));
            }
        });
    }

    private Stream<String> csvLines() {
        return lines().map(row -> row.stream().map(Table::csvCell).collect(joining(",", "", "\n")));
    }

    public String csv() {
        return csvLines().collect(joining());
    }

    private static String csvCell(Object cell) {
        if (cell instanceof Double number) {
            return Double.isFinite(number) ? Numbers.exact(number) : "";
        }
        String text = cell.toString();
        // A spreadsheet would run text that begins like a formula.
        if (cell instanceof String && text.matches("(?s)\\s*[-=+@].*|[\t\r].*")) {
            text = "'" + text;
        }
        return text.matches("(?s).*[\",;\n\r].*") ? "\"" + text.replace("\"", "\"\"") + "\"" : text;
    }

    /** For a terminal, in plain ASCII numbers. */
    public String aligned() {
        List<List<String>> cells = lines().map(
                        row -> row.stream().map(Table::alignedCell).toList())
                .toList();
        int[] widths = IntStream.range(0, columns.size())
                .map(k -> cells.stream()
                        .mapToInt(row -> row.get(k).length())
                        .max()
                        .orElse(0))
                .toArray();
        return cells.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(k -> " ".repeat(widths[k] - row.get(k).length()) + row.get(k))
                        .collect(joining("  "))
                        .stripTrailing())
                .collect(joining("\n", "", "\n"));
    }

    private static String alignedCell(Object cell) {
        if (!(cell instanceof Double number)) {
            return cell.toString();
        }
        boolean plain = number == 0 || (Math.abs(number) >= 0.01 && Math.abs(number) < 1e4);
        return Double.isFinite(number) ? String.format(Locale.ROOT, plain ? "%.4f" : "%.3e", number) : "";
    }

    private Stream<List<?>> lines() {
        return Stream.concat(Stream.of(columns), rows.stream());
    }
}
