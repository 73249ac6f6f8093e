package mgx.numerics.grid;

import java.util.Arrays;
import java.util.stream.IntStream;
import mgx.numerics.Numbers;

/** A uniform grid on the unit square, numbered with x fastest. With {@code ny = 0} it is the unit interval. */
public final class Grid implements Space {
    private final int nx;
    private final int ny;
    private final Boundary boundary;
    private final boolean triangulated;
    private final Unknowns unknowns;

    /** @param triangulated whether each cell is cut from its lower left to its upper right corner */
    public Grid(int nx, int ny, Boundary boundary, boolean triangulated) {
        this.nx = nx;
        this.ny = ny;
        this.boundary = boundary;
        this.triangulated = triangulated && ny > 0;
        int[] starts = IntStream.rangeClosed(firstRow(), ny - firstRow())
                .map(j -> node(margin(), j))
                .toArray();
        this.unknowns = new Unknowns(
                starts,
                Arrays.stream(starts)
                        .map(start -> start + nx + 1 - 2 * margin())
                        .toArray());
    }

    public static Grid interval(int cells) {
        return new Grid(cells, 0, Boundary.DIRICHLET, false);
    }

    public static Grid square(int cells) {
        return new Grid(cells, cells, Boundary.DIRICHLET, false);
    }

    /** The same kind of grid with other cell counts. */
    public Grid resized(int cellsX, int cellsY) {
        return new Grid(cellsX, cellsY, boundary, triangulated);
    }

    public int nx() {
        return nx;
    }

    public int ny() {
        return ny;
    }

    public Boundary boundary() {
        return boundary;
    }

    public boolean triangulated() {
        return triangulated;
    }

    /** The distance in a vector from a node to the one above it. */
    public int stride() {
        return nx + 1;
    }

    /** The number of vertices at each end of a row that are not unknowns. */
    public int margin() {
        return boundary == Boundary.DIRICHLET ? 1 : 0;
    }

    /** The first row that holds unknowns. */
    public int firstRow() {
        return ny == 0 ? 0 : margin();
    }

    public int node(int i, int j) {
        return j * stride() + i;
    }

    public int column(int node) {
        return node % stride();
    }

    public int row(int node) {
        return node / stride();
    }

    public boolean contains(int i, int j) {
        return i >= 0 && i <= nx && j >= 0 && j <= ny;
    }

    @Override
    public int size() {
        return (nx + 1) * (ny + 1);
    }

    @Override
    public Unknowns unknowns() {
        return unknowns;
    }

    @Override
    public boolean isUnknown(int node) {
        return isUnknown(column(node), row(node));
    }

    public boolean isUnknown(int i, int j) {
        return i >= margin() && i <= nx - margin() && j >= firstRow() && j <= ny - firstRow();
    }

    @Override
    public int dimension() {
        return ny == 0 ? 1 : 2;
    }

    @Override
    public double volume() {
        return 1.0 / nx / Math.max(1, ny);
    }

    @Override
    public double spacing() {
        return 1.0 / Math.max(nx, ny);
    }

    @Override
    public double x(int node) {
        return (double) column(node) / nx;
    }

    @Override
    public double y(int node) {
        return (double) row(node) / Math.max(1, ny);
    }

    @Override
    public String describe() {
        return (ny == 0 ? Numbers.count(nx) : nx + "×" + ny) + " cells";
    }
}
