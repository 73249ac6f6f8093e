package mgx.numerics.transfer;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Parallel;
import mgx.numerics.operator.EntryVisitor;
import mgx.numerics.operator.SparseMatrix;

/** A matrix between two grids that is a sum of products of matrices between their axes. It stores only those. */
record Kronecker(Grid rows, Grid columns, List<Product> terms) {
    /** The weight times x ⊗ y. */
    record Product(double weight, SparseMatrix x, SparseMatrix y) {}

    Kronecker transposed(double factor) {
        return new Kronecker(
                columns,
                rows,
                terms.stream()
                        .map(term -> new Product(
                                factor * term.weight(),
                                term.x().transpose(),
                                term.y().transpose()))
                        .toList());
    }

    /** Writes the product with a vector to the unknowns. */
    void apply(double[] v, double[] result) {
        Parallel.forEachRun(rows.unknowns(), (start, end) -> {
            Arrays.fill(result, start, end, 0);
            int j = rows.row(start);
            for (Product term : terms) {
                term.y()
                        .forEachEntry(
                                j,
                                (source, weight) -> addRow(
                                        term.x(),
                                        term.weight() * weight,
                                        v,
                                        columns.node(0, source),
                                        result,
                                        rows.node(0, j)));
            }
        });
    }

    private void addRow(SparseMatrix x, double weight, double[] v, int from, double[] result, int to) {
        for (int i = rows.x().first(), last = rows.x().last(); i <= last; i++) {
            double sum = 0;
            for (int p = x.start(i); p < x.start(i + 1); p++) {
                sum += x.value(p) * v[from + x.column(p)];
            }
            result[to + i] += weight * sum;
        }
    }

    /** Visits each column of a row once, in rising order. */
    void forEachEntry(int node, EntryVisitor visitor) {
        Map<Integer, Double> row = new TreeMap<>();
        for (Product term : terms) {
            term.y()
                    .forEachEntry(
                            rows.row(node),
                            (j, wy) -> term.x()
                                    .forEachEntry(
                                            rows.column(node),
                                            (i, wx) -> row.merge(
                                                    columns.node(i, j), term.weight() * wx * wy, Double::sum)));
        }
        row.forEach(visitor::visit);
    }

    SparseMatrix matrix(IntPredicate hasRow) {
        return SparseMatrix.ofRows(rows.size(), columns.size(), (node, row) -> {
            if (hasRow.test(node)) {
                forEachEntry(node, row);
            }
        });
    }
}
