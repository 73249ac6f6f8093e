package mgx.figure.space;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import mgx.experiment.file.Table;
import mgx.experiment.timeline.Field;
import mgx.figure.paint.Box;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Plot;
import mgx.figure.paint.Scale;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Theme;
import mgx.numerics.Numbers;
import mgx.numerics.grid.EdgeGrid;
import mgx.numerics.grid.Space;

/**
 * One field among several that share a figure: a row with a curve in 1D, and a tile with a heat map in 2D.
 *
 * @param before where the values come from as the step plays out
 * @param depth the level that it lies on, counted from the finest
 * @param accent the colour of a single mode, which takes the place of the level's
 * @param magnifiable whether it leaves its scale if it would vanish there
 * @param start a curve to draw in grey behind it
 */
public record Panel(
        String title,
        Field before,
        Field field,
        double limit,
        int depth,
        Optional<Function<Theme, Color>> accent,
        boolean magnifiable,
        Optional<Field> start) {
    private static final double VANISHING = 0.06;
    private static final double ROUND_OFF = 1e-12;
    private static final double SCALE_EMS = 5.3;

    public Panel(String title, Field before, Field field, double limit, int depth) {
        this(title, before, field, limit, depth, Optional.empty(), true, Optional.empty());
    }

    /** For a field whose vanishing is the point of the picture. */
    public Panel unmagnified() {
        return new Panel(title, before, field, limit, depth, accent, false, start);
    }

    public static Panel still(String title, Field field, double limit, int depth) {
        return new Panel(title, field, field, limit, depth);
    }

    /** Whether the field stays within the limit, or leaves it by very little. */
    public boolean fitsScale() {
        return field.peak() <= 1.06 * limit;
    }

    /** Paints the panels, and lets the first be drawn on if it is the first error. */
    public static void paintAll(Sheet sheet, Box box, List<Panel> panels, boolean polar, boolean drawable) {
        for (int k = 0; k < panels.size(); k++) {
            Panel panel = panels.get(k);
            panel.paint(
                    sheet,
                    panel.field.space().dimension() == 1
                            ? box.row(k, panels.size())
                            : box.tile(k, panels.size(), 1.5 * sheet.em()),
                    polar,
                    drawable && k == 0);
        }
    }

    private void paint(Sheet sheet, Box cell, boolean polar, boolean drawable) {
        Space space = field.space();
        IntToDoubleFunction value = node -> sheet.between(before.values()[node], field.values()[node]);
        Box area = cell.inset(4, 1.5 * sheet.em(), 4, 6);
        // Panels are there to be compared on one scale, so only one that would vanish is magnified.
        double peak = field.peak();
        Magnification common = new Magnification(limit, 1, ROUND_OFF * limit);
        boolean vanishes = peak < VANISHING * limit;
        Magnification scale = vanishes && magnifiable ? common.filledBy(peak) : common;
        String note = vanishes ? scale.note(peak) : "";
        if (vanishes && note.isEmpty()) {
            note = "nearly zero";
        } else if (!fitsScale() && Double.isFinite(peak)) {
            scale = common.filledBy(peak);
            note = "drawn " + Numbers.significant(scale.limit() / limit, 2) + " times smaller";
        }
        Optional<Color> own = accent.map(colour -> colour.apply(sheet.theme()));
        Pen pen = own.map(colour -> Pen.of(colour).bold()).orElse(sheet.ink());
        if (space.dimension() == 1) {
            sheet.text(pen, title, ScaleFlag.right(sheet, cell.top(1.5 * sheet.em()), note), Sheet.LEFT);
            if (area.width() > 24 * sheet.em() && area.height() > 3.6 * sheet.em()) {
                writeScale(sheet, area.left((SCALE_EMS - 0.5) * sheet.em()), scale.limit());
                area = area.inset(SCALE_EMS * sheet.em(), 0, 0, 0);
            }
            Plot plot = new Plot(area, Curve.axis("", space), Scale.signed("", scale.limit()));
            sheet.fill(
                    sheet.theme().tint(sheet.theme().rule(), 0.35),
                    area.inset(-3, 0, -3, 0).rounded(4));
            plot.level(sheet, sheet.muted().sized(0.3), 0);
            sheet.offer(plot);
            if (note.isEmpty()) {
                start.ifPresent(first -> Curve.behind(sheet, plot, first));
            }
            Curve.paint(sheet, plot, space, value, own.orElse(sheet.theme().series(depth)));
            if (drawable) {
                Brush.over(sheet, new Plot(area, plot.x(), Scale.signed("", limit)), limit);
            }
        } else {
            double heading =
                    1.4 * sheet.em() * sheet.wrap(pen, title, cell.width() - 6).size() + 2;
            Viewport view = Viewport.of(space, cell.inset(4, heading, 4, 6), polar);
            sheet.heading(
                    pen,
                    title,
                    new Box(cell.x() + 3, view.box().y() - heading, cell.width() - 6, heading),
                    Sheet.CENTRE);
            HeatMap.paint(sheet, view, space, value, HeatMap.colours(sheet.theme(), space, scale.limit()));
            if (space instanceof EdgeGrid) {
                MeshLines.overlay(sheet, view, space);
            }
            view.offer(sheet);
            ScaleFlag.centred(sheet, view.box().below(view.box().height() - 1.8 * sheet.em()), note);
            own.ifPresent(colour ->
                    MeshLines.outline(sheet, view, space, Pen.of(colour).sized(1.3)));
            if (drawable) {
                Brush.over(sheet, view, limit);
            }
        }
    }

    private static void writeScale(Sheet sheet, Box margin, double limit) {
        Pen pen = sheet.muted().sized(0.92);
        double line = 1.1 * sheet.em();
        sheet.text(pen, Numbers.significant(limit, 2), margin.top(line), Sheet.RIGHT);
        sheet.text(pen, Numbers.significant(-limit, 2), margin.below(margin.height() - line), Sheet.RIGHT);
    }

    public static Table data(List<Panel> panels) {
        return Table.concatenated(
                List.of("field", "x", "y", "value"),
                panels,
                panel -> panel.field.values().length,
                (panel, node) -> List.of(
                        panel.title,
                        panel.field.space().x(node),
                        panel.field.space().y(node),
                        panel.field.values()[node]));
    }
}
