package mgx.numerics;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds the word that a typo was meant to be. */
public final class Spelling {
    private Spelling() {}

    /** The start of a list that may be long: "1, 2, 3, 4, …". */
    public static String firstFew(List<String> items) {
        return items.size() <= 5 ? String.join(", ", items) : String.join(", ", items.subList(0, 4)) + ", …";
    }

    /** A question that offers the nearest word, or a list of the words when none is near. */
    public static String advice(String typed, Collection<String> words) {
        return nearest(typed, words)
                .map(word -> "Did you mean \"" + word + "\"?")
                .orElseGet(() -> "Choose from: " + String.join(", ", words) + ".");
    }

    public static Optional<String> nearest(String typed, Collection<String> words) {
        String folded = fold(shorten(typed));
        return words.stream()
                .filter(word -> distance(folded, fold(word)) <= Math.max(1, (word.length() + 1) / 3)
                        || (folded.length() >= 3 && fold(word).startsWith(folded)))
                .min(Comparator.comparingInt(word -> distance(folded, fold(word))));
    }

    /** The form in which words are compared: letter case, dashes and underscores make no difference. */
    public static String fold(String word) {
        return word.strip()
                .replace('İ', 'i')
                .replace('ı', 'i')
                .toLowerCase(Locale.ROOT)
                .replaceAll("[_ –−]", "-");
    }

    /** User's text in quotes, cut short so that a message stays readable. */
    public static String quote(String text) {
        return "\"" + shorten(text) + "\"";
    }

    private static String shorten(String text) {
        return text.length() <= 60 ? text : text.substring(0, 60) + "…";
    }

    /** Edit distance, in which swapping two neighbours counts as one edit. */
    private static int distance(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                d[i][j] = Math.min(d[i - 1][j - 1] + change, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }
}
