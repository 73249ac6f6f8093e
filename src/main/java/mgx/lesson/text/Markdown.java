package mgx.lesson.text;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgx.numerics.InputException;
import mgx.numerics.Spelling;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** Turns CommonMark's tree into prose. HTML stays text, and nothing is fetched. */
public final class Markdown {
    private static final Parser PARSER = Parser.builder()
            .customInlineContentParserFactory(new Fenced.Syntax())
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .build();
    private static final Pattern DISPLAY = Pattern.compile("(?m)^\\$\\$[^$]*\\$\\$.*$");
    private static final String GLOSSARY = "glossary:";
    private static final int DEEPEST = 30;

    /** A heading of the first or second level, with what follows it up to the next. */
    public record Section(int level, String title, String place, Prose prose, List<Fence> fences) {}

    /** A fenced block that the caller reads itself. Its text begins at {@code line}. */
    public record Fence(String name, String text, int line) {}

    private final IntFunction<String> places;
    private final Consumer<InputException> faults;
    private final List<Prose.Block> blocks = new ArrayList<>();
    private String marker = "";

    private Markdown(IntFunction<String> places, Consumer<InputException> faults) {
        this.places = places;
        this.faults = faults;
    }

    /** Reads a short text that stands at one place, such as a hint. */
    public static Prose prose(String text, String place, Consumer<InputException> faults) {
        Markdown reader = new Markdown(line -> place, faults);
        children(parse(text, place)).forEach(node -> reader.block(node, Prose.Kind.PARAGRAPH, 0, 0));
        return new Prose(List.copyOf(reader.blocks));
    }

    /** Cuts a file at its headings. What stands before the first is a section of level 0. */
    public static List<Section> sections(
            String text, String source, Set<String> fenceNames, Consumer<InputException> faults) {
        List<List<Node>> groups = new ArrayList<>(List.of(new ArrayList<>()));
        children(parse(text, source)).forEach(node -> {
            if (node instanceof Heading heading && heading.getLevel() <= 2) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(node);
        });
        return groups.stream()
                .filter(group -> !group.isEmpty())
                .map(group -> new Markdown(line -> source + ":" + line, faults).section(group, fenceNames))
                .toList();
    }

    /** A displayed formula is put on one line, so that a line of it which begins with a minus starts no list. */
    private static Node parse(String text, String place) {
        try {
            return PARSER.parse(DISPLAY.matcher(text)
                    .replaceAll(formula ->
                            Matcher.quoteReplacement(formula.group().replace('\n', ' ')
                                    + "\n".repeat((int) formula.group().lines().count() - 1))));
        } catch (StackOverflowError tooDeep) {
            throw new InputException("The text is nested too deeply.").at(place);
        }
    }

    private Section section(List<Node> nodes, Set<String> fenceNames) {
        int level = nodes.get(0) instanceof Heading heading && heading.getLevel() <= 2 ? heading.getLevel() : 0;
        List<Fence> fences = new ArrayList<>();
        for (Node node : nodes.subList(level == 0 ? 0 : 1, nodes.size())) {
            String name = node instanceof FencedCodeBlock fenced ? Spelling.fold(fenced.getInfo()) : "";
            if (fenceNames.contains(name)) {
                fences.add(new Fence(name, ((FencedCodeBlock) node).getLiteral(), line(node) + 1));
            } else {
                Spelling.nearest(name, fenceNames)
                        .ifPresent(near -> fault(
                                node, "Unknown block " + Spelling.quote(name) + ". Did you mean \"" + near + "\"?"));
                block(node, Prose.Kind.PARAGRAPH, 0, 0);
            }
        }
        return new Section(
                level,
                level == 0 ? "" : plain(nodes.get(0), 0).strip(),
                places.apply(line(nodes.get(0))),
                new Prose(List.copyOf(blocks)),
                fences);
    }

    private void block(Node node, Prose.Kind kind, int indent, int depth) {
        String code = node instanceof FencedCodeBlock fenced
                ? fenced.getLiteral()
                : node instanceof IndentedCodeBlock indented
                        ? indented.getLiteral()
                        : node instanceof HtmlBlock html ? html.getLiteral() : "";
        if (depth > DEEPEST) {
            fault(node, "The text is nested too deeply.");
        } else if (node instanceof Paragraph || node instanceof Heading) {
            add(node instanceof Heading ? Prose.Kind.HEADING : kind, indent, spans(node, Set.of(), depth));
        } else if (!code.isEmpty() && !code.startsWith("<!--")) {
            add(Prose.Kind.CODE, indent, List.of(new Prose.Words(code.stripTrailing(), Set.of(Prose.Emphasis.CODE))));
        } else {
            int number =
                    node instanceof OrderedList list ? Objects.requireNonNullElse(list.getMarkerStartNumber(), 1) : -1;
            for (Node child : children(node)) {
                marker = child instanceof ListItem ? (number < 0 ? "•" : number++ + ".") : marker;
                block(
                        child,
                        node instanceof BlockQuote ? Prose.Kind.ASIDE : kind,
                        indent + (child instanceof ListItem ? 1 : 0),
                        depth + 1);
            }
        }
    }

    private void add(Prose.Kind kind, int indent, List<Prose.Span> spans) {
        blocks.add(new Prose.Block(kind, indent, marker, spans));
        marker = "";
    }

    private List<Prose.Span> spans(Node parent, Set<Prose.Emphasis> emphasis, int depth) {
        List<Prose.Span> spans = new ArrayList<>();
        for (Node node : children(parent)) {
            if (node instanceof Fenced fenced) {
                fenced(fenced).ifPresent(spans::add);
            } else if (node instanceof Image) {
                fault(node, "A lesson loads no images. Name the screen's own pictures in its set-up.");
            } else if (node instanceof Link link && link.getDestination().startsWith(GLOSSARY)) {
                String term = link.getDestination().substring(GLOSSARY.length());
                spans.add(new Prose.Link(
                        plain(link, depth), term.isEmpty() ? plain(link, depth) : term, places.apply(line(node))));
            } else if ((node instanceof Emphasis || node instanceof StrongEmphasis) && depth < DEEPEST) {
                spans.addAll(spans(
                        node,
                        with(emphasis, node instanceof Emphasis ? Prose.Emphasis.ITALIC : Prose.Emphasis.BOLD),
                        depth + 1));
            } else {
                String text = plain(node, depth);
                spans.add(new Prose.Words(
                        node instanceof Link link && !text.equals(link.getDestination())
                                ? text + " (" + link.getDestination() + ")"
                                : text,
                        node instanceof Code ? with(emphasis, Prose.Emphasis.CODE) : emphasis));
            }
        }
        return spans;
    }

    private Optional<Prose.Span> fenced(Fenced node) {
        String place = places.apply(line(node));
        if (!node.closed) {
            fault(
                    node,
                    "This " + node.opener + " is never closed. For the character itself, put a backslash before it.");
            return Optional.empty();
        }
        try {
            return Optional.of(
                    node.opener.equals("{{")
                            ? new Prose.Computed(Quote.parse(node.content, place))
                            : new Prose.Maths(node.content, node.opener.equals("$$"), place));
        } catch (InputException fault) {
            faults.accept(fault);
            return Optional.empty();
        }
    }

    private static String plain(Node node, int depth) {
        if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
            return node instanceof SoftLineBreak ? " " : "\n";
        }
        return node instanceof Text text
                ? text.getLiteral()
                : node instanceof Code code
                        ? code.getLiteral()
                        : node instanceof HtmlInline html
                                ? html.getLiteral()
                                : node instanceof Fenced fenced
                                        ? fenced.content
                                        : children(node).stream()
                                                .filter(child -> depth < 2 * DEEPEST)
                                                .map(child -> plain(child, depth + 1))
                                                .collect(joining());
    }

    private static Set<Prose.Emphasis> with(Set<Prose.Emphasis> emphasis, Prose.Emphasis more) {
        return Stream.concat(emphasis.stream(), Stream.of(more)).collect(Collectors.toUnmodifiableSet());
    }

    private static List<Node> children(Node node) {
        return Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }

    private static int line(Node node) {
        return !node.getSourceSpans().isEmpty()
                ? node.getSourceSpans().get(0).getLineIndex() + 1
                : node.getParent() == null ? 1 : line(node.getParent());
    }

    private void fault(Node node, String message) {
        faults.accept(new InputException(message).at(places.apply(line(node))));
    }
}
