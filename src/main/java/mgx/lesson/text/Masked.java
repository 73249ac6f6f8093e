package mgx.lesson.text;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.front.matter.YamlFrontMatterBlock;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;

/** A lesson's source in which each fragment is replaced by a mark that Markdown leaves alone. */
final class Masked {
    /** Private characters around the fragment's number. */
    static final Pattern MARK = Pattern.compile("\uE000(\\d+)\uE001");

    private static final Pattern ADDRESS = Pattern.compile("\\]\\([^()\\s]*|https?://[^\\s<>]*");
    private static final String STARTS = "$\\{<:[+-";

    private final StringBuilder text = new StringBuilder();
    private final List<Fragment> fragments = new ArrayList<>();

    /** For each line of the masked text, its line in the source. */
    private final List<Integer> lines = new ArrayList<>(List.of(1));

    /** The tree is that of the plain source, and tells where code stands. */
    Masked(String source, Node tree) {
        BitSet literal = literal(source, tree);
        Delimiters delimiters = new Delimiters(source);
        int line = 1;
        int k = 0;
        while (k < source.length()) {
            char c = source.charAt(k);
            boolean free = !literal.get(k);
            Optional<Fragment> found = free && STARTS.indexOf(c) >= 0 ? delimiters.at(k, line) : Optional.empty();
            if (found.isPresent()) {
                mask(found.get());
                line += (int) found.get()
                        .source()
                        .chars()
                        .filter(inner -> inner == '\n')
                        .count();
                k += found.get().source().length();
            } else if (free && c == '\\' && k + 1 < source.length() && source.charAt(k + 1) != '\n') {
                text.append(source, k, k + 2);
                k += 2;
            } else {
                text.append(c == '\uE000' ? '\uFFFD' : c);
                if (c == '\n') {
                    lines.add(++line);
                }
                k++;
            }
        }
    }

    /** What is hidden leaves no mark at the start of a line, where a heading or a list may follow it. */
    private void mask(Fragment fragment) {
        if (fragment.kind() != Fragment.Kind.HIDDEN
                || !text.substring(text.lastIndexOf("\n") + 1).isBlank()) {
            text.append('\uE000').append(fragments.size()).append('\uE001');
            fragments.add(fragment);
        }
    }

    private static BitSet literal(String source, Node tree) {
        BitSet literal = new BitSet();
        ADDRESS.matcher(source).results().forEach(address -> literal.set(address.start(), address.end()));
        Nodes.all(tree)
                .filter(node -> node instanceof Code
                        || node instanceof FencedCodeBlock
                        || node instanceof IndentedCodeBlock
                        || node instanceof YamlFrontMatterBlock)
                .flatMap(node -> node.getSourceSpans().stream())
                .forEach(span -> literal.set(span.getInputIndex(), span.getInputIndex() + span.getLength()));
        return literal;
    }

    String text() {
        return text.toString();
    }

    List<Fragment> fragments() {
        return fragments;
    }

    /** The source's line of a node of the masked text. */
    int line(Node node) {
        Node placed = node;
        while (placed.getSourceSpans().isEmpty() && placed.getParent() != null) {
            placed = placed.getParent();
        }
        return placed.getSourceSpans().isEmpty()
                ? 1
                : lines.get(Math.min(
                        lines.size() - 1, placed.getSourceSpans().get(0).getLineIndex()));
    }

    /** The masked text of a node that has one line. */
    String sourceOf(Node node) {
        return node.getSourceSpans().stream()
                .map(span -> text.substring(span.getInputIndex(), span.getInputIndex() + span.getLength()))
                .collect(joining());
    }

    String unmask(String masked, Function<Fragment, String> words) {
        return MARK.matcher(masked)
                .replaceAll(mark ->
                        Matcher.quoteReplacement(fragment(mark).map(words).orElse("")));
    }

    /** An entity can spell a mark that we did not make. */
    Optional<Fragment> fragment(MatchResult mark) {
        return Optional.of(mark.group(1))
                .filter(digits -> digits.length() < 9)
                .map(Integer::parseInt)
                .filter(k -> k < fragments.size())
                .map(fragments::get);
    }
}
