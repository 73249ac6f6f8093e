package mgx.experiment.file;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mgx.numerics.InputException;

/** A vector copied from the console of MATLAB, Octave, NumPy or R, which wrap it or take out a common factor. */
final class PrintedArray {
    static final Pattern FACTOR = Pattern.compile("\\s*(1(\\.0*)?[eE][-+]?\\d{1,3})\\s*\\*\\s*");
    static final Pattern COLUMNS = Pattern.compile("\\s*Columns? \\d+( (through|to|and) \\d+)?:?\\s*");
    private static final Pattern R_INDEX = Pattern.compile("\\s*\\[\\d+\\]\\s+(?=\\S)");
    private static final Pattern NAME = Pattern.compile("\\s*(>>.*|[\\w.]+\\s*=\\s*)");

    private PrintedArray() {}

    /** It is empty if the text has none of the marks of those consoles. */
    static Optional<ResidualFile.History> read(Path file, List<String> lines) {
        String whole = String.join("\n", lines).strip();
        if (whole.matches("(?s)(\\w+\\s*=\\s*)?(array\\()?\\[.*\\s\\.\\.\\.[\\s,].*")) {
            throw new InputException(
                            "The array was printed with ... in place of its middle. Save it with numpy.savetxt.")
                    .at(file.toString());
        }
        boolean python = whole.matches("(?s)(\\w+\\s*=\\s*)?(array\\()?\\[[^\\[\\]]*\\]\\)?")
                && (whole.contains("\n") || whole.contains("(") || whole.contains("="))
                && !whole.contains(";");
        boolean marked = lines.stream()
                .anyMatch(line -> FACTOR.matcher(line).matches()
                        || COLUMNS.matcher(line).matches()
                        || line.matches("\\s*\\[1\\] +\\d.*"));
        // Without its semicolon, a line of a loop prints "res =" and a number each time.
        List<String> names =
                lines.stream().filter(line -> line.matches("\\w+ =\\s*")).toList();
        boolean echoed = names.size() > 1 && names.stream().distinct().count() == 1;
        if (!python && !marked && !echoed) {
            return Optional.empty();
        }
        Residuals residuals = new Residuals(file);
        BigDecimal factor = BigDecimal.ONE;
        int rows = 0;
        for (int k = 0; k < lines.size(); k++) {
            String line = lines.get(k);
            Matcher common = FACTOR.matcher(line);
            if (common.matches() && echoed) {
                throw new InputException("The same vector is printed several times. Keep only its last print.")
                        .at(file + ":" + (k + 1));
            }
            if (common.matches()) {
                factor = new BigDecimal(common.group(1));
            } else if (COLUMNS.matcher(line).matches()) {
                rows = 0;
            } else if (!line.isBlank() && !NAME.matcher(line).matches()) {
                List<String> words = words(line);
                if (++rows > 1
                        && words.size() > 1
                        && !python
                        && !R_INDEX.matcher(line).lookingAt()) {
                    throw new InputException("This is a matrix. Print the residuals alone, as a row or a column.")
                            .at(file + ":" + (k + 1));
                }
                for (String word : words) {
                    residuals.add(word, k + 1);
                }
            }
        }
        return Optional.of(scaled(residuals.finish(), factor));
    }

    private static List<String> words(String line) {
        String bare =
                R_INDEX.matcher(line).replaceFirst("").replaceAll("^\\s*\\w+\\s*=|array|(np|numpy)\\.float\\d+", "");
        return Stream.of(bare.split("[\\s,\\[\\]()]+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** A short format prints the small residuals as 0.0000, which says nothing of their size. */
    private static ResidualFile.History scaled(List<Double> printed, BigDecimal factor) {
        List<Double> known = printed.stream().takeWhile(value -> value > 0).toList();
        boolean cut = known.size() < printed.size() && known.size() > 1;
        return new ResidualFile.History(
                cut ? "until it prints as 0" : "",
                (cut ? known : printed)
                        .stream()
                                .map(value -> BigDecimal.valueOf(value)
                                        .multiply(factor)
                                        .doubleValue())
                                .toList());
    }
}
