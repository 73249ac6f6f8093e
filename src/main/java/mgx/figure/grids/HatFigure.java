package mgx.figure.grids;

import static java.util.stream.Collectors.joining;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import mgx.experiment.MethodKeys;
import mgx.experiment.file.Table;
import mgx.figure.paint.Box;
import mgx.figure.paint.ColourMap;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Labels;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Plot;
import mgx.figure.paint.Scale;
import mgx.figure.paint.Sheet;
import mgx.figure.space.HeatMap;
import mgx.figure.space.MeshLines;
import mgx.figure.space.Viewport;
import mgx.figure.view.Subject;
import mgx.numerics.Numbers;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Interval;
import mgx.numerics.grid.Space;
import mgx.numerics.transfer.Interpolant;

/** The selected vertex's hat function as a sum of the finer level's hats, with the weights written on them. */
public final class HatFigure implements Figure {
    private final Star column;
    private final String remark;
    private final Optional<String> title;

    public HatFigure(Subject subject) {
        Selection at = Selection.of(subject);
        column = at.around("", at.hat());
        String node = at.space().nodeName();
        boolean hats =
                !at.space().isCellCentred() && subject.experiment().get(MethodKeys.INTERPOLATION) != Interpolant.CUBIC;
        title = hats ? Optional.empty() : Optional.of("Column of P");
        if (!at.hasFiner()) {
            remark = "The finest level has no finer " + (hats ? "hats" : "level") + ". Click a " + node
                    + " of a coarser one.";
        } else if (hats) {
            remark = "One hat of level " + at.level() + " is this sum of "
                    + Numbers.count(column.weights().size(), "hat") + " of level " + at.fine() + ": a column of P.";
        } else {
            remark = "P turns the value 1 in one " + node + " of level " + at.level() + " into these values on level "
                    + at.fine() + ".";
        }
    }

    @Override
    public Optional<String> title() {
        return title;
    }

    private double weight(int node) {
        return column.weights().getOrDefault(node, 0.0);
    }

    @Override
    public void paint(Sheet sheet, Box box) {
        Box area = sheet.footnote(remark, box);
        if (!column.space().hasGeometry()) {
            column.paint(sheet, area);
        } else if (column.space().dimension() == 1) {
            paintHats(sheet, area);
        } else {
            paintPatch(sheet, area);
        }
    }

    private void paintHats(Sheet sheet, Box area) {
        Space fine = column.space();
        double h = fine.spacing();
        Interval domain = fine.range(Along.X);
        double reach = Math.max(4 * h, column.reach(column::dx) + h);
        // A column may reach across a periodic side.
        boolean periodic = fine.offset(Along.X, domain.from(), domain.to()) == 0;
        double left = Math.max(periodic ? Double.NEGATIVE_INFINITY : domain.from(), column.x() - reach);
        double right = Math.min(periodic ? Double.POSITIVE_INFINITY : domain.to(), column.x() + reach);
        DoubleSummaryStatistics weights =
                column.weights().values().stream().mapToDouble(weight -> weight).summaryStatistics();
        Plot plot = Plot.axes(
                sheet,
                area,
                Scale.linear("x", left, right),
                Scale.linear("", Math.min(0, 1.2 * weights.getMin()), 1.2 * Math.max(1, weights.getMax())));
        Color colour = sheet.theme().series(column.depth());
        sheet.clipped(plot.box().inset(-2), () -> {
            column.weights().forEach((node, weight) -> {
                Path2D shape = basisFunction(plot, node, weight);
                sheet.faded(0.16, () -> sheet.fill(colour, shape));
                sheet.draw(Pen.of(colour).sized(0.7), shape);
            });
            Pen coarse =
                    Pen.of(sheet.theme().series(column.depth() + 1)).sized(1.3).dashed(Pen.Dash.DASHED);
            if (column.centre().isEmpty()) {
                sheet.draw(coarse, flat(plot, column.x(), h, 1));
            } else if (!fine.isCellCentred()) {
                int cells = (int) Math.round(reach / h);
                sheet.draw(
                        coarse,
                        plot.path(2 * cells + 1, k -> column.x() + (k - cells) * h, k -> weightAt((k - cells) * h)));
            }
        });
        column.weights()
                .forEach((node, weight) -> sheet.badge(
                        Pen.of(colour).bold().sized(1.1),
                        Numbers.neat(weight),
                        plot.px(column.x() + column.dx(node)),
                        plot.py(Math.max(0, weight)) - sheet.em()));
    }

    /** A hat on a vertex, or a flat top on a cell. */
    private Path2D basisFunction(Plot plot, int node, double weight) {
        double x = column.x() + column.dx(node);
        double h = column.space().spacing();
        return column.space().isCellCentred()
                ? flat(plot, x, column.space().isUnknown(node) ? h / 2 : 0, weight)
                : plot.path(3, k -> x + (k - 1) * h, k -> k == 1 ? weight : 0);
    }

    private static Path2D flat(Plot plot, double x, double halfWidth, double height) {
        return plot.path(4, k -> k < 2 ? x - halfWidth : x + halfWidth, k -> k == 1 || k == 2 ? height : 0);
    }

    private double weightAt(double dx) {
        return column.weights().keySet().stream()
                .filter(node -> Math.abs(column.dx(node) - dx) < column.space().spacing() / 4)
                .mapToDouble(this::weight)
                .sum();
    }

    /** The function on the finer mesh, magnified around the vertex. */
    private void paintPatch(Sheet sheet, Box area) {
        Space fine = column.space();
        Box square = area.inset(4).square();
        Box world = Viewport.of(fine, square, false).world();
        // The cells of a grid are drawn as squares, since flat ones leave no room for their weights.
        double stretch =
                fine instanceof Grid grid ? grid.x().spacing() / grid.y().spacing() : 1;
        double cell = fine instanceof Grid grid ? grid.x().spacing() : fine.spacing();
        double around = 2 * Math.max(column.reach(column::dx), stretch * column.reach(column::dy)) + cell;
        double width = 4.8 * (fine instanceof Grid ? cell : 1.15 * cell);
        boolean wide = column.weights().size() > 16;
        double scale =
                square.width() / (wide ? around : Math.min(width, Math.max(world.width(), stretch * world.height())));
        double upward = scale * stretch;
        Viewport port = new Viewport(
                new Box(
                        square.centreX() - scale * (column.x() - world.x()),
                        square.centreY() - upward * (world.bottom() - column.y()),
                        scale * world.width(),
                        upward * world.height()),
                world,
                false,
                0);
        Color colour = sheet.theme().series(column.depth());
        ColourMap map = ColourMap.of(
                0,
                1,
                sheet.theme().paper().getRGB(),
                sheet.theme()
                        .tint(sheet.theme().series(column.depth() + 1), 0.8)
                        .getRGB());
        sheet.clipped(square, () -> {
            HeatMap.interpolated(sheet, port, square, fine, this::weight, map);
            MeshLines.paint(sheet, port, square, fine, sheet.theme().tint(colour, 0.6));
        });
        // Where there is no room for all weights, the largest are written.
        Labels labels = new Labels(sheet, area.inset(-sheet.em()));
        Pen pen = sheet.ink().bold().sized(Math.min(1.1, square.width() / sheet.em() / 14));
        column.weights().keySet().stream()
                .sorted(Comparator.comparingDouble(node -> -Math.abs(weight(node))))
                .forEach(node -> labels.ifFree(
                        pen,
                        Numbers.neat(weight(node)),
                        square.centreX() + scale * column.dx(node),
                        square.centreY() - upward * column.dy(node)));
    }

    @Override
    public Table data() {
        return new Table(
                List.of("x", "y", "weight"),
                column.weights().keySet().stream()
                        .map(node -> List.<Object>of(
                                column.space().x(node), column.space().y(node), weight(node)))
                        .toList());
    }

    @Override
    public String description() {
        return remark + " The weights are "
                + column.weights().values().stream().map(Numbers::neat).collect(joining(", ")) + ".";
    }
}
