package mgx.numerics.operator;

import java.util.Arrays;
import java.util.stream.IntStream;
import mgx.numerics.Cancellation;
import mgx.numerics.grid.Parallel;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;

/** An immutable matrix stored by rows. EJML stores by columns, so what it holds for us is the transpose. */
public final class SparseMatrix {
    /** Gives the entries of a row, each column at most once. */
    @FunctionalInterface
    public interface RowSource {
        void emit(int row, EntryVisitor entries);
    }

    private final DMatrixSparseCSC transposed;

    private SparseMatrix(DMatrixSparseCSC transposed) {
        this.transposed = transposed;
    }

    public static SparseMatrix ofRows(int rows, int columns, RowSource source) {
        DMatrixSparseCSC storage = new DMatrixSparseCSC(columns, rows, rows + 8);
        EntryVisitor append = (column, value) -> {
            if (storage.nz_length == storage.nz_rows.length) {
                resize(storage, storage.nz_length + storage.nz_length / 2);
            }
            storage.nz_rows[storage.nz_length] = column;
            storage.nz_values[storage.nz_length++] = value;
        };
        for (int row = 0; row < rows; row++) {
            source.emit(row, append);
            storage.col_idx[row + 1] = storage.nz_length;
        }
        resize(storage, storage.nz_length);
        storage.indicesSorted = false;
        Cancellation.check();
        return new SparseMatrix(storage);
    }

    private static void resize(DMatrixSparseCSC storage, int capacity) {
        storage.nz_rows = Arrays.copyOf(storage.nz_rows, capacity);
        storage.nz_values = Arrays.copyOf(storage.nz_values, capacity);
    }

    public int rows() {
        return transposed.numCols;
    }

    public int columns() {
        return transposed.numRows;
    }

    public int entries() {
        return transposed.nz_length;
    }

    /** The position of a row's first entry; the row ends where the next one starts. */
    public int start(int row) {
        return transposed.col_idx[row];
    }

    public int length(int row) {
        return start(row + 1) - start(row);
    }

    public int column(int position) {
        return transposed.nz_rows[position];
    }

    public double value(int position) {
        return transposed.nz_values[position];
    }

    public double get(int row, int column) {
        return transposed.unsafe_get(/* row= */ column, /* col= */ row);
    }

    public void forEachEntry(int row, EntryVisitor visitor) {
        for (int p = start(row); p < start(row + 1); p++) {
            visitor.visit(column(p), value(p));
        }
    }

    public double rowTimes(int row, double[] v) {
        int[] columns = transposed.nz_rows;
        double[] values = transposed.nz_values;
        double sum = 0;
        for (int p = start(row), end = start(row + 1); p < end; p++) {
            sum += values[p] * v[columns[p]];
        }
        return sum;
    }

    /** product = this · v. */
    public void apply(double[] v, double[] product) {
        Parallel.forRange(rows(), rows(), (first, end) -> {
            for (int row = first; row < end; row++) {
                product[row] = rowTimes(row, v);
            }
        });
    }

    public SparseMatrix times(SparseMatrix right) {
        Cancellation.check();
        DMatrixSparseCSC product = CommonOps_DSCC.mult(right.transposed, transposed, null);
        resize(product, product.nz_length);
        return new SparseMatrix(product);
    }

    public SparseMatrix transpose() {
        return new SparseMatrix(byColumns());
    }

    /** The given rows and columns, renumbered in the order given. */
    public SparseMatrix select(int[] rows, int[] columns) {
        int[] renumbered = new int[columns()];
        Arrays.fill(renumbered, -1);
        for (int k = 0; k < columns.length; k++) {
            renumbered[columns[k]] = k;
        }
        return ofRows(
                rows.length,
                columns.length,
                (row, entries) -> forEachEntry(rows[row], (column, value) -> {
                    if (renumbered[column] >= 0) {
                        entries.visit(renumbered[column], value);
                    }
                }));
    }

    /** Drops the entries that are round-off beside the rest of their row, so that a stencil shows its true shape. */
    public SparseMatrix pruned() {
        return ofRows(rows(), columns(), (row, entries) -> {
            double negligible = 1e-16 * rowSum(row);
            forEachEntry(row, (column, value) -> {
                if (Math.abs(value) > negligible || column == row) {
                    entries.visit(column, value);
                }
            });
        });
    }

    /** The sum of a row's magnitudes. */
    public double rowSum(int row) {
        double sum = 0;
        for (int p = start(row); p < start(row + 1); p++) {
            sum += Math.abs(value(p));
        }
        return sum;
    }

    public double largestRowSum() {
        return IntStream.range(0, rows()).mapToDouble(this::rowSum).max().orElse(0);
    }

    public boolean isSymmetric() {
        for (int row = 0; row < rows(); row++) {
            double tolerance = 1e-12 * rowSum(row);
            for (int p = start(row); p < start(row + 1); p++) {
                if (Math.abs(value(p) - transposed.unsafe_get(row, column(p))) > tolerance) {
                    return false;
                }
            }
        }
        return true;
    }

    public DMatrixRMaj dense() {
        DMatrixRMaj dense = new DMatrixRMaj(rows(), columns());
        for (int row = 0; row < rows(); row++) {
            for (int p = start(row); p < start(row + 1); p++) {
                dense.set(row, column(p), value(p));
            }
        }
        return dense;
    }

    DMatrixSparseCSC byColumns() {
        return CommonOps_DSCC.transpose(transposed, null, null);
    }
}
