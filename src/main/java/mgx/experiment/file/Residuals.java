package mgx.experiment.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.Spelling;

/** Collects the norms of one history, and refuses what is none. */
final class Residuals {
    static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?(nan|inf|infinity)");

    private final Path file;
    private final Numerals numerals = new Numerals();
    private final List<Double> values = new ArrayList<>();
    private boolean ended;

    Residuals(Path file) {
        this.file = file;
    }

    /** A run that overflowed is shown up to there. */
    void add(String word, int line) {
        ended |= NOT_FINITE.matcher(word).matches();
        if (ended) {
            return;
        }
        Function<String, InputException> fault = message -> new InputException(message).at(file + ":" + line);
        double value = numerals.read(word, fault);
        if (!Double.isFinite(value)) {
            throw fault.apply(Spelling.quote(word) + " is not a number.");
        }
        if (value < 0) {
            throw fault.apply(
                    word + " is negative, so it is no norm. Save the norms themselves, not their logarithms.");
        }
        values.add(value + 0.0);
    }

    List<Double> finish() {
        numerals.finish();
        if (values.size() < 2 || values.size() > ResidualFile.MOST_VALUES || values.get(0) == 0) {
            throw new InputException("A history needs from 2 to " + Numbers.count(ResidualFile.MOST_VALUES)
                            + " finite residuals, of which the first is not zero.")
                    .at(file.toString());
        }
        return List.copyOf(values);
    }
}
