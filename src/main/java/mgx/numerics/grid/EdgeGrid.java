package mgx.numerics.grid;

import java.util.function.IntToDoubleFunction;

/**
 * The edges of a plain grid in 2D. A value is the integral of a field along its edge, towards larger x or y. The edges
 * along x come first, and x runs fastest. Edge (i, j) starts at vertex (i, j), and is placed at its midpoint.
 */
public final class EdgeGrid implements Space {
    /** The signs with which the {@link #edgesOf edges of a cell} add up to the circulation around it. */
    private static final int[] TURN = {1, -1, -1, 1};

    private final Grid grid;
    private final int alongX;
    private final Unknowns unknowns;

    public EdgeGrid(Grid grid) {
        this.grid = grid;
        this.alongX = grid.nx() * (grid.ny() + 1);
        this.unknowns = innerEdges();
    }

    /** The inner edges along x are one run, and those along y are a run in each row. */
    private Unknowns innerEdges() {
        int[] starts = new int[grid.ny() + 1];
        int[] ends = new int[starts.length];
        starts[0] = edge(Along.X, 0, 1);
        ends[0] = edge(Along.X, 0, grid.ny());
        for (int j = 0; j < grid.ny(); j++) {
            starts[j + 1] = edge(Along.Y, 1, j);
            ends[j + 1] = edge(Along.Y, grid.nx(), j);
        }
        return new Unknowns(starts, ends);
    }

    /** The vertices and the cells. */
    public Grid grid() {
        return grid;
    }

    public int edge(Along direction, int i, int j) {
        return direction == Along.X ? j * grid.nx() + i : alongX + grid.node(i, j);
    }

    public Along direction(int edge) {
        return edge < alongX ? Along.X : Along.Y;
    }

    /** The vertex at which an edge starts. */
    public int from(int edge) {
        return edge < alongX ? grid.node(edge % grid.nx(), edge / grid.nx()) : edge - alongX;
    }

    public int to(int edge) {
        return from(edge) + grid.step(direction(edge));
    }

    public double length(int edge) {
        return grid.axis(direction(edge)).spacing();
    }

    /** The bottom, top, left and right edge of a cell. */
    public int[] edgesOf(int i, int j) {
        return new int[] {edge(Along.X, i, j), edge(Along.X, i, j + 1), edge(Along.Y, i, j), edge(Along.Y, i + 1, j)};
    }

    /** Whether the k-th edge of a cell runs anticlockwise around it, as 1 or −1. */
    public static int turn(int k) {
        return TURN[k];
    }

    /** The integral of the curl over a cell. */
    public double circulation(IntToDoubleFunction value, int i, int j) {
        int[] edges = edgesOf(i, j);
        double sum = 0;
        for (int k = 0; k < edges.length; k++) {
            sum += turn(k) * value.applyAsDouble(edges[k]);
        }
        return sum;
    }

    /** The gradient of a function at the vertices, on the edges that are unknowns. */
    public double[] gradient(IntToDoubleFunction potential) {
        double[] values = vector();
        unknowns.forEach(
                edge -> values[edge] = potential.applyAsDouble(to(edge)) - potential.applyAsDouble(from(edge)));
        return values;
    }

    @Override
    public int size() {
        return alongX + grid.stride() * grid.ny();
    }

    @Override
    public Unknowns unknowns() {
        return unknowns;
    }

    @Override
    public boolean isUnknown(int edge) {
        Along across = direction(edge).other();
        return grid.axis(across).isUnknown(grid.index(from(edge), across));
    }

    @Override
    public int dimension() {
        return 2;
    }

    /** A value holds the factor h already, so the plain sum of squares is near the field's L² norm. */
    @Override
    public double volume() {
        return 1;
    }

    @Override
    public double spacing() {
        return grid.spacing();
    }

    @Override
    public double x(int edge) {
        return (grid.x(from(edge)) + grid.x(to(edge))) / 2;
    }

    @Override
    public double y(int edge) {
        return (grid.y(from(edge)) + grid.y(to(edge))) / 2;
    }

    @Override
    public Interval range(Along direction) {
        return grid.range(direction);
    }

    @Override
    public double bandwidth() {
        return 2 * grid.bandwidth();
    }

    @Override
    public String nodeName() {
        return "edge";
    }

    @Override
    public String describe() {
        return grid.describe();
    }
}
