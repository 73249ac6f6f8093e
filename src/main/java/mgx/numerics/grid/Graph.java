package mgx.numerics.grid;

import java.util.function.IntToDoubleFunction;
import mgx.numerics.Numbers;

/** The nodes of a matrix that has no grid. All are unknowns; their positions serve only to draw them. */
public final class Graph implements Space {
    private final Unknowns unknowns;
    private final double volume;
    private final int dimension;
    private final IntToDoubleFunction x;
    private final IntToDoubleFunction y;

    public Graph(int size, double volume, int dimension, IntToDoubleFunction x, IntToDoubleFunction y) {
        this.unknowns = new Unknowns(new int[] {0}, new int[] {size});
        this.volume = volume;
        this.dimension = dimension;
        this.x = x;
        this.y = y;
    }

    /** Some nodes of a finer level, where they stood. */
    public static Graph of(Space fine, int[] nodes) {
        return new Graph(nodes.length, fine.volume(), fine.dimension(), n -> fine.x(nodes[n]), n -> fine.y(nodes[n]));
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
    public String describe() {
        return Numbers.count(size(), "node");
    }

    @Override
    public String place(int node) {
        return "row " + (node + 1);
    }
}
