package mgx.lesson.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.task.list.items.TaskListItemMarker;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;

/** Reads the blocks of one page: paragraphs, lists, quotations, code, tables and footnotes. */
final class Blocks {
    private static final Set<String> MATHS_FENCES = Set.of("math", "{math}", "{=latex}", "{=tex}");
    private static final Set<String> DIAGRAM_FENCES = Set.of("mermaid", "{mermaid}", "plantuml", "tikz", "{=html}");

    private final Context context;
    private final List<Prose.Block> blocks = new ArrayList<>();
    private String marker = "";

    private Blocks(Context context) {
        this.context = context;
    }

    /** The footnotes that the nodes refer to follow them. */
    static Prose of(List<Node> nodes, Context context) {
        Blocks reader = new Blocks(context);
        nodes.forEach(node -> reader.block(node, Prose.Kind.PARAGRAPH, 0, 0));
        context.footnotes().drain(reader::footnote);
        return new Prose(List.copyOf(reader.blocks));
    }

    static boolean isMaths(Node node) {
        return node instanceof FencedCodeBlock fenced
                && MATHS_FENCES.contains(fenced.getInfo().toLowerCase(Locale.ROOT));
    }

    private void footnote(Node note, int number) {
        marker = Integer.toString(number);
        if (note instanceof FootnoteDefinition) {
            Nodes.children(note).forEach(child -> block(child, Prose.Kind.FOOTNOTE, 1, 1));
        } else {
            add(Prose.Kind.FOOTNOTE, 1, Inlines.of(note, Set.of(), context));
        }
        marker = "";
    }

    private void block(Node node, Prose.Kind kind, int indent, int depth) {
        if (depth > Context.DEEPEST) {
            context.fault(node, "The text is nested too deeply.");
        } else if (node instanceof Paragraph || node instanceof Heading) {
            add(node instanceof Heading ? Prose.Kind.HEADING : kind, indent, Inlines.of(node, Set.of(), context));
        } else if (node instanceof FencedCodeBlock fenced) {
            fence(fenced, kind, indent);
        } else if (node instanceof IndentedCodeBlock code) {
            code(code.getLiteral(), indent);
        } else if (node instanceof TableBlock) {
            table(node, kind, indent);
        } else if (node instanceof TaskListItemMarker task) {
            marker = task.isChecked() ? "☑" : "☐";
        } else if (node instanceof FootnoteDefinition note) {
            if (!context.footnotes().isUsed(note)) {
                add(
                        kind,
                        indent,
                        List.of(new Prose.Flaw(
                                "[^" + note.getLabel() + "]:",
                                "Nothing refers to this footnote.",
                                context.place(node))));
                container(node, kind, indent, depth);
            }
        } else {
            container(node, node instanceof BlockQuote ? Prose.Kind.ASIDE : kind, indent, depth);
        }
    }

    private void container(Node node, Prose.Kind kind, int indent, int depth) {
        int number = node instanceof OrderedList list ? Objects.requireNonNullElse(list.getMarkerStartNumber(), 1) : -1;
        for (Node child : Nodes.children(node)) {
            if (child instanceof ListItem) {
                marker = number < 0 ? "•" : number++ + ".";
            }
            block(child, kind, indent + (child instanceof ListItem ? 1 : 0), depth + 1);
        }
    }

    private void fence(FencedCodeBlock fenced, Prose.Kind kind, int indent) {
        if (isMaths(fenced)) {
            String latex = context.latex()
                    .rewrite(requireNonNull(context.learnt().get(Markdown.fragmentOf(fenced, context.masked()))));
            add(
                    kind,
                    indent,
                    latex.isEmpty() ? List.of() : List.of(new Prose.Maths(latex, true, context.place(fenced))));
            return;
        }
        if (DIAGRAM_FENCES.contains(fenced.getInfo().toLowerCase(Locale.ROOT))) {
            add(
                    kind,
                    indent,
                    List.of(new Prose.Flaw(
                            fenced.getInfo(),
                            "This block is not drawn. Save it as an image, and include that.",
                            context.place(fenced))));
        }
        code(fenced.getLiteral(), indent);
    }

    private void code(String text, int indent) {
        if (!text.isBlank()) {
            add(
                    Prose.Kind.CODE,
                    indent,
                    List.of(new Prose.Words(context.source(text).stripTrailing(), Set.of(Prose.Emphasis.CODE))));
        }
    }

    private void table(Node table, Prose.Kind kind, int indent) {
        List<Node> rows = Nodes.children(table).stream()
                .flatMap(part -> Nodes.children(part).stream())
                .toList();
        List<TableCell> header = cells(rows.get(0));
        List<Prose.Span> spans = new ArrayList<>();
        spans.add(new Prose.Grid(
                rows.stream()
                        .map(row -> cells(row).stream().map(this::cell).toList())
                        .toList(),
                header.stream().map(Blocks::alignment).toList()));
        for (Node row : rows) {
            // The parser drops the cells that a row has too many.
            String source = context.masked().sourceOf(row).strip();
            if (source.replaceFirst("^\\|", "").split("(?<!\\\\)\\|").length > header.size()) {
                spans.add(new Prose.Flaw(
                        context.source(source),
                        "This row has more cells than the header. Inside a cell, write \\| for a bar.",
                        context.place(row)));
            }
        }
        add(kind, indent, spans);
    }

    private static List<TableCell> cells(Node row) {
        return Nodes.children(row).stream().map(TableCell.class::cast).toList();
    }

    private Prose cell(TableCell cell) {
        return Prose.of(
                Prose.Kind.PARAGRAPH,
                Inlines.of(cell, cell.isHeader() ? Set.of(Prose.Emphasis.BOLD) : Set.of(), context));
    }

    private static double alignment(TableCell cell) {
        if (cell.getAlignment() == TableCell.Alignment.RIGHT) {
            return 1;
        }
        return cell.getAlignment() == TableCell.Alignment.CENTER ? 0.5 : 0;
    }

    private void add(Prose.Kind kind, int indent, List<Prose.Span> spans) {
        if (!spans.isEmpty()) {
            blocks.add(new Prose.Block(kind, indent, marker, spans));
            marker = "";
        }
    }
}
