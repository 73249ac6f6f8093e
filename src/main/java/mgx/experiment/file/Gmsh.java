package mgx.experiment.file;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import mgx.numerics.Spelling;
import mgx.numerics.grid.Triangulation;

/** Reads the triangles of a Gmsh file in the ASCII formats 2.2 and 4.1. Points, lines and unused nodes are dropped. */
public final class Gmsh {
    private static final int TRIANGLE = 2;
    /** Points, and lines of any order. */
    private static final Set<Long> IGNORED = Set.of(15L, 1L, 8L, 26L, 27L, 28L);

    private record Node(double x, double y, double z) {}

    private final LineReader in;
    private final Map<Long, Node> nodes = new HashMap<>();
    /** Keyed by their sorted corners, because format 2.2 repeats a triangle for each physical group that it is in. */
    private final Map<List<Long>, long[]> triangles = new LinkedHashMap<>();

    private Gmsh(LineReader in) {
        this.in = in;
    }

    public static Triangulation read(Path file) {
        return LineReader.read(file, in -> new Gmsh(in).parse());
    }

    private Triangulation parse() {
        if (in.next()
                .filter(words -> words.get(0).equalsIgnoreCase("$MeshFormat"))
                .isEmpty()) {
            throw in.fault("A Gmsh file begins with $MeshFormat.");
        }
        List<String> format = line();
        double version = in.real(format, 0, "the version");
        if (in.whole(format, 1, "the file type") != 0) {
            throw in.fault("The mesh is in Gmsh's binary encoding. Save it as ASCII.");
        }
        boolean blocks = version == 4.1;
        if (!blocks && (int) version != 2) {
            throw in.fault("The mesh has format " + version + ". Save it as format 2.2 or 4.1.");
        }
        for (Optional<List<String>> words = in.next(); words.isPresent(); words = in.next()) {
            switch (Spelling.fold(words.get().get(0))) {
                case "$nodes", "$parametricnodes" -> section(blocks ? this::nodeBlock : this::node);
                case "$elements" -> section(blocks ? this::elementBlock : this::element);
                default -> {}
            }
        }
        return triangulation();
    }

    private void section(Runnable item) {
        for (long left = in.whole(line(), 0, "the count"); left > 0; left--) {
            item.run();
        }
        if (in.next()
                .filter(words -> Spelling.fold(words.get(0)).startsWith("$end"))
                .isEmpty()) {
            throw in.fault("The section does not end where its count says.");
        }
    }

    private void node() {
        List<String> words = line();
        addNode(in.whole(words, 0, "the node number"), words, 1);
    }

    private void nodeBlock() {
        List<Long> tags = new ArrayList<>();
        for (long left = in.whole(line(), 3, "the number of nodes"); left > 0; left--) {
            tags.add(in.whole(line(), 0, "the node number"));
        }
        tags.forEach(tag -> addNode(tag, line(), 0));
    }

    private void addNode(long tag, List<String> words, int first) {
        if (nodes.put(
                        tag,
                        new Node(
                                in.real(words, first, "x"),
                                in.real(words, first + 1, "y"),
                                in.real(words, first + 2, "z")))
                != null) {
            throw in.fault("Node " + tag + " is defined twice.");
        }
    }

    private void element() {
        List<String> words = line();
        addElement(
                in.whole(words, 1, "the element type"),
                words,
                3 + (int) Math.max(0, Math.min(words.size(), in.whole(words, 2, "the number of tags"))));
    }

    private void elementBlock() {
        List<String> header = line();
        long type = in.whole(header, 2, "the element type");
        for (long left = in.whole(header, 3, "the number of elements"); left > 0; left--) {
            addElement(type, line(), 1);
        }
    }

    private void addElement(long type, List<String> words, int first) {
        if (IGNORED.contains(type)) {
            return;
        }
        if (type != TRIANGLE) {
            String kind = type == 3
                    ? "a quadrangle"
                    : type == 4 ? "a tetrahedron" : type == 9 ? "a second-order triangle" : "of type " + type;
            throw in.fault(
                    "Element " + words.get(0) + " is " + kind + ". The mesh must consist of three-node triangles.");
        }
        long[] tags = IntStream.range(first, first + 3)
                .mapToLong(k -> in.whole(words, k, "a corner"))
                .toArray();
        List<Node> corners = LongStream.of(tags)
                .mapToObj(tag -> Optional.ofNullable(nodes.get(tag))
                        .orElseThrow(() -> in.fault("Triangle " + words.get(0) + " uses node " + tag
                                + ", which is missing from the file.")))
                .toList();
        checkShape(words.get(0), corners.get(0), corners.get(1), corners.get(2));
        triangles.putIfAbsent(LongStream.of(tags).sorted().boxed().toList(), tags);
    }

    private void checkShape(String name, Node a, Node b, Node c) {
        double size = Math.max(Math.hypot(b.x - a.x, b.y - a.y), Math.hypot(c.x - a.x, c.y - a.y));
        if (Math.abs(b.z - a.z) + Math.abs(c.z - a.z) > 1e-9 * size) {
            throw in.fault("Triangle " + name + " does not lie in a plane of constant z.");
        }
        if (!(Math.abs((b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y)) > 1e-12 * size * size)) {
            throw in.fault("Triangle " + name + " has zero area.");
        }
    }

    private Triangulation triangulation() {
        if (triangles.isEmpty()) {
            throw in.faultOfFile(
                    "The mesh has no triangles. In Gmsh, mesh the surface in 2D and put it in a physical group.");
        }
        long[] tags = triangles.values().stream().flatMapToLong(LongStream::of).toArray();
        long[] used = LongStream.of(tags).sorted().distinct().toArray();
        List<Node> kept = LongStream.of(used)
                .mapToObj(tag -> requireNonNull(nodes.get(tag)))
                .toList();
        return new Triangulation(
                kept.stream().mapToDouble(Node::x).toArray(),
                kept.stream().mapToDouble(Node::y).toArray(),
                LongStream.of(tags)
                        .mapToInt(tag -> Arrays.binarySearch(used, tag))
                        .toArray());
    }

    private List<String> line() {
        return in.next()
                .filter(words -> !words.get(0).startsWith("$"))
                .orElseThrow(() -> in.fault("The file is truncated: a section ends before its count says."));
    }
}
