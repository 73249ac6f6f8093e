package mgx.experiment.file;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A line of a solver's log, as its numbers and the text before each.
 *
 * @param gaps the text before each number, and at last the text after all of them
 */
record LogLine(int number, String text, List<String> gaps, List<String> values) {
    /** A number that is no part of a name such as "L2" or "||r||_2". */
    private static final Pattern VALUE = Pattern.compile(
            "(?i)(?<![\\w.^|])[-+]?((\\d++(?:[.,]\\d++)*+\\.?|\\.\\d++)([ed][-+]?\\d++)?+|nan|inf(inity)?)(?![\\w-])");

    private static final int LONGEST = 400;

    /** A number with the words that name it, which may reach back over counters, as in "Residual after 3 cycles: 0.1". */
    record Named(String name, int index, String value) {}

    static LogLine of(int number, String whole) {
        String text = whole.substring(0, Math.min(LONGEST, whole.length()))
                .replaceAll("(?<=\\d) ?[x×*·] ?10(?:\\^|\\*\\*|(?=-))[({]?([-+]?\\d+)[)}]?", "e$1")
                .replaceAll("1\\.#(INF|IND|QNAN)\\w*", "nan")
                // Fortran drops the E before three digits.
                .replaceAll("(\\.\\d+)([-+]\\d{3})(?!\\d)", "$1e$2");
        List<String> gaps = new ArrayList<>();
        List<String> values = new ArrayList<>();
        Matcher value = VALUE.matcher(text);
        int end = 0;
        while (value.find()) {
            gaps.add(text.substring(end, value.start()));
            values.add(value.group());
            end = value.end();
        }
        gaps.add(text.substring(end));
        return new LogLine(number, text, gaps, values);
    }

    private String label(int index) {
        return gaps.get(index)
                .replaceAll("[\\s:=,;\\[\\]]+", " ")
                .strip()
                .replaceAll("^\\| | \\|$|^\\|$", "")
                .replaceAll("_\\d+", "_k");
    }

    /** The words before a value, with a mark for each number among them. Lines that agree in it belong together. */
    String pattern(int index) {
        return IntStream.rangeClosed(0, index).mapToObj(this::label).collect(joining(" # "));
    }

    boolean isWhole(int index) {
        return values.get(index).matches("\\d+");
    }

    /** The numbers that are no counters. A whole number is one, unless it ends the line or a residual is said to equal it. */
    List<Named> measures() {
        List<Named> found = new ArrayList<>();
        String name = "";
        for (int k = 0; k < values.size(); k++) {
            name = (name + " " + label(k)).strip();
            String own = label(k).toLowerCase(Locale.ROOT);
            boolean stated = gaps.get(k).matches(".*[=:]\\s*")
                    && ResidualNames.rank(own) > 0
                    && !own.matches(".*\\b(iter\\w*|cycle|step|level)");
            boolean grouped = isWhole(k)
                    && k + 1 < values.size()
                    && ResidualNames.rank(own) > 0
                    && gaps.get(k + 1).equals(" ")
                    && Numerals.isNumber(values.get(k) + " " + values.get(k + 1));
            if (grouped) {
                found.add(new Named(name, k, values.get(k) + " " + values.get(k + 1)));
                break;
            }
            if (!isWhole(k) || stated || (k == values.size() - 1 && label(k + 1).isEmpty())) {
                found.add(new Named(name, k, values.get(k)));
                name = "";
            }
        }
        return found;
    }

    Optional<Named> residual() {
        List<Named> measures = measures();
        OptionalInt best = ResidualNames.best(measures.stream().map(Named::name).toList());
        if (best.isPresent()) {
            return Optional.of(measures.get(best.getAsInt()));
        }
        // deal.II and Belos print a counter and the residual, and do not name it.
        return measures.stream()
                .filter(only -> measures.size() == 1
                        && only.index() > 0
                        && only.name().matches("(?i)(deal.*check|iter(ation)?)\\W*"))
                .findFirst();
    }

    /** Where its first word stands, which tells a nested solver from the outer one. */
    int indent() {
        return IntStream.range(0, text.length())
                .filter(k -> Character.isLetter(text.charAt(k)))
                .findFirst()
                .orElse(0);
    }

    /** Whether it is a row of a table: numbers alone, perhaps after a word such as "Cycle". */
    boolean isRow() {
        return !values.isEmpty()
                && label(0).matches("(?i)|(v-?)?cycle|it|iter|iteration|step|ini|initial")
                && IntStream.rangeClosed(1, values.size()).allMatch(k -> label(k).isEmpty());
    }

    boolean isInitial() {
        return !values.isEmpty()
                && label(0).toLowerCase(Locale.ROOT).matches("(.*\\W)?(ini|initial|start|starting)(\\W.*)?");
    }
}
