package mgx.lesson.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mgx.numerics.InputException;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.ext.footnotes.InlineFootnote;
import org.commonmark.ext.gfm.strikethrough.Strikethrough;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;

/** Reads the spans of one paragraph, heading or cell. */
final class Inlines {
    private static final String GLOSSARY = "glossary:";
    private static final Pattern ALERT = Pattern.compile("\\[!(NOTE|TIP|IMPORTANT|WARNING|CAUTION)\\]");
    private static final Pattern LEFT_OVER =
            Pattern.compile("\\[\\^[^\\[\\]\\s]+\\]|^\\|?( *:?-+:? *\\|)++( *:?-+:? *)?$");

    /** Pandoc's further kinds of list keep a line for each item. */
    private static final Pattern ITEM = Pattern.compile("(\\(?([a-z]|[ivx]{1,4}|\\d+)\\)|#\\.|:) ");

    /** Pandoc's H~2~O and 2^10^. */
    private static final Pattern SCRIPT = Pattern.compile("(?<=\\S)([~^])(-?\\d+)\\1(?!\\d)");

    private final Context context;
    private final List<Prose.Span> spans = new ArrayList<>();

    /** That of the HTML tags which are open. */
    private final Set<Prose.Emphasis> tagged = EnumSet.noneOf(Prose.Emphasis.class);

    private Inlines(Context context) {
        this.context = context;
    }

    static List<Prose.Span> of(Node parent, Set<Prose.Emphasis> emphasis, Context context) {
        Inlines reader = new Inlines(context);
        reader.children(parent, emphasis, 0);
        return List.copyOf(reader.spans);
    }

    private void children(Node parent, Set<Prose.Emphasis> emphasis, int depth) {
        for (Node node : Nodes.children(parent)) {
            Optional<Prose.Emphasis> style = style(node).filter(found -> depth < Context.DEEPEST);
            if (style.isPresent()) {
                children(node, with(emphasis, style.get()), depth + 1);
            } else {
                leaf(node, emphasis);
            }
        }
    }

    private static Optional<Prose.Emphasis> style(Node node) {
        if (node instanceof Emphasis) {
            return Optional.of(Prose.Emphasis.ITALIC);
        }
        if (node instanceof StrongEmphasis) {
            return Optional.of(Prose.Emphasis.BOLD);
        }
        return node instanceof Strikethrough ? Optional.of(Prose.Emphasis.STRUCK) : Optional.empty();
    }

    private void leaf(Node node, Set<Prose.Emphasis> emphasis) {
        if (node instanceof Image image) {
            image(label(image), image.getDestination(), node);
        } else if (node instanceof Link link) {
            link(link);
        } else if (node instanceof Code code) {
            words(context.source(code.getLiteral()), with(emphasis, Prose.Emphasis.CODE));
        } else if (node instanceof HtmlInline html) {
            html(html, emphasis);
        } else if (node instanceof SoftLineBreak
                && node.getNext() instanceof Text next
                && ITEM.matcher(next.getLiteral()).lookingAt()) {
            words("\n", emphasis);
        } else if (node instanceof FootnoteReference || node instanceof InlineFootnote) {
            words(PlainMaths.shifted(Integer.toString(context.footnotes().use(node)), true), Set.of());
        } else {
            text(node, emphasis);
        }
    }

    private void text(Node node, Set<Prose.Emphasis> emphasis) {
        String text = Nodes.plain(node);
        Matcher alert = ALERT.matcher(text);
        if (alert.matches()) {
            words(
                    alert.group(1).charAt(0) + alert.group(1).substring(1).toLowerCase(Locale.ROOT) + ".",
                    Set.of(Prose.Emphasis.BOLD));
            return;
        }
        Matcher mark = Masked.MARK.matcher(text);
        int end = 0;
        while (mark.find()) {
            checked(text.substring(end, mark.start()), node, emphasis);
            context.masked().fragment(mark).ifPresent(fragment -> fragment(fragment, emphasis));
            end = mark.end();
        }
        checked(text.substring(end), node, emphasis);
    }

    /** Pandoc's dashes, raised and lowered digits. An option such as --json keeps its hyphens. */
    private static String typographic(String text) {
        return SCRIPT.matcher(text.replaceAll("(?<=[\\w ])---(?=[\\w ])", "—")
                        .replaceAll("(?<=\\w)--(?=[\\w$])|(?<= )--(?= )", "–"))
                .replaceAll(script ->
                        PlainMaths.shifted(script.group(2), script.group(1).equals("^")));
    }

    /** Words, unless they are what is left of a footnote or a table that could not be read. */
    private void checked(String text, Node node, Set<Prose.Emphasis> emphasis) {
        Matcher leftOver = LEFT_OVER.matcher(text);
        if (!leftOver.find() || context.masked().sourceOf(node).contains("\\[")) {
            words(typographic(text), emphasis);
            return;
        }
        words(text.substring(0, leftOver.start()), emphasis);
        spans.add(new Prose.Flaw(
                leftOver.group(),
                leftOver.group().startsWith("[")
                        ? "This footnote is not defined."
                        : "This line needs as many cells as the table's header, right above it.",
                context.place(node)));
        words(text.substring(leftOver.end()), emphasis);
    }

    private void words(String text, Set<Prose.Emphasis> emphasis) {
        // A blank after a displayed formula would indent the next line.
        String shown = spans.isEmpty() || spans.get(spans.size() - 1).display() ? text.replaceFirst("^ +", "") : text;
        if (!shown.isEmpty()) {
            spans.add(new Prose.Words(
                    shown, Stream.concat(emphasis.stream(), tagged.stream()).collect(Collectors.toUnmodifiableSet())));
        }
    }

    private void fragment(Fragment fragment, Set<Prose.Emphasis> emphasis) {
        String place = context.places().apply(fragment.line());
        switch (fragment.kind()) {
            case INLINE, DISPLAY -> {
                String latex =
                        context.latex().rewrite(requireNonNull(context.learnt().get(fragment)));
                if (!latex.isEmpty()) {
                    spans.add(new Prose.Maths(latex, fragment.kind() == Fragment.Kind.DISPLAY, place));
                }
            }
            case COMPUTED -> computed(fragment, place);
            case REFERENCE ->
                context.latex()
                        .reference(fragment.source())
                        .ifPresentOrElse(
                                number -> words(number, emphasis),
                                () -> spans.add(
                                        new Prose.Flaw(fragment.source(), "No formula has this \\label.", place)));
            case FLAW -> spans.add(new Prose.Flaw(fragment.source(), fragment.content(), place));

            case HIDDEN -> {}
        }
    }

    private void computed(Fragment fragment, String place) {
        try {
            spans.add(new Prose.Computed(Quote.parse(fragment.content(), place)));
        } catch (InputException fault) {
            context.faults().accept(fault);
        }
    }

    private void link(Link link) {
        String target = context.source(link.getDestination());
        String text = label(link);
        if (target.startsWith(GLOSSARY)) {
            spans.add(new Prose.Link(
                    text, target.equals(GLOSSARY) ? text : target.substring(GLOSSARY.length()), context.place(link)));
            return;
        }
        // A badge from the web is left to its words.
        if (link.getFirstChild() instanceof Image image
                && !image.getDestination().contains("://")) {
            image(label(image), image.getDestination(), image);
        }
        spans.add(new Prose.Reference(text.isEmpty() ? target : text, target, context.place(link)));
    }

    private String label(Node node) {
        return context.masked()
                .unmask(
                        Nodes.plain(node),
                        fragment -> context.learnt().containsKey(fragment)
                                ? PlainMaths.of(fragment.content())
                                : fragment.key());
    }

    private void image(String description, String target, Node node) {
        spans.add(new Prose.Image(
                description, new Illustration(context.folder(), context.source(target)), context.place(node)));
    }

    private void html(HtmlInline html, Set<Prose.Emphasis> emphasis) {
        String source = context.source(html.getLiteral());
        HtmlTag tag = HtmlTag.of(source).orElse(null);
        if (tag == null) {
            text(html, emphasis);
        } else if (tag.style().isPresent()) {
            if (tag.closing()) {
                tagged.remove(tag.style().get());
            } else {
                tagged.add(tag.style().get());
            }
        } else if (tag.name().equals("br")) {
            words("\n", emphasis);
        } else if (tag.name().equals("img")) {
            image(tag.attribute("alt"), tag.attribute("src"), html);
        } else if (tag.name().equals("a") && !tag.attribute("href").isEmpty() && html.getNext() instanceof Text words) {
            spans.add(new Prose.Reference(label(words), tag.attribute("href"), context.place(html)));
            words.setLiteral("");
        } else if (tag.isUnsupported()) {
            spans.add(new Prose.Flaw(source, "This HTML is not rendered. Write it in Markdown.", context.place(html)));
        } else if (!tag.onlyWraps()) {
            words(source, emphasis);
        }
    }

    private static Set<Prose.Emphasis> with(Set<Prose.Emphasis> emphasis, Prose.Emphasis more) {
        return Stream.concat(emphasis.stream(), Stream.of(more)).collect(Collectors.toUnmodifiableSet());
    }
}
