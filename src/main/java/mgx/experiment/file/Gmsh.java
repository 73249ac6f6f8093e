package mgx.experiment.file;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import mgx.numerics.InputException;
import mgx.numerics.Spelling;

/** Reads the surface elements of a Gmsh file in the formats 2.2 and 4.1. Points, lines and unused nodes are dropped. */
public final class Gmsh {
    private final LineReader in;
    private final MeshBuilder mesh;

    private Gmsh(LineReader in, LongConsumer sizeCheck) {
        this.in = in;
        this.mesh = new MeshBuilder(in::fault, sizeCheck);
    }

    /** The size check hears the number of triangles before anything is built from them, and may refuse the mesh. */
    public static MeshFile read(Path file, LongConsumer sizeCheck) {
        Unpacked content = Unpacked.read(file, "msh");
        return BinaryGmsh.read(content, sizeCheck)
                .orElseGet(() -> LineReader.read(content, in -> new Gmsh(in, sizeCheck).parse()));
    }

    /** Whether the nodes and elements come in blocks, as they do from version 4. */
    static boolean hasBlocks(double version, Function<String, InputException> fault) {
        if (version != 4.1 && (int) version != 2) {
            throw fault.apply("The mesh has format " + version + ". Save it as format 2.2 or 4.1.");
        }
        return version == 4.1;
    }

    private MeshFile parse() {
        if (in.next()
                .filter(words -> words.get(0).equalsIgnoreCase("$MeshFormat"))
                .isEmpty()) {
            throw in.fault("A Gmsh file begins with $MeshFormat.");
        }
        List<String> format = line();
        boolean blocks = hasBlocks(in.real(format, 0, "the version"), in::fault);
        if (in.whole(format, 1, "the file type") != 0) {
            throw in.fault("The mesh says that it is binary, but its header is damaged. Save it again.");
        }
        for (Optional<List<String>> words = in.next(); words.isPresent(); words = in.next()) {
            switch (Spelling.fold(words.get().get(0))) {
                case "$nodes", "$parametricnodes" -> section(blocks ? this::nodeBlock : this::node);
                case "$elements" -> section(blocks ? this::elementBlock : this::element);
                default -> {}
            }
        }
        return mesh.finish(in::faultOfFile);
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
        LongStream.Builder tags = LongStream.builder();
        for (long left = in.whole(line(), 3, "the number of nodes"); left > 0; left--) {
            tags.add(in.whole(line(), 0, "the node number"));
        }
        tags.build().forEach(tag -> addNode(tag, line(), 0));
    }

    private void addNode(long tag, List<String> words, int first) {
        mesh.node(tag, in.real(words, first, "x"), in.real(words, first + 1, "y"), in.real(words, first + 2, "z"));
    }

    private void element() {
        List<String> words = line();
        addElement(
                GmshElement.of(in.whole(words, 1, "the element type"), in::fault),
                words,
                3 + (int) Math.max(0, Math.min(words.size(), in.whole(words, 2, "the number of tags"))));
    }

    private void elementBlock() {
        List<String> header = line();
        GmshElement type = GmshElement.of(in.whole(header, 2, "the element type"), in::fault);
        for (long left = in.whole(header, 3, "the number of elements"); left > 0; left--) {
            addElement(type, line(), 1);
        }
    }

    private void addElement(GmshElement type, List<String> words, int first) {
        if (type.dimension() == 2) {
            long[] corners = new long[type.corners()];
            Arrays.setAll(corners, k -> in.whole(words, first + k, "a corner"));
            mesh.element(words.get(0), type, corners);
        }
    }

    private List<String> line() {
        return in.next()
                .filter(words -> !words.get(0).startsWith("$"))
                .orElseThrow(() -> in.fault("The file is truncated: a section ends before its count says."));
    }
}
