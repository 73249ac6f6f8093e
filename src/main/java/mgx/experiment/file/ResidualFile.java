package mgx.experiment.file;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mgx.numerics.InputException;

/** Residual histories from a file, whichever program wrote it. */
public final class ResidualFile {
    public static final int MOST_VALUES = 100_000;

    /** For a file dialog. */
    public static final List<String> EXTENSIONS = List.of("csv", "tsv", "txt", "dat", "log", "out", "json");

    /** Room for that many rows of our own CSV or JSON. */
    private static final long SIZE_LIMIT = 24 * TextFiles.MEBIBYTE;

    /** The label tells it from the file's other histories, or says which part of the file it is. It may be empty. */
    public record History(String label, List<Double> residuals) {}

    private ResidualFile() {}

    public static List<History> read(Path file) {
        return parse(
                file,
                TextFiles.read(file, Math.min(SIZE_LIMIT, Runtime.getRuntime().maxMemory() / 30)));
    }

    /** Reads text, which messages call by the name of a file. */
    public static List<History> parse(Path file, String text) {
        if (text.stripLeading().startsWith("{")) {
            return List.of(json(file, text));
        }
        List<String> lines = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('−', '-')
                .replaceAll("\\e\\[[\\d;]*m", "")
                .replaceAll("[\\h&&[^\t]]", " ")
                .lines()
                .toList();
        Optional<History> printed = PrintedArray.read(file, lines);
        if (printed.isPresent()) {
            return List.of(printed.get());
        }
        try {
            return ResidualTable.read(file, lines);
        } catch (InputException noTable) {
            return List.of(ResidualLog.read(file, lines).orElseThrow(() -> noTable));
        }
    }

    /** What {@code mgx run --json} prints. */
    private static History json(Path file, String text) {
        Residuals residuals = new Residuals(file);
        Matcher field = Pattern.compile("\"residual\"\\s*:\\s*([^\\s,}]+)").matcher(text);
        while (field.find()) {
            residuals.add(field.group(1).equals("null") ? "inf" : field.group(1), 1);
        }
        return new History("", residuals.finish());
    }
}
