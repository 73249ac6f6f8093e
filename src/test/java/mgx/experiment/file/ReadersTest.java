package mgx.experiment.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import mgx.experiment.Keys;
import mgx.numerics.InputException;
import mgx.numerics.grid.Triangulation;
import mgx.numerics.operator.SparseMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

public class ReadersTest {
    public static final String MATRIX =
            "%%MatrixMarket matrix coordinate real symmetric\n% a comment\n3 3 5\n1 1 2\n2 1 -1\n2 2 2\n3 2 -1\n3 3 2\n";
    /** Four triangles around one inner node, one of them clockwise, with a gap in the numbers, a stray node and a line. */
    public static final String MESH_2 = """
            $MeshFormat
            2.2 0 8
            $EndMeshFormat
            $Nodes
            6
            1 0 0 0
            2 1 0 0
            3 1 1 0
            4 0 1 0
            9 0.5 0.5 0
            12 7 7 0
            $EndNodes
            $Elements
            5
            1 1 2 0 1 1 2
            2 2 2 0 1 1 2 9
            3 2 2 0 1 2 3 9
            4 2 2 0 1 9 4 3
            5 2 2 0 1 4 1 9
            $EndElements
            """;

    public static final String MESH_4 = """
            $MeshFormat
            4.1 0 8
            $EndMeshFormat
            $Nodes
            1 5 1 9
            2 1 0 5
            1
            2
            3
            4
            9
            0 0 0
            1 0 0
            1 1 0
            0 1 0
            0.5 0.5 0
            $EndNodes
            $Elements
            2 5 1 5
            1 1 1 1
            1 1 2
            2 1 2 4
            2 1 2 9
            3 2 3 9
            4 9 4 3
            5 4 1 9
            $EndElements
            """;

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("f"), text.replace('~', '\n'));
    }

    private static MeshFile mesh(Path file) {
        return Gmsh.read(file, triangles -> {});
    }

    private List<Double> residuals(String text) throws IOException {
        return ResidualFile.read(file(text)).get(0).residuals();
    }

    @Test
    void readsMatricesAndWritesThemBack() throws IOException {
        SparseMatrix matrix =
                MatrixMarket.read(file(MATRIX.replace("real", "integer").toUpperCase(Locale.ROOT)));
        assertThat(matrix.dense().data).containsExactly(2, -1, 0, -1, 2, -1, 0, -1, 2);
        MatrixMarket.write(matrix, "two\nlines", folder.resolve("out.mtx"));
        assertThat(MatrixMarket.read(folder.resolve("out.mtx")).dense().data).isEqualTo(matrix.dense().data);
    }

    @ParameterizedTest
    @CsvSource({
        "real,complex,complex",
        "3 3 5,3 4 5,square",
        "3 3 5,3 3 6,truncated",
        "2 2 2,2 2 0,diagonal",
        "3 2 -1,4 2 -1,outside",
        "3 2 -1,3 2 x,not a finite number"
    })
    void refusesABadMatrix(String good, String bad, String cause) throws IOException {
        Path file = file(MATRIX.replace(good, bad));
        assertThatThrownBy(() -> MatrixMarket.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {MESH_2, MESH_4})
    void readsBothGmshVersions(String text) throws IOException {
        Triangulation mesh = mesh(file(text)).triangulation();
        assertThat(mesh.vertices()).isEqualTo(5);
        assertThat(IntStream.range(0, mesh.triangles()).mapToDouble(mesh::area).toArray())
                .containsExactly(0.25, 0.25, 0.25, 0.25);
    }

    @ParameterizedTest
    @CsvSource({
        "2.2 0 8,2.2 1 8,header is damaged",
        "9 0.5 0.5 0,9 0.5 0 0,area",
        "4 1 9,4 1 8,node 8",
        "2 2 0 1,15 2 0 1,no triangles"
    })
    void refusesABadMesh(String good, String bad, String cause) throws IOException {
        Path file = file(MESH_2.replace(good, bad));
        assertThatThrownBy(() -> mesh(file)).isInstanceOf(InputException.class).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2.5~0.5~0.125",
                "2,5~0,5~0,125",
                "2.5,0.5,0.125",
                "[2.5 0.5 0.125]",
                "   2.5000000e+00~   5.0000000e-01~   1.2500000e-01~",
                "# residual~2.5~0.5~~0.125~nan",
                "k,residual,error~0,2.5,9~1,0.5,9~2,0.125,9",
                "sep=;~Iteration;Residuum~0;2,5~1;0,5~2;0,125~;",
                "0\t2.5~1\t0.5~2\t0.125",
                "0,2.5~1,0.5~2,0.125",
                "\"n\",\"res\"~\"1\",\"2,5\"~\"2\",\"0,5\"~\"3\",\"0,125\"",
                "0.0e+00 2.5e+00~1.0e+00 5.0e-01~2.0e+00 1.25e-01",
                ",0~0,2.5~1,0.5~2,0.125"
            })
    void readsResidualsAsProgramsSaveThem(String text) throws IOException {
        assertThat(residuals(text)).containsExactly(2.5, 0.5, 0.125);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0,5~1,25~2,1|decimal comma",
                "1~oops|f:2",
                "1~-3|logarithms",
                "1 2 3~4 5 6|which of the 3",
                "1|from 2",
                "words|no numbers"
            })
    void refusesUnclearResiduals(String text, String cause) throws IOException {
        Path file = file(text);
        assertThatThrownBy(() -> ResidualFile.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "iteration,residual~n/a,8~1,2",
                "iteration,residual~,8~1,2",
                "k,residual~#REF!,8~1,2",
                "０,８~１,２.0~",
                "Run 3 of my code~k residual~? 8~1 2",
                ",0~0,8.0~1,2.0"
            })
    void neverTakesTheFirstResidualForAHeading(String text) throws IOException {
        assertThat(residuals(text)).containsExactly(8.0, 2.0);
    }

    @Test
    void oneStrayByteLeavesTheOtherAccents() throws IOException {
        Path file = Files.write(folder.resolve("f"), new byte[] {(byte) 0xC3, (byte) 0xBC, ' ', (byte) 0xE9});
        assertThat(TextFiles.read(file, 100)).isEqualTo("ü é");
        assertThat(ExperimentFile.parse("title\u00A0=\u00A0'a'", "pasted").get(Keys.TITLE))
                .isEqualTo("a");
    }
}
