package mgx.numerics.grid;

import java.util.stream.IntStream;

/**
 * One direction of a uniform grid. Its nodes are the vertices, or the centres of the cells. A Dirichlet end has a node
 * that holds the given value, also beside cells. On a periodic axis vertex n is vertex 0, and has no node of its own.
 */
public record Axis(int cells, Interval range, Centering centering, Boundary low, Boundary high) {
    /** The y axis in 1D: one node, which is an unknown and has no neighbour. */
    public static final Axis POINT = unit(0, Boundary.NEUMANN);

    /** Vertices on [0, 1]. */
    public static Axis unit(int cells, Boundary ends) {
        return new Axis(cells, Interval.UNIT, Centering.VERTEX, ends, ends);
    }

    public Axis resized(int otherCells) {
        return cells == 0 ? this : new Axis(otherCells, range, centering, low, high);
    }

    /** The same cells with their unknowns at the vertices. */
    public Axis onVertices() {
        return new Axis(cells, range, Centering.VERTEX, low, high);
    }

    public boolean isPeriodic() {
        return low == Boundary.PERIODIC;
    }

    public boolean isCellCentred() {
        return centering == Centering.CELL;
    }

    /** Whether each unknown has a vertex at the distance h on both sides, and no row wraps around. */
    public boolean isPlain() {
        return !isCellCentred() && low == Boundary.DIRICHLET && high == Boundary.DIRICHLET;
    }

    public int nodes() {
        if (isCellCentred()) {
            return first() + cells + (high == Boundary.DIRICHLET ? 1 : 0);
        }
        return isPeriodic() ? cells : cells + 1;
    }

    /** The first node that is an unknown. */
    public int first() {
        return low == Boundary.DIRICHLET ? 1 : 0;
    }

    /** The last node that is an unknown. */
    public int last() {
        return nodes() - (high == Boundary.DIRICHLET ? 2 : 1);
    }

    public int unknowns() {
        return last() - first() + 1;
    }

    public boolean isUnknown(int node) {
        return node >= first() && node <= last();
    }

    /** The number of a node's vertex or cell, counted from 0. */
    public int number(int node) {
        return isCellCentred() ? node - first() : node;
    }

    /** The node of a vertex or a cell. On a periodic axis the numbers wrap around. */
    public int node(int number) {
        if (isPeriodic()) {
            return Math.floorMod(number, cells);
        }
        return isCellCentred() ? number + first() : number;
    }

    public double spacing() {
        return range.length() / Math.max(1, cells);
    }

    /** 1/h. */
    public double density() {
        return cells / range.length();
    }

    /** The point that lies so many cells from the low end. */
    public double at(double cellsFromLow) {
        return range.from() + range.length() * cellsFromLow / Math.max(1, cells);
    }

    /** How many cells a node lies from the low end. */
    public double distance(int node) {
        return isCellCentred() ? Math.max(0, Math.min(cells, number(node) + 0.5)) : node;
    }

    public double position(int node) {
        return at(distance(node));
    }

    /** The share of a cell that a node owns. A vertex at an end has only half of one. */
    public double share(int node) {
        boolean atAnEnd = !isCellCentred() && !isPeriodic() && cells > 0 && (node == 0 || node == cells);
        return atAnEnd ? 0.5 : 1;
    }

    public boolean hasNext(int node) {
        return isPeriodic() || node + 1 < nodes();
    }

    public int next(int node) {
        return node + 1 == nodes() ? 0 : node + 1;
    }

    /** The place through which a node exchanges its flux with the next one. */
    public double face(int node) {
        return at(isCellCentred() ? number(node) + 1 : node + 0.5);
    }

    /** The distance in cells to the next node. It is ½ between a cell's centre and the boundary. */
    public double gap(int node) {
        return isPeriodic() ? 1 : distance(node + 1) - distance(node);
    }

    /** The nearest vertex, or the cell that holds the point. */
    public int nearest(double point) {
        double distance = range.shareOf(point) * cells;
        if (isCellCentred()) {
            return node((int) Math.max(0, Math.min(cells - 1, distance)));
        }
        return node((int) Math.max(0, Math.min(cells, distance + 0.5)));
    }

    /** The way from one point to another. On a periodic axis it is the shorter one. */
    public double offset(double from, double to) {
        double direct = to - from;
        return isPeriodic() ? direct - range.length() * Math.rint(direct / range.length()) : direct;
    }

    /** The nodes that a table of values lists: all vertices from end to end, or all cells. */
    public int[] listed() {
        return IntStream.range(0, isCellCentred() ? cells : cells + 1)
                .map(this::node)
                .toArray();
    }

    public AxisModes modes() {
        return new AxisModes(this);
    }
}
