package mgx.experiment.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A line of a solver's log, as its numbers and the words before each.
 *
 * @param indent where its first word stands, which tells a nested solver from the outer one
 */
record LogLine(int number, String text, List<String> labels, List<String> values, int indent) {
    /** A number that is no part of a name such as "L2" or "||r||_2". */
    private static final Pattern VALUE =
            Pattern.compile("(?i)(?<![\\w.^|])[-+]?((\\d+\\.?\\d*|\\.\\d+)([ed][-+]?\\d+)?|nan|inf(inity)?)(?![\\w-])");

    private static final int LONGEST = 400;

    static LogLine of(int number, String whole) {
        String text = whole.substring(0, Math.min(LONGEST, whole.length()));
        List<String> labels = new ArrayList<>();
        List<String> values = new ArrayList<>();
        Matcher value = VALUE.matcher(text);
        int end = 0;
        while (value.find()) {
            labels.add(text.substring(end, value.start())
                    .replaceAll("[\\s:=,;\\[\\]]+", " ")
                    .strip()
                    .replaceAll("^\\| | \\|$|^\\|$", ""));
            values.add(value.group());
            end = value.end();
        }
        int indent = IntStream.range(0, text.length())
                .filter(k -> Character.isLetter(text.charAt(k)))
                .findFirst()
                .orElse(0);
        return new LogLine(number, text, labels, values, indent);
    }

    /** Whether it is a row of a table: numbers alone, perhaps after a word such as "Cycle". */
    boolean isRow() {
        return !values.isEmpty()
                && labels.get(0).matches("(?i)|(v-?)?cycle|it|iter|iteration|step|ini|initial")
                && labels.stream().skip(1).allMatch(String::isEmpty)
                && text.matches(".*(\\d|(?i:nan|inf))[\\s.|]*");
    }

    boolean isInitial() {
        return !values.isEmpty()
                && labels.get(0).toLowerCase(Locale.ROOT).matches("(.*\\W)?(ini|initial|start|starting)(\\W.*)?");
    }
}
