package mgx.experiment.file;

import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.Spelling;
import mgx.numerics.operator.Assembler;
import mgx.numerics.operator.SparseMatrix;

/** The Matrix Market exchange format. */
public final class MatrixMarket {
    private static final int MAX_ROWS = 20_000_000;

    private final LineReader in;
    private final IntStream.Builder rows = IntStream.builder();
    private final IntStream.Builder columns = IntStream.builder();
    private final DoubleStream.Builder values = DoubleStream.builder();
    private boolean symmetric;
    private boolean dense;
    private int size;

    /** Hears how large a matrix is before its entries are read, and may refuse it. */
    @FunctionalInterface
    public interface SizeCheck {
        void accept(long rows, long entries);
    }

    private MatrixMarket(LineReader in) {
        this.in = in;
    }

    public static SparseMatrix read(Path file) {
        return read(file, (rows, entries) -> {});
    }

    /** Reads a square real matrix with no zero on its diagonal. Repeated entries are added up. */
    public static SparseMatrix read(Path file, SizeCheck check) {
        Unpacked content = Unpacked.read(file, "mtx");
        return LineReader.read(content, in -> new MatrixMarket(in).parse(check, content.bytes().length));
    }

    public static void write(SparseMatrix matrix, String comment, Path file) {
        SafeFile.write(file, stream -> {
            Writer out = new OutputStreamWriter(stream, StandardCharsets.UTF_8);
            out.write("%%MatrixMarket matrix coordinate real general\n% " + comment.replaceAll("\\R", " ") + "\n");
            out.write(matrix.rows() + " " + matrix.columns() + " " + matrix.entries() + "\n");
            for (int row = 0; row < matrix.rows(); row++) {
                for (int p = matrix.start(row); p < matrix.start(row + 1); p++) {
                    out.write((row + 1) + " " + (matrix.column(p) + 1) + " " + Numbers.exact(matrix.value(p)) + "\n");
                }
            }
            out.flush();
        });
    }

    private SparseMatrix parse(SizeCheck check, int bytes) {
        header();
        List<String> sizes =
                data().orElseThrow(() -> in.fault("The file is truncated: it ends before the size of the matrix."));
        long height = in.whole(sizes, 0, "the number of rows");
        long width = in.whole(sizes, 1, "the number of columns");
        if (height != width) {
            throw in.fault("The matrix is " + height + "×" + width + ", not square.");
        }
        if (height < 1 || height > MAX_ROWS) {
            throw in.fault("The matrix has " + height + " rows. It needs from 1 to " + Numbers.count(MAX_ROWS) + ".");
        }
        size = (int) height;
        long promised = !dense
                ? in.whole(sizes, 2, "the number of entries")
                : symmetric ? height * (height + 1) / 2 : height * height;
        // A file too short for its promise is truncated, and is told so below.
        if (Math.max(promised, height) <= bytes / 2) {
            check.accept(height, symmetric ? 2 * promised - height : promised);
        }
        entries(promised);
        if (data().isPresent()) {
            throw in.fault("The file has more than the " + promised + " entries that it announces.");
        }
        return assemble();
    }

    private void header() {
        List<String> header =
                in.next().orElse(List.of()).stream().map(Spelling::fold).toList();
        if (header.size() < 5
                || !header.get(0).matches("%+matrixmarket")
                || !header.get(1).equals("matrix")) {
            throw in.fault(
                    "A Matrix Market file begins with a line such as \"%%MatrixMarket matrix coordinate real general\".");
        }
        if (!Set.of("coordinate", "array").contains(header.get(2))) {
            throw in.fault("The layout " + Spelling.quote(header.get(2)) + " is neither coordinate nor array.");
        }
        if (!Set.of("real", "double", "integer").contains(header.get(3))) {
            throw in.fault(
                    "The matrix is " + Spelling.quote(header.get(3)) + ", but real or integer values are needed.");
        }
        if (!Set.of("general", "symmetric").contains(header.get(4))) {
            throw in.fault("The storage is " + Spelling.quote(header.get(4))
                    + ", but general or symmetric storage is needed.");
        }
        dense = header.get(2).equals("array");
        symmetric = header.get(4).equals("symmetric");
    }

    private void entries(long promised) {
        long row = 0;
        long column = 1;
        int side = 0;
        for (long k = 0; k < promised; k++) {
            List<String> words = data().orElse(null);
            if (words == null) {
                throw in.fault("The file is truncated: it announces " + promised + " entries and has " + k + ".");
            }
            if (!dense) {
                row = in.whole(words, 0, "the row");
                column = in.whole(words, 1, "the column");
            } else if (++row > size) {
                column++;
                row = symmetric ? column : 1;
            }
            if (Math.min(row, column) < 1 || Math.max(row, column) > size) {
                throw in.fault("The entry (" + row + ", " + column
                        + ") lies outside the matrix, whose indices run from 1 to " + size + ".");
            }
            if (words.size() > (dense ? 1 : 3)) {
                throw in.fault("The line has more numbers than a real entry needs.");
            }
            double value = in.real(words, dense ? 0 : 2, "the value");
            add((int) row - 1, (int) column - 1, value);
            if (symmetric && row != column) {
                if (side == Long.signum(column - row)) {
                    throw in.fault("Symmetric storage lists one triangle, but this file has entries in both.");
                }
                side = Long.signum(row - column);
                add((int) column - 1, (int) row - 1, value);
            }
        }
    }

    private void add(int row, int column, double value) {
        rows.add(row);
        columns.add(column);
        values.add(value);
    }

    private SparseMatrix assemble() {
        int[] i = rows.build().toArray();
        int[] j = columns.build().toArray();
        double[] a = values.build().toArray();
        BitSet diagonal = new BitSet();
        IntStream.range(0, i.length).filter(k -> i[k] == j[k]).forEach(k -> diagonal.set(i[k]));
        // Checked before anything of the announced size is allocated.
        if (diagonal.nextClearBit(0) < size) {
            throw zeroDiagonal(diagonal.nextClearBit(0));
        }
        int[] lengths = new int[size];
        IntStream.of(i).forEach(row -> lengths[row]++);
        Assembler assembler = new Assembler(size, row -> lengths[row]);
        for (int k = 0; k < i.length; k++) {
            assembler.add(i[k], j[k], a[k]);
        }
        SparseMatrix matrix = assembler.matrix();
        for (int row = 0; row < size; row++) {
            if (matrix.get(row, row) == 0) {
                throw zeroDiagonal(row);
            }
        }
        return matrix;
    }

    private InputException zeroDiagonal(int row) {
        return in.faultOfFile("The diagonal entry of row " + (row + 1) + " is zero, and smoothers divide by it.");
    }

    private Optional<List<String>> data() {
        Optional<List<String>> words = in.next();
        while (words.isPresent() && words.get().get(0).startsWith("%")) {
            words = in.next();
        }
        return words;
    }
}
