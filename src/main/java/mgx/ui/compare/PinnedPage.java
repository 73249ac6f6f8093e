package mgx.ui.compare;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.HPos;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import mgx.experiment.file.Table;
import mgx.experiment.study.Pin;
import mgx.experiment.study.Trace;
import mgx.figure.compare.PinnedFigures;
import mgx.figure.paint.Chart;
import mgx.figure.paint.Fonts;
import mgx.figure.paint.Span;
import mgx.figure.paint.Style;
import mgx.figure.paint.TableFigure;
import mgx.figure.view.ViewKeys;
import mgx.ui.board.Exports;
import mgx.ui.kit.ViewContext;
import mgx.ui.kit.Widgets;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.kordamp.ikonli.feather.Feather;

/** The pinned runs, overlaid in a chart that zooms, above their table. */
final class PinnedPage extends VBox {
    private final ViewContext context;
    private final ComparisonModel model;
    private final ObjectProperty<ViewKeys.Against> against = new SimpleObjectProperty<>(ViewKeys.Against.ITERATIONS);
    private final ObjectProperty<Span> span = new SimpleObjectProperty<>(Span.WHOLE);
    private double dragged;
    private final ChartCanvas canvas = new ChartCanvas(null);
    private final GridPane table = Widgets.named("pins", Widgets.styled(new GridPane(), "table"));

    PinnedPage(ViewContext context, ComparisonModel model, Runnable importResiduals, Runnable save) {
        this.context = context;
        this.model = model;
        Pane chart = Widgets.tall(new Pane(canvas));
        canvas.setManaged(false);
        canvas.widthProperty().bind(chart.widthProperty());
        canvas.heightProperty().bind(chart.heightProperty());
        canvas.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        chart.setPrefHeight(240);
        zoomWithinTheData(chart);
        Exports exports = new Exports(context);
        MenuButton export = Widgets.named("pins-export", new MenuButton("Export"));
        export.getItems()
                .addAll(exports.items(
                        "comparison",
                        () -> model.figures().get().map(figures -> figures.chart(against.get())),
                        () -> 1.6));
        export.getItems()
                .addAll(
                        new Menu(
                                "The table",
                                null,
                                exports.items(
                                                "table",
                                                () -> model.figures().get().map(PinnedFigures::table),
                                                () -> 2.6)
                                        .toArray(MenuItem[]::new)),
                        new SeparatorMenuItem(),
                        Widgets.item("Save the comparison…", save));
        FlowPane tools = Widgets.styled(
                new FlowPane(
                        Widgets.named("pin", Widgets.button("Pin this run", model::pinCurrent, Styles.ACCENT)),
                        Widgets.named("import", Widgets.button("Add your residuals…", importResiduals)),
                        Widgets.named(
                                "against",
                                Widgets.list(
                                        "Horizontal axis",
                                        List.of(ViewKeys.Against.values()),
                                        choice -> "Against " + choice.label().toLowerCase(Locale.ROOT),
                                        against,
                                        against::set)),
                        export,
                        Widgets.shownWhen(
                                span.map(part -> !part.isWhole()),
                                Widgets.button("Zoom out", () -> span.set(Span.WHOLE)))),
                "row");
        ScrollPane rows = Widgets.scrolling(table);
        rows.prefHeightProperty().bind(table.heightProperty().add(2));
        rows.minHeightProperty()
                .bind(Bindings.min(rows.prefHeightProperty(), heightProperty().multiply(0.35)));
        rows.maxHeightProperty().bind(rows.minHeightProperty());
        getChildren().addAll(tools, Widgets.tall(Widgets.styled(Widgets.column(chart, rows), "card", "padded")));
        getStyleClass().add("column");
        Stream.<ObservableValue<?>>of(
                        model.figures(),
                        model.pinned(),
                        against,
                        span,
                        context.session().look().style())
                .forEach(source -> source.subscribe(now -> show()));
    }

    /** JFreeChart's own zoom has no bounds, so its handlers give way to ours. */
    private void zoomWithinTheData(Pane chart) {
        Optional.ofNullable(canvas.getMouseHandler("pan")).ifPresent(canvas::removeMouseHandler);
        canvas.setId("pinned-chart");

        chart.addEventFilter(ScrollEvent.SCROLL, event -> {
            java.awt.geom.Rectangle2D plot =
                    canvas.getRenderingInfo().getPlotInfo().getDataArea();
            double at = Math.max(0, Math.min(1, (event.getX() - plot.getX()) / plot.getWidth()));
            int steps = model.figures().get().stream()
                    .flatMap(figures -> figures.traces().stream())
                    .mapToInt(trace -> trace.run().iterations())
                    .max()
                    .orElse(0);
            span.set(span.get().zoomed(at, Math.pow(1.006, event.getDeltaY()), steps));
            event.consume();
        });
        chart.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            dragged = event.getX();
            if (event.getClickCount() == 2) {
                span.set(Span.WHOLE);
            }
        });
        chart.addEventFilter(MouseEvent.MOUSE_DRAGGED, event -> {
            span.set(span.get().moved((dragged - event.getX()) / chart.getWidth()));
            dragged = event.getX();
        });
        against.subscribe(now -> span.set(Span.WHOLE));
        model.figures().subscribe(now -> span.set(Span.WHOLE));
    }

    private void show() {
        model.figures().get().ifPresent(figures -> {
            draw(figures.chart(against.get()).within(span.get()));
            list(figures);
        });
    }

    private void draw(Chart figure) {
        Style style = context.session().look().style().get();
        JFreeChart chart = figure.jFreeChart(style);
        LegendTitle legend = new LegendTitle(chart.getXYPlot());
        legend.setPosition(RectangleEdge.TOP);
        legend.setItemFont(Fonts.of(style.em(), false));
        legend.setItemPaint(style.theme().ink());
        legend.setItemLabelPadding(new RectangleInsets(2, 4, 2, 14));
        chart.addLegend(legend);

        // The canvas falls back on its own font each time that the chart has lifted a clip.
        canvas.getGraphicsContext2D().setFont(javafx.scene.text.Font.font(Fonts.FAMILY, style.em()));
        canvas.setChart(chart);
        canvas.setAccessibleText(figure.description());
    }

    private void list(PinnedFigures figures) {
        Table data = figures.table().data();
        table.getChildren().clear();
        table.getColumnConstraints()
                .setAll(new ColumnConstraints(0, 100, Double.MAX_VALUE, Priority.ALWAYS, HPos.LEFT, true));
        table.addRow(0, data.columns().stream().map(name -> cell(name, "muted")).toArray(Node[]::new));
        List<Pin> pins = figures.comparison().pins();
        for (int row = 0; row < pins.size(); row++) {
            Pin pin = pins.get(row);
            int index = figures.traces().stream().map(Trace::pin).toList().indexOf(pin);
            boolean kept = model.pinned().get().pins().contains(pin);
            Label name = new Label(figures.comparison().name(pin) + (kept ? "" : "  (current, not pinned)"));
            table.add(name, 0, row + 1);
            for (int column = 1; index >= 0 && column < data.columns().size(); column++) {
                table.add(cell(TableFigure.text(data.rows().get(index).get(column)), "number"), column, row + 1);
            }
            if (pin instanceof Pin.Pinned run) {
                table.add(
                        Widgets.icon(
                                Feather.PLAY,
                                "Step through " + name.getText(),
                                () -> model.stepThrough(run.experiment())),
                        data.columns().size(),
                        row + 1);
            }
            if (kept) {
                table.add(
                        Widgets.named(
                                "unpin-" + row,
                                Widgets.icon(
                                        Feather.X,
                                        "Remove " + name.getText(),
                                        () -> model.pinned()
                                                .set(model.pinned().get().without(pin)))),
                        data.columns().size() + 1,
                        row + 1);
            }
        }
    }

    private static Label cell(String text, String style) {
        Label label = Widgets.styled(new Label(text), style);
        GridPane.setHalignment(label, text.equals("Run") ? HPos.LEFT : HPos.RIGHT);
        return label;
    }
}
