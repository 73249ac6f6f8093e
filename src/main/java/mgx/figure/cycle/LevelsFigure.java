package mgx.figure.cycle;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import mgx.experiment.file.Table;
import mgx.experiment.timeline.Field;
import mgx.experiment.timeline.Moment;
import mgx.experiment.timeline.Snapshot;
import mgx.figure.paint.Box;
import mgx.figure.paint.ColourMap;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Plot;
import mgx.figure.paint.Scale;
import mgx.figure.paint.Sheet;
import mgx.figure.space.Curve;
import mgx.figure.space.HeatMap;
import mgx.figure.space.MeshLines;
import mgx.figure.space.Panel;
import mgx.figure.space.Viewport;
import mgx.figure.stage.Travel;
import mgx.figure.view.Subject;
import mgx.numerics.Numbers;
import mgx.numerics.grid.Space;

/** All levels with what each holds. In a transfer the values travel from one level to the next. */
public final class LevelsFigure implements Figure {

    /** A level, with its field at the scale that fits it. */
    private record Level(Space space, Optional<Panel> panel) {}

    private final List<Level> levels;
    private final int active;
    private final OptionalInt source;
    private final Travel travel;
    private final boolean polar;

    public LevelsFigure(Subject subject) {
        Moment moment = subject.moment();
        active = moment.level();
        source = moment.source();
        travel = new Travel(subject.lab().hierarchy(), moment);
        polar = subject.polar();
        levels = IntStream.range(0, moment.levels().size())
                .mapToObj(level -> {
                    Snapshot snapshot = moment.levels().get(level).snapshot();
                    return new Level(snapshot.space(), moment.held(level).map(quantity -> {
                        Field field = snapshot.field(quantity);
                        Field before = level != active || source.isPresent()
                                ? field
                                : moment.before(quantity)
                                        .filter(f -> f.space().equals(field.space()))
                                        .orElse(field);
                        double peak = Math.max(field.peak(), before.peak());
                        return new Panel(
                                (field.peak() == 0 ? quantity.symbol() + " = " : "|" + quantity.symbol() + "| ≤ ")
                                        + Numbers.significant(field.peak(), 2),
                                before,
                                field,
                                peak > 1e-290 ? peak : 1,
                                moment.depth(level));
                    }));
                })
                .toList();
    }

    private int top() {
        return levels.size() - 1;
    }

    @Override
    public void paint(Sheet sheet, Box box) {
        boolean roomy = box.height() > (1.3 * levels.size() + 3) * sheet.em();
        Box area = sheet.footnote(roomy ? "Each field has its own scale." : "", box);
        if (levels.get(0).space().dimension() == 1) {
            paintRows(sheet, area);
        } else {
            paintTiles(sheet, area);
        }
    }

    /** The field of the active level appears only as the travelling values arrive. */
    private double opacity(Sheet sheet, int level) {
        return level == active ? travel.arrived(sheet) : 1;
    }

    private static IntToDoubleFunction value(Sheet sheet, Panel panel) {
        return node ->
                sheet.between(panel.before().values()[node], panel.field().values()[node]) / panel.limit();
    }

    private Plot row(Sheet sheet, Box box, int level) {
        return new Plot(
                box.row(top() - level, levels.size()).inset(8.4 * sheet.em(), 3, 6, 3),
                Curve.axis("", levels.get(level).space()),
                Scale.signed("", 1));
    }

    private void paintRows(Sheet sheet, Box box) {
        for (int l = 0; l <= top(); l++) {
            int level = l;
            Level held = levels.get(level);
            Color colour = sheet.theme().series(top() - level);
            Box band = box.row(top() - level, levels.size());
            Plot plot = row(sheet, box, level);
            if (level == active) {
                sheet.fill(
                        sheet.theme().tint(colour, 0.13),
                        band.inset(-3, 0, -3, 0).rounded(5));
            }
            boolean twoLines = band.height() > 2.5 * sheet.em() && held.panel().isPresent();
            Box label = new Box(
                    band.x(), band.centreY() - (twoLines ? 1.2 : 0.6) * sheet.em(), 8.2 * sheet.em(), 1.2 * sheet.em());
            sheet.text(
                    level == active ? sheet.ink().bold() : Pen.of(colour),
                    "ℓ " + level
                            + (twoLines
                                    ? ""
                                    : held.panel()
                                            .map(panel -> "  " + panel.title())
                                            .orElse("")),
                    label,
                    Sheet.LEFT);
            held.panel()
                    .filter(panel -> twoLines)
                    .ifPresent(panel -> sheet.text(
                            sheet.muted().sized(0.92),
                            panel.title(),
                            label.inset(0, label.height(), 0, -label.height()),
                            Sheet.LEFT));
            Color faint = sheet.theme().tint(colour, 0.45);
            plot.level(sheet, Pen.of(faint).sized(0.4), 0);
            for (int node = 0;
                    held.space().size() < plot.box().width() / 3
                            && node < held.space().size();
                    node++) {
                sheet.line(
                        Pen.of(faint).sized(0.5),
                        plot.px(Curve.tick(held.space(), node)),
                        plot.py(0) - 2.5,
                        plot.px(Curve.tick(held.space(), node)),
                        plot.py(0) + 2.5);
            }
            held.panel()
                    .ifPresent(panel -> sheet.faded(
                            opacity(sheet, level),
                            () -> Curve.paint(sheet, plot, held.space(), value(sheet, panel), colour)));
        }
        travel(
                sheet,
                (level, node) -> {
                    Plot plot = row(sheet, box, level);
                    return new Point2D.Double(
                            plot.px(levels.get(level).space().x(node)),
                            plot.py(levels.get(level)
                                    .panel()
                                    .map(panel -> panel.field().values()[node] / panel.limit())
                                    .orElse(0.0)));
                },
                panel -> Curve.line(
                        sheet,
                        new Plot(
                                row(sheet, box, source.getAsInt())
                                        .box()
                                        .towards(row(sheet, box, active).box(), sheet.phase()),
                                Curve.axis("", panel.field().space()),
                                Scale.signed("", 1)),
                        panel.field().space(),
                        value(sheet, panel),
                        Pen.of(sheet.theme().series(panel.depth()))));
    }

    private Viewport tile(Sheet sheet, Box box, int level) {
        return Viewport.of(
                levels.get(top()).space(),
                box.tile(top() - level, levels.size(), 1.4 * sheet.em()).inset(5, 1.4 * sheet.em() + 3, 5, 5),
                polar);
    }

    private void paintTiles(Sheet sheet, Box box) {
        ColourMap map = HeatMap.colours(sheet.theme(), levels.get(0).space(), 1);
        for (int l = 0; l <= top(); l++) {
            int level = l;
            Level held = levels.get(level);
            Viewport view = tile(sheet, box, level);
            Color colour = sheet.theme().series(top() - level);
            if (level == active) {
                sheet.draw(Pen.of(colour).sized(1.2), view.box().inset(-3).rounded(3));
            }
            Box cell = box.tile(top() - level, levels.size(), 1.4 * sheet.em());
            Pen pen = (level == active ? Pen.of(colour).bold() : Pen.of(colour)).sized(0.92);
            String name = "ℓ " + level;
            sheet.text(
                    pen,
                    sheet.fitting(
                            pen,
                            cell.width() - 4,
                            name
                                    + held.panel()
                                            .map(panel -> "  " + panel.title())
                                            .orElse(""),
                            name),
                    cell.centreX(),
                    view.box().y() - 0.75 * sheet.em() - 3,
                    Sheet.CENTRE);
            held.panel()
                    .ifPresent(panel -> sheet.faded(
                            opacity(sheet, level),
                            () -> HeatMap.paint(sheet, view, held.space(), value(sheet, panel), map)));
            if (held.panel().isEmpty() && !held.space().hasGeometry()) {
                HeatMap.paint(
                        sheet, view, held.space(), node -> 0, ColourMap.of(-1, 1, colour.getRGB(), colour.getRGB()));
            } else if (held.panel().isEmpty()) {
                MeshLines.paint(
                        sheet, view, view.box(), held.space(), sheet.theme().tint(colour, 0.5));
            } else {
                MeshLines.overlay(sheet, view, held.space());
            }
            // An algebraic level has no edges of its own, so every level takes the finest one's boundary.
            MeshLines.outline(
                    sheet, view, levels.get(top()).space(), Pen.of(colour).sized(0.6));
        }
        List<Viewport> views = IntStream.rangeClosed(0, top())
                .mapToObj(level -> tile(sheet, box, level))
                .toList();
        travel(
                sheet,
                (level, node) -> new Point2D.Double(
                        views.get(level).px(levels.get(level).space(), node),
                        views.get(level).py(levels.get(level).space(), node)),
                panel -> {
                    Viewport from = views.get(source.getAsInt());
                    HeatMap.paint(
                            sheet,
                            from.in(from.box().towards(views.get(active).box(), sheet.phase())),
                            panel.field().space(),
                            value(sheet, panel),
                            map);
                });
    }

    private void travel(Sheet sheet, BiFunction<Integer, Integer, Point2D> place, Consumer<Panel> wholeField) {
        source.ifPresent(from -> travel.paint(
                sheet,
                node -> place.apply(from, node),
                node -> place.apply(active, node),
                () -> levels.get(from).panel().ifPresent(wholeField)));
    }

    @Override
    public Table data() {
        return Panel.data(levels.stream()
                .flatMap(level -> level.panel().stream())
                .map(panel -> Panel.still(
                        "level " + (top() - panel.depth()) + " "
                                + panel.title().replace("|", "").charAt(0),
                        panel.field(),
                        panel.limit(),
                        panel.depth()))
                .toList());
    }

    @Override
    public String description() {
        return Numbers.count(levels.size(), "level") + ". The step is on level " + active + ", of "
                + levels.get(active).space().describe() + ".";
    }

    @Override
    public boolean moves() {
        return true;
    }
}
