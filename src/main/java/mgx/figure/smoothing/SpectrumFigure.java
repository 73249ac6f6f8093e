package mgx.figure.smoothing;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgx.experiment.file.Table;
import mgx.experiment.timeline.Moment;
import mgx.experiment.timeline.Spectrum;
import mgx.figure.paint.Box;
import mgx.figure.paint.ColourMap;
import mgx.figure.paint.Drawing;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Legend;
import mgx.figure.paint.Mark;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Plot;
import mgx.figure.paint.Scale;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Target;
import mgx.figure.view.Clock;
import mgx.figure.view.Subject;
import mgx.figure.view.ViewKeys;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.Grid;

/** The modes of the error on the finest grid: bars in 1D, and a map over (k, l) in 2D. */
public final class SpectrumFigure implements Figure {
    private static final double DECADES = 8;
    private static final int LONE_MODES = 12;

    private final Spectrum first;
    private final Spectrum before;
    private final Spectrum after;
    private final Bins bins;
    private final double limit;
    private final boolean logarithmic;
    private final boolean editable;

    public SpectrumFigure(Subject subject) {
        Moment moment = subject.moment();
        editable = subject.clock() == Clock.SWEEPS;
        after = moment.fine()
                .after()
                .spectrum()
                .orElseThrow(() -> new InputException("Only a scalar equation on a uniform grid has Fourier modes."));
        before = moment.fine().before().spectrum().orElseThrow();
        first = (editable ? subject.lab().start() : moment.anchor())
                .spectrum()
                .filter(s -> s.grid().equals(after.grid()))
                .orElse(before);
        bins = Bins.of(after, first);
        logarithmic = subject.get(ViewKeys.LOGARITHMIC);
        double now = peak(after);
        limit = subject.view()
                .find(ViewKeys.SPECTRUM_SCALE)
                .orElse(Scale.roundUp(subject.get(ViewKeys.FIT) ? now : Math.max(now, peak(first))));
    }

    /** The modes of any field, standing still. */
    public SpectrumFigure(Spectrum spectrum) {
        editable = false;
        first = spectrum;
        before = spectrum;
        after = spectrum;
        bins = Bins.of(spectrum, spectrum);
        logarithmic = false;
        limit = Scale.roundUp(peak(spectrum));
    }

    private double peak(Spectrum spectrum) {
        return IntStream.of(bins.modes())
                .mapToDouble(mode -> Math.abs(spectrum.amplitudes()[mode]))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    private double amplitude(Sheet sheet, int mode) {
        return sheet.between(before.amplitudes()[mode], after.amplitudes()[mode]);
    }

    private String norm(double part) {
        return Numbers.brief(Math.abs(part) < 1e-11 * Math.hypot(after.smooth(), after.oscillatory()) ? 0 : part);
    }

    @Override
    public void paint(Sheet sheet, Box box) {
        if (after.grid().dimension() == 1) {
            paintBars(sheet, sheet.still(() -> paintAxes(sheet, legend(sheet, box))));
        } else {
            paintMap(sheet, sheet.still(() -> ModeAxes.plane(sheet, legend(sheet, box), after.grid())));
        }
    }

    private Box legend(Sheet sheet, Box box) {
        return Legend.top(
                sheet,
                box,
                List.of(
                        Legend.Item.of(
                                "Smooth " + norm(after.smooth()), sheet.theme().mode(false), Mark.SQUARE),
                        Legend.Item.of(
                                "Oscillatory " + norm(after.oscillatory()),
                                sheet.theme().mode(true),
                                Mark.SQUARE)));
    }

    private Plot paintAxes(Sheet sheet, Box area) {
        Scale y = logarithmic
                ? Scale.decades("|Amplitude|", DoubleStream.of(limit, limit * Math.pow(10, -DECADES)))
                : Scale.signed("Amplitude", limit);
        Plot plot = ModeAxes.band(sheet, area, after.grid(), y);
        if (!first.equals(after)) {
            Pen pen = sheet.muted().sized(0.92);
            String key = sheet.fitting(
                    pen,
                    plot.box().width() / 2 - 1.6 * sheet.em(),
                    editable ? "faint: at the start" : "faint: cycle's start",
                    "faint: start");
            sheet.text(pen, key, area.right(), area.bottom() - 0.6 * sheet.em(), Sheet.RIGHT);
        }
        return plot;
    }

    private void paintBars(Sheet sheet, Plot plot) {
        Grid grid = after.grid();
        sheet.offer(plot);
        Scale y = plot.y();
        DoubleUnaryOperator height = amplitude -> logarithmic ? Math.max(y.min(), Math.abs(amplitude)) : amplitude;
        IntToDoubleFunction across = mode -> plot.px(ModeAxes.place(grid, mode, Along.X));
        double base = plot.py(height.applyAsDouble(0));
        double width = Math.max(1.2, 0.76 * plot.box().width() / (bins.columns() + 1));
        sheet.clipped(plot.box(), () -> {
            for (int mode : bins.modes()) {
                Color colour = sheet.theme().mode(after.isOscillatory(mode));
                bar(
                        sheet,
                        sheet.theme().tint(colour, 0.25),
                        across.applyAsDouble(mode),
                        width,
                        base,
                        plot.py(height.applyAsDouble(first.amplitudes()[mode])));
                bar(
                        sheet,
                        colour,
                        across.applyAsDouble(mode),
                        width,
                        base,
                        plot.py(height.applyAsDouble(amplitude(sheet, mode))));
            }
        });
        plot.level(sheet, sheet.muted().sized(0.4), height.applyAsDouble(0));

        ModeAxes.ringHovered(
                sheet,
                plot,
                grid,
                mode -> new Point2D.Double(
                        across.applyAsDouble(mode), plot.py(height.applyAsDouble(amplitude(sheet, mode)))));
        Scale filled = ModeAxes.filled(grid.x());
        Box bars = plot.region(filled.min(), y.min(), filled.max(), y.max());
        sheet.locate(plot.box(), (px, py) -> {
            int mode = bins.at(bars, px, py);
            OptionalDouble wanted = editable && !logarithmic
                    ? OptionalDouble.of(Math.max(-limit, Math.min(limit, plot.yAt(py))))
                    : OptionalDouble.empty();
            return Optional.of(new Target.Mode(mode, wanted, limit, tip(mode)));
        });
    }

    private static void bar(Sheet sheet, Color colour, double x, double width, double base, double top) {
        if (Math.abs(top - base) > 0.05) {
            sheet.fill(colour, new Box(x - width / 2, Math.min(base, top), width, Math.abs(top - base)).shape());
        }
    }

    private void paintMap(Sheet sheet, Plot plane) {
        List<ColourMap> maps = Stream.of(false, true)
                .map(high -> ColourMap.of(
                        0,
                        1,
                        sheet.theme().tint(sheet.theme().mode(high), 0.05).getRGB(),
                        sheet.theme().mode(high).getRGB()))
                .toList();
        int[] colours = IntStream.of(bins.modes())
                .map(mode -> {
                    double share = Math.abs(amplitude(sheet, mode)) / limit;
                    return maps.get(after.isOscillatory(mode) ? 1 : 0)
                            .rgb(logarithmic ? 1 + Math.log10(share) / DECADES : Math.sqrt(share));
                })
                .toArray();
        plane.shade(sheet, bins.columns(), bins.rows(), (column, row) -> colours[row * bins.columns() + column]);
        sheet.offer(plane);
        ModeAxes.frameSmooth(sheet, plane, after.grid(), after.coarsening());
        // A lone mode of a fine grid is a single pixel, so a few of them are drawn as discs.
        int[] strong = IntStream.of(bins.modes())
                .filter(mode -> Math.abs(amplitude(sheet, mode)) > limit / 1000)
                .limit(LONE_MODES + 1)
                .toArray();
        IntStream.of(strong)
                .filter(mode -> strong.length <= LONE_MODES && bins.columns() > 20 && !logarithmic)
                .forEach(mode -> {
                    Point2D centre = ModeAxes.point(plane, after.grid(), mode);
                    Shape disc = Mark.CIRCLE.at(
                            centre.getX(),
                            centre.getY(),
                            0.6 * sheet.em() * Math.sqrt(Math.min(1, Math.abs(amplitude(sheet, mode)) / limit)));
                    sheet.fill(sheet.theme().mode(after.isOscillatory(mode)), disc);
                    sheet.draw(Pen.of(sheet.theme().paper()).sized(0.4), disc);
                });
        ModeAxes.ringHovered(sheet, plane, after.grid(), mode -> ModeAxes.point(plane, after.grid(), mode));
        sheet.locate(
                plane.box(),
                (px, py) -> Optional.of(bins.at(plane.box(), px, py)).map(mode -> Target.Mode.of(mode, tip(mode))));
    }

    private String tip(int mode) {
        return ModeAxes.name(after.grid(), mode) + ": " + norm(after.amplitudes()[mode]);
    }

    @Override
    public Optional<Drawing> curve() {
        double[] amplitudes = after.amplitudes();
        return after.grid().dimension() == 1
                ? Optional.of(Drawing.through(
                        IntStream.of(bins.modes()),
                        mode -> ModeAxes.place(after.grid(), mode, Along.X),
                        mode -> logarithmic ? Math.abs(amplitudes[mode]) : amplitudes[mode]))
                : Optional.empty();
    }

    @Override
    public Table data() {
        return ModeAxes.table(
                after.modes(),
                after.grid().unknowns().stream(),
                List.of("oscillatory", "amplitude"),
                mode -> List.of(after.isOscillatory(mode), after.amplitudes()[mode]));
    }

    @Override
    public String description() {
        return "The smooth modes of the error have norm " + norm(after.smooth()) + ", and the oscillatory ones "
                + norm(after.oscillatory()) + ".";
    }

    /** Steps on coarse levels leave the fine error as it is. */
    @Override
    public boolean moves() {
        return !before.equals(after);
    }
}
