package mgx.figure.smoothing;

import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgx.experiment.file.Table;
import mgx.experiment.timeline.Field;
import mgx.experiment.timeline.Moment;
import mgx.experiment.timeline.Quantity;
import mgx.experiment.timeline.Spectrum;
import mgx.figure.paint.Box;
import mgx.figure.paint.ColourMap;
import mgx.figure.paint.Drawing;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Legend;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Plot;
import mgx.figure.paint.Scale;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Target;
import mgx.figure.space.Brush;
import mgx.figure.space.Curve;
import mgx.figure.space.FlowArrows;
import mgx.figure.space.HeatMap;
import mgx.figure.space.Magnification;
import mgx.figure.space.MeshLines;
import mgx.figure.space.Panel;
import mgx.figure.space.Picks;
import mgx.figure.space.ScaleFlag;
import mgx.figure.space.Scales;
import mgx.figure.space.Surface;
import mgx.figure.space.Viewport;
import mgx.figure.view.Clock;
import mgx.figure.view.Subject;
import mgx.figure.view.ViewKeys;
import mgx.numerics.Numbers;
import mgx.numerics.grid.Modes;
import mgx.numerics.grid.Space;

/**
 * A field before and after a step.
 *
 * @param earlier drawn for comparison: the first error of a smoother, or what a step of a cycle began with
 * @param behind the earlier field, if it fits the scale. The data always have it.
 * @param spectrum its modes, if it is the error on the finest grid
 */
public record FieldFigure(
        Panel now,
        Optional<Panel> earlier,
        Optional<Panel> behind,
        Optional<Spectrum> spectrum,
        Optional<Surface> surface,
        boolean polar,
        boolean sideBySide,
        boolean drawable,
        int level,
        Magnification scale,
        String note,
        String remark,
        FlowArrows flow)
        implements Figure {
    private static final double LEAST_BESIDE_EARLIER = 0.08;

    /** A curve below this share of the scale is hidden by the axis, so it gets no key. */
    private static final double LEAST_VISIBLE = 0.004;

    public static FieldFigure of(Subject subject) {
        Moment moment = subject.get(ViewKeys.FINEST) && subject.get(ViewKeys.QUANTITY) == ViewKeys.Shown.ERROR
                ? subject.moment().onTheFinest()
                : subject.moment();
        boolean sweeps = subject.clock() == Clock.SWEEPS;
        ViewKeys.Shown shown = subject.get(ViewKeys.QUANTITY);
        Quantity quantity = sweeps
                ? Quantity.ERROR
                : shown == ViewKeys.Shown.STEP ? moment.quantity() : Quantity.valueOf(shown.name());

        // Where there is no solution, u takes the place of its error.
        if (quantity != Quantity.RESIDUAL
                && !moment.active().after().hasError()
                && shown == ViewKeys.Shown.STEP
                && !sweeps) {
            quantity = Quantity.APPROXIMATION;
        }
        return of(subject, moment, quantity);
    }

    private static FieldFigure of(Subject subject, Moment moment, Quantity quantity) {
        boolean sweeps = subject.clock() == Clock.SWEEPS;
        Field after = moment.after(quantity);
        Optional<Field> before = moment.before(quantity);
        Optional<Field> earlier =
                sweeps ? before.map(unused -> subject.lab().start().error()) : before;
        int depth = moment.depth(moment.level());
        Magnification scale = scale(
                subject,
                moment,
                quantity,
                after,
                sweeps ? 0 : before.map(Field::peak).orElse(0.0));
        double limit = scale.limit();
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
        Optional<Panel> compared = earlier.map(field -> Panel.still(earlierName, field, limit, depth));
        return new FieldFigure(
                new Panel(name, moment.step().isEmpty() ? after : from, after, limit, depth),
                compared,
                compared.filter(Panel::fitsScale),
                fineError ? moment.fine().after().spectrum() : Optional.empty(),
                Optional.of(new Surface(subject.get(ViewKeys.AZIMUTH), subject.get(ViewKeys.ELEVATION)))
                        .filter(s -> subject.get(ViewKeys.SURFACE)
                                && after.space().hasGeometry()
                                && !subject.experiment().onEdges()),
                subject.polar(),
                !sweeps,
                sweeps && after.space().modes().isPresent(),
                moment.level(),
                scale,
                scale.note(after.peak()),
                "‖" + quantity.symbol() + "‖ = " + Numbers.brief(after.norm()),
                FlowArrows.of(subject));
    }

    private static Magnification scale(
            Subject subject, Moment moment, Quantity quantity, Field field, double earlierPeak) {
        double peak = field.peak();
        Optional<Double> whileDrawing = subject.view().find(ViewKeys.FIELD_SCALE);
        if (whileDrawing.isPresent()) {
            return new Magnification(whileDrawing.get(), 1, 0);
        }
        Scales scales = new Scales(subject, moment);
        Magnification held =
                quantity == Quantity.APPROXIMATION ? scales.ofApproximation(moment.level()) : scales.of(quantity);
        if (subject.get(ViewKeys.FIT) && peak > held.noise()) {
            return held.limitedTo(Scale.roundUp(peak));
        }
        // A curve can be seen when it is smaller than a map's colours can, so it stays longer with the one behind it.
        double larger = Math.max(peak, earlierPeak);
        Magnification both = quantity == Quantity.RESIDUAL ? held.closelyFilledBy(larger) : held.showing(larger);
        return field.space().dimension() == 1 && peak >= LEAST_BESIDE_EARLIER * both.limit()
                ? both
                : both.showing(peak);
    }

    /** Writes the field's name, its norm and its magnification, and returns what is left below them. */
    private Box heading(Sheet sheet, Box box) {
        Box line = ScaleFlag.right(sheet, box.top(1.5 * sheet.em()), note);
        String brief = now.title().replace(" on level ", ", ℓ ");
        sheet.text(
                sheet.ink(),
                sheet.fitting(
                        sheet.ink(),
                        line.width(),
                        now.title() + ", " + remark,
                        brief + ", " + remark,
                        now.title(),
                        brief),
                line,
                Sheet.LEFT);
        return box.below(line.height());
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

    /** The axes, with the field to compare with. */
    private Plot paintGround(Sheet sheet, Box box) {
        Pen faint = Pen.of(sheet.theme().tint(sheet.theme().muted(), 0.5)).sized(0.65);
        Box area = heading(sheet, box);
        Plot plot = Plot.axes(sheet, area, Curve.axis("x", now.field().space()), Scale.signed("", now.limit()));
        // The key to the grey curve shares the line of the axis's name, so the plot does not jump when it comes.
        Optional<Panel> visible = behind.filter(panel -> panel.field().peak() > LEAST_VISIBLE * now.limit());
        visible.ifPresent(panel -> sheet.text(
                sheet.muted().sized(0.92),
                sheet.fitting(
                        sheet.muted(),
                        plot.box().width() / 2 - sheet.em(),
                        "grey: " + panel.title().toLowerCase(Locale.ROOT),
                        "grey: before"),
                box.right(),
                box.bottom() - 0.6 * sheet.em(),
                Sheet.RIGHT));
        plot.level(sheet, sheet.muted().sized(0.4), 0);
        flow.paint(sheet, plot);
        sheet.clipped(
                plot.box(),
                () -> behind.ifPresent(panel -> Curve.line(
                        sheet,
                        plot,
                        panel.field().space(),
                        node -> panel.field().values()[node],
                        faint)));
        return plot;
    }

    private void paintCurve(Sheet sheet, Box box) {
        Plot plot = sheet.still(() -> paintGround(sheet, box));
        sheet.offer(plot);
        Curve.paint(
                sheet, plot, now.field().space(), value(sheet), sheet.theme().series(now.depth()));
        hoveredMode(sheet).ifPresent(mode -> {
            Spectrum modes = spectrum.orElseThrow();
            double amplitude =
                    Math.abs(modes.amplitudes()[mode]) > now.limit() / 50 ? modes.amplitudes()[mode] : now.limit() / 2;
            Pen pen = Pen.of(sheet.theme().mode(modes.isOscillatory(mode)))
                    .dashed(amplitude == modes.amplitudes()[mode] ? Pen.Dash.SOLID : Pen.Dash.DOTTED);
            Curve.line(
                    sheet, plot, modes.grid(), node -> amplitude * modes.modes().value(mode, node), pen);
        });
        if (drawable) {
            // A stroke starts the run anew, so it is made on the scale of the first error.
            Brush.over(sheet, new Plot(plot.box(), plot.x(), Scale.signed("", scale.held())), scale.held());
        } else if (sideBySide) {
            Picks.over(sheet, Viewport.along(plot), level, now.field());
        }
    }

    private Optional<Integer> hoveredMode(Sheet sheet) {
        return spectrum.flatMap(modes -> sheet.hovered(Target.Mode.class)
                .map(Target.Mode::mode)
                .filter(mode -> mode < modes.grid().size()));
    }

    private void paintMap(Sheet sheet, Box box) {
        Space space = now.field().space();
        ColourMap map = HeatMap.colours(sheet.theme(), space, now.limit());
        Box below = heading(sheet, box).inset(0, 4, 0, 2);
        if (surface.isPresent()) {
            String coarser = Surface.drawsEveryVertex(space) ? "" : "Not every vertex is drawn. ";
            Box room = sheet.footnote((coarser + "Drag to turn.").strip(), below);
            surface.get().paint(sheet, room, Viewport.of(space, room, polar), space, value(sheet), map);
            return;
        }
        Box area = sheet.footnote(HeatMap.key(space), below).inset(0, 0, Legend.barWidth(sheet), 0);
        boolean pair = sideBySide && behind.isPresent() && area.width() > area.height() + 8 * sheet.em();
        // The earlier field is the smaller one, since the eye should rest on the result.
        double aside = pair ? Math.min(area.height() - 3 * sheet.em(), area.width() - area.height() - 6) : 0;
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
        view.offer(sheet);
        // Without modes the lines are what shows the mesh, and cells are told from vertices by them.
        if (space.modes().isEmpty() || space.isCellCentred()) {
            MeshLines.overlay(sheet, view, space);
        }
        flow.paint(sheet, view);
        HeatMap.bar(sheet, view, space, map);
        hoveredMode(sheet).ifPresent(mode -> {
            Modes modes = spectrum.orElseThrow().modes();
            Box inset = view.box().cell(1, 2, 0, 2).inset(4);
            sheet.fill(sheet.theme().ink(), inset.inset(-3).shape());
            HeatMap.paint(
                    sheet,
                    new Viewport(inset, Viewport.of(space, inset, false).world(), false, 0),
                    space,
                    node -> modes.value(mode, node),
                    sheet.theme().signed(1));
            sheet.badge(sheet.ink().bold(), ModeAxes.name(modes.grid(), mode), inset.centreX(), inset.bottom());
        });
        if (drawable) {
            Brush.over(sheet, view, scale.held());
        } else if (sideBySide) {
            Picks.over(sheet, view, level, now.field());
        }
    }

    @Override
    public Optional<Drawing> curve() {
        Field field = now.field();
        return field.space().dimension() == 1
                ? Optional.of(Drawing.through(
                        IntStream.range(0, field.space().size()), field.space()::x, node -> field.values()[node]))
                : Optional.empty();
    }

    @Override
    public Table data() {
        return Panel.data(Stream.concat(Stream.of(now), earlier.stream()).toList());
    }

    @Override
    public String description() {
        return now.title() + ", " + remark + (note.isEmpty() ? "" : ", " + note) + ".";
    }

    @Override
    public boolean moves() {
        return true;
    }
}
