package mgx.figure.paint;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Breaks text into lines. */
final class LineBreaks {
    private LineBreaks() {}

    /** Lines end at blanks, as late as they fit, and at each line break of the text's own. */
    static List<String> of(String text, Predicate<String> fits) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.lines().toList()) {
            String line = "";
            for (String word : paragraph.split(" ", -1)) {
                if (!line.isEmpty() && !fits.test(line + " " + word)) {
                    lines.add(line);
                    line = "";
                }
                line = line.isEmpty() ? word : line + " " + word;
            }
            if (!line.isEmpty()) {
                lines.add(line);
            }
        }
        return lines;
    }
}
