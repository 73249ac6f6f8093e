package mgx.experiment.file;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mgx.experiment.ValueType;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.Spelling;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** A TOML table that knows where its keys stand, so that each fault names its file and line. */
public final class Document {
    /** The version of every TOML format that this release writes. */
    public static final int FORMAT = 1;

    public static final long SIZE_LIMIT = 8 * TextFiles.MEBIBYTE;

    /** The least that the parser needs for one value of a list. */
    private static final long BYTES_PER_VALUE = 350;

    private final TomlTable table;
    private final String source;
    private final int firstLine;

    private Document(TomlTable table, String source, int firstLine) {
        this.table = table;
        this.source = source;
        this.firstLine = firstLine;
    }

    public static Document read(Path file) {
        return parse(TextFiles.read(file, SIZE_LIMIT), file.toString(), 1);
    }

    /** Parses text that begins at the given line of its source. */
    public static Document parse(String text, String source, int firstLine) {
        if (text.length() > SIZE_LIMIT) {
            throw new InputException(
                    source + " is longer than the limit of " + SIZE_LIMIT / TextFiles.MEBIBYTE + " MiB.");
        }
        long values = text.chars().filter(c -> c == ',').count();
        if (values * BYTES_PER_VALUE > Runtime.getRuntime().maxMemory()) {
            throw new InputException(source + " has about " + Numbers.count(values, "value")
                    + ", more than the memory that Java may use can hold. Allow more with JAVA_TOOL_OPTIONS=-Xmx8g.");
        }
        TomlParseResult result;
        try {
            result = Toml.parse(text);
            // Text from a web page has no-break spaces where it looks blank.
            result = result.hasErrors() ? Toml.parse(text.replace('\u00A0', ' ')) : result;
        } catch (StackOverflowError tooDeep) {
            throw new InputException(source + ": The brackets are nested too deeply.");
        }
        Document document = new Document(result, source, firstLine);
        document.checkFormat();
        if (result.hasErrors()) {
            TomlParseError error = result.errors().get(0);
            String line =
                    text.lines().skip(error.position().line() - 1L).findFirst().orElse("");
            throw new InputException(error.getMessage() + "." + hint(line))
                    .at(document.place(error.position()) + ":"
                            + error.position().column());
        }
        return document;
    }

    /** Whether a text begins by saying that a later release wrote it. */
    static boolean isNewer(String text) {
        Matcher format = Pattern.compile("\\s*format\\s*=\\s*(\\d{1,9})").matcher(text);
        return format.lookingAt() && Integer.parseInt(format.group(1)) > FORMAT;
    }

    private static String hint(String line) {
        if (line.matches(".*[“”„‘’].*")) {
            return " Use straight quotes (\"), not curly ones.";
        }
        if (line.matches("[^=]*=\\s*-?\\d+,\\d+.*")) {
            return " Write a decimal point, not a comma.";
        }
        if (line.contains("\\")) {
            return " In double quotes a backslash is written twice; in single quotes once.";
        }
        return line.matches("[^=]*=\\s*[^\"'\\[\\s].*") ? " Words, fractions and formulas go in quotes." : "";
    }

    private void checkFormat() {
        value("format").ifPresent(format -> {
            long version = at("format", () -> new ValueType.Whole(1, Integer.MAX_VALUE).read(format));
            if (version > FORMAT) {
                throw fault(
                        "format",
                        "This file has format " + version + ", from a newer Multigrid Explorer. This one reads format "
                                + FORMAT + ".");
            }
        });
    }

    /** The keys in the order of the file. */
    public List<String> keys() {
        return table.keySet().stream()
                .sorted(Comparator.comparingInt(this::line))
                .toList();
    }

    /** The key as the file spells it, which may be in another letter case. */
    private String spelt(String key) {
        return table.contains(List.of(key))
                ? key
                : table.keySet().stream()
                        .filter(k -> Spelling.fold(k).equals(Spelling.fold(key)))
                        .findFirst()
                        .orElse(key);
    }

    public Optional<Object> value(String key) {
        return Optional.ofNullable(table.get(List.of(spelt(key))));
    }

    public <T> Optional<T> find(String key, ValueType<T> type) {
        return value(key).map(value -> at(key, () -> type.read(value)));
    }

    public Optional<String> text(String key) {
        return find(key, new ValueType.Words());
    }

    public String required(String key) {
        return text(key).orElseThrow(() -> fault(key, "This key is missing."));
    }

    /** The items of a list; a single value counts as a list of one. */
    public <T> List<T> list(String key, ValueType<T> type) {
        return items(key).stream().map(item -> at(key, () -> type.read(item))).toList();
    }

    public Optional<Document> table(String key) {
        return value(key).map(value -> nested(key, value));
    }

    public List<Document> tables(String key) {
        return items(key).stream().map(item -> nested(key, item)).toList();
    }

    private List<Object> items(String key) {
        return value(key)
                .map(value -> value instanceof TomlArray array ? array.toList() : List.of(value))
                .orElse(List.of());
    }

    private Document nested(String key, Object value) {
        if (value instanceof TomlTable inner) {
            return new Document(inner, source, firstLine);
        }
        throw fault(key, "A table should stand here.");
    }

    /** Refuses any other key, since a misspelt one must never be ignored. */
    public Document allowOnly(String... allowed) {
        for (String key : keys()) {
            if (Stream.of(allowed).noneMatch(known -> spelt(known).equals(key))) {
                throw new InputException(
                                "Unknown key " + Spelling.quote(key) + ". " + Spelling.advice(key, List.of(allowed)))
                        .at(place(key));
            }
        }
        return this;
    }

    /** Runs a computation, and blames the key for its faults. */
    public <T> T at(String key, Supplier<T> computation) {
        try {
            return computation.get();
        } catch (InputException fault) {
            throw fault(key, fault.describe());
        }
    }

    public InputException fault(String key, String message) {
        return new InputException(key, message).at(place(key));
    }

    /** "file:line" of a key, or of the table where the key is missing. */
    public String place(String key) {
        return source + ":" + line(spelt(key));
    }

    private int line(String key) {
        TomlPosition position = table.inputPositionOf(List.of(key));
        return position != null
                ? firstLine + position.line() - 1
                : table.keySet().stream().mapToInt(this::line).min().orElse(firstLine);
    }

    private String place(TomlPosition position) {
        return source + ":" + (firstLine + position.line() - 1);
    }
}
