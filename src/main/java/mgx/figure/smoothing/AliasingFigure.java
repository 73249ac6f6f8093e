package mgx.figure.smoothing;

import java.awt.Color;
import java.awt.Shape;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import mgx.experiment.Experiment;
import mgx.experiment.GridKeys;
import mgx.experiment.ProblemKeys;
import mgx.experiment.file.Table;
import mgx.figure.paint.Box;
import mgx.figure.paint.Figure;
import mgx.figure.paint.Mark;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Plot;
import mgx.figure.paint.Scale;
import mgx.figure.paint.Sheet;
import mgx.figure.view.Subject;
import mgx.figure.view.ViewKeys;
import mgx.numerics.Numbers;
import mgx.numerics.cycle.Coarsening;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.Axis;
import mgx.numerics.grid.Boundary;
import mgx.numerics.grid.Side;

/** Modes k and n − k, which the coarse grid cannot tell apart. */
public record AliasingFigure(int cells, int k, Boundary boundary, String substitute) implements Figure {
    /** With more cells, the vertices of the roughest modes merge. */
    private static final int MOST_CELLS = 128;

    private static final int SUBSTITUTE_CELLS = 16;

    public static AliasingFigure of(Subject subject) {
        int cells = cells(subject.experiment());
        return new AliasingFigure(
                cells,
                (int) Math.min(cells / 2, subject.view().find(ViewKeys.MODE).orElse(3L)),
                ends(subject.experiment()),
                substitute(subject.experiment()));
    }

    private static Boundary ends(Experiment e) {
        return e.get(GridKeys.of(Side.LEFT)) == Boundary.NEUMANN && e.get(GridKeys.of(Side.RIGHT)) == Boundary.NEUMANN
                ? Boundary.NEUMANN
                : Boundary.DIRICHLET;
    }

    private double wave(int mode, double x) {
        return boundary == Boundary.DIRICHLET ? Math.sin(mode * Math.PI * x) : Math.cos(mode * Math.PI * x);
    }

    /** Why the picture is not of the experiment's own grid, if it is not. */
    private static String substitute(Experiment e) {
        String shown = "This is a line of " + cells(e) + " cells, because ";
        if (!e.onGrid()) {
            return shown + "only a uniform grid has modes. ";
        }
        int cells = e.count(ProblemKeys.CELLS);
        if (!Coarsening.canHalve(cells)) {
            return shown + Numbers.count(cells) + " cells cannot be halved. ";
        }
        if (cells > MOST_CELLS) {
            return shown + "the vertices of " + Numbers.count(cells) + " cells are too close to tell apart. ";
        }
        if (!GridKeys.axis(e, Along.X).equals(Axis.unit(cells, ends(e)))) {
            return "This shows the vertices of the unit interval with " + ends(e).word()
                    + " ends. On your grid the pairs are also k and n − k. ";
        }
        return e.dimension() == 1 ? "" : "This is one line of the grid. ";
    }

    /** The experiment's grid if its vertices can be told apart, and otherwise one of 16 cells. */
    public static int cells(Experiment e) {
        int cells = e.count(ProblemKeys.CELLS);
        return e.onGrid() && cells <= MOST_CELLS && Coarsening.canHalve(cells) ? cells : SUBSTITUTE_CELLS;
    }

    @Override
    public void paint(Sheet sheet, Box box) {
        Box area = sheet.footnote(description(), box);
        Color smooth = sheet.theme().mode(2 * k >= cells);
        Color rough = sheet.theme().mode(true);
        wave(
                sheet,
                axes(sheet, area.row(0, 3), "Mode " + k + " on the fine grid of " + cells + " cells"),
                k,
                1,
                smooth,
                Mark.CIRCLE);
        wave(
                sheet,
                axes(sheet, area.row(1, 3), "Mode " + (cells - k) + " on the fine grid"),
                cells - k,
                1,
                rough,
                Mark.SQUARE);
        Plot coarse = axes(sheet, area.row(2, 3), "Both on the coarse grid of " + cells / 2 + " cells");
        wave(sheet, coarse, cells - k, 2, rough, Mark.SQUARE);
        wave(sheet, coarse, k, 2, smooth, Mark.CIRCLE);
    }

    private Plot axes(Sheet sheet, Box row, String title) {
        Plot plot = Plot.axes(
                sheet,
                sheet.heading(sheet.ink(), title, row, Sheet.LEFT),
                Scale.linear("", 0, 1),
                Scale.signed("", 1.1));
        plot.level(sheet, sheet.muted().sized(0.4), 0);
        sheet.offer(plot);
        return plot;
    }

    private void wave(Sheet sheet, Plot plot, int mode, int stride, Color colour, Mark mark) {
        sheet.draw(Pen.of(sheet.theme().tint(colour, 0.35)).sized(0.6), plot.graph(x -> wave(mode, x)));
        IntToDoubleFunction x = j -> (double) j * stride / cells;
        IntToDoubleFunction y = j -> wave(mode, x.applyAsDouble(j));
        sheet.draw(
                Pen.of(colour)
                        .sized(cells > 32 ? 0.7 : 1)
                        .dashed(mark == Mark.SQUARE && stride == 2 ? Pen.Dash.DASHED : Pen.Dash.SOLID),
                plot.path(cells / stride + 1, x, y));
        for (int j = 0; j * stride <= cells; j++) {
            boolean coarse = j * stride % 2 == 0;
            Shape dot = mark.at(
                    plot.px(x.applyAsDouble(j)),
                    plot.py(y.applyAsDouble(j)),
                    (coarse ? 1.5 : 1)
                            * Math.min(
                                    3 * sheet.style().lines(), 0.3 * plot.box().width() / cells));
            sheet.fill(coarse ? colour : sheet.theme().paper(), dot);
            sheet.draw(Pen.of(colour).sized(0.6), dot);
        }
    }

    @Override
    public Table data() {
        return Table.of(
                List.of("x", "coarse_vertex", "mode_k", "mode_n_minus_k"),
                IntStream.rangeClosed(0, cells),
                j -> List.of(
                        (double) j / cells,
                        j % 2 == 0,
                        wave(k, (double) j / cells),
                        wave(cells - k, (double) j / cells)));
    }

    @Override
    public String description() {
        boolean sines = boundary == Boundary.DIRICHLET;
        return substitute + "Filled marks are coarse vertices. "
                + (2 * k == cells && sines
                        ? "Mode " + k + " is zero at all of them: the coarse grid cannot see it."
                        : "There, mode " + (cells - k) + " has the values of mode " + k
                                + (sines ? " with the opposite sign." : "."));
    }
}
