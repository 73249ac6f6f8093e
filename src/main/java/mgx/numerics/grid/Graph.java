package mgx.numerics.grid;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import mgx.numerics.Numbers;
import org.jspecify.annotations.Nullable;

/** The nodes of a matrix that has no grid. All are unknowns; their positions serve only to draw them. */
public final class Graph implements Space {
    private final Unknowns unknowns;
    private final double volume;
    private final int dimension;
    private final IntToDoubleFunction x;
    private final IntToDoubleFunction y;
    private final @Nullable Space finer;

    /** Nodes in the plane. */
    public Graph(int size, IntToDoubleFunction x, IntToDoubleFunction y) {
        this(size, x, y, null);
    }

    private Graph(int size, IntToDoubleFunction x, IntToDoubleFunction y, @Nullable Space finer) {
        this.unknowns = new Unknowns(new int[] {0}, new int[] {size});
        this.volume = finer == null ? 1 : finer.volume();
        this.dimension = finer == null ? 2 : finer.dimension();
        this.finer = finer;
        this.x = x;
        this.y = y;
    }

    /** Some nodes of a finer level, where they stood. */
    public static Graph of(Space fine, int[] nodes) {
        return new Graph(nodes.length, n -> fine.x(nodes[n]), n -> fine.y(nodes[n]), fine);
    }

    @Override
    public int size() {
        return unknowns.count();
    }

    @Override
    public Unknowns unknowns() {
        return unknowns;
    }

    @Override
    public boolean isUnknown(int node) {
        return true;
    }

    @Override
    public int dimension() {
        return dimension;
    }

    @Override
    public double volume() {
        return volume;
    }

    @Override
    public double spacing() {
        return Math.pow(volume, 1.0 / dimension);
    }

    @Override
    public double x(int node) {
        return x.applyAsDouble(node);
    }

    @Override
    public double y(int node) {
        return y.applyAsDouble(node);
    }

    @Override
    public Interval range(Along direction) {
        return finer != null
                ? finer.range(direction)
                : Interval.around(IntStream.range(0, size()).mapToDouble(direction == Along.X ? x : y));
    }

    @Override
    public double offset(Along direction, double from, double to) {
        return finer != null ? finer.offset(direction, from, to) : to - from;
    }

    @Override
    public boolean hasGeometry() {
        return false;
    }

    /** A matrix counts its rows from 1. */
    @Override
    public String subscript(int node) {
        return Integer.toString(node + 1);
    }

    @Override
    public String describe() {
        return Numbers.count(size(), "node");
    }

    @Override
    public String place(int node) {
        return "row " + (node + 1);
    }
}
