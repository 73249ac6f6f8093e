package mgx.lesson.text;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mgx.numerics.InputException;
import mgx.numerics.Spelling;
import org.commonmark.ext.autolink.AutolinkExtension;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.front.matter.YamlFrontMatterBlock;
import org.commonmark.ext.front.matter.YamlFrontMatterExtension;
import org.commonmark.ext.front.matter.YamlFrontMatterNode;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.task.list.items.TaskListItemsExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** Reads the Markdown of one lesson, as GitHub, Jupyter and pandoc write it. Nothing is fetched. */
public final class Markdown {
    /** HTML makes no blocks, so that the Markdown between its tags is read. */
    private static final Parser PARSER = Parser.builder()
            .extensions(List.of(
                    AutolinkExtension.create(),
                    FootnotesExtension.builder().inlineFootnotes(true).build(),
                    StrikethroughExtension.builder().requireTwoTildes(true).build(),
                    TablesExtension.create(),
                    TaskListItemsExtension.create(),
                    YamlFrontMatterExtension.create()))
            .enabledBlockTypes(Set.of(
                    Heading.class,
                    ThematicBreak.class,
                    FencedCodeBlock.class,
                    IndentedCodeBlock.class,
                    BlockQuote.class,
                    ListBlock.class))
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .build();

    private static final Pattern TITLE_BLOCK = Pattern.compile("\\A%[ \t]+(.+)((\n%.*)*+)");

    /**
     * A title (level 1) or a page (level 2), with what follows it up to the next.
     *
     * @param title the heading's bare words, under which answers are kept
     */
    public record Section(int level, String title, Prose heading, String place, Prose prose, List<Fence> fences) {}

    /** A fenced block that the caller reads itself. Its text begins at {@code line}. */
    public record Fence(String name, String text, int line) {}

    private final Path folder;
    private final Consumer<InputException> faults;
    private final Latex latex = new Latex();

    public Markdown(Path folder, Consumer<InputException> faults) {
        this.folder = folder;
        this.faults = faults;
    }

    /** Reads a short text that stands at one place, such as a hint. It may use the macros of the sections. */
    public Prose prose(String text, String place) {
        Masked masked = new Masked(text, parse(text, place));
        Node tree = parse(masked.text(), place);
        return Blocks.of(Nodes.children(tree), context(masked, tree, line -> place));
    }

    /** Cuts a file at its headings. What stands before the first is a section of level 0, unless the front matter has a title. */
    public List<Section> sections(String file, String source, Set<String> fenceNames) {
        Matcher block = TITLE_BLOCK.matcher(file);
        boolean pandoc = block.find();
        String text = pandoc ? block.group(2).replaceAll(".+", "") + file.substring(block.end()) : file;
        Masked masked = new Masked(text, parse(text, source));
        Node tree = parse(masked.text(), source);
        if (tree.getFirstChild() instanceof YamlFrontMatterBlock) {
            // Pandoc keeps its macros there, under header-includes.
            latex.learn(text.lines()
                    .skip(1)
                    .takeWhile(line -> !line.matches("(---|\\.\\.\\.).*"))
                    .collect(joining("\n")));
        }
        Context context = context(masked, tree, line -> source + ":" + line);
        List<List<Node>> groups = new ArrayList<>(List.of(new ArrayList<>()));
        for (Node node : Nodes.children(tree)) {
            if (level(node) > 0) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(node);
        }
        List<Section> sections = groups.stream()
                .map(group -> section(group, source, fenceNames, context))
                .toList();
        Optional<String> title = pandoc ? Optional.of(block.group(1)) : frontTitle(tree);
        return title.map(words -> underTitle(words, sections)).orElse(sections);
    }

    private static Optional<String> frontTitle(Node tree) {
        return Nodes.all(tree)
                .filter(node -> node instanceof YamlFrontMatterNode entry
                        && entry.getKey().equals("title"))
                .map(node -> String.join(" ", ((YamlFrontMatterNode) node).getValues())
                        .strip())
                .filter(title -> !title.isEmpty())
                .findFirst();
    }

    /** With a title of its own, a file may use "# " for its pages. A single one at the top is still the title. */
    private List<Section> underTitle(String title, List<Section> sections) {
        List<Section> rest = sections.subList(1, sections.size());
        if (rest.size() > 1
                && rest.get(0).level() == 1
                && rest.stream().filter(section -> section.level() == 1).count() == 1) {
            return sections;
        }
        Section top = sections.get(0);
        List<Section> all = new ArrayList<>();
        all.add(new Section(1, title, prose(title, top.place()), top.place(), top.prose(), top.fences()));
        rest.stream()
                .filter(page -> page.level() == 2
                        || !page.prose().blocks().isEmpty()
                        || !page.fences().isEmpty())
                .forEach(page -> all.add(
                        new Section(2, page.title(), page.heading(), page.place(), page.prose(), page.fences())));
        return all;
    }

    private static Node parse(String text, String place) {
        try {
            return PARSER.parse(text);
        } catch (StackOverflowError tooDeep) {
            throw new InputException("The text is nested too deeply.").at(place);
        }
    }

    /** All formulas are learnt first, since a reference may come before its label. */
    private Context context(Masked masked, Node tree, IntFunction<String> places) {
        Map<Fragment, String> learnt = new HashMap<>();
        Stream.concat(
                        masked.fragments().stream()
                                .filter(found ->
                                        found.kind() == Fragment.Kind.INLINE || found.kind() == Fragment.Kind.DISPLAY),
                        Nodes.all(tree).filter(Blocks::isMaths).map(node -> fragmentOf((FencedCodeBlock) node, masked)))
                .sorted(Comparator.comparingInt(Fragment::line))
                .forEach(formula -> learnt.computeIfAbsent(formula, unused -> latex.learn(formula.content())));
        return new Context(masked, latex, learnt, new Footnotes(tree), folder, places, faults);
    }

    static Fragment fragmentOf(FencedCodeBlock fence, Masked masked) {
        return new Fragment(Fragment.Kind.DISPLAY, fence.getLiteral(), fence.getLiteral(), masked.line(fence));
    }

    private static int level(Node node) {
        return node instanceof Heading heading && heading.getLevel() <= 2 ? heading.getLevel() : 0;
    }

    private static Section section(List<Node> nodes, String source, Set<String> fenceNames, Context context) {
        int level = nodes.isEmpty() ? 0 : level(nodes.get(0));
        Prose heading =
                level == 0 ? Prose.EMPTY : Prose.of(Prose.Kind.TITLE, Inlines.of(nodes.get(0), Set.of(), context));
        List<Fence> fences = new ArrayList<>();
        List<Node> text = new ArrayList<>();
        for (Node node : nodes.subList(level == 0 ? 0 : 1, nodes.size())) {
            String name = node instanceof FencedCodeBlock fenced ? Spelling.fold(fenced.getInfo()) : "";
            if (fenceNames.contains(name)) {
                fences.add(new Fence(
                        name,
                        ((FencedCodeBlock) node).getLiteral(),
                        context.masked().line(node) + 1));
            } else {
                Spelling.nearest(name, fenceNames)
                        .ifPresent(near -> context.fault(
                                node, "Unknown block " + Spelling.quote(name) + ". Did you mean \"" + near + "\"?"));
                text.add(node);
            }
        }
        return new Section(
                level,
                level == 0
                        ? ""
                        : context.masked()
                                .unmask(Nodes.plain(nodes.get(0)), Fragment::key)
                                .strip(),
                heading,
                nodes.isEmpty() ? source + ":1" : context.place(nodes.get(0)),
                Blocks.of(text, context),
                fences);
    }
}
