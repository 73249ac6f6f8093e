package mgx.ui.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import javafx.scene.text.TextFlow;
import javafx.util.Duration;
import mgx.figure.paint.Style;
import mgx.lesson.text.Prose;
import mgx.lesson.text.Quote;
import mgx.ui.kit.ViewContext;
import mgx.ui.kit.Widgets;

/**
 * Sets prose, with its mathematics typeset at the size of the text.
 *
 * @param follow takes the target of a link that is not the glossary's
 */
record ProseView(
        ViewContext context, Function<Quote, String> numbers, Consumer<String> glossary, Consumer<String> follow) {
    /** The size of reading text at type size 1, as the style sheet has it. */
    private static final double READING_SIZE = 15;

    /** The sizes of a page's heading and of a footnote over that. */
    private static final double TITLE_SCALE = 1.17;

    private static final double FOOTNOTE_SCALE = 0.87;

    /** A cell with more letters than this wraps. */
    private static final int SHORT_CELL = 14;

    VBox of(Prose prose) {
        return Widgets.styled(
                new VBox(prose.blocks().stream().flatMap(this::block).toArray(Node[]::new)), "prose");
    }

    static Text fault(String message) {
        return Widgets.styled(new Text(message), "fault");
    }

    private Stream<Node> block(Prose.Block block) {
        List<Node> lines = new ArrayList<>();
        TextFlow flow = new TextFlow();
        for (Prose.Span span : block.spans()) {
            if (span.display()) {
                lines.add(flow);
                lines.add(displayed(span));
                flow = new TextFlow();
            } else if (span instanceof Prose.Maths maths) {
                flow.getChildren().addAll(FormulaView.of(maths, style(), readingSize() * scale(block.kind())));
            } else {
                flow.getChildren().add(inline(span));
            }
        }
        lines.add(flow);
        lines.removeIf(
                line -> line instanceof TextFlow text && text.getChildren().isEmpty());
        lines.forEach(line -> line.getStyleClass().add(block.kind().name().toLowerCase(Locale.ROOT)));
        if (block.indent() == 0) {
            return lines.stream();
        }
        Label marker = new Label(block.marker());
        double step = 1.4 * READING_SIZE * style().type();
        marker.setMinWidth(step * block.indent());
        marker.setPadding(new Insets(0, 0, 0, step * (block.indent() - 1)));
        VBox content = Widgets.wide(new VBox(READING_SIZE / 3, lines.toArray(Node[]::new)));
        content.setMinWidth(0);
        return Stream.of(Widgets.styled(
                new HBox(Widgets.styled(marker, "marker"), content),
                block.kind() == Prose.Kind.FOOTNOTE ? "note" : "item"));
    }

    private Node displayed(Prose.Span span) {
        if (span instanceof Prose.Image image) {
            return IllustrationView.of(image, context.overlay());
        }
        if (span instanceof Prose.Grid grid) {
            return table(grid);
        }
        Node formula =
                FormulaView.of((Prose.Maths) span, style(), readingSize()).get(0);
        if (formula instanceof Text fault) {
            return new TextFlow(fault);
        }
        StackPane centred = Widgets.styled(new StackPane(formula), "display");
        return FormulaView.overflows(formula, readingSize()) ? sideways(centred) : centred;
    }

    private Node table(Prose.Grid grid) {
        GridPane cells = Widgets.styled(new GridPane(), "cells");
        for (int row = 0; row < grid.rows().size(); row++) {
            for (int column = 0; column < grid.rows().get(row).size(); column++) {
                Prose content = grid.rows().get(row).get(column);
                VBox cell = Widgets.styled(of(content), row == 0 ? "head-cell" : "body-cell");
                TextAlignment alignment = List.of(TextAlignment.LEFT, TextAlignment.CENTER, TextAlignment.RIGHT)
                        .get((int) (2 * grid.alignments().get(column)));
                cell.getChildren().stream()
                        .filter(TextFlow.class::isInstance)
                        .forEach(line -> ((TextFlow) line).setTextAlignment(alignment));
                boolean wraps = content.spans(Prose.Words.class)
                                .mapToInt(words -> words.text().length())
                                .sum()
                        > SHORT_CELL;
                cell.setMinWidth(wraps ? 6.5 * readingSize() : Region.USE_PREF_SIZE);
                cells.add(cell, column, row);
            }
        }
        return sideways(cells);
    }

    /** What is wider than the pane scrolls. */
    private Node sideways(Region content) {
        ScrollPane sideways = new ScrollPane(content);
        sideways.setFitToWidth(true);
        sideways.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        sideways.minHeightProperty().bind(content.heightProperty().add(0.8 * readingSize()));
        sideways.prefHeightProperty().bind(sideways.minHeightProperty());
        return sideways;
    }

    private Node inline(Prose.Span span) {
        if (span instanceof Prose.Words words) {
            return Widgets.styled(
                    new Text(words.text()),
                    words.emphasis().stream()
                            .map(emphasis -> emphasis.name().toLowerCase(Locale.ROOT))
                            .toArray(String[]::new));
        }
        if (span instanceof Prose.Link link) {
            return link(link.text(), () -> glossary.accept(link.term()));
        }
        if (span instanceof Prose.Reference link) {
            return Widgets.styled(link(link.text(), () -> follow.accept(link.target())), "underlined");
        }
        if (span instanceof Prose.Flaw flaw) {
            return fault(flaw.source() + " (" + flaw.reason() + ") ");
        }

        return span instanceof Prose.Computed number ? computed(number.quote()) : new Text(span.text(numbers));
    }

    /** Pointing at a number that was read off an experiment tells where it comes from. */
    private Text computed(Quote quote) {
        Text text = new Text(numbers.apply(quote));
        if (!quote.isConstant()) {
            text.getStyleClass().add("computed");
            text.hoverProperty().subscribe((before, now) -> {
                if (now) {
                    Tooltip source = new Tooltip("Computed by the program: " + quote.label());
                    source.setShowDelay(Duration.millis(150));
                    Tooltip.install(text, source);
                }
            });
        }
        return text;
    }

    private double scale(Prose.Kind kind) {
        if (kind == Prose.Kind.TITLE) {
            return TITLE_SCALE;
        }
        return kind == Prose.Kind.FOOTNOTE && !style().isPresented() ? FOOTNOTE_SCALE : 1;
    }

    private static Text link(String words, Runnable action) {
        Text text = Widgets.styled(new Text(words), "term");
        text.setAccessibleRole(AccessibleRole.HYPERLINK);
        text.setOnMouseClicked(event -> action.run());
        return text;
    }

    private Style style() {
        return context.session().look().style().get();
    }

    /** While presenting, all text is as large as the smallest that is allowed. */
    private double readingSize() {
        return style().isPresented() ? style().em() : READING_SIZE * style().type();
    }
}
