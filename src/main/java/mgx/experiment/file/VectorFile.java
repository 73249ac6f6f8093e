package mgx.experiment.file;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mgx.numerics.InputException;
import mgx.numerics.Spelling;

/** A vector or a table of numbers, as NumPy, MATLAB, Octave and Julia write or display it. */
public final class VectorFile {
    /** For a file dialog. */
    public static final List<String> EXTENSIONS = List.of("txt", "csv", "npy", "dat", "tsv", "out");

    private static final long SIZE_LIMIT = 32 * TextFiles.MEBIBYTE;

    /** Prompts, comments, and the lines in which MATLAB and Julia tell the size. */
    private static final Pattern NO_DATA = Pattern.compile(
            "\\s*([#%].*|>>.*|julia>.*|octave:\\d+>.*|In \\[\\d+\\]:.*|\\d+(-element|\\s*[×x]\\s*\\d+)(\\s.*)?)");

    /** What stands around the numbers: a name, a constructor, a type or a shape. */
    private static final Pattern WRAPPING =
            Pattern.compile("(dtype=[\\w.']+|shape=\\([\\d, ]*\\))|^\\s*(Out\\[\\d+\\]:|[A-Za-z_][\\w.]*\\s*=)"
                    + "|\\b((np\\.|numpy\\.)?(array|matrix|float\\d+)|Float\\d+|Any)(?=[(\\[])");

    private static final Pattern TOKEN = Pattern.compile("[\\[\\];]|[^\\s,;\\[\\]()\"]+");
    private static final Pattern SHORTENED = Pattern.compile("\\.\\.\\.|[⋮⋱]");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eEdDf][-+]?\\d{1,4})?");

    private final String name;
    private final List<List<Double>> rows = new ArrayList<>();
    private BigDecimal factor = BigDecimal.ONE;
    private int row;

    private VectorFile(String name) {
        this.name = name;
    }

    public static NumberArray read(Path file) {
        byte[] bytes = TextFiles.binary(file, SIZE_LIMIT);
        if (Npy.isOne(bytes)) {
            return Npy.read(file.toString(), bytes);
        }
        if (new String(bytes, 0, Math.min(bytes.length, 8), StandardCharsets.ISO_8859_1)
                .matches("(?s)(MATLAB|PK\3\4|Octave-1|.HDF).*")) {
            throw new InputException("This is an archive of variables. Save the one vector as text, with"
                            + " numpy.savetxt(\"u.txt\", u) or save('u.txt', 'u', '-ascii', '-double').")
                    .at(file.toString());
        }
        return parse(file.toString(), TextFiles.decode(bytes).lines().collect(joining("\n")));
    }

    /** Reads text, which messages call by the given name. */
    public static NumberArray parse(String name, String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('−', '-')
                .replaceAll("[\uFEFF\u001a]", "");
        List<String> lines = plain.lines()
                .map(line -> NO_DATA.matcher(line).matches()
                        ? ""
                        : WRAPPING.matcher(line).replaceAll(" "))
                .toList();
        boolean bracketed = lines.stream().anyMatch(line -> line.contains("["));
        boolean commas = !bracketed && hasDecimalCommas(lines);
        VectorFile reader = new VectorFile(name);
        for (int k = 0; k < lines.size(); k++) {
            try {
                reader.line(commas ? lines.get(k).replace(',', '.') : lines.get(k), bracketed);
            } catch (InputException fault) {
                throw fault.at(name + ":" + (k + 1));
            }
        }
        return reader.finish();
    }

    /** A comma is a decimal mark if there is no point, and no word has more than one comma. */
    private static boolean hasDecimalCommas(List<String> lines) {
        return lines.stream()
                .flatMap(line -> Stream.of(line.split("[\\s;\"]+")))
                .allMatch(word ->
                        !word.contains(".") && (!word.contains(",") || word.matches("[-+]?\\d+,\\d+([eE][-+]?\\d+)?")));
    }

    private void line(String line, boolean bracketed) {
        if (SHORTENED.matcher(line).find()) {
            throw new InputException("The array was displayed with dots in place of its middle. Save it to a file,"
                    + " with numpy.savetxt in Python or writedlm in Julia.");
        }
        Matcher common = PrintedArray.FACTOR.matcher(line);
        if (common.matches()) {
            factor = new BigDecimal(common.group(1));
        } else if (PrintedArray.COLUMNS.matcher(line).matches()) {
            row = 0;
        } else {
            List<String> tokens =
                    TOKEN.matcher(line).results().map(MatchResult::group).toList();
            boolean heading = rows.isEmpty() && !bracketed && tokens.stream().noneMatch(VectorFile::isValue);
            if (!heading) {
                tokens.forEach(token -> take(token, bracketed));
            }
            if (!bracketed && !tokens.isEmpty()) {
                endRow();
            }
        }
    }

    private static boolean isValue(String token) {
        return NUMBER.matcher(token).matches()
                || Residuals.NOT_FINITE.matcher(token).matches();
    }

    private void take(String token, boolean bracketed) {
        if (token.equals("]") || (token.equals(";") && bracketed)) {
            endRow();
        } else if (!token.equals("[") && !token.equals(";")) {
            if (row == rows.size()) {
                rows.add(new ArrayList<>());
            }
            rows.get(row).add(value(token));
        }
    }

    private double value(String token) {
        if (!isValue(token)) {
            throw new InputException(Spelling.quote(token) + " is not a number.");
        }
        double value = NUMBER.matcher(token).matches() && token.length() < 400
                ? new BigDecimal(token.replaceAll("[dDf]", "e"))
                        .multiply(factor)
                        .doubleValue()
                : Double.NaN;
        if (!Double.isFinite(value)) {
            throw new InputException(notFinite(Spelling.quote(token)));
        }
        return value;
    }

    static String notFinite(String what) {
        return what + " is not a finite number. Save the vector of an earlier cycle, or look for a division by zero.";
    }

    private void endRow() {
        if (row < rows.size()) {
            row++;
        }
    }

    /** Rows of different lengths are one vector that was wrapped. */
    private NumberArray finish() {
        if (rows.isEmpty()) {
            throw new InputException("It holds no numbers.").at(name);
        }
        boolean even =
                rows.stream().allMatch(other -> other.size() == rows.get(0).size());
        return new NumberArray(
                name,
                even ? rows.size() : 1,
                rows.stream()
                        .flatMap(List::stream)
                        .mapToDouble(Double::doubleValue)
                        .toArray());
    }
}
