package mgx.numerics.operator;

import mgx.numerics.Cancellation;

/**
 * An elimination order that keeps sparse factors small, which EJML lacks: cut the graph along the middle front of a
 * breadth-first search, order the pieces in the same way, and number the cut last.
 */
final class NestedDissection {
    private static final int SMALLEST_CUT = 16;

    private final SparseMatrix graph;
    private final int[] order;
    private final boolean[] numbered;
    private final int[] queue;
    private final int[] depth;
    private final int[] visit;
    private int searches;
    private int next;

    private NestedDissection(SparseMatrix graph) {
        this.graph = graph;
        next = graph.rows();
        order = new int[next];
        numbered = new boolean[next];
        queue = new int[next];
        depth = new int[next];
        visit = new int[next];
    }

    static int[] order(SparseMatrix graph) {
        NestedDissection dissection = new NestedDissection(graph);
        for (int node = 0; node < graph.rows(); node++) {
            while (!dissection.numbered[node]) {
                dissection.cutAround(node);
            }
        }
        return dissection.order;
    }

    /** Numbers a separator of the piece that holds the node, or all of a small piece. */
    private void cutAround(int node) {
        Cancellation.check();
        int farthest = queue[search(node) - 1];
        int size = search(farthest);
        int middle = depth[queue[size / 2]];
        for (int k = 0; k < size; k++) {
            if (size < SMALLEST_CUT || depth[queue[k]] == middle) {
                numbered[queue[k]] = true;
                order[--next] = queue[k];
            }
        }
    }

    /** Fills the queue with the piece around the root, nearest first, and returns its size. */
    private int search(int root) {
        visit[root] = ++searches;
        depth[root] = 0;
        queue[0] = root;
        int size = 1;
        for (int k = 0; k < size; k++) {
            for (int p = graph.start(queue[k]); p < graph.start(queue[k] + 1); p++) {
                int neighbour = graph.column(p);
                if (!numbered[neighbour] && visit[neighbour] != searches) {
                    visit[neighbour] = searches;
                    depth[neighbour] = depth[queue[k]] + 1;
                    queue[size++] = neighbour;
                }
            }
        }
        return size;
    }
}
