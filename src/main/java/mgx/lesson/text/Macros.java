package mgx.lesson.text;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mgx.numerics.formula.Formula;

/** The commands that a lesson defines. We expand them ourselves, since the typesetter would keep them for all lessons. */
final class Macros {
    private static final Pattern DEFINITION = Pattern.compile(
            "\\\\(?:(?:new|renew|provide)command\\*?|def|(DeclareMathOperator\\*?))\\s*(?:\\{\\s*(\\\\[a-zA-Z]+)\\s*\\}|(\\\\[a-zA-Z]+))\\s*(?:\\[(\\d)\\]|((?:#\\d)*))\\s*(?=\\{)");
    private static final Pattern COMMAND = Pattern.compile("\\\\([a-zA-Z]+|.)");
    private static final int MOST_EXPANSIONS = 500;

    private record Macro(int arguments, String body) {}

    private final Map<String, Macro> defined = new HashMap<>();

    /** Where a definition that begins at an index ends, or −1 if none begins there. */
    static int endOfDefinition(String text, int start) {
        Matcher head = DEFINITION.matcher(text).region(start, text.length());
        return head.lookingAt() ? endOfGroup(text, head.end()) : -1;
    }

    /** The index after the brace that closes the one at {@code start}, or −1. */
    static int endOfGroup(String text, int start) {
        int depth = 0;
        int k = start;
        while (k < Math.min(text.length(), start + Formula.MAX_LENGTH)) {
            char c = text.charAt(k);
            k += c == '\\' ? 2 : 1;
            if (c == '{') {
                depth++;
            } else if (c == '}' && --depth == 0) {
                return k;
            }
        }
        return -1;
    }

    /** Learns the definitions in a formula, and returns the rest. */
    String learn(String latex) {
        String rest = latex;
        for (Matcher head = DEFINITION.matcher(rest); head.find(); head = DEFINITION.matcher(rest)) {
            int end = endOfGroup(rest, head.end());
            if (end < 0) {
                break;
            }
            String body = rest.substring(head.end() + 1, end - 1);
            int arguments = head.group(4) != null
                    ? Integer.parseInt(head.group(4))
                    : head.group(5).length() / 2;
            if (head.group(1) != null) {
                body = "\\operatorname" + (head.group(1).endsWith("*") ? "*" : "") + "{" + body + "}";
            }
            defined.put(Objects.requireNonNullElse(head.group(2), head.group(3)), new Macro(arguments, body));
            rest = rest.substring(0, head.start()) + rest.substring(end);
        }
        return rest.strip();
    }

    /** A macro that calls itself is left over in the end, and the typesetter then names it. */
    String expand(String latex) {
        String text = latex;
        int from = 0;
        int expansions = 0;
        Matcher command = COMMAND.matcher(text);
        while (!defined.isEmpty()
                && command.find(from)
                && expansions < MOST_EXPANSIONS
                && text.length() <= Formula.MAX_LENGTH) {
            Macro macro = defined.get(command.group());
            from = command.end();
            if (macro != null) {
                from = command.start();
                text = text.substring(0, from) + call(macro, text, command.end());
                command = COMMAND.matcher(text);
                expansions++;
            }
        }
        return text;
    }

    /** The body with its arguments, and the text after them. */
    private static String call(Macro macro, String text, int after) {
        String body = macro.body();
        int position = after;
        for (int number = 1; number <= macro.arguments(); number++) {
            while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
                position++;
            }
            int end = endOfArgument(text, position);
            String argument = text.substring(position, end);
            body = body.replace(
                    "#" + number,
                    argument.startsWith("{") && argument.length() > 1
                            ? " " + argument.substring(1, argument.length() - 1) + " "
                            : " " + argument + " ");
            body = body.substring(0, Math.min(body.length(), Formula.MAX_LENGTH + 1));
            position = end;
        }
        // A blank keeps a command at the end of the body apart from a letter that follows.
        return body + " " + text.substring(position);
    }

    private static int endOfArgument(String text, int start) {
        Matcher command = COMMAND.matcher(text).region(start, text.length());
        if (command.lookingAt()) {
            return command.end();
        }
        int group = text.startsWith("{", start) ? endOfGroup(text, start) : -1;
        return group >= 0 ? group : Math.min(text.length(), start + 1);
    }
}
