package mgx.lesson.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a long formula in the line may be broken: before its relations and plus signs, outside of all brackets, as TeX would. */
public final class FormulaBreaks {
    private static final Pattern TOKEN = Pattern.compile("\\\\[a-zA-Z]+|\\\\.|[{}=+()]");
    private static final Set<String> OPENERS = Set.of("{", "(", "\\left", "\\begin");
    private static final Set<String> CLOSERS = Set.of("}", ")", "\\right", "\\end");
    private static final Set<String> RELATIONS = Set.of("=", "+", "\\approx", "\\le", "\\leq", "\\ge", "\\geq");

    private FormulaBreaks() {}

    public static List<String> pieces(String latex) {
        List<String> pieces = new ArrayList<>();
        Matcher token = TOKEN.matcher(latex);
        int depth = 0;
        int start = 0;
        while (token.find()) {
            if (OPENERS.contains(token.group())) {
                depth++;
            } else if (CLOSERS.contains(token.group())) {
                depth--;
            } else if (depth == 0
                    && token.start() > start
                    && RELATIONS.contains(token.group())
                    && "^_".indexOf(latex.charAt(token.start() - 1)) < 0) {
                pieces.add(latex.substring(start, token.start()));
                start = token.start();
            }
        }
        pieces.add(latex.substring(start));
        return pieces;
    }
}
