package mgx.figure.grids;

import static java.util.stream.Collectors.joining;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.List;
import mgx.experiment.file.Table;
import mgx.figure.paint.Box;
import mgx.figure.paint.ColourMap;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Plot;
import mgx.figure.paint.Scale;
import mgx.figure.paint.Sheet;
import mgx.figure.space.HeatMap;
import mgx.figure.space.MeshLines;
import mgx.figure.space.Viewport;
import mgx.figure.view.Subject;
import mgx.numerics.Numbers;
import mgx.numerics.grid.Graph;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Space;

/** The selected vertex's hat function as a sum of the finer level's hats, with the weights written on them. */
public final class HatFigure implements Figure {
    private final Star column;
    private final String remark;

    public HatFigure(Subject subject) {
        Selection at = Selection.of(subject);
        int centre = at.hasFiner() ? at.hierarchy().transfer(at.fine()).fineNode(at.node()) : at.node();
        column = Star.ofVector("", at.hierarchy().space(at.fine()), centre, at.hat(), at.depth(at.fine()));
        remark = at.hasFiner()
                ? "One hat of level " + at.level() + " is this sum of "
                        + Numbers.count(column.weights().size(), "hat") + " of level " + at.fine() + ": a column of P."
                : "The finest level has no finer hats. Click a vertex of a coarser one.";
    }

    private double weight(int node) {
        return column.weights().getOrDefault(node, 0.0);
    }

    @Override
    public void paint(Sheet sheet, Box box) {
        Box area = sheet.footnote(remark, box);
        if (column.space() instanceof Graph) {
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
        double left = Math.max(0, fine.x(column.centre()) - 4 * h);
        double right = Math.min(1, fine.x(column.centre()) + 4 * h);
        Plot plot = Plot.axes(sheet, area, Scale.linear("x", left, right), Scale.linear("", 0, 1.2));
        Color colour = sheet.theme().series(column.depth());
        sheet.clipped(plot.box().inset(-2), () -> {
            column.weights().forEach((node, weight) -> {
                Path2D hat = plot.path(3, k -> fine.x(node) + (k - 1) * h, k -> k == 1 ? weight : 0);
                sheet.faded(0.16, () -> sheet.fill(colour, hat));
                sheet.draw(Pen.of(colour).sized(0.7), hat);
            });
            sheet.draw(
                    Pen.of(sheet.theme().series(column.depth() + 1)).sized(1.3).dashed(Pen.Dash.DASHED),
                    plot.path(9, k -> fine.x(column.centre()) + (k - 4) * h, k -> weight(column.centre() + k - 4)));
        });
        column.weights()
                .forEach((node, weight) -> sheet.badge(
                        Pen.of(colour).bold().sized(1.1),
                        Numbers.neat(weight),
                        plot.px(fine.x(node)),
                        plot.py(weight) - sheet.em()));
    }

    /** The function on the finer mesh, magnified around the vertex. */
    private void paintPatch(Sheet sheet, Box area) {
        Space fine = column.space();
        Box square = area.inset(4).square();
        Box world = Viewport.of(fine, square, false).world();
        double scale = Math.max(
                square.width() / Math.max(world.width(), world.height()),
                square.width()
                        / (4.8
                                * (fine instanceof Grid grid
                                        ? 1.0 / Math.min(grid.nx(), grid.ny())
                                        : 1.15 * fine.spacing())));
        Viewport port = new Viewport(
                new Box(
                        square.centreX() - scale * (fine.x(column.centre()) - world.x()),
                        square.centreY() - scale * (world.bottom() - fine.y(column.centre())),
                        scale * world.width(),
                        scale * world.height()),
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
        column.weights()
                .forEach((node, weight) -> sheet.badge(
                        sheet.ink().bold().sized(Math.min(1.1, square.width() / sheet.em() / 14)),
                        Numbers.neat(weight),
                        port.px(fine, node),
                        port.py(fine, node)));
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
