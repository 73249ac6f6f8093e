package mgx.experiment.file;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import mgx.numerics.Cancellation;
import mgx.numerics.InputException;

/** Gmsh's binary encoding, in either byte order. */
final class BinaryGmsh {
    /** The version, the file type 1, the bytes of a count, and the number 1 to show the byte order. */
    private static final Pattern HEADER =
            Pattern.compile("\\$MeshFormat\r?\n(\\d\\.?\\d?) 1 ([48])\r?\n(\\x01\\x00{3}|\\x00{3}\\x01)");

    private final String source;
    private final ByteBuffer in;
    private final boolean wideCounts;
    private final MeshBuilder mesh;

    private BinaryGmsh(Unpacked file, Matcher header, LongConsumer sizeCheck) {
        source = file.name();
        in = ByteBuffer.wrap(file.bytes())
                .order(header.group(3).charAt(0) == 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        wideCounts = header.group(2).equals("8");
        mesh = new MeshBuilder(this::fault, sizeCheck);
    }

    /** It is empty for a file that is not binary. */
    static Optional<MeshFile> read(Unpacked file, LongConsumer sizeCheck) {
        Matcher header = HEADER.matcher(
                new String(file.bytes(), 0, Math.min(40, file.bytes().length), StandardCharsets.ISO_8859_1));
        if (!header.lookingAt()) {
            return Optional.empty();
        }
        BinaryGmsh reader = new BinaryGmsh(file, header, sizeCheck);
        try {
            return Optional.of(reader.parse(Gmsh.hasBlocks(Double.parseDouble(header.group(1)), reader::fault)));
        } catch (BufferUnderflowException cutShort) {
            throw reader.fault("The file is truncated: a section ends before its count says.");
        }
    }

    private MeshFile parse(boolean blocks) {
        enter("$Nodes");
        if (blocks) {
            blocks(this::nodeBlock);
        } else {
            for (long left = textCount(); left > 0; left--) {
                node(in.getInt());
            }
        }
        enter("$Elements");
        if (blocks) {
            blocks(this::elementBlock);
        } else {
            elementGroups();
        }
        return mesh.finish(message -> new InputException(message).at(source));
    }

    /** Passes over the sections in between, which are of no use here. */
    private void enter(String section) {
        String line = textLine();
        while (!line.equals(section)) {
            if (!in.hasRemaining()) {
                throw fault("The file is truncated: it has no section " + section + ".");
            }
            line = textLine();
        }
    }

    private String textLine() {
        int start = in.position();
        int end = start;
        while (end < in.limit() && in.get(end) != '\n') {
            end++;
        }
        in.position(Math.min(in.limit(), end + 1));
        return new String(in.array(), start, Math.min(40, end - start), StandardCharsets.ISO_8859_1).strip();
    }

    private long textCount() {
        String line = textLine();
        if (!line.matches("\\d{1,10}")) {
            throw fault("A section does not begin with its count.");
        }
        return Long.parseLong(line);
    }

    private long count() {
        return wideCounts ? in.getLong() : in.getInt();
    }

    private void blocks(Runnable block) {
        long left = count();
        // The total, and the least and the largest number.
        IntStream.range(0, 3).forEach(unused -> count());
        for (; left > 0; left--) {
            block.run();
        }
    }

    private void nodeBlock() {
        int dimension = in.getInt();
        in.getInt();
        int parameters = in.getInt() == 0 ? 0 : dimension;
        LongStream.Builder tags = LongStream.builder();
        for (long left = count(); left > 0; left--) {
            tags.add(count());
        }
        tags.build().forEach(tag -> {
            node(tag);
            IntStream.range(0, parameters).forEach(unused -> in.getDouble());
        });
    }

    private void node(long tag) {
        Cancellation.check();
        double x = in.getDouble();
        double y = in.getDouble();
        double z = in.getDouble();
        if (!Double.isFinite(x + y + z)) {
            throw fault("Node " + tag + " has a coordinate that is not a finite number.");
        }
        mesh.node(tag, x, y, z);
    }

    private void elementBlock() {
        in.getInt();
        in.getInt();
        GmshElement type = GmshElement.of(in.getInt(), this::fault);
        for (long left = count(); left > 0; left--) {
            element(count(), type, this::count);
        }
    }

    /** Format 2.2 has groups of one type, and tags between an element's number and its nodes. */
    private void elementGroups() {
        long left = textCount();
        while (left > 0) {
            GmshElement type = GmshElement.of(in.getInt(), this::fault);
            int members = in.getInt();
            int tags = in.getInt();
            for (int k = 0; k < members; k++) {
                int number = in.getInt();
                IntStream.range(0, tags).forEach(unused -> in.getInt());
                element(number, type, in::getInt);
                left--;
            }
        }
    }

    private void element(long number, GmshElement type, LongSupplier tag) {
        Cancellation.check();
        long[] nodes = new long[type.nodes()];
        Arrays.setAll(nodes, unused -> tag.getAsLong());
        if (type.dimension() == 2) {
            mesh.element(Long.toString(number), type, Arrays.copyOf(nodes, type.corners()));
        }
    }

    private InputException fault(String message) {
        return new InputException(message).at(source + ", byte " + in.position());
    }
}
