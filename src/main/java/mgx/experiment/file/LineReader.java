package mgx.experiment.file;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import mgx.numerics.Cancellation;
import mgx.numerics.InputException;
import mgx.numerics.Spelling;

/** Reads a file of numbers line by line, passing over blank lines and naming the line in each fault. */
final class LineReader {
    private static final long SIZE_LIMIT = 512 * TextFiles.MEBIBYTE;
    private static final Pattern BLANKS = Pattern.compile("[\\s\\h\u001a]+");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private final Path file;
    private final BufferedReader reader;
    private int line;

    private LineReader(Path file, BufferedReader reader) {
        this.file = file;
        this.reader = reader;
    }

    static <T> T read(Path file, Function<LineReader, T> parser) {
        // The bytes, the entries and the finished matrix are in memory together.
        long limit = Math.min(SIZE_LIMIT, Runtime.getRuntime().maxMemory() / 5);
        try (BufferedReader reader = TextFiles.open(file, limit)) {
            return parser.apply(new LineReader(file, reader));
        } catch (IOException fault) {
            throw TextFiles.unreadable(file, fault);
        }
    }

    /** The words of the next line that has any. */
    Optional<List<String>> next() {
        try {
            for (String text = reader.readLine(); text != null; text = reader.readLine()) {
                Cancellation.check();
                line++;
                List<String> words = BLANKS.splitAsStream(text)
                        .filter(word -> !word.isEmpty())
                        .toList();
                if (!words.isEmpty()) {
                    return Optional.of(words);
                }
            }
            return Optional.empty();
        } catch (IOException fault) {
            throw TextFiles.unreadable(file, fault);
        }
    }

    long whole(List<String> words, int index, String what) {
        String word = word(words, index, what);
        try {
            return Long.parseLong(word);
        } catch (NumberFormatException fault) {
            throw fault(Spelling.quote(word) + " is not a whole number (" + what + ").");
        }
    }

    /** Blanks separate the numbers here, so a comma can only be a decimal comma. Fortran writes D for E. */
    double real(List<String> words, int index, String what) {
        String word = word(words, index, what)
                .replace(',', '.')
                .replace('−', '-')
                .replace('D', 'e')
                .replace('d', 'e');
        double value = DECIMAL.matcher(word).matches() ? Double.parseDouble(word) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw fault(Spelling.quote(words.get(index)) + " is not a finite number (" + what + ").");
        }
        return value;
    }

    private String word(List<String> words, int index, String what) {
        if (index >= words.size()) {
            throw fault("The line is cut short: " + what + " is missing.");
        }
        return words.get(index);
    }

    InputException fault(String message) {
        return new InputException(message).at(file + ":" + Math.max(1, line));
    }

    InputException faultOfFile(String message) {
        return new InputException(message).at(file.toString());
    }
}
