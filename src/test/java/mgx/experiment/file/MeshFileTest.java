package mgx.experiment.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.zip.GZIPOutputStream;
import mgx.experiment.Experiment;
import mgx.experiment.ProblemKeys;
import mgx.experiment.lab.Laboratory;
import mgx.experiment.run.Setup;
import mgx.numerics.InputException;
import mgx.numerics.grid.Triangulation;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeshFileTest {
    /** The unit square's corners, and a second square to its right with nodes of its own. */
    private static final String TWO_SQUARES = "0 0 0;1 0 0;1 1 0;0 1 0;1 0 0;2 0 0;2 1 0;1 1 0";

    @TempDir
    Path folder;

    /** Nodes as "x y z" and elements as "type nodes…", with semicolons between them. */
    private MeshFile read(String nodes, String elements) throws IOException {
        StringBuilder text = new StringBuilder("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n");
        String[] points = nodes.split(";", -1);
        text.append(points.length).append('\n');
        IntStream.range(0, points.length)
                .forEach(k -> text.append(k + 1).append(' ').append(points[k]).append('\n'));
        String[] cells = elements.split(";", -1);
        text.append("$EndNodes\n$Elements\n").append(cells.length).append('\n');
        IntStream.range(0, cells.length)
                .forEach(k -> text.append(k + 1)
                        .append(' ')
                        .append(cells[k].replaceFirst(" ", " 0 "))
                        .append('\n'));
        return Gmsh.read(Files.writeString(folder.resolve("m.msh"), text + "$EndElements\n"), triangles -> {});
    }

    private static double area(Triangulation mesh) {
        return IntStream.range(0, mesh.triangles()).mapToDouble(mesh::area).sum();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0 5 0;2 5 0;0 5 1|2 1 2 3|1|1|constant y",
                "3 0 0;3 2 0;3 0 1|2 1 2 3|1|1|constant x",
                "0 0 0;2 0 0;0 3 4|2 1 2 3|1|5|tilted",
                "0 0 0;2 0 0;0 1 0;1 0 0;1 .5 0;0 .5 0|9 1 2 3 4 5 6|1|1|Only their corners",
                "0 0 0;2 0 0;2 1 0;0 1 0|3 1 2 3 4|2|2|cut in two",
                "0 0 0;1 3 0;0 2 0;-1 3 0|3 1 2 3 4|2|2|cut in two",
                "-1 9 0;0 0 0;1 9 0;0 8 0|3 1 2 3 4|2|8|cut in two",
                TWO_SQUARES + "|2 1 2 3;2 1 3 4;2 5 6 7;2 5 7 8|4|2|2 pairs of coincident nodes (2 and 5, 3 and 8)",
                "0 0 0;2 0 0;0 2 0;.2 .2 0;.7 .2 0;.2 .7 0|2 1 2 3;2 4 5 6|2|2.125|overlap",
                "0 0 0;10 0 0;0 .1 0;3 -2 0;3.1 -2 0;3 8 0|2 1 2 3;2 4 5 6|2|1|overlap",
                "0 0 0;2 0 0;0 2 0;1 1 0|2 1 2 3;2 1 2 4|2|3|overlap",
                "0 0 0;4 0 0;0 1 0;1 0 0;2 0 0;1 -1 0|2 1 2 3;2 4 5 6|2|2.5|touch without sharing"
            })
    void readsWhatGmshCanMakeAndSaysHow(String nodes, String elements, int triangles, double area, String note)
            throws IOException {
        MeshFile file = read(nodes, elements);
        assertThat(file.triangulation().triangles()).isEqualTo(triangles);
        assertThat(area(file.triangulation())).isCloseTo(area, within(1e-12));
        assertThat(file.notes()).singleElement().asString().contains(note);
    }

    @Test
    void aJoinedMeshHasNoNoteAndRepeatedTrianglesCountOnce() throws IOException {
        MeshFile file = read(TWO_SQUARES, "2 1 2 3;2 1 3 4;2 2 6 7;2 2 7 3;2 3 1 2");
        assertThat(file.notes()).isEmpty();
        assertThat(file.triangulation().triangles()).isEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"2 1 2 4;4 1 2 3 4|volume mesh", "2 1 2 3;2 1 2 4|curved surface"})
    void namesAMeshThatIsNotFlat(String elements, String cause) {
        assertThatThrownBy(() -> read("0 0 0;1 0 0;0 1 0;0 0 1", elements))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    /** One triangle of area 3, in the binary encoding. */
    public static byte[] binary(boolean blocks, ByteOrder order) {
        ByteBuffer out = ByteBuffer.allocate(600).order(order);
        Consumer<String> text = words -> out.put(words.getBytes(StandardCharsets.US_ASCII));
        double[][] points = {{0, 0, 0}, {2, 0, 0}, {0, 3, 0}};
        text.accept("$MeshFormat\n" + (blocks ? "4.1" : "2.2") + " 1 8\n");
        out.putInt(1);
        text.accept("\n$EndMeshFormat\n$Nodes\n" + (blocks ? "" : "3\n"));
        if (blocks) {
            out.putLong(1)
                    .putLong(3)
                    .putLong(1)
                    .putLong(3)
                    .putInt(2)
                    .putInt(1)
                    .putInt(0)
                    .putLong(3);
            out.putLong(1).putLong(2).putLong(3);
        }
        for (int k = 0; k < 3; k++) {
            if (!blocks) {
                out.putInt(k + 1);
            }
            DoubleStream.of(points[k]).forEach(out::putDouble);
        }
        text.accept("\n$EndNodes\n$Elements\n" + (blocks ? "" : "1\n"));
        if (blocks) {
            out.putLong(1).putLong(1).putLong(1).putLong(1).putInt(2).putInt(1).putInt(2);
            LongStream.of(1, 1, 1, 2, 3).forEach(out::putLong);
        } else {
            IntStream.of(2, 1, 2, 1, 0, 0, 1, 2, 3).forEach(out::putInt);
        }
        text.accept("\n$EndElements\n");
        return Arrays.copyOf(out.array(), out.position());
    }

    @ParameterizedTest
    @CsvSource({"true,true", "true,false", "false,true", "false,false"})
    void readsBinaryFilesAndSurvivesTheirDamage(boolean blocks, boolean littleEndian) throws IOException {
        byte[] whole = binary(blocks, littleEndian ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        Path file = Files.write(folder.resolve("b.msh"), whole);
        assertThat(area(Gmsh.read(file, triangles -> {}).triangulation())).isEqualTo(3);
        Random random = new Random(1);
        for (int k = 0; k < 400; k++) {
            byte[] damaged = Arrays.copyOf(whole, k % 4 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            damaged[random.nextInt(damaged.length)] = (byte) random.nextInt(256);
            Files.write(file, damaged);
            try {
                assertThat(Gmsh.read(file, triangles -> {}).triangulation().triangles())
                        .isPositive();
            } catch (InputException refusal) {
                assertThat(refusal.describe()).contains("b.msh");
            }
        }
    }

    @Test
    void readsTheMatrixOfACollectionsArchive() throws IOException {
        Path archive = folder.resolve("lap.tar.gz");
        try (TarArchiveOutputStream tar =
                new TarArchiveOutputStream(new GZIPOutputStream(Files.newOutputStream(archive)))) {
            for (String name : List.of("lap/._lap.mtx", "lap/lap_b.mtx", "lap/lap.mtx")) {
                byte[] content =
                        (name.equals("lap/lap.mtx") ? ReadersTest.MATRIX : "other").getBytes(StandardCharsets.UTF_8);
                TarArchiveEntry entry = new TarArchiveEntry(name);
                entry.setSize(content.length);
                tar.putArchiveEntry(entry);
                tar.write(content);
                tar.closeArchiveEntry();
            }
        }
        assertThat(Setup.of(DataFile.posed(archive).orElseThrow()).space().size())
                .isEqualTo(3);
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("lap.mtx.gz")))) {
            out.write(ReadersTest.MATRIX.getBytes(StandardCharsets.UTF_8));
        }
        assertThat(Setup.of(DataFile.posed(folder.resolve("lap.mtx.gz")).orElseThrow())
                        .space()
                        .size())
                .isEqualTo(3);
    }

    @Test
    void aMatrixTooLargeIsRefusedBeforeItsEntriesAreRead() throws IOException {
        Path file = Files.writeString(folder.resolve("a.mtx"), ReadersTest.MATRIX.replace("2 2 2", "2 2 x"));
        assertThatThrownBy(() -> MatrixMarket.read(file, (rows, entries) -> {
                    throw new InputException(rows + " rows and " + entries + " entries");
                }))
                .hasMessage("3 rows and 7 entries");
    }

    @Test
    void aFileThatChangedOnDiskIsReadAgain() throws IOException {
        Path file = Files.writeString(folder.resolve("a.mtx"), ReadersTest.MATRIX);
        Experiment e = Experiment.DEFAULT.with(ProblemKeys.MATRIX, file);
        Setup first = Setup.of(e);
        assertThat(first.changedTo(e).problem()).isSameAs(first.problem());
        Files.writeString(file, ReadersTest.MATRIX.replace("2 2 2", "2 2 20"));
        assertThat(Laboratory.of(e, null).setup().problem().operator().diagonal(1))
                .isEqualTo(20);
        assertThat(Setup.of(e, first, 0).problem().operator().diagonal(1)).isEqualTo(20);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"2,000|-1,5|2", "2,000.5|-1|2000.5", "2.000,5|-1|2000.5", "2.000|-1|2", "1,234,567|-1|1234567"})
    void aMarkThatTheFileExplainsIsRead(String diagonal, String other, double value) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.mtx"),
                ReadersTest.MATRIX.replace("2 2 2", "2 2 " + diagonal).replace("2 1 -1", "2 1 " + other));
        assertThat(MatrixMarket.read(file).get(1, 1)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"2,000|-1", "2,000|-1.5", "2.000|-1,5"})
    void aMarkWithTwoReadingsIsNamed(String diagonal, String other) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.mtx"),
                ReadersTest.MATRIX.replace("2 2 2", "2 2 " + diagonal).replace("2 1 -1", "2 1 " + other));
        assertThatThrownBy(() -> MatrixMarket.read(file))
                .hasMessageContaining("a.mtx:6")
                .hasMessageContaining("may be 2000 with a thousands separator, or 2.");
    }
}
