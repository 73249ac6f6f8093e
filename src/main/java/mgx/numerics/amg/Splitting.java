package mgx.numerics.amg;

import java.util.Arrays;
import java.util.stream.IntStream;
import mgx.numerics.operator.SparseMatrix;

/** The division of the nodes into coarse and fine ones, with the order of the choices so that it can be replayed. */
public final class Splitting {
    /** What a node is after some of the choices. */
    public enum Role {
        UNDECIDED,
        FINE,
        COARSE
    }

    private static final int NEVER = Integer.MAX_VALUE;

    private final SparseMatrix strong;
    /** After how many choices each node became fine, and coarse. The second pass turns some fine nodes coarse. */
    private final int[] fineAfter;

    private final int[] coarseAfter;
    private final int[] chosen;
    private final int[] measures;
    private final int firstPass;
    private int choices;

    public Splitting(SparseMatrix strong) {
        this.strong = strong;
        fineAfter = new int[strong.rows()];
        coarseAfter = new int[strong.rows()];
        chosen = new int[strong.rows()];
        measures = new int[strong.rows()];
        Arrays.fill(fineAfter, NEVER);
        Arrays.fill(coarseAfter, NEVER);
        chooseByInfluence(strong.transpose());
        firstPass = choices;
        giveFinePairsACommonNode();
    }

    public SparseMatrix strong() {
        return strong;
    }

    public int choices() {
        return choices;
    }

    /** How many of the choices the first pass made. */
    public int firstPass() {
        return firstPass;
    }

    /** The node that a choice, counted from 0, made coarse. */
    public int chosen(int choice) {
        return chosen[choice];
    }

    /** The measure with which that node won: its undecided dependants, plus twice its fine ones. */
    public int measure(int choice) {
        return measures[choice];
    }

    public Role role(int node, int afterChoices) {
        return coarseAfter[node] <= afterChoices
                ? Role.COARSE
                : fineAfter[node] <= afterChoices ? Role.FINE : Role.UNDECIDED;
    }

    public boolean isCoarse(int node) {
        return coarseAfter[node] != NEVER;
    }

    public int[] coarseNodes() {
        return IntStream.range(0, strong.rows()).filter(this::isCoarse).toArray();
    }

    private boolean isUndecided(int node) {
        return fineAfter[node] == NEVER && coarseAfter[node] == NEVER;
    }

    private void choose(int node, int measure) {
        measures[choices] = measure;
        chosen[choices++] = node;
        coarseAfter[node] = choices;
    }

    /** Makes the node on which most others depend coarse, and those others fine, until none is left. */
    private void chooseByInfluence(SparseMatrix dependants) {
        int n = strong.rows();
        Buckets buckets = new Buckets(
                n, 2 * IntStream.range(0, n).map(dependants::length).max().orElse(0));
        for (int node = 0; node < n; node++) {
            if (dependants.length(node) == 0) {
                fineAfter[node] = 0;
            } else {
                buckets.add(node, dependants.length(node));
            }
        }
        for (int node = buckets.largest(); node >= 0; node = buckets.largest()) {
            buckets.remove(node);
            choose(node, buckets.key(node));
            dependants.forEachEntry(node, (dependant, unused) -> {
                if (isUndecided(dependant)) {
                    fineAfter[dependant] = choices;
                    buckets.remove(dependant);
                    changeMeasures(buckets, dependant, 1);
                }
            });
            changeMeasures(buckets, node, -1);
        }
    }

    private void changeMeasures(Buckets buckets, int node, int by) {
        for (int p = strong.start(node); p < strong.start(node + 1); p++) {
            if (isUndecided(strong.column(p))) {
                buckets.change(strong.column(p), by);
            }
        }
    }

    /** Interpolation needs a shared coarse node between strongly connected fine nodes; this adds the missing ones. */
    private void giveFinePairsACommonNode() {
        int[] servedNode = new int[strong.rows()];
        Arrays.fill(servedNode, -1);
        for (int i = 0; i < strong.rows(); i++) {
            if (isCoarse(i)) {
                continue;
            }
            for (int p = strong.start(i); p < strong.start(i + 1); p++) {
                if (isCoarse(strong.column(p))) {
                    servedNode[strong.column(p)] = i;
                }
            }
            int candidate = -1;
            for (int p = strong.start(i); p < strong.start(i + 1) && candidate != i; p++) {
                int j = strong.column(p);
                if (!isCoarse(j) && !dependsOnServer(j, i, servedNode)) {
                    // One lacking neighbour becomes coarse. For two, it is cheaper that i does.
                    candidate = candidate < 0 ? j : i;
                    servedNode[j] = i;
                }
            }
            if (candidate >= 0) {
                choose(candidate, 0);
            }
        }
    }

    private boolean dependsOnServer(int j, int i, int[] servedNode) {
        for (int p = strong.start(j); p < strong.start(j + 1); p++) {
            if (servedNode[strong.column(p)] == i) {
                return true;
            }
        }
        return false;
    }
}
