package mgx.figure.smoothing;

import java.awt.Color;
import java.awt.Shape;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;
import mgx.experiment.Experiment;
import mgx.experiment.MethodKeys;
import mgx.experiment.ProblemKeys;
import mgx.experiment.file.Table;
import mgx.experiment.lab.Ghost;
import mgx.experiment.run.Problem;
import mgx.experiment.theory.Damping;
import mgx.figure.paint.Box;
import mgx.figure.paint.ColourMap;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Labels;
import mgx.figure.paint.Legend;
import mgx.figure.paint.Mark;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Plot;
import mgx.figure.paint.Scale;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Target;
import mgx.figure.paint.Typeset;
import mgx.figure.view.Subject;
import mgx.figure.view.ViewKeys;
import mgx.numerics.Numbers;
import mgx.numerics.grid.Grid;
import mgx.numerics.problem.Coefficients;
import mgx.numerics.problem.Discretization;
import mgx.numerics.smoother.SmootherKind;

/**
 * The factor by which one sweep multiplies each mode.
 *
 * @param marked the modes that the picture of single modes shows
 * @param ghost the factors before the last change, with what was different
 */
public record DampingFigure(Damping damping, Optional<Typeset> formula, List<Integer> marked, Optional<Earlier> ghost)
        implements Figure {
    private static final int SHADES = 48;

    /** An earlier smoother on the same grid. */
    public record Earlier(String difference, Damping damping) {}

    public static DampingFigure of(Subject subject) {
        Damping damping = subject.soon(subject.whole().damping());
        return new DampingFigure(
                damping,
                formula(subject.experiment(), damping).map(subject::typeset),
                subject.view().find(ViewKeys.MODES).isPresent()
                        ? SingleModes.chosen(subject.view(), damping.grid())
                        : List.of(),
                subject.ghost().flatMap(ghost -> earlier(ghost, subject, damping)));
    }

    private static Optional<Earlier> earlier(Ghost ghost, Subject subject, Damping now) {
        return ghost.damping()
                .filter(old -> old.grid().size() == now.grid().size()
                        && old.grid().dimension() == 1
                        && !old.measured().equals(now.measured()))
                .flatMap(old ->
                        ghost.difference(subject.whole().experiment(), true).map(words -> new Earlier(words, old)));
    }

    /** The closed form, for the problems that have this one. */
    private static Optional<String> formula(Experiment e, Damping damping) {
        Coefficients c = Problem.equation(e).coefficients();
        boolean model = damping.exact().found().isPresent()
                && c.reaction().formula().isZero()
                && c.cx().formula().at(0, 0) == 1
                && c.cy().formula().at(0, 0) == 1
                && e.get(ProblemKeys.DISCRETIZATION) != Discretization.Q1;
        String sines = e.dimension() == 1
                ? "\\sin^2\\tfrac{k\\pi}{2n}"
                : "(\\sin^2\\tfrac{k\\pi}{2n}+\\sin^2\\tfrac{l\\pi}{2n})";
        String start = e.dimension() == 1 ? "\\lambda_k=1-" : "\\lambda_{kl}=1-";
        return Optional.of(e.get(MethodKeys.SMOOTHER))
                .filter(kind -> model && !kind.solvesLines())
                .map(kind -> start
                        + (kind == SmootherKind.RICHARDSON ? "4\\omega" : e.dimension() == 1 ? "2\\alpha" : "\\alpha")
                        + sines);
    }

    private String factorText() {
        return Double.isNaN(damping.smoothingFactor())
                ? ""
                : "Smoothing factor μ = " + Numbers.factor(damping.smoothingFactor());
    }

    @Override
    public void paint(Sheet sheet, Box box) {
        Box top = new Box(box.x(), box.y(), box.width(), 2 * sheet.em());
        Pen pen = Pen.of(sheet.theme().mode(true)).bold();
        double formulaWidth = formula.map(f -> 1.15 * sheet.em() * f.width() + 0.6 * sheet.em())
                .orElse(0.0);
        String factor = sheet.fitting(
                pen, top.width() - formulaWidth, factorText(), factorText().replace("Smoothing factor ", ""));
        double used = sheet.text(pen, factor, top.right(), top.centreY(), Sheet.RIGHT);
        formula.filter(f -> sheet.em() * f.width() + used + 0.6 * sheet.em() <= top.width())
                .ifPresent(f -> sheet.math(sheet.ink(), f, top.inset(0, 0, used + 0.6 * sheet.em(), 0), Sheet.LEFT));
        Box area = sheet.footnote(remark(box.height() > 22 * sheet.em()), box.below(top.height()));
        double limit = Math.max(
                1,
                Math.min(
                        50,
                        damping.measured().stream()
                                .mapToDouble(marker -> Math.abs(marker.factor()))
                                .filter(Double::isFinite)
                                .max()
                                .orElse(1)));
        if (damping.grid().dimension() == 1) {
            paintCurve(sheet, area, limit);
        } else {
            paintMap(sheet, area, limit);
        }
    }

    /** Says what the dots are, at length if there is room. */
    private String remark(boolean roomy) {
        boolean map = damping.grid().dimension() == 2;
        if (damping.exact().found().isEmpty()) {
            return (roomy ? damping.exact().either(f -> "", reason -> reason + " ") : "") + (map ? "Circles" : "Dots")
                    + ": measured ratio of norms.";
        }
        if (!map) {
            return "";
        }
        return roomy
                ? "The colours follow the formula. Each circle is a mode whose factor was measured in a real sweep. Where both agree, only its rim shows."
                : "Circles: measured. Ground: formula.";
    }

    private void paintCurve(Sheet sheet, Box area, double limit) {
        Grid grid = damping.grid();
        boolean signed = damping.exact().found().isPresent();
        Plot plot = ModeAxes.band(
                sheet,
                area,
                grid,
                signed ? Scale.signed("Factor per sweep", limit) : Scale.linear("Factor per sweep", 0, 1.06 * limit));
        plot.level(sheet, sheet.muted().sized(0.4), 0);
        sheet.clipped(plot.box().inset(-3), () -> {
            for (int sign : signed ? new int[] {-1, 1} : new int[] {1}) {
                if (limit > 1.001) {
                    plot.level(sheet, Pen.of(sheet.theme().alarm()).sized(0.6), sign);
                }
                double y = plot.py(sign * damping.smoothingFactor());
                if (!Double.isNaN(y)) {
                    sheet.line(
                            Pen.of(sheet.theme().mode(true)).sized(0.7).dashed(Pen.Dash.DASHED),
                            plot.px(grid.nx() / 2.0),
                            y,
                            plot.box().right(),
                            y);
                }
            }
            ghost.map(old -> old.damping().measured())
                    .ifPresent(old -> sheet.draw(
                            Pen.of(sheet.theme().ghost()).sized(0.8).dashed(Pen.Dash.DASHED),
                            plot.path(
                                    old.size(),
                                    k -> old.get(k).mode(),
                                    k -> signed
                                            ? old.get(k).factor()
                                            : Math.abs(old.get(k).factor()))));
            damping.exact()
                    .found()
                    .ifPresent(f -> sheet.draw(sheet.ink().sized(0.75), plot.graph(k -> f.applyAsDouble(k, 0))));
            double radius = Math.max(
                            2,
                            Math.min(
                                    4,
                                    0.42
                                            * plot.box().width()
                                            / damping.measured().size()))
                    * Math.sqrt(sheet.style().lines());
            damping.measured().stream()
                    .filter(marker -> Double.isFinite(marker.factor()))
                    .forEach(marker -> sheet.dot(
                            sheet.theme().mode(damping.coarsening().isOscillatory(grid, marker.mode(), 0)),
                            plot.px(marker.mode()),
                            plot.py(marker.factor()),
                            radius));
        });
        Labels labels = new Labels(sheet, plot.box().inset(-0.3 * sheet.em()));
        mark(sheet, plot, labels);
        labels.near(
                Pen.of(sheet.theme().mode(true)).sized(0.92),
                "oscillatory",
                plot.box().right(),
                plot.box().y(),
                false);
        ghost.ifPresent(old -> labels.near(
                Pen.of(sheet.theme().ghost()).sized(0.92),
                "Before: " + old.difference(),
                plot.box().x(),
                plot.box().bottom(),
                true));
        pointAtModes(sheet, plot);
    }

    /** Rings and names the modes that are shown singly. */
    private void mark(Sheet sheet, Plot plot, Labels labels) {
        Grid grid = damping.grid();
        for (int mode : marked) {
            double x = plot.px(grid.column(mode));
            double y = plot.py(grid.dimension() == 1 ? factor(mode) : grid.row(mode));
            if (plot.box().inset(-1).contains(x, y)) {
                sheet.ring(x, y, 0.5 * sheet.em());
                Color colour =
                        sheet.theme().mode(damping.coarsening().isOscillatory(grid, grid.column(mode), grid.row(mode)));
                labels.near(
                        Pen.of(colour).bold(),
                        ModeAxes.name(grid, mode).replace("Mode ", ""),
                        x,
                        y + 0.3 * sheet.em(),
                        false);
            }
        }
    }

    private void paintMap(Sheet sheet, Box area, double limit) {
        Grid grid = damping.grid();
        Plot plane = ModeAxes.plane(sheet, area.inset(0, 0, Legend.barWidth(sheet) - 2.2 * sheet.em(), 0), grid);
        ColourMap map = sheet.theme().signed(limit);
        damping.exact().found().ifPresent(f -> {
            int side = Math.min(SHADES, grid.nx() + 1 - 2 * grid.margin());
            int[] colours = IntStream.range(0, side * side)
                    .map(cell -> {
                        int row = cell / side;
                        return map.rgb(f.applyAsDouble(
                                plane.x().at((cell % side + 0.5) / side),
                                plane.y().at((row + 0.5) / side)));
                    })
                    .toArray();
            plane.shade(sheet, side, side, (column, row) -> colours[row * side + column]);
        });
        double radius = plane.box().width() / (damping.exact().found().isPresent() ? 50 : 22);
        for (Damping.Marker marker : damping.measured()) {
            Shape dot = Mark.CIRCLE.at(plane.px(grid.column(marker.mode())), plane.py(grid.row(marker.mode())), radius);
            sheet.fill(map.colour(marker.factor()), dot);
            sheet.draw(Pen.of(map.inkOn(marker.factor())).sized(0.4), dot);
            if (Math.abs(marker.factor()) > 1 + 1e-9) {
                sheet.draw(Pen.of(sheet.theme().alarm()).sized(0.9), dot);
            }
        }
        ModeAxes.frameSmooth(sheet, plane, grid, damping.coarsening());
        Legend.bar(sheet, plane.box().inset(0, 0, -radius, 0), map, value -> Numbers.significant(value, 2));
        mark(sheet, plane, new Labels(sheet, plane.box()));
        pointAtModes(sheet, plane);
    }

    private double factor(int mode) {
        return damping.measured().stream()
                .filter(marker -> marker.mode() == mode)
                .mapToDouble(Damping.Marker::factor)
                .findFirst()
                .orElseGet(() ->
                        damping.exact().found().isPresent() || damping.grid().dimension() == 2
                                ? damping.factor(mode)
                                : nearestMeasured(mode));
    }

    /** On a fine grid only a sample of the modes is measured. */
    private double nearestMeasured(int mode) {
        return damping.measured().stream()
                .min(Comparator.comparingInt(marker -> Math.abs(marker.mode() - mode)))
                .map(Damping.Marker::factor)
                .orElse(Double.NaN);
    }

    private boolean isKnown(int mode) {
        return damping.exact().found().isPresent()
                || damping.measured().stream().anyMatch(marker -> marker.mode() == mode);
    }

    private void pointAtModes(Sheet sheet, Plot plot) {
        Grid grid = damping.grid();
        ModeAxes.ringHovered(sheet, plot, grid, this::factor);
        DoubleToIntFunction number =
                value -> (int) Math.max(grid.margin(), Math.min(grid.nx() - grid.margin(), Math.round(value)));
        sheet.locate(plot.box(), (x, y) -> {
            int mode = grid.node(
                    number.applyAsInt(plot.xAt(x)), grid.dimension() == 1 ? 0 : number.applyAsInt(plot.yAt(y)));
            return Optional.of(Target.Mode.of(
                    mode, ModeAxes.name(grid, mode) + (!isKnown(mode) ? "" : ": × " + Numbers.factor(factor(mode)))));
        });
    }

    @Override
    public Table data() {
        Grid grid = damping.grid();
        return new Table(
                List.of("k", "l", "measured", "exact"),
                damping.measured().stream()
                        .map(m -> List.<Object>of(
                                grid.column(m.mode()), grid.row(m.mode()), m.factor(), damping.factor(m.mode())))
                        .toList());
    }

    @Override
    public String description() {
        return "The factor of each mode in one sweep. " + factorText() + ". "
                + damping.exact().either(f -> "", reason -> reason);
    }
}
