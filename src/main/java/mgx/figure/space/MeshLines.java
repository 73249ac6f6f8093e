package mgx.figure.space;

import java.awt.Color;
import mgx.figure.paint.Box;
import mgx.figure.paint.Mark;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Sheet;
import mgx.numerics.grid.Graph;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Mesh;
import mgx.numerics.grid.Space;
import mgx.numerics.operator.SparseMatrix;
import mgx.numerics.smoother.Axis;

/** The edges of a grid, a mesh or a graph. Where they would merge into a blot, those of a coarser one stand in. */
public final class MeshLines {
    /** Up to this many shapes can be antialiased within a frame. */
    public static final int FEW = 2_500;

    private static final double CLOSEST = 3;
    private static final double CLOSEST_OVER_COLOURS = 9;
    private static final int MOST_ENTRIES = 400_000;

    private MeshLines() {}

    static Mesh visibleAncestor(Mesh mesh, Viewport view, double pitch) {
        return view.pitch(mesh) >= pitch
                ? mesh
                : mesh.parent()
                        .map(parent -> visibleAncestor(parent, view, pitch))
                        .orElse(mesh);
    }

    /** Whether every edge is drawn. */
    public static boolean resolves(Viewport view, Space space) {
        return view.pitch(space) >= CLOSEST;
    }

    public static void paint(Sheet sheet, Viewport view, Box clip, Space space, Color colour) {
        edges(view, clip, space).draw(sheet, Pen.of(colour).sized(0.5));
    }

    /** Faint edges over a heat map, where its cells are large enough. They are quick enough for every frame. */
    public static void overlay(Sheet sheet, Viewport view, Space space) {
        if (view.pitch(space) >= CLOSEST_OVER_COLOURS && !(space instanceof Graph)) {
            sheet.faded(
                    0.2,
                    () -> edges(view, view.box(), space)
                            .drawPixels(sheet, sheet.theme().ink()));
        }
    }

    /** The boundary of the domain. A bare matrix has none. */
    public static void outline(Sheet sheet, Viewport view, Space space, Pen pen) {
        if (space instanceof Mesh fine) {
            Mesh mesh = visibleAncestor(fine, view, Double.POSITIVE_INFINITY);
            Segments lines = new Segments(view, view.box());
            mesh.edges()
                    .boundary()
                    .forEach(edge -> lines.add(
                            mesh, mesh.edges().from(edge), mesh.edges().to(edge)));
            lines.draw(sheet, pen);
        } else if (space instanceof Grid) {
            Box box = view.box();
            sheet.draw(pen, view.polar() ? Mark.CIRCLE.at(box.centreX(), box.centreY(), box.width() / 2) : box.shape());
        }
    }

    private static Segments edges(Viewport view, Box clip, Space space) {
        Segments lines = new Segments(view, clip);
        if (space.dimension() == 1) {
            lines.add(0, 0, 1, 0);
        } else if (space instanceof Grid grid) {
            gridLines(lines, view, grid, Axis.X, 0, 1);
            gridLines(lines, view, grid, Axis.Y, 0, 1);
            for (int d = 1 - grid.nx();
                    grid.triangulated()
                            && grid.nx() == grid.ny()
                            && !view.polar()
                            && view.pitch(grid) >= 2 * CLOSEST
                            && d < grid.nx();
                    d++) {
                double offset = (double) d / grid.nx();
                lines.add(Math.max(0, offset), Math.max(0, -offset), Math.min(1, 1 + offset), Math.min(1, 1 - offset));
            }
        } else if (space instanceof Mesh fine) {
            Mesh mesh = visibleAncestor(fine, view, CLOSEST);
            for (int edge = 0; edge < mesh.edges().count(); edge++) {
                lines.add(mesh, mesh.edges().from(edge), mesh.edges().to(edge));
            }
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
            Sheet sheet, Viewport view, Box clip, Grid grid, Axis along, int parity, Pen pen) {
        Segments lines = new Segments(view, clip);
        gridLines(lines, view, grid, along, parity, 2);
        lines.draw(sheet, pen);
    }

    private static void gridLines(Segments lines, Viewport view, Grid grid, Axis along, int first, int step) {
        int cells = along == Axis.X ? grid.ny() : grid.nx();
        double room = along == Axis.X
                ? view.box().height()
                : view.box().width() / view.world().width();
        int skip = Integer.highestOneBit(Math.max(1, (int) Math.ceil(2 * CLOSEST * cells / room) - 1));
        int pieces = view.polar() && along == Axis.Y ? 64 : 1;
        for (int k = first; k <= cells; k += step * skip) {
            double place = (double) k / cells;
            for (int piece = 0; piece < pieces; piece++) {
                if (along == Axis.X) {
                    lines.add(0, place, 1, place);
                } else {
                    lines.add(place, (double) piece / pieces, place, (piece + 1.0) / pieces);
                }
            }
        }
    }
}
