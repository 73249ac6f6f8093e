package mgx.numerics.operator;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import mgx.numerics.Cancellation;
import mgx.numerics.Lazy;
import mgx.numerics.grid.Graph;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * Positions for the nodes of a matrix, such that distances on the page follow distances in its graph. This is pivot
 * multidimensional scaling (Brandes and Pich), followed by a few passes that even out the edge lengths.
 */
public final class GraphLayout {
    private static final int PIVOTS = 24;
    private static final int PASSES = 40;

    private GraphLayout() {}

    /** The graph of a matrix, laid out when a position is first asked for. */
    public static Graph of(SparseMatrix matrix) {
        Lazy<double[][]> positions = new Lazy<>(() -> positions(matrix));
        return new Graph(
                matrix.rows(),
                node -> positions.get()[0][node],
                node -> positions.get()[1][node]);
    }

    private static double[][] positions(SparseMatrix matrix) {
        int n = matrix.rows();
        DMatrixRMaj squares = centredSquaredDistances(matrix);
        var svd = DecompositionFactory_DDRM.svd(squares.numRows, squares.numRows, true, false, true);
        svd.decompose(CommonOps_DDRM.multTransB(squares, squares, null));
        DMatrixRMaj directions = svd.getU(null, false);
        DMatrixRMaj strengths = svd.getW(null);
        SingularOps_DDRM.descendingOrder(directions, false, strengths, null, false);
        DMatrixRMaj projected = CommonOps_DDRM.multTransA(directions, squares, null);
        double[][] xy = new double[2][n];
        Random jitter = new Random(1);
        for (int axis = 0; axis < 2; axis++) {
            double scale = axis < squares.numRows ? 1 / Math.pow(strengths.get(axis, axis) + 1e-9, 0.25) : 0;
            for (int node = 0; node < n; node++) {
                // Nodes with equal distances to all pivots would otherwise coincide.
                xy[axis][node] = (scale == 0 ? 0 : scale * projected.get(axis, node)) + 1e-2 * jitter.nextGaussian();
            }
        }
        evenOutEdges(matrix, xy[0], xy[1]);
        return xy;
    }

    private static DMatrixRMaj centredSquaredDistances(SparseMatrix matrix) {
        int n = matrix.rows();
        SparseMatrix transposed = matrix.transpose();
        DMatrixRMaj squares = new DMatrixRMaj(Math.min(PIVOTS, n), n);
        int[] nearest = new int[n];
        Arrays.fill(nearest, Integer.MAX_VALUE);
        for (int k = 0; k < squares.numRows; k++) {
            int[] distance = distances(
                    List.of(matrix, transposed),
                    IntStream.range(0, n)
                            .reduce((a, b) -> nearest[b] > nearest[a] ? b : a)
                            .orElseThrow());
            double mean = Arrays.stream(distance)
                    .mapToDouble(d -> (double) d * d)
                    .average()
                    .orElseThrow();
            for (int node = 0; node < n; node++) {
                squares.set(k, node, (double) distance[node] * distance[node] - mean);
                nearest[node] = Math.min(nearest[node], distance[node]);
            }
        }
        DMatrixRMaj sums = CommonOps_DDRM.sumCols(squares, null);
        for (int k = 0; k < squares.getNumElements(); k++) {
            squares.minus(k, sums.get(k % n) / squares.numRows);
        }
        return squares;
    }

    /** Breadth-first distances. Nodes that cannot be reached count as a little further than the farthest. */
    private static int[] distances(List<SparseMatrix> directions, int root) {
        Cancellation.check();
        int[] distance = new int[directions.get(0).rows()];
        int[] queue = new int[distance.length];
        Arrays.fill(distance, -1);
        distance[root] = 0;
        queue[0] = root;
        int size = 1;
        for (int k = 0; k < size; k++) {
            for (SparseMatrix edges : directions) {
                for (int p = edges.start(queue[k]); p < edges.start(queue[k] + 1); p++) {
                    if (distance[edges.column(p)] < 0) {
                        distance[edges.column(p)] = distance[queue[k]] + 1;
                        queue[size++] = edges.column(p);
                    }
                }
            }
        }
        int beyond = distance[queue[size - 1]] + 2;
        return Arrays.stream(distance).map(d -> d < 0 ? beyond : d).toArray();
    }

    private static void evenOutEdges(SparseMatrix matrix, double[] x, double[] y) {
        double total = 0;
        for (int a = 0; a < x.length; a++) {
            for (int p = matrix.start(a); p < matrix.start(a + 1); p++) {
                total += Math.hypot(x[a] - x[matrix.column(p)], y[a] - y[matrix.column(p)]);
            }
        }
        double ideal = total / Math.max(1, matrix.entries() - x.length);
        for (int pass = 0; pass < PASSES; pass++) {
            Cancellation.check();
            for (int a = 0; a < x.length; a++) {
                for (int p = matrix.start(a); p < matrix.start(a + 1); p++) {
                    double dx = x[a] - x[matrix.column(p)];
                    double dy = y[a] - y[matrix.column(p)];
                    double length = Math.sqrt(dx * dx + dy * dy);
                    double push = length > 0 ? (ideal / length - 1) / (2 * matrix.length(a)) : 0;
                    x[a] += push * dx;
                    y[a] += push * dy;
                }
            }
        }
    }
}
