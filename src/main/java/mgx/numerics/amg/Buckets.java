package mgx.numerics.amg;

import java.util.Arrays;

/** Nodes sorted by a small whole number that changes by one at a time, with every operation in constant time. */
final class Buckets {
    private static final int NONE = -1;

    private final int[] head;
    private final int[] tail;
    private final int[] next;
    private final int[] previous;
    private final int[] key;
    private int top;

    Buckets(int nodes, int largestKey) {
        head = new int[largestKey + 1];
        tail = new int[largestKey + 1];
        Arrays.fill(head, NONE);
        Arrays.fill(tail, NONE);
        next = new int[nodes];
        previous = new int[nodes];
        key = new int[nodes];
    }

    /** Puts a node behind the others of its key. Serving the longest waiting first keeps regular patterns regular. */
    void add(int node, int value) {
        key[node] = value;
        previous[node] = tail[value];
        next[node] = NONE;
        if (tail[value] == NONE) {
            head[value] = node;
        } else {
            next[tail[value]] = node;
        }
        tail[value] = node;
        top = Math.max(top, value);
    }

    void remove(int node) {
        if (previous[node] == NONE) {
            head[key[node]] = next[node];
        } else {
            next[previous[node]] = next[node];
        }
        if (next[node] == NONE) {
            tail[key[node]] = previous[node];
        } else {
            previous[next[node]] = previous[node];
        }
    }

    void change(int node, int by) {
        remove(node);
        add(node, key[node] + by);
    }

    int key(int node) {
        return key[node];
    }

    /** A node with the largest key, or −1 when none is left. */
    int largest() {
        while (top > 0 && head[top] == NONE) {
            top--;
        }
        return head[top];
    }
}
