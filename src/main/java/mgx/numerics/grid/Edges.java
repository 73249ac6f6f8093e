package mgx.numerics.grid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The edges of a triangulation, each once, ordered by their lower vertex. */
public final class Edges {
    private final int[] first;
    private final int[] from;
    private final int[] to;
    private final BitSet shared = new BitSet();

    Edges(Triangulation mesh) {
        long[] sides = new long[3 * mesh.triangles()];
        Arrays.setAll(sides, side -> {
            int a = mesh.corner(side / 3, side % 3);
            int b = mesh.corner(side / 3, side % 3 + 1);
            return ((long) Math.min(a, b) << 32) | Math.max(a, b);
        });
        Arrays.sort(sides);
        int count = 0;
        for (long side : sides) {
            if (count > 0 && sides[count - 1] == side) {
                shared.set(count - 1);
            } else {
                sides[count++] = side;
            }
        }
        from = Arrays.stream(sides, 0, count)
                .mapToInt(side -> (int) (side >> 32))
                .toArray();
        to = Arrays.stream(sides, 0, count).mapToInt(side -> (int) side).toArray();
        first = new int[mesh.vertices()];
        for (int edge = count - 1; edge >= 0; edge--) {
            first[from[edge]] = edge;
        }
    }

    public int count() {
        return from.length;
    }

    public int from(int edge) {
        return from[edge];
    }

    public int to(int edge) {
        return to[edge];
    }

    /** The edges that belong to one triangle only. */
    public IntStream boundary() {
        return IntStream.range(0, count()).filter(this::isOnTheBoundary);
    }

    public boolean isOnTheBoundary(int edge) {
        return !shared.get(edge);
    }

    int between(int a, int b) {
        int edge = first[Math.min(a, b)];
        while (to[edge] != Math.max(a, b)) {
            edge++;
        }
        return edge;
    }
}
