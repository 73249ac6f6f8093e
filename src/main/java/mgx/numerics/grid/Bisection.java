package mgx.numerics.grid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Newest-vertex bisection. A triangle is cut from its last corner to the middle of the opposite edge, its base. The new
 * vertex is the last corner of both halves, so only a few shapes ever occur.
 */
public final class Bisection {
    private final Mesh mesh;
    private final Triangulation triangles;
    private final BitSet halved = new BitSet();

    /** Finds the edges to halve: the bases of the marked triangles, and those that keep the mesh conforming. */
    public Bisection(Mesh mesh, BitSet marked) {
        this.mesh = mesh;
        this.triangles = mesh.triangulation();
        int[] neighbours = new int[2 * mesh.edges().count()];
        Arrays.fill(neighbours, -1);
        for (int side = 0; side < 3 * triangles.triangles(); side++) {
            int place = 2 * mesh.edge(side / 3, side % 3);
            neighbours[neighbours[place] < 0 ? place : place + 1] = side / 3;
        }
        marked.stream().forEach(first -> {
            // The neighbour beyond a halved base has to be cut too, and can only begin with its own base.
            int triangle = first;
            while (triangle >= 0 && !isCut(triangle)) {
                int base = mesh.edge(triangle, 0);
                halved.set(base);
                triangle = neighbours[2 * base] == triangle ? neighbours[2 * base + 1] : neighbours[2 * base];
            }
        });
    }

    /** The same triangles, each with its longest edge as its base. */
    public static Triangulation withLongestBases(Triangulation given) {
        int[] corners = new int[given.corners().length];
        for (int t = 0; t < given.triangles(); t++) {
            int longest = 0;
            for (int k = 1; k < 3; k++) {
                if (given.side(t, k) > (1 + 1e-9) * given.side(t, longest)) {
                    longest = k;
                }
            }
            for (int k = 0; k < 3; k++) {
                corners[3 * t + k] = given.corner(t, longest + k);
            }
        }
        return new Triangulation(given.x(), given.y(), corners);
    }

    public boolean isCut(int triangle) {
        return halved.get(mesh.edge(triangle, 0));
    }

    /** Old vertices keep their numbers, and the midpoints follow in the order of the edges. */
    public Mesh refined() {
        int[] edges = halved.stream().toArray();
        IntStream.Builder corners = IntStream.builder();
        for (int t = 0; t < triangles.triangles(); t++) {
            cut(triangles.corner(t, 0), triangles.corner(t, 1), triangles.corner(t, 2), edges, corners);
        }
        return mesh.bisected(
                triangles.withMidpoints(mesh.edges(), edges, corners.build().toArray()), edges);
    }

    private void cut(int a, int b, int apex, int[] edges, IntStream.Builder corners) {
        int old = triangles.vertices();
        if (a >= old || b >= old || !halved.get(mesh.edges().between(a, b))) {
            corners.add(a).add(b).add(apex);
            return;
        }
        int middle = old + Arrays.binarySearch(edges, mesh.edges().between(a, b));
        cut(apex, a, middle, edges, corners);
        cut(b, apex, middle, edges, corners);
    }
}
