package mgx.lesson.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites the LaTeX of one lesson, as amsmath and MathJax take it, into what the typesetter knows. */
final class Latex {
    private static final Pattern LABEL = Pattern.compile("\\\\label\\s*\\{([^{}]*)\\}");
    private static final Pattern TAG = Pattern.compile("\\\\tag(\\*?)\\s*\\{([^{}]*)\\}");
    private static final Pattern REFERENCE = Pattern.compile("\\\\(eq)?ref\\s*\\{([^{}]*)\\}");
    private static final String END = "(?![a-zA-Z])";

    private record Rewrite(Pattern pattern, String replacement) {
        Rewrite(String pattern, String replacement) {
            this(Pattern.compile(pattern), replacement);
        }
    }

    private static final List<Rewrite> REWRITES = List.of(
            new Rewrite("\\\\(begin|end)\\s*\\{(equation\\*?|displaymath|math|subequations)\\}", ""),
            new Rewrite("\\\\begin\\s*\\{(alignat\\*?|alignedat)\\}\\s*\\{\\d+\\}", "\\\\begin{aligned}"),
            new Rewrite("\\\\(begin|end)\\s*\\{((fl)?align\\*?|alignat\\*?|alignedat|split)\\}", "\\\\$1{aligned}"),
            new Rewrite("\\\\(begin|end)\\s*\\{(gather|multline)\\*?\\}", "\\\\$1{gathered}"),
            new Rewrite("\\\\begin\\s*\\{eqnarray\\*?\\}", "\\\\begin{array}{rcl}"),
            new Rewrite("\\\\end\\s*\\{eqnarray\\*?\\}", "\\\\end{array}"),
            new Rewrite("\\\\(begin|end)\\s*\\{subarray\\}", "\\\\$1{array}"),
            // The typesetter leaves no gap between the columns of its cases, nor before a relation that begins a cell.
            new Rewrite("\\\\begin\\s*\\{d?cases\\}", "\\\\left\\\\{\\\\begin{array}{ll}"),
            new Rewrite("\\\\end\\s*\\{d?cases\\}", "\\\\end{array}\\\\right."),
            new Rewrite(
                    "(?<!\\\\)&\\s*(?=[=<>]|\\\\(le|leq|ge|geq|approx|sim|equiv|to|leftarrow|coloneqq)" + END + ")",
                    "&\\\\;"),
            new Rewrite("\\\\(begin|end)\\s*\\{([pbBvV]?matrix)\\*\\}(\\[[lcr]\\])?", "\\\\$1{$2}"),
            new Rewrite("(\\\\begin\\{(aligned|gathered|array)\\})\\[[tbc]\\]", "$1"),
            new Rewrite("\\\\\\\\\\*?\\[\\s*-?[\\d.]+\\s*[a-z]{2}\\s*\\]", "\\\\\\\\"),
            new Rewrite("\\\\(short)?intertext\\s*(\\{[^{}]*\\})", "&\\\\text$2\\\\\\\\"),
            new Rewrite("\\\\(nonumber|notag|allowbreak|nobreak|displaybreak|qedhere|relax)" + END, ""),
            new Rewrite("\\\\operatorname\\*\\s*(\\{[^{}]*\\})", "\\\\mathop{\\\\mathrm$1}\\\\limits"),
            new Rewrite("\\\\arg(min|max)" + END, "\\\\mathop{\\\\mathrm{arg\\\\,$1}}\\\\limits"),
            new Rewrite("\\\\[lr]vert" + END, "\\\\vert"),
            new Rewrite("\\\\coloneqq" + END, "\\\\mathrel{:=}"),
            new Rewrite("\\\\eqqcolon" + END, "\\\\mathrel{=:}"),
            new Rewrite("\\\\(bm|pmb)" + END, "\\\\boldsymbol"),
            new Rewrite("\\\\mathbbm" + END, "\\\\mathds"),
            new Rewrite("\\\\(textnormal|textup|hbox)" + END, "\\\\text"),
            new Rewrite("\\\\([bx]?cancel|sout)" + END, "\\\\st"),
            new Rewrite("\\\\emph" + END, "\\\\textit"),
            new Rewrite("\\\\nicefrac" + END, "\\\\sfrac"),
            new Rewrite("\\\\(enspace|hfill)" + END, "\\\\;\\\\;"),
            new Rewrite("\\\\hspace\\*", "\\\\hspace"),
            new Rewrite("\\\\color\\s*(\\{\\w+\\})\\s*(\\{[^{}]*\\})", "\\\\textcolor$1$2"),
            new Rewrite("\\{\\s*\\\\color\\s*(\\{\\w+\\})", "\\\\textcolor$1{"));

    private final Macros macros = new Macros();
    private final Map<String, String> numbers = new HashMap<>();
    private int count;

    /** Takes note of a formula's macros and labels, and returns what is left of it to typeset. Only labelled rows are numbered. */
    String learn(String source) {
        String[] rows = macros.learn(source.replaceAll("(?<!\\\\)%.*", "")).split("(?<=\\\\\\\\)", -1);
        boolean numbered = LABEL.matcher(source).find() || TAG.matcher(source).find();
        for (int k = 0; numbered && k < rows.length; k++) {
            String number = number(rows[k]);
            String bare = TAG.matcher(LABEL.matcher(rows[k]).replaceAll("")).replaceAll("");
            // A column of their own puts the numbers under each other. The typesetter needs it in every row.
            boolean column = source.matches("(?s).*\\\\begin\\{align\\*?\\}.*")
                    && bare.chars().filter(c -> c == '&').count() == 1
                    && !bare.matches("(?s).*\\\\end\\{(?!align\\*?\\}|subequations).*");
            if (column || !number.isEmpty()) {
                rows[k] = withMark(
                        bare, (column ? "&&" : "\\qquad") + "\\text{" + (number.isEmpty() ? " " : number) + "}");
            }
        }
        return String.join("", rows);
    }

    /** The number that a row shows, if it has a tag or a label. */
    private String number(String row) {
        Matcher label = LABEL.matcher(row);
        Matcher tag = TAG.matcher(row);
        boolean tagged = tag.find();
        boolean labelled = label.find();
        if (!tagged && !labelled) {
            return "";
        }
        String number = tagged ? tag.group(2) : Integer.toString(++count);
        if (labelled) {
            numbers.put(label.group(1), number);
        }
        return tagged && !tag.group(1).isEmpty() ? number : "(" + number + ")";
    }

    /** The mark goes at the end of its row, inside the environment that numbers it. */
    private static String withMark(String row, String mark) {
        Matcher end = Pattern.compile(
                        "(\\\\\\\\|\\\\end\\{(align|gather|multline|flalign|alignat|eqnarray|equation)\\*?\\}(\\s*\\\\end\\{subequations\\})?)\\s*$")
                .matcher(row);
        return end.find() ? row.substring(0, end.start()) + mark + row.substring(end.start()) : row + mark;
    }

    /** Once all formulas of the lesson are learnt. */
    String rewrite(String learnt) {
        String latex = REFERENCE
                .matcher(macros.expand(learnt))
                .replaceAll(use -> Matcher.quoteReplacement(reference(use.group())
                        .map(text -> "\\text{" + text + "}")
                        .orElse(use.group())));
        for (Rewrite rewrite : REWRITES) {
            latex = rewrite.pattern().matcher(latex).replaceAll(rewrite.replacement());
        }
        return latex.replace('\n', ' ').strip();
    }

    /** The words for {@code \eqref{label}} or {@code \ref{label}}, if a formula has that label. */
    Optional<String> reference(String source) {
        Matcher use = REFERENCE.matcher(source);
        return use.matches()
                ? Optional.ofNullable(numbers.get(use.group(2)))
                        .map(number -> use.group(1) == null ? number : "(" + number + ")")
                : Optional.empty();
    }
}
