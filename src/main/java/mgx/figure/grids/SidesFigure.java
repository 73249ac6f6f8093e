package mgx.figure.grids;

import static java.util.stream.Collectors.joining;

import java.awt.Shape;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import mgx.experiment.ProblemKeys;
import mgx.experiment.file.Table;
import mgx.experiment.run.Problem;
import mgx.experiment.run.Setup;
import mgx.experiment.timeline.Field;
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
import mgx.figure.space.Curve;
import mgx.figure.space.FlowArrows;
import mgx.figure.space.HeatMap;
import mgx.figure.space.MeshLines;
import mgx.figure.space.Panel;
import mgx.figure.space.Viewport;
import mgx.figure.view.Subject;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.formula.Formula;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.Axis;
import mgx.numerics.grid.Boundary;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Interval;
import mgx.numerics.grid.Modes;
import mgx.numerics.grid.Side;
import mgx.numerics.problem.BoundaryData;
import mgx.numerics.problem.GhostCells;

/** The solution within its domain, with the condition on each side. A grid of cells also shows its ghost cells. */
public final class SidesFigure implements Figure {
    /** Narrower ghost cells are not drawn. */
    private static final double LEAST_GHOST_PIXELS = 7;

    private static final double LABEL_EMS = 6.4;

    private final Grid grid;
    private final Field field;
    private final String name;
    private final Optional<GhostCells> ghosts;
    private final BoundaryData data;
    private final double limit;
    private final FlowArrows flow;

    public SidesFigure(Subject subject) {
        Problem problem = subject.whole().setup().problem();
        grid = problem.space()
                .modes()
                .map(Modes::grid)
                .orElseThrow(
                        () -> new InputException("Only a scalar equation on a uniform grid has sides to choose from."));
        if (problem.hasZeroSolution()) {
            name = "The first error";
            field = subject.whole().start().error();
        } else if (!problem.hasSolution()) {
            name = "There is no solution. This is the one for "
                    + Numbers.significant(100 * problem.branch().strength(), 3) + "% of g";
            field = new Field(grid, problem.branch().solution());
        } else if (problem.leastResidual() > 0) {
            name = "There is no solution. This is u for f less its mean";
            Setup setup = subject.whole().setup();
            field = new Field(
                    grid,
                    setup.changedTo(setup.experiment().with(ProblemKeys.REMOVE_MEAN, true))
                            .problem()
                            .solution());
        } else {
            name = "The solution u";
            field = new Field(grid, problem.solution());
        }
        data = problem.equation().boundary();
        flow = FlowArrows.of(subject);
        ghosts = grid.isCellCentred()
                ? Optional.of(new GhostCells(grid, problem.equation(), field.values()))
                : Optional.empty();
        limit = Scale.roundUp(field.peak());
    }

    @Override
    public void paint(Sheet sheet, Box box) {
        Box area = sheet.heading(sheet.ink(), name, box, Sheet.LEFT);
        if (grid.dimension() == 1) {
            paintCurve(sheet, area);
        } else {
            paintMap(sheet, area);
        }
    }

    private String remark(boolean withGhosts) {
        return withGhosts ? "The dashed cells outside are ghost cells." : "";
    }

    private void paintCurve(Sheet sheet, Box box) {
        Axis x = grid.x();
        boolean withGhosts = ghosts.isPresent() && 0.7 * box.width() / (x.cells() + 2) >= LEAST_GHOST_PIXELS;
        double margin = Math.max(0.03 * x.range().length(), withGhosts ? 1.15 * x.spacing() : 0);
        double[] outside = Side.of(1).stream()
                .filter(side -> withGhosts)
                .mapToDouble(side -> ghosts.orElseThrow().value(side, 0))
                .toArray();
        DoubleSummaryStatistics range = DoubleStream.concat(DoubleStream.of(field.values()), DoubleStream.of(outside))
                .filter(Double::isFinite)
                .summaryStatistics();
        double low = Math.min(0, range.getMin());
        double high = Math.max(0, range.getMax());
        double spare = high > low ? 0.08 * (high - low) : 1;
        Box labels = box.top(3.3 * sheet.em());
        Plot plot = Plot.axes(
                sheet,
                sheet.footnote(remark(withGhosts), box.below(labels.height())),
                Scale.linear("x", x.range().from() - margin, x.range().to() + margin),
                Scale.linear("", low - spare, high + spare));
        plot.level(sheet, sheet.muted().sized(0.4), 0);
        sheet.offer(plot);
        flow.paint(sheet, plot);
        Plot inside = new Plot(
                plot.region(
                        x.range().from(),
                        plot.y().min(),
                        x.range().to(),
                        plot.y().max()),
                Curve.axis("", grid),
                plot.y());
        Curve.paint(
                sheet, inside, grid, node -> field.values()[node], sheet.theme().series(0));
        for (Side side : Side.of(1)) {
            double wall = side.isLow() ? inside.box().x() : inside.box().right();
            if (withGhosts) {
                paintGhost(sheet, plot, side, outside[side.isLow() ? 0 : 1]);
            }
            double width = LABEL_EMS * sheet.em();
            double left = Math.max(box.x(), Math.min(box.right() - width, wall - width / 2));
            paintSide(
                    sheet,
                    side,
                    new Box(wall, plot.box().y(), 0, plot.box().height()),
                    new Box(left, labels.y() + 0.3 * sheet.em(), width, 2.9 * sheet.em()));
        }
    }

    private void paintGhost(Sheet sheet, Plot plot, Side side, double value) {
        Axis x = grid.x();
        int cell = side.isLow() ? x.first() : x.last();
        double centre = x.at(side.isLow() ? -0.5 : x.cells() + 0.5);
        Pen pen = Pen.of(sheet.theme().series(0)).sized(0.7).dashed(Pen.Dash.DASHED);
        sheet.draw(
                pen,
                plot.region(centre - x.spacing() / 2, Math.min(0, value), centre + x.spacing() / 2, Math.max(0, value))
                        .shape());
        sheet.line(pen, plot.px(x.position(cell)), plot.py(field.values()[cell]), plot.px(centre), plot.py(value));
        Shape dot = Mark.CIRCLE.at(
                plot.px(centre), plot.py(value), 3.2 * sheet.style().lines());
        sheet.fill(sheet.theme().paper(), dot);
        sheet.draw(pen.dashed(Pen.Dash.SOLID), dot);
        sheet.locate(
                new Box(plot.px(centre), plot.py(value), 0, 0).centred(sheet.em(), sheet.em()),
                new Target.Value("Ghost cell: " + Numbers.brief(value)));
    }

    private void paintMap(Sheet sheet, Box box) {
        double em = sheet.em();
        double across = (LABEL_EMS + 0.8) * em;
        double bar = box.width() > 32 * em ? Legend.barWidth(sheet) : 0;
        Grid framed = grid.with(axis -> new Axis(
                axis.cells(),
                new Interval(axis.at(-1), axis.at(axis.cells() + 1)),
                axis.centering(),
                axis.low(),
                axis.high()));
        UnaryOperator<Box> inner = area -> area.inset(across, 3.5 * em, across + bar, 3.5 * em);
        boolean withGhosts = ghosts.isPresent()
                && Viewport.of(framed, inner.apply(box), false).pitch(grid) >= LEAST_GHOST_PIXELS + 1;
        Viewport whole =
                Viewport.of(withGhosts ? framed : grid, inner.apply(sheet.footnote(remark(withGhosts), box)), false);
        Box outer = whole.box();
        double ghostX = withGhosts ? outer.width() / (grid.nx() + 2) : 0;
        double ghostY = withGhosts ? outer.height() / (grid.ny() + 2) : 0;
        Viewport view = Viewport.of(grid, outer, false).in(outer.inset(ghostX, ghostY, ghostX, ghostY));
        Box domain = view.box();
        ColourMap map = sheet.theme().signed(limit);
        HeatMap.paint(sheet, view, grid, node -> field.values()[node], map);
        MeshLines.overlay(sheet, view, grid);
        view.offer(sheet);
        flow.paint(sheet, view);
        if (withGhosts) {
            Side.of(2).forEach(side -> paintGhosts(sheet, view, side, map));
        }
        Box label = new Box(0, 0, LABEL_EMS * em, 2.9 * em);
        for (Side side : Side.of(2)) {
            double outward = side.isLow() ? -1 : 1;
            if (side.normal() == Along.X) {
                Box wall = new Box(domain.centreX() + outward * domain.width() / 2, domain.y(), 0, domain.height());
                paintSide(
                        sheet,
                        side,
                        wall,
                        new Box(outer.centreX() + outward * (outer.width() + across) / 2, outer.centreY(), 0, 0)
                                .centred(label.width(), label.height()));
            } else {
                Box wall = new Box(domain.x(), domain.centreY() - outward * domain.height() / 2, domain.width(), 0);
                paintSide(
                        sheet,
                        side,
                        wall,
                        new Box(outer.centreX(), outer.centreY() - outward * (outer.height() / 2 + 1.9 * em), 0, 0)
                                .centred(label.width(), label.height()));
            }
        }
        if (bar > 0) {
            Legend.bar(sheet, outer.inset(0, 0, -across, 0), map, value -> Numbers.significant(value, 2));
        }
    }

    private void paintGhosts(Sheet sheet, Viewport view, Side side, ColourMap map) {
        Axis along = grid.axis(side.normal().other());
        Axis normal = grid.axis(side.normal());
        double outside = normal.at(side.isLow() ? -0.5 : normal.cells() + 0.5);
        for (int k = along.first(); k <= along.last(); k++) {
            double x = side.normal() == Along.X ? outside : along.position(k);
            double y = side.normal() == Along.X ? along.position(k) : outside;
            Box cell = new Box(view.px(x, y), view.py(x, y), 0, 0)
                    .centred(view.box().width() / grid.nx(), view.box().height() / grid.ny());
            sheet.fill(map.colour(ghosts.orElseThrow().value(side, k)), cell.shape());
            sheet.draw(sheet.muted().sized(0.4).dashed(Pen.Dash.DASHED), cell.shape());
        }
    }

    /** The side as a line, and its condition as a button. A click on either changes it. */
    private void paintSide(Sheet sheet, Side side, Box wall, Box label) {
        Boundary condition = grid.boundary(side);
        Pen pen = switch (condition) {
            case DIRICHLET -> sheet.ink();
            case NEUMANN -> Pen.of(sheet.theme().series(2)).dashed(Pen.Dash.DASHED);
            case PERIODIC -> Pen.of(sheet.theme().series(1)).dashed(Pen.Dash.DOTTED);
        };
        Target.Wall target = new Target.Wall(
                side,
                switch (condition) {
                    case DIRICHLET -> Boundary.NEUMANN;
                    case NEUMANN -> Boundary.PERIODIC;
                    case PERIODIC -> Boundary.DIRICHLET;
                });
        boolean hovered =
                sheet.hovered(Target.Wall.class).filter(target::equals).isPresent();
        sheet.line(pen.sized(hovered ? 2.6 : 1.8), wall.x(), wall.y(), wall.right(), wall.bottom());
        sheet.fill(sheet.theme().tint(pen.colour(), hovered ? 0.14 : 0.05), label.rounded(5));
        sheet.draw(Pen.of(pen.colour()).sized(0.5), label.rounded(5));
        Box words = label.inset(2);
        sheet.text(Pen.of(pen.colour()).bold(), condition.word(), words.row(0, 2), Sheet.CENTRE);
        sheet.text(
                sheet.ink(),
                sheet.fitting(sheet.ink(), words.width(), given(side), "given"),
                words.row(1, 2),
                Sheet.CENTRE);
        sheet.locate(wall.inset(-0.5 * sheet.em()), target);
        sheet.locate(label, target);
    }

    private String given(Side side) {
        return switch (grid.boundary(side)) {
            case DIRICHLET -> "u" + value(data.values().formula());
            case NEUMANN -> "flux" + value(data.flux().formula());
            case PERIODIC -> "joins " + side.opposite().key();
        };
    }

    private static String value(Formula formula) {
        return formula.isConstant() ? " = " + Numbers.brief(formula.at(0, 0)) : " is given";
    }

    @Override
    public Table data() {
        return Panel.data(List.of(Panel.still(name, field, limit, 0)));
    }

    @Override
    public String description() {
        return Side.of(grid.dimension()).stream()
                .map(side -> side.label() + ": " + grid.boundary(side).word() + ", " + given(side) + ".")
                .collect(joining(" ", name + ". ", ""));
    }
}
