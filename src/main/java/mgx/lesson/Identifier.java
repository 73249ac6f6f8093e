package mgx.lesson;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What answers are kept under. A heading that ends in {@code {#name}} has that identifier. Any other has its own words, in
 * lower case and joined by hyphens, so a heading can be changed if it is given the identifier that it had.
 */
final class Identifier {
    private static final Pattern GIVEN = Pattern.compile("(?s)(.*?)\\s*\\{#([^\\s{}]+)[^{}]*\\}");

    private Identifier() {}

    static Optional<String> given(String title) {
        Matcher match = GIVEN.matcher(title);
        return match.matches() ? Optional.of(match.group(2)) : Optional.empty();
    }

    static String of(String title) {
        return given(title)
                .orElseGet(() -> title.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N}\\s-]", "")
                        .strip()
                        .replaceAll("\\s+", "-"));
    }

    /** Whether what was kept under one title belongs to another. */
    static boolean leadsTo(String kept, String title) {
        return kept.equals(title) || given(title).equals(Optional.of(of(kept)));
    }

    static String words(String title) {
        Matcher match = GIVEN.matcher(title);
        return match.matches() ? match.group(1) : title;
    }
}
