package mgx.experiment.file;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import mgx.numerics.Cancellation;
import mgx.numerics.InputException;
import mgx.numerics.Spelling;

/** Reads a file of numbers line by line, passing over blank lines and naming the line in each fault. */
final class LineReader {
    private final String source;
    private final BufferedReader reader;
    private final Numerals numerals = new Numerals();
    private int line;

    private LineReader(Unpacked file) {
        this.source = file.name();
        this.reader = TextFiles.decode(file.bytes());
    }

    static <T> T read(Unpacked file, Function<LineReader, T> parser) {
        LineReader in = new LineReader(file);
        T result = parser.apply(in);
        in.numerals.finish();
        return result;
    }

    /** The words of the next line that has any. */
    Optional<List<String>> next() {
        try {
            for (String text = reader.readLine(); text != null; text = reader.readLine()) {
                Cancellation.check();
                line++;
                List<String> words = words(text);
                if (!words.isEmpty()) {
                    return Optional.of(words);
                }
            }
            return Optional.empty();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    private static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int k = 0; k <= text.length(); k++) {
            if (k == text.length() || isBlank(text.charAt(k))) {
                if (k > start) {
                    words.add(text.substring(start, k));
                }
                start = k + 1;
            }
        }
        return words;
    }

    /** Old editors end a file with Control-Z. */
    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x1a;
    }

    long whole(List<String> words, int index, String what) {
        String word = word(words, index, what);
        try {
            return Long.parseLong(word);
        } catch (NumberFormatException fault) {
            String advice =
                    word.matches("\\d{1,3}([.,'’]\\d{3})+") ? " Save the numbers without thousands separators." : "";
            throw fault(Spelling.quote(word) + " is not a whole number (" + what + ")." + advice);
        }
    }

    double real(List<String> words, int index, String what) {
        double value = numerals.read(word(words, index, what).replace('−', '-'), this::fault);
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
        return new InputException(message).at(source + ":" + Math.max(1, line));
    }

    InputException faultOfFile(String message) {
        return new InputException(message).at(source);
    }
}
