package mgx.lesson.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.node.Node;

/** Numbers a text's footnotes in the order of their use. Each is shown on every page that refers to it. */
final class Footnotes {
    private final Map<String, Node> definitions = new LinkedHashMap<>();
    private final Map<Node, Integer> numbers = new HashMap<>();
    private final Set<String> referred;
    private final Deque<Node> due = new ArrayDeque<>();

    Footnotes(Node tree) {
        Nodes.all(tree).forEach(node -> {
            if (node instanceof FootnoteDefinition definition) {
                definitions.putIfAbsent(key(definition.getLabel()), node);
            }
        });
        referred = Nodes.all(tree)
                .filter(FootnoteReference.class::isInstance)
                .map(node -> key(((FootnoteReference) node).getLabel()))
                .collect(Collectors.toSet());
    }

    private static String key(String label) {
        return label.strip().replaceAll("\\s+", " ").toLowerCase(Locale.ROOT);
    }

    boolean isUsed(FootnoteDefinition definition) {
        return referred.contains(key(definition.getLabel()))
                && definition.equals(definitions.get(key(definition.getLabel())));
    }

    /** The number for a reference, or for a note that stands in the line. */
    int use(Node reference) {
        Node note = reference instanceof FootnoteReference named
                ? definitions.getOrDefault(key(named.getLabel()), reference)
                : reference;
        due.add(note);
        return numbers.computeIfAbsent(note, unused -> numbers.size() + 1);
    }

    /** Hands over each note that was used since the last call, once, with its number. */
    void drain(ObjIntConsumer<Node> reader) {
        Set<Node> seen = new HashSet<>();
        while (!due.isEmpty()) {
            Node note = due.remove();
            if (seen.add(note)) {
                reader.accept(note, requireNonNull(numbers.get(note)));
            }
        }
    }
}
