package mgx.figure.edges;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mgx.experiment.file.Table;
import mgx.figure.grids.Selection;
import mgx.figure.paint.Box;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Sheet;
import mgx.figure.space.Arrows;
import mgx.figure.space.MeshLines;
import mgx.figure.space.Viewport;
import mgx.figure.view.Subject;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.EdgeGrid;
import mgx.numerics.grid.Grid;

/** The basis function of the selected edge, and beside it the same field in the finer level's edges: a column of P. */
public final class EdgeBasisFigure implements Figure {
    /** Arrows across each of the two cells. */
    private static final int SAMPLES = 4;

    private final Selection at;
    private final EdgeGrid coarse;
    private final EdgeGrid fine;
    private final Map<Integer, Double> weights;

    public EdgeBasisFigure(Subject subject) {
        at = Selection.of(subject);
        if (!at.space().isUnknown(at.node())) {
            throw new InputException(
                    "The field along an edge of the boundary is zero, so that edge has no basis function. Click an inner edge.");
        }
        coarse = (EdgeGrid) at.space();
        fine = (EdgeGrid) at.hierarchy().space(at.fine());
        weights = at.hat();
    }

    @Override
    public Optional<String> title() {
        return Optional.of("Basis function of an edge");
    }

    @Override
    public void paint(Sheet sheet, Box box) {
        Box area = sheet.footnote(description(), box);
        int count = at.hasFiner() ? 2 : 1;
        for (int k = 0; k < count; k++) {
            Box cell = area.tile(k, count, 1.5 * sheet.em());
            Box square = cell.inset(sheet.em(), 1.9 * sheet.em(), sheet.em(), 0.7 * sheet.em())
                    .square();
            int level = at.level() + k;
            Pen pen = Pen.of(sheet.theme().series(at.depth(level)));
            sheet.text(
                    pen.bold(),
                    "Level " + level,
                    new Box(cell.x(), square.y() - 2 * sheet.em(), cell.width(), 1.4 * sheet.em()),
                    Sheet.CENTRE);
            Viewport port = around(square);
            EdgeGrid space = k == 0 ? coarse : fine;
            sheet.clipped(
                    square.inset(-1),
                    () -> MeshLines.paint(
                            sheet,
                            port,
                            square,
                            space,
                            sheet.theme().tint(sheet.theme().muted(), 0.5)));
            if (k == 0) {
                paintField(sheet, port, square, pen);
            } else {
                paintWeights(sheet, port, square, pen);
            }
        }
    }

    /** The square is two coarse cells wide, with the edge in its middle. */
    private Viewport around(Box square) {
        double scale = square.width() / (2 * coarse.length(at.node()));
        return Viewport.of(coarse, square, false)
                .in(new Box(
                        square.centreX() - scale * coarse.x(at.node()),
                        square.centreY() - scale * (1 - coarse.y(at.node())),
                        scale,
                        scale));
    }

    private void paintField(Sheet sheet, Viewport port, Box square, Pen pen) {
        Grid grid = coarse.grid();
        Point2D from = port.point(grid, coarse.from(at.node()));
        Point2D to = port.point(grid, coarse.to(at.node()));
        sheet.line(
                Pen.of(sheet.theme().tint(pen.colour(), 0.3)).sized(4), from.getX(), from.getY(), to.getX(), to.getY());
        Arrows arrows = new Arrows(sheet);
        double cell = square.width() / 2;
        for (int k = 1 - SAMPLES; k < SAMPLES; k++) {
            double across = (double) k / SAMPLES;
            add(
                    arrows,
                    square.centreX() + (alongX() ? 0 : across * cell),
                    square.centreY() + (alongX() ? across * cell : 0),
                    0.95 * cell * (1 - Math.abs(across)));
        }
        arrows.drawPlain(sheet, pen.sized(0.8));
    }

    private void paintWeights(Sheet sheet, Viewport port, Box square, Pen pen) {
        Arrows arrows = new Arrows(sheet);
        weights.forEach((edge, weight) ->
                add(arrows, port.px(fine, edge), port.py(fine, edge), 0.45 * square.width() * weight));
        arrows.drawPlain(sheet, pen.sized(0.8));
        double shift = 0.85 * sheet.em();
        weights.forEach((edge, weight) -> sheet.text(
                sheet.ink().bold().sized(0.92),
                Numbers.neat(weight),
                port.px(fine, edge) + (alongX() ? 0 : 1.2 * shift),
                port.py(fine, edge) - (alongX() ? shift : 0),
                Sheet.CENTRE));
    }

    private boolean alongX() {
        return coarse.direction(at.node()) == Along.X;
    }

    private void add(Arrows arrows, double x, double y, double length) {
        arrows.add(x, y, alongX() ? length : 0, alongX() ? 0 : length);
    }

    @Override
    public Table data() {
        return new Table(
                List.of("x", "y", "weight"),
                weights.entrySet().stream()
                        .map(entry -> List.<Object>of(fine.x(entry.getKey()), fine.y(entry.getKey()), entry.getValue()))
                        .toList());
    }

    @Override
    public String description() {
        return "It points along its edge, and falls to zero across both cells."
                + (at.hasFiner() ? " It is this sum of " + weights.size() + " finer ones: a column of P." : "");
    }
}
