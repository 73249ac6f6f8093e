package mgx.experiment.file;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.Spelling;

/** A residual history as a spreadsheet, NumPy or MATLAB saves it: a column, a row, or a table with or without a header. */
public final class ResidualFile {
    public static final int MOST_VALUES = 100_000;
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eEdD][-+]?\\d+)?");
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?(nan|inf|infinity)");

    /** A spreadsheet's #REF! or #N/A is no comment. */
    private static final Pattern COMMENT = Pattern.compile("(?!#([A-Z/0]+[!?]|N/A))[#%].*");

    private record Line(int number, String text) {}

    private final Path file;
    private final List<Line> lines = new ArrayList<>();
    private String header = "";

    private ResidualFile(Path file) {
        this.file = file;
    }

    public static List<Double> read(Path file) {
        return new ResidualFile(file).parse(TextFiles.read(file, Document.SIZE_LIMIT));
    }

    private List<Double> parse(String text) {
        List<String> all = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('−', '-')
                .lines()
                .toList();
        for (int k = 0; k < all.size(); k++) {
            String line = all.get(k).replaceAll("[\\h&&[^\t]]", " ").strip();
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
        List<Double> values = new ArrayList<>();
        if (lines.size() == 1) {
            first.stream()
                    .takeWhile(word -> !NOT_FINITE.matcher(word).matches())
                    .forEach(word -> values.add(residual(word, lines.get(0))));
        } else {
            int column = column(separator, first.size());
            for (Line line : lines) {
                List<String> cells = split(line.text(), separator);
                if (column >= cells.size()) {
                    throw fault(
                            line,
                            "This line has " + Numbers.count(cells.size(), "column")
                                    + ", and the residual stands in column " + (column + 1) + ".");
                }
                // A run that overflowed is shown up to there.
                if (NOT_FINITE.matcher(cells.get(column)).matches()) {
                    break;
                }
                values.add(residual(cells.get(column), line));
            }
        }
        if (values.size() < 2 || values.size() > MOST_VALUES || values.get(0) == 0) {
            throw new InputException("A history needs from 2 to " + Numbers.count(MOST_VALUES)
                            + " finite residuals, of which the first is not zero.")
                    .at(file.toString());
        }
        return List.copyOf(values);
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
                                        || NOT_FINITE.matcher(word).matches()
                                        || NUMBER.matcher(word).matches())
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
                        .allMatch(line ->
                                NUMBER.matcher(line.text().replace("\"", "")).matches()
                                        && !line.text().matches(".*\",\".*"));
        if (!mayBeDecimal) {
            return ",";
        }
        boolean counts = lines.stream().allMatch(line -> line.text().matches("\\d+,.*"))
                && counts(
                        lines.stream().map(line -> line.text().split(",", 2)[0]).toList());
        if (counts && header.isEmpty()) {
            throw fault(
                    lines.get(0),
                    Spelling.quote(lines.get(0).text())
                            + " may be two columns, or one number with a decimal comma. Add a header line.");
        }
        return ";";
    }

    private static boolean counts(List<String> cells) {
        return cells.stream().allMatch(cell -> NUMBER.matcher(cell).matches())
                && IntStream.range(1, cells.size())
                        .allMatch(
                                k -> number(cells.get(k)) > number(cells.get(k - 1)) && number(cells.get(k)) % 1 == 0);
    }

    private int column(String separator, int columns) {
        List<String> names = split(header, separator);
        int[] named = IntStream.range(0, names.size())
                .filter(k -> Spelling.fold(names.get(k))
                        .matches(".*resid.*|(.*-)?(rel)?res(-?norm|vec)?(-.*)?|r(-?norm)?|\\W+r\\W+.*"))
                .toArray();
        if (named.length > 0 && names.size() == columns) {
            return named[0];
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

    private double residual(String word, Line line) {
        if (!NUMBER.matcher(word).matches() || !Double.isFinite(number(word))) {
            throw fault(line, Spelling.quote(word) + " is not a number.");
        }
        if (number(word) < 0) {
            throw fault(
                    line, word + " is negative, so it is no norm. Save the norms themselves, not their logarithms.");
        }
        return number(word) + 0.0;
    }

    private static double number(String word) {
        return Double.parseDouble(word.replace(',', '.').replaceAll("[dD]", "e"));
    }

    private InputException fault(Line line, String message) {
        return new InputException(message).at(file + ":" + line.number());
    }
}
