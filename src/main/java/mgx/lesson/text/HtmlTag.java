package mgx.lesson.text;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A tag among the words of a lesson. The few that Markdown lacks are understood. No HTML is ever run. */
record HtmlTag(String name, boolean closing, String attributes) {
    private static final Pattern TAG = Pattern.compile("(?s)<(/?)([a-zA-Z][a-zA-Z\\d]*)(.*?)/?>");
    private static final Map<String, Prose.Emphasis> STYLES = Map.ofEntries(
            Map.entry("b", Prose.Emphasis.BOLD),
            Map.entry("strong", Prose.Emphasis.BOLD),
            Map.entry("summary", Prose.Emphasis.BOLD),
            Map.entry("i", Prose.Emphasis.ITALIC),
            Map.entry("em", Prose.Emphasis.ITALIC),
            Map.entry("figcaption", Prose.Emphasis.ITALIC),
            Map.entry("code", Prose.Emphasis.CODE),
            Map.entry("kbd", Prose.Emphasis.CODE),
            Map.entry("tt", Prose.Emphasis.CODE),
            Map.entry("s", Prose.Emphasis.STRUCK),
            Map.entry("del", Prose.Emphasis.STRUCK),
            Map.entry("u", Prose.Emphasis.UNDERLINED),
            Map.entry("ins", Prose.Emphasis.UNDERLINED),
            Map.entry("sup", Prose.Emphasis.RAISED),
            Map.entry("sub", Prose.Emphasis.LOWERED));
    private static final Set<String> WRAPPERS =
            Set.of("a", "center", "details", "div", "figure", "font", "hr", "mark", "p", "small", "span");
    private static final Pattern OTHERS = Pattern.compile(
            "audio|blockquote|button|canvas|d[dlt]|embed|form|h[1-6]|iframe|input|li|math|object|[ou]l|pre|script|style|svg|table|t[dhr]|tbody|thead|video");

    /** It is empty for what only looks like a tag, as in "a<b and c>d". */
    static Optional<HtmlTag> of(String source) {
        Matcher tag = TAG.matcher(source);
        if (!tag.matches()
                || !(tag.group(3).isBlank()
                        || tag.group(3).contains("=")
                        || tag.group(3).strip().equals("open"))) {
            return Optional.empty();
        }
        return Optional.of(
                new HtmlTag(tag.group(2).toLowerCase(Locale.ROOT), !tag.group(1).isEmpty(), tag.group(3)));
    }

    Optional<Prose.Emphasis> style() {
        return Optional.ofNullable(STYLES.get(name));
    }

    /** Whether its content can be shown without it. */
    boolean onlyWraps() {
        return WRAPPERS.contains(name);
    }

    /** Whether it is HTML that we do not render, and not just a word in angle brackets. */
    boolean isUnsupported() {
        return OTHERS.matcher(name).matches();
    }

    String attribute(String key) {
        Matcher value = Pattern.compile("(?i)\\b" + key + "\\s*=\\s*(?:\"([^\"]*)\"|'([^']*)'|(\\S+))")
                .matcher(attributes);
        return value.find()
                ? Stream.of(1, 2, 3)
                        .map(value::group)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse("")
                : "";
    }
}
