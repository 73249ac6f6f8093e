package mgx.numerics.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import mgx.numerics.Cancellation;

/** Finds where the pieces of a triangulation meet without being joined. */
public final class Seams {
    /** How far from an edge a probe stands, as a share of its triangle's height. */
    private static final double NEAR = 1e-4;

    /** Two vertices at the same place. */
    public record Pair(int first, int second) {}

    /** A point just inside or just outside an edge of the rim. */
    private record Probe(double x, double y, int triangle, int vertex, boolean inside) {}

    private final Triangulation mesh;
    private final Edges edges;
    private final List<Probe> probes = new ArrayList<>();
    private OptionalInt overlap = OptionalInt.empty();
    private OptionalInt contact = OptionalInt.empty();

    public Seams(Triangulation mesh) {
        this.mesh = mesh;
        this.edges = new Edges(mesh);
        walkEdges();
        probes.sort(Comparator.comparingDouble(Probe::x));
        double[] xs = probes.stream().mapToDouble(Probe::x).toArray();
        for (int t = 0; t < mesh.triangles() && overlap.isEmpty(); t++) {
            Cancellation.check();
            cover(t, xs);
        }
        if (overlap.isEmpty()) {
            overlap = crossing();
        }
    }

    /** Thin pieces can cross between two probes. */
    private OptionalInt crossing() {
        IntToDoubleFunction left = edge -> Math.min(mesh.x()[edges.from(edge)], mesh.x()[edges.to(edge)]);
        int[] rim = edges.boundary()
                .boxed()
                .sorted(Comparator.comparingDouble(left::applyAsDouble))
                .mapToInt(edge -> edge)
                .toArray();
        for (int k = 0; k < rim.length; k++) {
            double right = Math.max(mesh.x()[edges.from(rim[k])], mesh.x()[edges.to(rim[k])]);
            for (int next = k + 1; next < rim.length && left.applyAsDouble(rim[next]) < right; next++) {
                if (parts(rim[k], rim[next]) && parts(rim[next], rim[k])) {
                    return OptionalInt.of(edges.from(rim[k]));
                }
            }
        }
        return OptionalInt.empty();
    }

    /** Whether the line of an edge has the ends of another clearly on its two sides. */
    private boolean parts(int edge, int other) {
        int a = edges.from(edge);
        int b = edges.to(edge);
        double first = turn(a, b, mesh.x()[edges.from(other)], mesh.y()[edges.from(other)]);
        double second = turn(a, b, mesh.x()[edges.to(other)], mesh.y()[edges.to(other)]);
        return first * second < 0 && Math.min(Math.abs(first), Math.abs(second)) > NEAR * Math.pow(distance(a, b), 2);
    }

    /** A vertex near which some area is covered twice. */
    public OptionalInt overlap() {
        return overlap;
    }

    /** A vertex of an edge of the rim that has another triangle right behind it. */
    public OptionalInt contact() {
        return contact;
    }

    public List<Pair> coincident() {
        double shortest = edges.boundary()
                .mapToDouble(edge -> distance(edges.from(edge), edges.to(edge)))
                .min()
                .orElse(0);
        double tolerance = NEAR * shortest;
        // Sorted along a slanted line, since a rim often has many vertices with one x.
        IntToDoubleFunction position = vertex -> 0.8 * mesh.x()[vertex] + 0.6 * mesh.y()[vertex];
        List<Integer> rim = edges.boundary()
                .flatMap(edge -> IntStream.of(edges.from(edge), edges.to(edge)))
                .distinct()
                .boxed()
                .sorted(Comparator.comparingDouble(position::applyAsDouble))
                .toList();
        List<Pair> pairs = new ArrayList<>();
        for (int k = 0; k < rim.size(); k++) {
            int a = rim.get(k);
            for (int next = k + 1;
                    next < rim.size() && position.applyAsDouble(rim.get(next)) - position.applyAsDouble(a) <= tolerance;
                    next++) {
                int b = rim.get(next);
                if (distance(a, b) <= tolerance) {
                    pairs.add(new Pair(Math.min(a, b), Math.max(a, b)));
                    break;
                }
            }
        }
        pairs.sort(Comparator.comparingInt(Pair::first));
        return pairs;
    }

    private double distance(int a, int b) {
        return Math.hypot(mesh.x()[a] - mesh.x()[b], mesh.y()[a] - mesh.y()[b]);
    }

    /** Two triangles on one side of an edge are a fold. */
    private void walkEdges() {
        BitSet rim = new BitSet();
        edges.boundary().forEach(rim::set);
        BitSet taken = new BitSet();
        for (int t = 0; t < mesh.triangles(); t++) {
            for (int k = 0; k < 3; k++) {
                int a = Math.min(mesh.corner(t, k), mesh.corner(t, k + 1));
                int b = Math.max(mesh.corner(t, k), mesh.corner(t, k + 1));
                int opposite = mesh.corner(t, k + 2);
                int edge = edges.between(a, b);
                int side = 2 * edge + (turn(a, b, mesh.x()[opposite], mesh.y()[opposite]) > 0 ? 1 : 0);
                if (taken.get(side)) {
                    overlap = OptionalInt.of(a);
                }
                taken.set(side);
                if (rim.get(edge)) {
                    addProbes(t, a, b, opposite);
                }
            }
        }
    }

    private void addProbes(int triangle, int a, int b, int opposite) {
        for (double along : new double[] {0.07, 0.48, 0.93}) {
            double x = mesh.x()[a] + along * (mesh.x()[b] - mesh.x()[a]);
            double y = mesh.y()[a] + along * (mesh.y()[b] - mesh.y()[a]);
            for (double inward : new double[] {NEAR, -NEAR}) {
                probes.add(new Probe(
                        x + inward * (mesh.x()[opposite] - x),
                        y + inward * (mesh.y()[opposite] - y),
                        triangle,
                        a,
                        inward > 0));
            }
        }
    }

    private void cover(int t, double[] xs) {
        int a = mesh.corner(t, 0);
        int b = mesh.corner(t, 1);
        int c = mesh.corner(t, 2);
        double right = Math.max(mesh.x()[a], Math.max(mesh.x()[b], mesh.x()[c]));
        int found = Arrays.binarySearch(xs, Math.min(mesh.x()[a], Math.min(mesh.x()[b], mesh.x()[c])));
        double sense = Math.signum(turn(a, b, mesh.x()[c], mesh.y()[c]));
        for (int k = found < 0 ? -found - 1 : found; k < xs.length && xs[k] < right; k++) {
            Probe p = probes.get(k);
            boolean covered = p.triangle() != t
                    && sense * turn(a, b, p.x(), p.y()) > 0
                    && sense * turn(b, c, p.x(), p.y()) > 0
                    && sense * turn(c, a, p.x(), p.y()) > 0;
            if (covered && p.inside()) {
                overlap = OptionalInt.of(p.vertex());
            } else if (covered) {
                contact = OptionalInt.of(p.vertex());
            }
        }
    }

    /** Positive if the point lies to the left of the line from a to b. */
    private double turn(int a, int b, double x, double y) {
        return (mesh.x()[b] - mesh.x()[a]) * (y - mesh.y()[a]) - (x - mesh.x()[a]) * (mesh.y()[b] - mesh.y()[a]);
    }
}
