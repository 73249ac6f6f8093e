package mgx.figure.smoothing;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import mgx.experiment.file.Table;
import mgx.experiment.timeline.Field;
import mgx.experiment.timeline.Moment;
import mgx.experiment.timeline.Quantity;
import mgx.experiment.timeline.Snapshot;
import mgx.experiment.timeline.Spectrum;
import mgx.figure.paint.Box;
import mgx.figure.paint.ColourMap;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Legend;
import mgx.figure.paint.Mark;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Plot;
import mgx.figure.paint.Scale;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Target;
import mgx.figure.space.Brush;
import mgx.figure.space.Curve;
import mgx.figure.space.HeatMap;
import mgx.figure.space.MeshLines;
import mgx.figure.space.Panel;
import mgx.figure.space.Surface;
import mgx.figure.space.Viewport;
import mgx.figure.view.Clock;
import mgx.figure.view.Subject;
import mgx.figure.view.ViewKeys;
import mgx.numerics.Numbers;
import mgx.numerics.grid.Graph;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Mesh;
import mgx.numerics.grid.Modes;
import mgx.numerics.grid.Space;

/**
 * A field before and after a step.
 *
 * @param earlier drawn for comparison: the first error of a smoother, or what a step of a cycle began with
 * @param spectrum its modes, if it is the error on the finest grid
 */
public record FieldFigure(
        Panel now,
        Optional<Panel> earlier,
        Optional<Spectrum> spectrum,
        Optional<Surface> surface,
        boolean polar,
        boolean sideBySide,
        boolean drawable,
        String remark)
        implements Figure {
    public static FieldFigure of(Subject subject) {
        Moment moment = subject.moment();
        boolean sweeps = subject.clock() == Clock.SWEEPS;
        ViewKeys.Shown shown = subject.get(ViewKeys.QUANTITY);
        Quantity quantity = sweeps
                ? Quantity.ERROR
                : shown == ViewKeys.Shown.STEP ? moment.quantity() : Quantity.valueOf(shown.name());
        Snapshot anchor = sweeps ? subject.lab().start() : moment.anchor();
        Field after = moment.after(quantity);
        Optional<Field> before = moment.before(quantity);
        Optional<Field> earlier = sweeps ? before.map(unused -> anchor.error()) : before;
        int depth = moment.levels().size() - 1 - moment.level();
        double peak = Math.max(after.peak(), before.map(Field::peak).orElse(0.0));
        // On a coarse level the approximation is a correction, and so of the size of the error.
        Quantity measure = quantity == Quantity.CORRECTION
                        || (quantity == Quantity.APPROXIMATION
                                && !anchor.space().equals(after.space()))
                ? Quantity.ERROR
                : quantity;
        // Residuals shrink by orders of magnitude from level to level, so each keeps a scale of its own.
        double earlierPeak = measure == Quantity.RESIDUAL && depth > 0
                ? 0
                : anchor.field(measure).peak();
        double held = subject.view().find(ViewKeys.FIELD_SCALE).orElse(Scale.roundUp(Math.max(peak, earlierPeak)));
        double limit = subject.get(ViewKeys.FIT) && after.peak() > 0 ? Scale.roundUp(after.peak()) : held;
        Field from = before.filter(field -> field.space().equals(after.space()) && quantity != Quantity.CORRECTION)
                .orElse(new Field(after.space(), after.space().vector()));
        String name = quantity.label() + (moment.levels().size() > 1 ? " on level " + moment.level() : "");
        String earlierName = sweeps
                ? "At the start"
                : quantity == Quantity.CORRECTION
                        ? "Error to remove"
                        : moment.source().isPresent()
                                ? "From level " + moment.source().getAsInt()
                                : "Before";
        boolean fineError = quantity == Quantity.ERROR
                && depth == 0
                && moment.active().after() == moment.fine().after();
        return new FieldFigure(
                new Panel(name, moment.step().isEmpty() ? after : from, after, limit, depth),
                earlier.map(field -> Panel.still(earlierName, field, limit, depth)),
                fineError ? moment.fine().after().spectrum() : Optional.empty(),
                Optional.of(new Surface(subject.get(ViewKeys.AZIMUTH), subject.get(ViewKeys.ELEVATION)))
                        .filter(s -> subject.get(ViewKeys.SURFACE) && !(after.space() instanceof Graph)),
                subject.polar(),
                !sweeps,
                sweeps && after.space() instanceof Grid,
                "‖" + quantity.symbol() + "‖ = " + Numbers.brief(after.norm())
                        + (limit < held ? ", magnified " + Numbers.significant(held / limit, 2) + "×" : ""));
    }

    @Override
    public void paint(Sheet sheet, Box box) {
        if (now.field().space().dimension() == 1) {
            paintCurve(sheet, box);
        } else {
            paintMap(sheet, box);
        }
    }

    private IntToDoubleFunction value(Sheet sheet) {
        return node -> sheet.between(now.before().values()[node], now.field().values()[node]);
    }

    private void paintCurve(Sheet sheet, Box box) {
        Color colour = sheet.theme().series(now.depth());
        Pen faint = Pen.of(sheet.theme().tint(sheet.theme().muted(), 0.5)).sized(0.65);
        List<Legend.Item> items =
                new ArrayList<>(List.of(new Legend.Item(now.title() + ", " + remark, Pen.of(colour), Mark.CIRCLE)));
        // The second item keeps its room, so that the plot does not jump at the first step.
        items.add(earlier.map(panel -> new Legend.Item(panel.title(), faint, Mark.NONE))
                .orElse(Legend.Item.of("", colour, Mark.NONE)));
        Box rest = Legend.top(sheet, box, items);
        Plot plot = Plot.axes(
                sheet,
                box.width() < 34 * sheet.em() ? box.below(Math.max(2.7 * sheet.em(), rest.y() - box.y())) : rest,
                Scale.linear("x", 0, 1),
                Scale.signed("", now.limit()));
        plot.level(sheet, sheet.muted().sized(0.4), 0);
        sheet.clipped(
                plot.box(),
                () -> earlier.ifPresent(panel -> Curve.line(
                        sheet,
                        plot,
                        panel.field().space(),
                        node -> panel.field().values()[node],
                        faint)));
        Curve.paint(sheet, plot, now.field().space(), value(sheet), colour);
        hoveredMode(sheet).ifPresent(mode -> {
            Spectrum modes = spectrum.orElseThrow();
            double amplitude =
                    Math.abs(modes.amplitudes()[mode]) > now.limit() / 50 ? modes.amplitudes()[mode] : now.limit() / 2;
            Pen pen = Pen.of(sheet.theme().mode(modes.isOscillatory(mode)))
                    .dashed(amplitude == modes.amplitudes()[mode] ? Pen.Dash.SOLID : Pen.Dash.DOTTED);
            Curve.line(
                    sheet,
                    plot,
                    modes.grid(),
                    node -> amplitude
                            * Modes.wave(
                                    modes.grid().boundary(), mode, modes.grid().x(node)),
                    pen);
        });
        if (drawable) {
            Brush.over(sheet, plot, now.limit());
        }
    }

    private Optional<Integer> hoveredMode(Sheet sheet) {
        return spectrum.flatMap(modes -> sheet.hovered(Target.Mode.class)
                .map(Target.Mode::mode)
                .filter(mode -> mode < modes.grid().size()));
    }

    private void paintMap(Sheet sheet, Box box) {
        Space space = now.field().space();
        ColourMap map = sheet.theme().signed(now.limit());
        Box area = sheet.heading(sheet.ink().sized(0.92), now.title() + ", " + remark, box, Sheet.LEFT)
                .inset(0, 4, Legend.barWidth(sheet), 2);
        if (surface.isPresent()) {
            boolean whole = surface.get().paint(sheet, area, Viewport.of(space, area, polar), space, value(sheet), map);
            sheet.footnote(whole ? "Drag to turn." : "Drag to turn. Not every vertex is drawn.", box);
            Legend.bar(sheet, area.centred(area.width(), 0.7 * area.height()), map, Numbers::brief);
            return;
        }
        boolean pair = sideBySide && earlier.isPresent();
        // The earlier field is the smaller one, since the eye should rest on the result.
        double aside = pair ? Math.min(area.height(), 0.36 * area.width()) : 0;
        Viewport view = Viewport.of(space, area.inset(pair ? aside + 6 : 0, 0, 0, 0), polar);
        earlier.filter(panel -> pair).ifPresent(panel -> {
            Viewport small = Viewport.of(
                    panel.field().space(), new Box(view.box().x() - aside - 6, area.y(), aside, area.height()), polar);
            HeatMap.paint(
                    sheet, small, panel.field().space(), node -> panel.field().values()[node], map);
            sheet.text(
                    sheet.muted().sized(0.92),
                    panel.title(),
                    new Box(small.box().x(), small.box().bottom() + 2, aside, 1.3 * sheet.em()),
                    Sheet.CENTRE);
        });
        HeatMap.paint(sheet, view, space, value(sheet), map);
        if (space instanceof Mesh && view.pitch(space) >= 7) {
            sheet.faded(
                    0.25,
                    () -> MeshLines.paint(
                            sheet, view, view.box(), space, sheet.theme().ink()));
        }
        Legend.bar(sheet, view.box(), map, Numbers::brief);
        hoveredMode(sheet).ifPresent(mode -> {
            Grid grid = (Grid) space;
            Box inset = view.box().cell(1, 2, 0, 2).inset(4);
            sheet.fill(
                    sheet.theme().mode(spectrum.orElseThrow().isOscillatory(mode)),
                    inset.inset(-3).shape());
            HeatMap.paint(
                    sheet,
                    Viewport.of(grid, inset, false),
                    grid,
                    node -> Modes.wave(grid.boundary(), grid.column(mode), grid.x(node))
                            * Modes.wave(grid.boundary(), grid.row(mode), grid.y(node)),
                    sheet.theme().signed(1));
        });
        if (drawable) {
            Brush.over(sheet, view, now.limit());
        }
    }

    @Override
    public Table data() {
        return Panel.data(Stream.concat(Stream.of(now), earlier.stream()).toList());
    }

    @Override
    public String description() {
        return now.title() + ", " + remark + ".";
    }

    @Override
    public boolean moves() {
        return true;
    }
}
