package mgx.experiment.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import mgx.numerics.InputException;
import mgx.numerics.grid.Triangulation;

/** Gathers the nodes and elements of a mesh file, in arrays that take little memory, and makes a triangulation of them. */
final class MeshBuilder {

    private final Function<String, InputException> fault;
    private final LongConsumer sizeCheck;

    private long[] tags = new long[64];
    private double[] points = new double[3 * 64];
    private int nodes;

    /** The nodes in the order of their tags, made when the first element needs it. */
    private int[] byTag = {};

    private long[] sortedTags = {};
    private final IntStream.Builder corners = IntStream.builder();

    private boolean quadrilaterals;
    private boolean higherOrder;

    MeshBuilder(Function<String, InputException> fault, LongConsumer sizeCheck) {
        this.fault = fault;
        this.sizeCheck = sizeCheck;
    }

    void node(long tag, double x, double y, double z) {
        if (nodes == tags.length) {
            tags = Arrays.copyOf(tags, nodes + nodes / 2);
            points = Arrays.copyOf(points, 3 * tags.length);
        }
        tags[nodes] = tag;
        points[3 * nodes] = x;
        points[3 * nodes + 1] = y;
        points[3 * nodes + 2] = z;
        nodes++;
    }

    private int find(long tag, String element) {
        if (sortedTags.length < nodes) {
            index();
        }
        int rank = Arrays.binarySearch(sortedTags, tag);
        if (rank < 0) {
            throw fault.apply("Element " + element + " uses node " + tag + ", which is missing from the file.");
        }
        return byTag[rank];
    }

    private void index() {
        sortedTags = Arrays.stream(tags, 0, nodes).sorted().toArray();
        for (int rank = 1; rank < nodes; rank++) {
            if (sortedTags[rank] == sortedTags[rank - 1]) {
                throw fault.apply("Node " + sortedTags[rank] + " is defined twice.");
            }
        }
        byTag = new int[nodes];
        for (int node = 0; node < nodes; node++) {
            byTag[Arrays.binarySearch(sortedTags, tags[node])] = node;
        }
    }

    /** Adds a triangle or a quadrilateral, given the tags of its corners. */
    void element(String name, GmshElement type, long[] cornerTags) {
        int[] at = new int[cornerTags.length];
        Arrays.setAll(at, k -> find(cornerTags[k], name));
        higherOrder |= type.nodes() > type.corners();
        if (type.corners() == 3) {
            triangle(name, at[0], at[1], at[2]);
            return;
        }
        quadrilaterals = true;
        // The shorter diagonal makes the better triangles, but a dart has only one that lies inside it.
        boolean first = isInner(at, 0)
                && (!isInner(at, 1)
                        || edge(at[0], at[2]).length()
                                <= (1 + 1e-6) * edge(at[1], at[3]).length());
        int from = first ? 0 : 1;
        triangle(name, at[from], at[from + 1], at[from + 2]);
        triangle(name, at[from], at[from + 2], at[(from + 3) % 4]);
    }

    private boolean isInner(int[] quadrilateral, int from) {
        Vector3 diagonal = edge(quadrilateral[from], quadrilateral[from + 2]);
        Vector3 left = diagonal.cross(edge(quadrilateral[from], quadrilateral[from + 1]));
        Vector3 right = diagonal.cross(edge(quadrilateral[from], quadrilateral[(from + 3) % 4]));
        return left.dot(right) < 0;
    }

    private void triangle(String name, int a, int b, int c) {
        double size = Math.max(edge(a, b).length(), edge(a, c).length());
        if (!(edge(a, b).cross(edge(a, c)).length() > 1e-12 * size * size)) {
            throw fault.apply("Element " + name + " has zero area.");
        }
        corners.add(a).add(b).add(c);
    }

    private Vector3 point(int node) {
        return new Vector3(points[3 * node], points[3 * node + 1], points[3 * node + 2]);
    }

    private Vector3 edge(int from, int to) {
        return point(to).minus(point(from));
    }

    MeshFile finish(Function<String, InputException> faultOfFile) {
        int[] kept = withoutRepeats(corners.build().toArray());
        if (kept.length == 0) {
            throw faultOfFile.apply(
                    "The mesh has no triangles. In Gmsh, mesh the surface in 2D and put it in a physical group.");
        }
        sizeCheck.accept(kept.length / 3);
        BitSet isUsed = new BitSet();
        IntStream.of(kept).forEach(isUsed::set);
        int[] used = IntStream.of(byTag).filter(isUsed::get).toArray();
        int[] renumbered = new int[nodes];
        IntStream.range(0, used.length).forEach(k -> renumbered[used[k]] = k);
        Arrays.setAll(kept, k -> renumbered[kept[k]]);
        Plane plane = Plane.of(k -> point(used[k]), used.length, kept)
                .orElseThrow(
                        () -> faultOfFile.apply(
                                "The mesh is a curved surface, or the skin of a volume. Its triangles have to lie in one plane."));
        Triangulation mesh = new Triangulation(
                IntStream.of(used)
                        .mapToDouble(node -> plane.x().dot(point(node)))
                        .toArray(),
                IntStream.of(used)
                        .mapToDouble(node -> plane.y().dot(point(node)))
                        .toArray(),
                kept);
        List<String> notes = new ArrayList<>();
        plane.note().ifPresent(notes::add);
        if (higherOrder) {
            notes.add("The mesh has elements of higher order. Only their corners are used.");
        }
        if (quadrilaterals) {
            notes.add("Each of the mesh's quadrilaterals is cut in two triangles.");
        }
        notes.addAll(MeshNotes.of(mesh, vertex -> tags[used[vertex]]));
        return new MeshFile(mesh, List.copyOf(notes));
    }

    /** Format 2.2 repeats a triangle for each physical group that it is in. */
    private int[] withoutRepeats(int[] all) {
        int[] latest = new int[nodes];
        int[] earlier = new int[all.length / 3];
        Arrays.fill(latest, -1);
        int kept = 0;
        for (int t = 0; t < earlier.length; t++) {
            int[] sorted = sortedCorners(all, t);
            int twin = latest[sorted[0]];
            while (twin >= 0 && !Arrays.equals(sorted, sortedCorners(all, twin))) {
                twin = earlier[twin];
            }
            if (twin < 0) {
                System.arraycopy(all, 3 * t, all, 3 * kept, 3);
                earlier[kept] = latest[sorted[0]];
                latest[sorted[0]] = kept++;
            }
        }
        return Arrays.copyOf(all, 3 * kept);
    }

    private static int[] sortedCorners(int[] all, int triangle) {
        int[] sorted = Arrays.copyOfRange(all, 3 * triangle, 3 * triangle + 3);
        Arrays.sort(sorted);
        return sorted;
    }
}
