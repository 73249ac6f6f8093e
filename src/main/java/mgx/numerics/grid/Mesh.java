package mgx.numerics.grid;

import static java.util.Objects.requireNonNull;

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
    /** The edges of the parent that were halved, unless all were. */
    private final int @Nullable [] halved;

    private final Edges edges;
    private final BitSet fixed = new BitSet();
    private final Unknowns unknowns;
    private final double volume;

    public Mesh(Triangulation triangulation, Boundary boundary) {
        this(triangulation, boundary, null, null);
    }

    private Mesh(Triangulation triangulation, Boundary boundary, @Nullable Mesh parent, int @Nullable [] halved) {
        this.halved = halved;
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
        this.volume = parent != null && halved == null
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
        return times == 0 ? this : new Mesh(triangulation.refined(edges), boundary, this, null).refined(times - 1);
    }

    Mesh bisected(Triangulation fine, int[] halvedEdges) {
        Cancellation.check();
        return new Mesh(fine, boundary, this, halvedEdges);
    }

    /** How many refinements lie between the coarsest mesh and this one. */
    public int refinements() {
        return parent == null ? 0 : parent.refinements() + 1;
    }

    /** The finest among itself and its ancestors that has at most so many vertices, or else the coarsest. */
    public Mesh withAtMost(int vertices) {
        return parent == null || size() <= vertices ? this : parent.withAtMost(vertices);
    }

    /** The two vertices of the parent between which a new vertex lies. */
    public int[] parents(int node) {
        Mesh coarse = requireNonNull(parent);
        int edge = halved == null ? node - coarse.size() : halved[node - coarse.size()];
        return new int[] {coarse.edges.from(edge), coarse.edges.to(edge)};
    }

    @Override
    public boolean isGraded() {
        return halved != null;
    }

    /** After a local refinement, the unknowns whose hats are not the parent's: the new vertices and their parents. */
    public Optional<BitSet> changed() {
        if (parent == null || halved == null) {
            return Optional.empty();
        }
        BitSet changed = new BitSet(size());
        changed.set(parent.size(), size());
        for (int edge : halved) {
            changed.set(parent.edges.from(edge));
            changed.set(parent.edges.to(edge));
        }
        changed.andNot(fixed);
        return Optional.of(changed);
    }

    /** The edge from corner k of a triangle to the next. */
    public int edge(int triangle, int k) {
        return edges.between(triangulation.corner(triangle, k), triangulation.corner(triangle, k + 1));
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
