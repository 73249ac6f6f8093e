package mgx.experiment.run;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.grid.Space;
import mgx.numerics.operator.Operator;
import mgx.numerics.operator.SparseMatrix;

/**
 * The connected pieces of a matrix on each of which a constant can be added to any solution.
 *
 * @param whole whether there is one such piece, and it has all the unknowns
 * @param leastResidual the part of f that no u can match, or 0 where that is round-off or is not known
 */
public record NullSpace(int pieces, boolean whole, double leastResidual) {
    static final NullSpace NONE = new NullSpace(0, false, 0);

    static boolean addsUpToZero(double rowSum, double diagonal) {
        return Math.abs(rowSum) <= 1e-12 * Math.abs(diagonal);
    }

    static NullSpace of(Operator a, double[] f) {
        SparseMatrix matrix = a.matrix();
        Space space = a.space();
        double negligible = 1e-14 * Arithmetic.largest(f);
        int[] queue = new int[space.size()];
        BitSet seen = new BitSet();
        int pieces = 0;
        int largest = 0;
        double squares = 0;
        for (int start = 0; start < space.size(); start = seen.nextClearBit(start + 1)) {
            int size = 0;
            queue[size++] = start;
            seen.set(start);
            boolean floats = true;
            DoubleSummaryStatistics load = new DoubleSummaryStatistics();
            for (int k = 0; k < size; k++) {
                int row = queue[k];
                double sum = 0;
                for (int p = matrix.start(row); p < matrix.start(row + 1); p++) {
                    sum += matrix.value(p);
                    if (!seen.get(matrix.column(p)) && matrix.value(p) != 0) {
                        seen.set(matrix.column(p));
                        queue[size++] = matrix.column(p);
                    }
                }
                floats &= addsUpToZero(sum, matrix.get(row, row));
                load.accept(f[row]);
            }
            if (floats) {
                pieces++;
                largest = Math.max(largest, size);
                squares += Math.abs(load.getAverage()) > negligible
                        ? size * Math.pow(load.getAverage() / negligible, 2)
                        : 0;
            }
        }
        // Only for a symmetric matrix is the range orthogonal to the constants.
        double least = squares > 0 && matrix.isSymmetric() ? negligible * Math.sqrt(space.volume() * squares) : 0;
        return new NullSpace(pieces, largest == space.size(), least);
    }
}
