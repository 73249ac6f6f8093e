package mgx.ui.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Style;
import mgx.figure.paint.Typeset;
import mgx.lesson.text.Prose;
import mgx.lesson.text.Quote;
import mgx.numerics.InputException;
import mgx.ui.kit.Raster;
import mgx.ui.kit.Widgets;

/** Sets prose, with its mathematics typeset at the size of the text. */
record ProseView(Style style, Function<Quote, String> numbers, Consumer<String> glossary) {
    /** The size of reading text at type size 1, as the style sheet has it. */
    private static final double READING_SIZE = 15;
    /** TeX's letters are small for their size, beside a screen typeface. */
    private static final double MATHS_SCALE = 1.14;

    private static final double DISPLAY_EMS = 21;

    VBox of(Prose prose) {
        return Widgets.styled(
                new VBox(prose.blocks().stream().flatMap(this::block).toArray(Node[]::new)), "prose");
    }

    private Stream<Node> block(Prose.Block block) {
        List<Node> lines = new ArrayList<>();
        TextFlow flow = new TextFlow();
        for (Prose.Span span : block.spans()) {
            if (span instanceof Prose.Maths maths && maths.display()) {
                lines.add(flow);
                lines.add(Widgets.styled(new StackPane(formula(maths)), "display"));
                flow = new TextFlow();
            } else {
                flow.getChildren().add(span(span));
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
        marker.setMinWidth(1.4 * READING_SIZE * style.type() * block.indent());
        return Stream.of(
                new HBox(Widgets.styled(marker, "marker"), Widgets.wide(new VBox(lines.toArray(Node[]::new)))));
    }

    private Node span(Prose.Span span) {
        if (span instanceof Prose.Words words) {
            return Widgets.styled(
                    new Text(words.text()),
                    words.emphasis().stream()
                            .map(emphasis -> emphasis.name().toLowerCase(Locale.ROOT))
                            .toArray(String[]::new));
        }
        if (span instanceof Prose.Link link) {
            Text text = Widgets.styled(new Text(link.text()), "term");
            text.setAccessibleRole(AccessibleRole.HYPERLINK);
            text.setOnMouseClicked(event -> glossary.accept(link.term()));
            return text;
        }
        return span instanceof Prose.Maths maths
                ? formula(maths)
                : new Text(numbers.apply(((Prose.Computed) span).quote()));
    }

    /** While presenting, all text is as large as the smallest that is allowed. */
    private double readingSize() {
        return style.isPresented() ? style.em() : READING_SIZE * style.type();
    }

    private Node formula(Prose.Maths maths) {
        Typeset formula;
        try {
            formula = Typeset.of(maths.display() ? maths.latex() : "\\textstyle " + maths.latex());
        } catch (InputException fault) {
            return Widgets.styled(new Text(fault.at(maths.place()).describe()), "fault");
        }
        double size = readingSize() * Math.min(MATHS_SCALE, DISPLAY_EMS / Math.max(1, formula.width()));
        double density = javafx.stage.Screen.getScreens().stream()
                .mapToDouble(javafx.stage.Screen::getOutputScaleX)
                .max()
                .orElse(1);
        double ascent = Math.ceil(size * (formula.height() - formula.depth()));
        double width = Math.ceil(size * formula.width() + 1);
        double height = Math.max(1, ascent + Math.ceil(size * formula.depth() + 0.5));
        Raster raster = new Raster((int) Math.ceil(density * width), (int) Math.ceil(density * height));
        raster.paint(density, g -> new Sheet(g, style, density, 1, Optional.empty()).math(formula, size, 0, ascent));
        ImageView view = new ImageView(raster.image()) {
            @Override
            public double getBaselineOffset() {
                return ascent;
            }
        };
        view.setFitWidth(Math.ceil(density * width) / density);
        view.setFitHeight(Math.ceil(density * height) / density);
        view.setAccessibleText(maths.latex());
        return view;
    }
}
