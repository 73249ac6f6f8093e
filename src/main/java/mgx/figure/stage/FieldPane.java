package mgx.figure.stage;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import mgx.experiment.timeline.Field;
import mgx.experiment.timeline.Moment;
import mgx.figure.paint.Box;
import mgx.figure.paint.ColourMap;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Plot;
import mgx.figure.paint.Scale;
import mgx.figure.paint.Sheet;
import mgx.figure.space.Curve;
import mgx.figure.space.HeatMap;
import mgx.figure.space.Magnification;
import mgx.figure.space.MeshLines;
import mgx.figure.space.Panel;
import mgx.figure.space.Picks;
import mgx.figure.space.ScaleFlag;
import mgx.figure.space.Viewport;
import mgx.numerics.Numbers;
import mgx.numerics.grid.Space;

/**
 * A field of one level under its name: a curve in 1D, and a heat map in 2D.
 *
 * @param from what it grows out of as the step plays out
 * @param behind a field to compare it with, which a curve has room for
 */
record FieldPane(
        String name,
        int level,
        int depth,
        Field from,
        Field field,
        Optional<Panel> behind,
        Magnification scale,
        String note) {
    private static final double AXIS_EMS = 4.9;

    /** A field that stands still, on the given scale or on one that shows it. */
    static FieldPane of(String name, Moment moment, int level, Field field, Magnification wanted) {
        double peak = field.peak();
        Magnification scale = wanted.showing(peak);
        return new FieldPane(name, level, moment.depth(level), field, field, Optional.empty(), scale, scale.note(peak));
    }

    FieldPane growingFrom(Field start) {
        return new FieldPane(name, level, depth, start, field, behind, scale, note);
    }

    /** The scale grows for a curve that just leaves it. One that would leave it far behind is left out. */
    FieldPane against(String words, Field other) {
        Optional<Panel> shown =
                Optional.of(Panel.still(words, other, scale.limit(), depth)).filter(Panel::fitsScale);
        if (shown.isPresent() && other.peak() > 1.001 * scale.limit()) {
            Magnification wider = scale.limitedTo(Scale.roundUp(1.1 * other.peak()));
            return new FieldPane(name, level, depth, from, field, shown, wider, wider.note(field.peak()));
        }
        return new FieldPane(name, level, depth, from, field, shown, scale, note);
    }

    Space space() {
        return field.space();
    }

    IntToDoubleFunction value(Sheet sheet) {
        return node -> sheet.between(from.values()[node], field.values()[node]);
    }

    Color colour(Sheet sheet) {
        return sheet.theme().series(depth);
    }

    ColourMap colours(Sheet sheet) {
        return HeatMap.colours(sheet.theme(), space(), scale.limit());
    }

    /** Writes its name, its level and its magnification on a line. */
    void heading(Sheet sheet, Box line, String more) {
        Box rest = ScaleFlag.right(sheet, line, note);
        Pen pen = Pen.of(colour(sheet)).bold();
        String placed = name + ", level " + level;
        String text = sheet.fitting(
                pen,
                rest.width() - sheet.width(sheet.muted(), more),
                placed + " (" + space().describe() + ")",
                placed,
                name);
        double used = sheet.text(pen, text, rest.x(), rest.centreY(), Sheet.LEFT) + sheet.em();
        if (used + sheet.width(sheet.muted(), more) <= rest.width() + sheet.em() / 2) {
            sheet.text(sheet.muted(), more, rest.right(), rest.centreY(), Sheet.RIGHT);
        }
    }

    /** Where its curve lies in a row. With {@code tall}, its positive values get most of the height. */
    Plot plot(Sheet sheet, Box row, boolean tall) {
        double limit = scale.limit();
        return new Plot(
                row.inset(AXIS_EMS * sheet.em(), 0.35 * sheet.em(), 0.6 * sheet.em(), 0.45 * sheet.em()),
                Curve.axis("", space()),
                tall ? Scale.linear("", -0.35 * limit, 1.06 * limit) : Scale.signed("", limit));
    }

    boolean isNeverNegative() {
        return Stream.concat(Stream.of(from, field), behind.map(Panel::field).stream())
                .flatMapToDouble(shown -> DoubleStream.of(shown.values()))
                .allMatch(value -> value >= 0);
    }

    /** The ground of a curve: its scale, the zero line with the vertices on it, and the field to compare with. */
    void axes(Sheet sheet, Plot plot) {
        Box box = plot.box();
        sheet.fill(
                sheet.theme().tint(colour(sheet), 0.06),
                box.inset(-0.4 * sheet.em(), -2, -0.4 * sheet.em(), -2).rounded(5));
        for (int sign = plot.y().min() <= -scale.limit() ? -1 : 0; sign <= 1; sign++) {
            double y = plot.py(sign * scale.limit());
            if (sign != 0 || box.height() > 3.6 * sheet.em()) {
                sheet.text(
                        sheet.muted().sized(0.92),
                        Numbers.significant(sign * scale.limit(), 2),
                        box.x() - 0.6 * sheet.em(),
                        y + sign * 0.2 * sheet.em(),
                        Sheet.RIGHT);
            }
        }
        Pen thin = sheet.muted().sized(0.4);
        plot.level(sheet, thin, 0);
        for (int node = 0; space().size() < box.width() / 5 && node < space().size(); node++) {
            double x = plot.px(Curve.tick(space(), node));
            sheet.line(thin, x, plot.py(0) - 2.5, x, plot.py(0) + 2.5);
        }
        behind.ifPresent(panel -> Curve.behind(sheet, plot, panel.field()));
    }

    void curve(Sheet sheet, Plot plot) {
        Curve.paint(sheet, plot, space(), value(sheet), colour(sheet));
    }

    Point2D point(Plot plot, int node) {
        return new Point2D.Double(
                plot.px(space().x(node)),
                Math.max(plot.box().y(), Math.min(plot.box().bottom(), plot.py(field.values()[node]))));
    }

    void map(Sheet sheet, Viewport view) {
        HeatMap.paint(sheet, view, space(), value(sheet), colours(sheet));
        MeshLines.overlay(sheet, view, space());
    }

    /** Lets a click choose the nearest vertex. */
    void pickable(Sheet sheet, Viewport view) {
        Picks.over(sheet, view, level, field);
    }

    Panel panel() {
        return Panel.still(name + " on level " + level, field, scale.limit(), depth);
    }

    String description() {
        return name + " on level " + level + ", with norm " + Numbers.brief(field.norm())
                + (note.isEmpty() ? "" : ", " + note) + ".";
    }
}
