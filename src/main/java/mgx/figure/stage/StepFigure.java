package mgx.figure.stage;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import mgx.experiment.Experiment;
import mgx.experiment.ProblemKeys;
import mgx.experiment.calculation.Calculations;
import mgx.experiment.file.Table;
import mgx.experiment.run.Setup;
import mgx.experiment.timeline.Moment;
import mgx.figure.paint.Box;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Legend;
import mgx.figure.paint.Mark;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Plot;
import mgx.figure.paint.Sheet;
import mgx.figure.space.HeatMap;
import mgx.figure.space.MeshLines;
import mgx.figure.space.Panel;
import mgx.figure.space.ScaleFlag;
import mgx.figure.space.Viewport;
import mgx.figure.view.Subject;
import mgx.figure.view.ViewKeys;
import mgx.numerics.Numbers;
import mgx.numerics.grid.Space;

/** The step that has just been taken: what it read, what it wrote, and its arithmetic at one vertex. */
public final class StepFigure implements Figure {
    /** Up to this many cells in 1D, the values have room at the vertices. */
    private static final int MOST_CELLS_WITH_VALUES = 16;
    /** The width in pixels that a 2D field keeps before the arithmetic gets more than it needs. */
    public static final double MAP_PIXELS = 344;

    private static final double LEAST_SUM_EMS = 7.2;
    private static final double MOST_SUM_EMS = 12;

    private final StepFields fields;
    private final Optional<Worked> worked;
    private final Travel travel;
    private final boolean values;
    private final boolean polar;
    private final Space finest;

    public StepFigure(Subject subject) {
        Moment moment = subject.moment();
        Setup setup = subject.lab().setup();
        values = subject.get(ViewKeys.VALUES) && hasRoomForValues(subject.experiment());
        fields = StepFields.of(subject, moment, values);
        worked = subject.get(ViewKeys.ARITHMETIC)
                ? Optional.of(new Worked(
                        subject,
                        moment,
                        Calculations.at(setup, moment, ChosenVertex.on(setup.hierarchy(), moment, subject.view()))))
                : Optional.empty();
        travel = new Travel(setup.hierarchy(), moment);
        polar = subject.polar();
        finest = setup.space();
    }

    public static boolean hasRoomForValues(Experiment e) {
        return e.onGrid() && e.dimension() == 1 && e.get(ProblemKeys.CELLS) <= MOST_CELLS_WITH_VALUES;
    }

    @Override
    public void paint(Sheet sheet, Box box) {
        double em = sheet.em();
        boolean line = finest.dimension() == 1;
        double spare = line ? 0.3 * box.height() : box.height() - MAP_PIXELS - 2.1 * em;
        double sum = worked.isEmpty() ? 0 : Math.max(LEAST_SUM_EMS * em, Math.min(MOST_SUM_EMS * em, spare));
        Box area = box.above(sum);
        Runnable arithmetic = () -> worked.ifPresent(shown -> shown.paint(sheet, box.below(area.height())));
        if (line) {
            paintRows(sheet, sheet.still(() -> {
                arithmetic.run();
                return paintAxes(sheet, area);
            }));
        } else {
            paintMaps(sheet, sheet.still(() -> {
                arithmetic.run();
                return paintFrames(sheet, sheet.footnote(HeatMap.key(finest), area.above(0.4 * em)));
            }));
        }
    }

    /** Where the step's two fields lie. */
    private record Places<P>(P from, P to) {}

    private Places<Plot> paintAxes(Sheet sheet, Box area) {
        Plot from = row(sheet, fields.source(), area.row(0, 2));
        fields.source().curve(sheet, from);
        return new Places<>(from, row(sheet, fields.result(), area.row(1, 2)));
    }

    private void paintRows(Sheet sheet, Places<Plot> rows) {
        Plot from = rows.from();
        Plot to = rows.to();
        sheet.offer(to);
        sheet.offer(from);
        sheet.faded(travel.arrived(sheet), () -> fields.result().curve(sheet, to));
        IntFunction<Point2D> origin = node -> fields.source().point(from, node);
        IntFunction<Point2D> target = node -> fields.result().point(to, node);
        travel.paint(
                sheet,
                origin,
                target,
                () -> fields.source()
                        .curve(sheet, new Plot(from.box().towards(to.box(), sheet.phase()), from.x(), from.y())));
        worked.ifPresent(shown -> shown.light(sheet, from, origin, target, values));
        if (values && sheet.phase() == 1) {
            VertexValues.paint(sheet, fields.source(), from);
            VertexValues.paint(sheet, fields.result(), to);
        }
    }

    private Plot row(Sheet sheet, FieldPane pane, Box row) {
        double heading = 1.55 * sheet.em();
        String more = values ? VertexValues.unit(pane) : "";
        pane.heading(
                sheet,
                row.top(heading),
                more.isEmpty()
                        ? pane.behind().map(panel -> "grey: " + panel.title()).orElse("")
                        : more);
        Plot plot = pane.plot(sheet, row.below(heading), values && needsNoNegativeHalf(pane));
        pane.axes(sheet, plot);
        pane.pickable(sheet, Viewport.along(plot));
        return plot;
    }

    /** Two curves on one scale must draw equal values equally high, so they decide together. */
    private boolean needsNoNegativeHalf(FieldPane pane) {
        if (fields.source().scale().limit() == fields.result().scale().limit()) {
            return fields.source().isNeverNegative() && fields.result().isNeverNegative();
        }
        return pane.isNeverNegative();
    }

    /** The result is the large map. What the step read stands at its left, with the room that remains. */
    private Places<Viewport> paintFrames(Sheet sheet, Box area) {
        double em = sheet.em();
        double heading = 1.7 * em;
        double arrow = 1.6 * em;
        double free = area.width() - Legend.barWidth(sheet) - arrow;
        double tallness = tallness();
        double large = Math.min(
                (area.height() - heading) / tallness, Math.max(0.68 * free, Math.min(MAP_PIXELS, free - 8 * em)));
        // The words beside the maps need some room, whatever the shape of the domain.
        double height = Math.min(area.height() - heading, Math.max(large * tallness, 9 * em));
        large = Math.max(large, Math.min(0.5 * free, 12 * em));
        double top = area.y() + (tallness < 1 ? (area.height() - heading - height) / 2 : 0);
        double small = Math.min(large, free - large);
        Box column = new Box(area.x() + (free - large - small) / 2, top, small, heading + height);
        Box main = new Box(column.right() + arrow, top + heading, large, height);
        Viewport to = Viewport.of(finest, main.inset(margin(sheet)), polar);
        Viewport from = paintSource(sheet, column);
        FieldPane result = fields.result();
        result.heading(
                sheet,
                new Box(main.x(), top, area.right() - main.x(), heading - 0.2 * em),
                to.pitch(result.space()) < 1 ? "vertices skipped" : "");
        sheet.fill(
                sheet.theme().muted(),
                Mark.RIGHT.at(main.x() - arrow / 2, from.box().centreY(), 0.4 * em));
        MeshLines.outline(sheet, to, finest, sheet.muted().sized(0.5));

        HeatMap.bar(sheet, to, finest, result.colours(sheet));
        result.pickable(sheet, to);
        return new Places<>(from, to);
    }

    private void paintMaps(Sheet sheet, Places<Viewport> maps) {
        Viewport from = maps.from();
        Viewport to = maps.to();
        to.offer(sheet);
        FieldPane result = fields.result();
        sheet.faded(travel.arrived(sheet), () -> result.map(sheet, to));
        IntFunction<Point2D> origin = node -> from.point(fields.source().space(), node);
        IntFunction<Point2D> target = node -> to.point(result.space(), node);
        travel.paint(
                sheet,
                origin,
                target,
                () -> fields.source().map(sheet, from.in(from.box().towards(to.box(), sheet.phase()))));
        worked.ifPresent(shown -> shown.lightOnMap(sheet, to, from));
    }

    /** The height of a map over its width. */
    private double tallness() {
        Box shape = Viewport.of(finest, new Box(0, 0, 1, 1), polar).box();
        return finest.modes().isPresent() ? shape.height() / shape.width() : 1;
    }

    /** The nodes of a bare matrix are discs, which reach beyond their centres. */
    private double margin(Sheet sheet) {
        return finest.hasGeometry() ? 0 : 0.8 * sheet.em();
    }

    private Viewport paintSource(Sheet sheet, Box column) {
        double em = sheet.em();
        FieldPane source = fields.source();
        Pen pen = Pen.of(source.colour(sheet)).bold();
        String name = source.name() + ", level\u00A0" + source.level();
        double above = 1.4 * em * sheet.wrap(pen, name, column.width()).size() + 0.3 * em;
        double below = 3.1 * em;
        double side = Math.min(column.width() * tallness(), column.height() - above - below);
        Box block = column.centred(column.width(), above + side + below);
        sheet.heading(pen, name, block, Sheet.CENTRE);
        Viewport view = Viewport.of(finest, block.below(above).top(side).inset(margin(sheet)), polar);
        MeshLines.outline(sheet, view, finest, sheet.muted().sized(0.5));
        source.map(sheet, view);
        source.pickable(sheet, view);
        Box lines = block.below(above + side + 0.2 * em);
        String range = "±" + Numbers.significant(source.scale().limit(), 2);
        sheet.text(
                sheet.muted(),
                sheet.fitting(sheet.muted(), column.width(), "colours span " + range, range),
                lines.row(0, 2),
                Sheet.CENTRE);
        ScaleFlag.centred(sheet, lines.row(1, 2), source.note());
        return view;
    }

    @Override
    public Optional<String> title() {
        return Optional.of(fields.title());
    }

    @Override
    public Table data() {
        return Panel.data(List.of(fields.result().panel(), fields.source().panel()));
    }

    @Override
    public String description() {
        return fields.title() + ". " + fields.source().description() + " "
                + fields.result().description()
                + worked.map(shown -> " " + shown.description()).orElse("");
    }

    @Override
    public boolean moves() {
        return true;
    }
}
