package mgx.figure.space;

import java.awt.Color;
import mgx.figure.paint.Box;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Sheet;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Space;
import mgx.numerics.operator.SparseMatrix;

/** The edges of a grid, a mesh or a graph. Where they would merge into a blot, those of a coarser one stand in. */
public final class MeshLines {
    /** Up to this many shapes can be antialiased within a frame. */
    public static final int FEW = 2_500;

    static final double CLOSEST = 3;
    private static final double CLOSEST_OVER_COLOURS = 9;
    private static final int MOST_ENTRIES = 400_000;

    private MeshLines() {}

    /** Whether every edge is drawn. */
    public static boolean resolves(Viewport view, Space space) {
        return view.pitch(space) >= CLOSEST;
    }

    public static void paint(Sheet sheet, Viewport view, Box clip, Space space, Color colour) {
        Pen pen = Pen.of(colour).sized(0.5);
        if (space.dimension() == 1 && space.isCellCentred() && view.pitch(space) >= CLOSEST) {
            paintRowOfCells(sheet, view, clip, space, pen);
        } else {
            edges(view, clip, space).draw(sheet, pen);
        }
    }

    private static void paintRowOfCells(Sheet sheet, Viewport view, Box clip, Space space, Pen pen) {
        double width = view.box().width() / space.unknowns().count();
        double height = Math.min(1.6 * sheet.em(), 0.7 * clip.height());
        view.within(space, clip.inset(-width, 0, -width, 0))
                .filter(space::isUnknown)
                .forEach(node -> sheet.draw(
                        pen,
                        new Box(view.px(space, node), view.py(space, node), 0, 0)
                                .centred(width, height)
                                .shape()));
    }

    /** Faint edges over a heat map, where its cells are large enough. They are quick enough for every frame. */
    public static void overlay(Sheet sheet, Viewport view, Space space) {
        if (view.pitch(space) >= CLOSEST_OVER_COLOURS && space.hasGeometry()) {
            sheet.faded(
                    0.2,
                    () -> edges(view, view.box(), space)
                            .drawPixels(sheet, sheet.theme().ink()));
        }
    }

    /** The boundary of the domain. A bare matrix has none. */
    public static void outline(Sheet sheet, Viewport view, Space space, Pen pen) {
        SpaceLook.of(space).paintOutline(sheet, view, pen);
    }

    private static Segments edges(Viewport view, Box clip, Space space) {
        Segments lines = new Segments(view, clip);
        if (space.dimension() == 1) {
            lines.add(space.range(Along.X).from(), 0, space.range(Along.X).to(), 0);
        } else {
            SpaceLook.of(space).addEdges(lines, view);
        }
        return lines;
    }

    /** An edge for each entry of a matrix between two unknowns. */
    public static void couplings(Sheet sheet, Viewport view, Box clip, Space space, SparseMatrix matrix, Pen pen) {
        Segments lines = new Segments(view, clip);
        for (int row = 0; matrix.entries() <= MOST_ENTRIES && row < matrix.rows(); row++) {
            for (int p = matrix.start(row); p < matrix.start(row + 1); p++) {
                int column = matrix.column(p);
                if (space.isUnknown(column)
                        && (column < row || matrix.get(/* row= */ column, /* column= */ row) == 0)) {
                    lines.add(space, row, column);
                }
            }
        }
        lines.draw(sheet, pen);
    }

    /** Every second grid line in one direction, as a line smoother takes them. */
    public static void alternateLines(
            Sheet sheet, Viewport view, Box clip, Grid grid, Along along, int parity, Pen pen) {
        Segments lines = new Segments(view, clip);
        new GridLook(grid).addAlternateLines(lines, view, along, parity);
        lines.draw(sheet, pen);
    }
}
