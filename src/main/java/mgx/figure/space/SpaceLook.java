package mgx.figure.space;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import mgx.figure.paint.Box;
import mgx.figure.paint.ColourMap;
import mgx.figure.paint.Pen;
import mgx.figure.paint.Sheet;
import mgx.figure.paint.Theme;
import mgx.numerics.Numbers;
import mgx.numerics.grid.EdgeGrid;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Mesh;
import mgx.numerics.grid.Space;

/** How a kind of space is drawn. Pictures ask this, so that they need not know the kind. */
sealed interface SpaceLook permits GridLook, EdgeLook, MeshLook, GraphLook {
    static SpaceLook of(Space space) {
        if (space instanceof Grid grid) {
            return new GridLook(grid);
        }
        if (space instanceof EdgeGrid edges) {
            return new EdgeLook(edges);
        }
        return space instanceof Mesh mesh ? new MeshLook(mesh) : new GraphLook(space);
    }

    Space space();

    /** A field in 2D, as colours. */
    void paintValues(Sheet sheet, Viewport view, IntToDoubleFunction value, ColourMap map);

    /** The function that the values stand for, within a part of the sheet. */
    void paintFunction(Sheet sheet, Viewport view, Box area, IntToDoubleFunction value, ColourMap map);

    /** Its edges in 2D. Where they would merge into a blot, those of a coarser space stand in. */
    void addEdges(Segments lines, Viewport view);

    void paintOutline(Sheet sheet, Viewport view, Pen pen);

    /** The colours of values up to a limit. */
    default ColourMap colours(Theme theme, double limit) {
        return theme.signed(limit);
    }

    /** A number on the colour bar. */
    default String barLabel(double value) {
        return Numbers.significant(value, 2);
    }

    /** How to read its map, where that needs saying. */
    default String key() {
        return "";
    }

    /** The polygons of a surface, as lists of nodes. A space with no surface has none. */
    default List<int[]> facets() {
        return List.of();
    }

    default boolean facetsHaveEveryNode() {
        return false;
    }

    /** The usual distance between neighbouring nodes of a plane, on the sheet. */
    default double pitch(Viewport view) {
        return Math.sqrt(
                0.75 * view.box().width() * (1 - view.slant()) * view.box().height() / space().size());
    }

    /** The node nearest to a point of the sheet. */
    default int nearest(Viewport view, double px, double py) {
        IntToDoubleFunction distance = node -> view.point(space(), node).distanceSq(px, py);
        return IntStream.range(0, space().size())
                .reduce(0, (best, node) -> distance.applyAsDouble(node) < distance.applyAsDouble(best) ? node : best);
    }

    /** Nodes among which are all that fall into an area of the sheet. */
    default IntStream near(Viewport view, Box area) {
        return IntStream.range(0, space().size());
    }

    /** The nodes that have a neighbour within some pixels, although the usual distance is larger. */
    default BitSet crowded(Viewport view, double pixels) {
        return new BitSet();
    }
}
