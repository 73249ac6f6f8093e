package mgx.numerics.amg;

import java.util.Arrays;
import java.util.Optional;
import mgx.numerics.grid.Graph;
import mgx.numerics.grid.Space;
import mgx.numerics.operator.EntryVisitor;
import mgx.numerics.operator.SparseMatrix;
import mgx.numerics.transfer.MatrixTransfer;
import mgx.numerics.transfer.Transfer;

/**
 * Classical interpolation. Smooth error nearly satisfies row i of A e = 0, which is solved for e(i): a strong fine
 * neighbour is replaced by the coarse nodes that it shares with i, and a weak neighbour by e(i) itself.
 */
public final class Interpolation {
    private final SparseMatrix a;
    private final Splitting splitting;
    private final int[] coarseNumber;
    /** The fine node for which each node was last a strong neighbour. */
    private final int[] strongFor;

    private final double[] weight;

    private Interpolation(SparseMatrix a, Splitting splitting, int[] coarseNodes) {
        this.a = a;
        this.splitting = splitting;
        coarseNumber = new int[a.rows()];
        for (int k = 0; k < coarseNodes.length; k++) {
            coarseNumber[coarseNodes[k]] = k;
        }
        strongFor = new int[a.rows()];
        Arrays.fill(strongFor, -1);
        weight = new double[a.rows()];
    }

    /** P and R = Pᵀ for the operator, or nothing where its matrix offers no smaller level. */
    public static Optional<Transfer> transfer(Space space, SparseMatrix a, double threshold) {
        Splitting splitting = new Splitting(Strength.of(a, threshold));
        int[] nodes = splitting.coarseNodes();
        if (nodes.length < 2 || nodes.length > 0.9 * space.unknowns().count()) {
            return Optional.empty();
        }
        SparseMatrix p = SparseMatrix.ofRows(a.rows(), nodes.length, new Interpolation(a, splitting, nodes)::row);
        return Optional.of(new MatrixTransfer(space, Graph.of(space, nodes), p.transpose(), p, node -> nodes[node]));
    }

    private void row(int i, EntryVisitor row) {
        if (splitting.isCoarse(i)) {
            row.visit(coarseNumber[i], 1);
            return;
        }
        SparseMatrix strong = splitting.strong();
        for (int p = strong.start(i); p < strong.start(i + 1); p++) {
            strongFor[strong.column(p)] = i;
            weight[strong.column(p)] = strong.value(p);
        }
        double diagonal = 0;
        for (int p = a.start(i); p < a.start(i + 1); p++) {
            int j = a.column(p);
            boolean boundary = a.length(j) == 0;
            if (!boundary && (strongFor[j] != i || (!splitting.isCoarse(j) && !distribute(i, j, a.value(p))))) {
                diagonal += a.value(p);
            }
        }
        for (int p = strong.start(i); p < strong.start(i + 1) && diagonal != 0; p++) {
            int j = strong.column(p);
            if (splitting.isCoarse(j)) {
                row.visit(coarseNumber[j], -weight[j] / diagonal);
            }
        }
    }

    /** Shares out the coupling of i to its fine neighbour k among their common coarse nodes, if there are any. */
    private boolean distribute(int i, int k, double coupling) {
        double total = 0;
        for (int p = a.start(k); p < a.start(k + 1); p++) {
            total += share(i, p, coupling);
        }
        for (int p = a.start(k); p < a.start(k + 1) && total != 0; p++) {
            weight[a.column(p)] += coupling * share(i, p, coupling) / total;
        }
        return total != 0;
    }

    private double share(int i, int position, double coupling) {
        int j = a.column(position);
        return strongFor[j] == i && splitting.isCoarse(j) && a.value(position) * coupling > 0 ? a.value(position) : 0;
    }
}
