package mgx.numerics.grid;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mgx.numerics.Cancellation;
import mgx.numerics.Numbers;
import org.jspecify.annotations.Nullable;

/** A triangle mesh, which remembers the mesh that it was refined from. */
public final class Mesh implements Space {
    private final Triangulation triangulation;
    private final Boundary boundary;
    private final @Nullable Mesh parent;
    private final Edges edges;
    private final BitSet fixed = new BitSet();
    private final Unknowns unknowns;
    private final double volume;

    public Mesh(Triangulation triangulation, Boundary boundary) {
        this(triangulation, boundary, null);
    }

    private Mesh(Triangulation triangulation, Boundary boundary, @Nullable Mesh parent) {
        this.triangulation = triangulation;
        this.boundary = boundary;
        this.parent = parent;
        this.edges = new Edges(triangulation);
        if (boundary == Boundary.DIRICHLET) {
            for (int edge : edges.boundary().toArray()) {
                fixed.set(edges.from(edge));
                fixed.set(edges.to(edge));
            }
        }
        this.unknowns = Unknowns.where(triangulation.vertices(), node -> !fixed.get(node));
        // Two triangles make a cell, as on the square grid.
        this.volume = parent != null
                ? parent.volume / 4
                : 2
                        * IntStream.range(0, triangulation.triangles())
                                .mapToDouble(triangulation::area)
                                .average()
                                .orElseThrow();
    }

    /** Joins the edge midpoints, so many times. */
    public Mesh refined(int times) {
        Cancellation.check();
        return times == 0 ? this : new Mesh(triangulation.refined(edges), boundary, this).refined(times - 1);
    }

    public Optional<Mesh> parent() {
        return Optional.ofNullable(parent);
    }

    public Triangulation triangulation() {
        return triangulation;
    }

    public Edges edges() {
        return edges;
    }

    public Boundary boundary() {
        return boundary;
    }

    @Override
    public int size() {
        return triangulation.vertices();
    }

    @Override
    public Unknowns unknowns() {
        return unknowns;
    }

    @Override
    public boolean isUnknown(int node) {
        return !fixed.get(node);
    }

    @Override
    public int dimension() {
        return 2;
    }

    @Override
    public double volume() {
        return volume;
    }

    @Override
    public double spacing() {
        return Math.sqrt(volume);
    }

    @Override
    public double x(int node) {
        return triangulation.x()[node];
    }

    @Override
    public double y(int node) {
        return triangulation.y()[node];
    }

    @Override
    public Interval range(Along direction) {
        return parent != null
                ? parent.range(direction)
                : Interval.around(DoubleStream.of(direction == Along.X ? triangulation.x() : triangulation.y()));
    }

    @Override
    public String describe() {
        return Numbers.count(triangulation.triangles(), "triangle");
    }
}
