package mgx.numerics.operator;

import java.util.function.IntUnaryOperator;

/** Adds up the entries of a square matrix in any order. */
public final class Assembler {
    private final int[] starts;
    private final int[] lengths;
    private final int[] columns;
    private final double[] values;

    /** @param capacity the largest number of different columns in each row */
    public Assembler(int size, IntUnaryOperator capacity) {
        starts = new int[size + 1];
        for (int row = 0; row < size; row++) {
            starts[row + 1] = starts[row] + capacity.applyAsInt(row);
        }
        lengths = new int[size];
        columns = new int[starts[size]];
        values = new double[starts[size]];
    }

    /** Adds to an entry. Rows without capacity, those of boundary nodes, take nothing. */
    public void add(int row, int column, double value) {
        if (starts[row] == starts[row + 1]) {
            return;
        }
        int p = starts[row];
        int end = p + lengths[row];
        while (p < end && columns[p] != column) {
            p++;
        }
        if (p == end) {
            columns[p] = column;
            lengths[row]++;
        }
        values[p] += value;
    }

    public SparseMatrix matrix() {
        return SparseMatrix.ofRows(lengths.length, lengths.length, (row, entries) -> {
            for (int p = starts[row]; p < starts[row] + lengths[row]; p++) {
                if (values[p] != 0) {
                    entries.visit(columns[p], values[p]);
                }
            }
        });
    }
}
