package mgx.experiment.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import mgx.numerics.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VectorFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.5\n-2\n0.003\n4\n",
                "u\n1.5\n-2\n3e-3\n4",
                "1.5, -2, 0.003, 4",
                "1,5\n−2\n0,003\n4",
                "[ 1.5   -2.\n  0.003  4.   ]",
                "array([ 1.5e+00, -2.0e+00,\n 3.0e-03,  4.0e+00], shape=(4,), dtype=float32)",
                "[np.float64(1.5), np.float64(-2.0), np.float64(0.003), np.float64(4.0)]",
                ">> u\n\nu =\n\n   1.0e-03 *\n\n  Columns 1 through 3\n\n 1500 -2000 3\n\n  Column 4\n\n 4000\n",
                "# Created by Octave\n# name: u\n# type: matrix\n# rows: 4\n# columns: 1\n 1.5\n -2\n 0.003\n 4\n\n",
                "julia> u\n4-element Vector{Float64}:\n  1.5\n -2.0\n  0.003\n  4.0",
                "Float32[1.5, -2.0, 3.0f-3, 4.0]",
                "u = [1.5;-2;0.003;4];"
            })
    void aVectorInEachDress(String text) {
        NumberArray array = VectorFile.parse("u", text);
        assertThat(array.values()).containsExactly(1.5, -2, 0.003, 4);
        assertThat(array.isTable()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 2 3\n4 5 6.5\n",
                "1,2,3\r\n4,5,6.5\r\n",
                "1;2;3\n4;5;6,5",
                "[[1.  2.\n  3. ]\n [4.  5.\n  6.5]]",
                "[1 2 3;4 5 6.5]",
                "u =\n\n Columns 1 and 2:\n\n 1 2\n 4 5\n\n Column 3:\n\n 3\n 6.5\n",
                "2×3 Matrix{Float64}:\n 1.0  2.0  3.0\n 4.0  5.0  6.5"
            })
    void aTableInEachDress(String text) {
        NumberArray array = VectorFile.parse("u", text);
        assertThat(array.values()).containsExactly(1, 2, 3, 4, 5, 6.5);
        assertThat(array.size()).isEqualTo("2×3 values");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[1. 2. ... 3.]|u:1: The array was displayed with dots",
                "1 ⏎ nan|u:2: \"nan\" is not a finite number",
                "1 ⏎ 1e999|u:2: \"1e999\" is not a finite number",
                "1 ⏎ 2 ⏎ three|u:3: \"three\" is not a number",
                "words|u: It holds no numbers"
            })
    void aFaultHasItsPlace(String text, String message) {
        assertThatThrownBy(() -> VectorFile.parse("u", text.replace('⏎', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(message);
    }

    private Path npy(String header, ByteOrder order, int missing) throws IOException {
        ByteBuffer data = ByteBuffer.allocate(10 + header.length() + 48).order(ByteOrder.LITTLE_ENDIAN);
        data.put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1)).putShort((short) header.length());
        data.put(header.getBytes(StandardCharsets.ISO_8859_1)).order(order);
        IntStream.rangeClosed(1, 6).forEach(data::putDouble);
        return Files.write(folder.resolve("u.npy"), Arrays.copyOf(data.array(), data.capacity() - missing));
    }

    @Test
    void numPysOwnFormat() throws IOException {
        String rows = "{'descr': '<f8', 'fortran_order': False, 'shape': (2, 3), }";
        assertThat(VectorFile.read(npy(rows, ByteOrder.LITTLE_ENDIAN, 0)).values())
                .containsExactly(1, 2, 3, 4, 5, 6);
        String columns = rows.replace("False", "True").replace('<', '>');
        assertThat(VectorFile.read(npy(columns, ByteOrder.BIG_ENDIAN, 0)).values())
                .containsExactly(1, 3, 5, 2, 4, 6);
        assertThatThrownBy(() -> VectorFile.read(npy(rows, ByteOrder.LITTLE_ENDIAN, 1)))
                .hasMessageContaining("truncated");
        assertThatThrownBy(() -> VectorFile.read(npy(rows.replace("<f8", "|O"), ByteOrder.LITTLE_ENDIAN, 0)))
                .hasMessageContaining("not an array of real numbers");
        String huge = rows.replace("2, 3", "999999999, 999999999");
        assertThatThrownBy(() -> VectorFile.read(npy(huge, ByteOrder.LITTLE_ENDIAN, 0)))
                .hasMessageContaining("truncated");
    }
}
