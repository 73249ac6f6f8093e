package mgx.numerics.grid;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mgx.numerics.Numbers;

/** A uniform grid: the product of two axes, numbered with x fastest. In 1D the y axis is {@link Axis#POINT}. */
public final class Grid implements Space {
    private final Axis x;
    private final Axis y;
    private final List<Along> directions;
    private final boolean triangulated;
    private final int stride;
    private final Unknowns unknowns;

    /** @param triangulated whether each cell is cut from its lower left to its upper right corner */
    public Grid(Axis x, Axis y, boolean triangulated) {
        this.x = x;
        this.y = y;
        this.directions = y.equals(Axis.POINT) ? List.of(Along.X) : List.of(Along.X, Along.Y);
        this.triangulated = triangulated && directions.contains(Along.Y);
        this.stride = x.nodes();
        int[] starts = IntStream.rangeClosed(y.first(), y.last())
                .map(j -> node(x.first(), j))
                .toArray();
        this.unknowns = new Unknowns(
                starts, Arrays.stream(starts).map(start -> start + x.unknowns()).toArray());
    }

    public static Grid interval(int cells) {
        return new Grid(Axis.unit(cells, Boundary.DIRICHLET), Axis.POINT, false);
    }

    public static Grid square(int cells) {
        return new Grid(Axis.unit(cells, Boundary.DIRICHLET), Axis.unit(cells, Boundary.DIRICHLET), false);
    }

    /** The grid with each of its axes changed. */
    public Grid with(UnaryOperator<Axis> change) {
        return new Grid(change.apply(x), directions.contains(Along.Y) ? change.apply(y) : y, triangulated);
    }

    /** The same kind of grid with other cell counts. In 1D the second is not used. */
    public Grid resized(int cellsX, int cellsY) {
        return new Grid(x.resized(cellsX), y.resized(cellsY), triangulated);
    }

    public Axis x() {
        return x;
    }

    public Axis y() {
        return y;
    }

    public Axis axis(Along direction) {
        return direction == Along.X ? x : y;
    }

    /** The directions in which it extends. */
    public List<Along> directions() {
        return directions;
    }

    public Stream<Axis> axes() {
        return directions.stream().map(this::axis);
    }

    public int nx() {
        return x.cells();
    }

    public int ny() {
        return y.cells();
    }

    public Boundary boundary(Side side) {
        Axis axis = axis(side.normal());
        return side.isLow() ? axis.low() : axis.high();
    }

    /** The sides that have a condition. */
    public List<Side> sides(Boundary condition) {
        return Side.of(dimension()).stream()
                .filter(side -> boundary(side) == condition)
                .toList();
    }

    /** Whether one stencil can serve at every unknown. */
    public boolean isPlain() {
        return axes().allMatch(Axis::isPlain);
    }

    @Override
    public boolean isCellCentred() {
        return x.isCellCentred();
    }

    public boolean triangulated() {
        return triangulated;
    }

    /** The distance in a vector from a node to the one above it. */
    public int stride() {
        return stride;
    }

    /** The distance in a vector from a node to the next one in a direction. */
    public int step(Along direction) {
        return direction == Along.X ? 1 : stride;
    }

    public int node(int i, int j) {
        return j * stride + i;
    }

    public int column(int node) {
        return node % stride;
    }

    public int row(int node) {
        return node / stride;
    }

    /** The column or the row. */
    public int index(int node, Along direction) {
        return direction == Along.X ? column(node) : row(node);
    }

    public boolean contains(int i, int j) {
        return i >= 0 && i < stride && j >= 0 && j < y.nodes();
    }

    /** 0 for red and 1 for black. */
    public int colour(int node) {
        return (x.number(column(node)) + y.number(row(node))) & 1;
    }

    @Override
    public double share(int node) {
        return x.share(column(node)) * y.share(row(node));
    }

    @Override
    public int size() {
        return stride * y.nodes();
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
        return x.isUnknown(i) && y.isUnknown(j);
    }

    @Override
    public int dimension() {
        return directions.size();
    }

    @Override
    public double volume() {
        return x.spacing() * y.range().length() / Math.max(1, y.cells());
    }

    @Override
    public double spacing() {
        return directions.contains(Along.Y) ? Math.min(x.spacing(), y.spacing()) : x.spacing();
    }

    @Override
    public double x(int node) {
        return x.position(column(node));
    }

    @Override
    public double y(int node) {
        return y.position(row(node));
    }

    @Override
    public Interval range(Along direction) {
        return axis(direction).range();
    }

    @Override
    public double offset(Along direction, double from, double to) {
        return axis(direction).offset(from, to);
    }

    @Override
    public Optional<Modes> modes() {
        return Optional.of(new Modes(this));
    }

    @Override
    public double bandwidth() {
        return Math.max(1, Math.min(nx(), ny()) - 1);
    }

    @Override
    public int nearestUnknown(double atX, double atY) {
        return node(
                Math.max(x.first(), Math.min(x.last(), x.nearest(atX))),
                Math.max(y.first(), Math.min(y.last(), y.nearest(atY))));
    }

    @Override
    public int middle() {
        return node(x.node(nx() / 2), y.node(ny() / 2));
    }

    @Override
    public String subscript(int node) {
        if (isCellCentred() && !isUnknown(node)) {
            return "b";
        }
        return directions.stream()
                .map(direction -> Integer.toString(axis(direction).number(index(node, direction))))
                .collect(joining(","));
    }

    @Override
    public String describe() {
        return (directions.contains(Along.Y) ? nx() + "×" + ny() : Numbers.count(nx())) + " cells";
    }
}
