package mgx.experiment.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.Spelling;

/** Residuals as a spreadsheet, NumPy or MATLAB saves them: a column, a row, or a table with or without a header. */
final class ResidualTable {
    /** A spreadsheet's #REF! or #N/A is no comment. */
    private static final Pattern COMMENT = Pattern.compile("(?!#([A-Z/0]+[!?]|N/A))[#%].*");

    private static final String COUNTER = "(?i)it|iters?|iterations?|(v-?)?cycles?|k";

    private record Line(int number, String text) {}

    private final Path file;
    private final List<Line> lines = new ArrayList<>();
    private String header = "";

    private ResidualTable(Path file) {
        this.file = file;
    }

    static List<ResidualFile.History> read(Path file, List<String> text) {
        return new ResidualTable(file).parse(text);
    }

    private List<ResidualFile.History> parse(List<String> all) {
        for (int k = 0; k < all.size(); k++) {
            String line = all.get(k).strip();
            if (line.matches("[\\s,;\"]*|(?i)\"?sep=.\"?")) {
                continue;
            }
            if (lines.isEmpty() && isHeading(line)) {
                header = line.replaceFirst("^[#%]\\s*", "");
            } else if (!COMMENT.matcher(line).matches()) {
                lines.add(new Line(k + 1, line.replaceAll("[\\[\\]]", "").strip()));
            }
        }
        if (lines.isEmpty()) {
            throw new InputException("The file holds no numbers.").at(file.toString());
        }
        String separator = separator();
        List<String> first = split(lines.get(0).text(), separator);
        if (lines.size() == 1) {
            Residuals row = new Residuals(file);
            first.forEach(word -> row.add(word, lines.get(0).number()));
            return List.of(new ResidualFile.History("", row.finish()));
        }
        int column = column(separator, first.size());
        // The data of a chart with several curves name the curve in each row.
        boolean curves = split(header, separator).get(0).equals("series");
        Map<String, Residuals> histories = new LinkedHashMap<>();
        FirstSolve solve = FirstSolve.of(curves ? List.of() : iterations(separator), lines.size());
        for (Line line : solve.rows().stream().map(lines::get).toList()) {
            List<String> cells = split(line.text(), separator);
            boolean overflowed = line.equals(lines.get(lines.size() - 1))
                    && !header.isEmpty()
                    && lines.size() > 2
                    && line.text().matches("[^,]+(,[^,]*)*,")
                    && (column >= cells.size() || cells.get(column).isEmpty());
            if (overflowed) {
                break;
            }
            if (column >= cells.size()) {
                throw fault(
                        line,
                        "This line has " + Numbers.count(cells.size(), "column")
                                + ", and the residual stands in column " + (column + 1) + ".");
            }
            histories
                    .computeIfAbsent(
                            curves ? cells.get(0).replaceFirst("^'", "") : String.join(", ", solve.remarks()),
                            name -> new Residuals(file))
                    .add(cells.get(column), line.number());
        }
        return histories.entrySet().stream()
                .map(curve -> new ResidualFile.History(
                        curve.getKey(), curve.getValue().finish()))
                .toList();
    }

    private List<Long> iterations(String separator) {
        List<String> names = split(header, separator);
        return IntStream.range(0, names.size())
                .filter(k -> names.size() > 1 && names.get(k).matches(COUNTER))
                .mapToObj(k -> FirstSolve.counts(lines.stream()
                        .map(line -> split(line.text(), separator))
                        .map(cells -> k < cells.size() ? cells.get(k) : "")
                        .toList()))
                .findFirst()
                .orElse(List.of());
    }

    /** A line that holds a number as a cell of its own is data, however damaged the rest, and is never passed over. */
    private boolean isHeading(String line) {
        // A data frame heads its index with nothing, and an unnamed column with 0.
        if (COMMENT.matcher(line).matches() || line.equals(",0")) {
            return true;
        }
        return Stream.of(line.split(header.isEmpty() ? "[,;|\t\"\\[\\]]" : "[,;|\\s\"\\[\\]]"))
                .map(String::strip)
                .noneMatch(cell -> Stream.of(cell.split(" ", -1))
                                .allMatch(word -> word.isEmpty()
                                        || Residuals.NOT_FINITE.matcher(word).matches()
                                        || Numerals.isNumber(word))
                        && !cell.isEmpty());
    }

    /** A comma separates unless something else does, or unless it can only be a decimal comma. */
    private String separator() {
        for (String candidate : List.of(";", "\t", "|")) {
            if (lines.get(0).text().contains(candidate)) {
                return candidate;
            }
        }
        if (lines.stream().noneMatch(line -> line.text().contains(","))
                || lines.stream().allMatch(line -> line.text().matches("[^,\\s]+\\s+[^,\\s].*"))) {
            return " ";
        }
        boolean mayBeDecimal = !header.contains(",")
                && lines.stream()
                        .allMatch(line -> Numerals.isNumber(line.text().replace("\"", ""))
                                && !line.text().matches(".*\",\".*"));
        if (!mayBeDecimal) {
            return ",";
        }
        boolean counts = lines.stream().allMatch(line -> line.text().matches("\\d+,.*"))
                && counts(
                        lines.stream().map(line -> line.text().split(",", 2)[0]).toList());
        // Iteration, comma, residual with a decimal point.
        if (counts && lines.stream().anyMatch(line -> line.text().contains("."))) {
            return ",";
        }
        if (counts && header.isEmpty()) {
            throw fault(
                    lines.get(0),
                    Spelling.quote(lines.get(0).text())
                            + " may be two columns, or one number with a decimal comma. Add a header line.");
        }
        return ";";
    }

    private static boolean counts(List<String> cells) {
        if (!cells.stream().allMatch(Numerals::isNumber)) {
            return false;
        }
        double[] values = cells.stream().mapToDouble(Numerals::value).toArray();
        return IntStream.range(1, values.length).allMatch(k -> values[k] > values[k - 1] && values[k] % 1 == 0);
    }

    private int column(String separator, int columns) {
        List<String> names = split(header, separator);
        OptionalInt named = ResidualNames.best(names);
        // Empty cells at the end of a row are dropped, unless blanks separate them and nobody can tell which are empty.
        boolean fits = separator.equals(" ") ? names.size() == columns : names.size() >= columns;
        if (named.isPresent() && fits) {
            return named.getAsInt();
        }
        String last = names.size() == columns ? names.get(columns - 1) : "";
        if (columns <= 2 && (ResidualNames.isDerived(last) || last.matches(COUNTER))) {
            throw fault(
                    lines.get(0),
                    "The column " + Spelling.quote(last)
                            + " does not hold norms. Save the residuals themselves, and head them \"residual\".");
        }
        List<String> firsts =
                lines.stream().map(line -> split(line.text(), separator).get(0)).toList();
        if (columns == 1 || (columns == 2 && counts(firsts))) {
            return columns - 1;
        }
        throw fault(
                lines.get(0),
                "It is not clear which of the " + columns
                        + " columns holds the residual. Name it \"residual\" in a header line.");
    }

    private static List<String> split(String line, String separator) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int k = 0; k < line.length(); k++) {
            char c = line.charAt(k);
            if (c == '"') {
                quoted = !quoted;
            } else if (quoted || c != separator.charAt(0)) {
                cell.append(c);
            } else if (c != ' ' || !cell.isEmpty()) {
                cells.add(cell.toString().strip());
                cell.setLength(0);
            }
        }
        if (!cell.isEmpty() || cells.isEmpty()) {
            cells.add(cell.toString().strip());
        }
        return cells;
    }

    private InputException fault(Line line, String message) {
        return new InputException(message).at(file + ":" + line.number());
    }
}
