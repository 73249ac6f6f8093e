package mgx.numerics.adaptive;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import mgx.numerics.grid.Mesh;

/**
 * Which triangles are marked: by Dörfler's rule, and by hand.
 *
 * @param share the fewest triangles that hold this share of the squared estimate are marked
 */
public record Marking(double share, List<Point> byHand) {
    /** The triangle that holds this point is marked on the mesh that has been refined so often. */
    public record Point(int mesh, double x, double y) {}

    BitSet byEstimate(double[] squares) {
        double total = DoubleStream.of(squares).sum();
        // Single precision makes mirror images equal, so that their numbers decide and not the round-off.
        long[] order = new long[squares.length];
        Arrays.setAll(order, t -> ((long) -Float.floatToIntBits((float) (squares[t] / total)) << 32) | t);
        Arrays.sort(order);
        BitSet marked = new BitSet();
        double held = 0;
        for (int k = 0; k < order.length && held < share * total * (1 - 1e-12); k++) {
            marked.set((int) order[k]);
            held += squares[(int) order[k]];
        }
        return marked;
    }

    BitSet byHand(Mesh mesh) {
        BitSet marked = new BitSet();
        byHand.stream()
                .filter(point -> point.mesh() == mesh.refinements())
                .forEach(point ->
                        mesh.triangulation().holding(point.x(), point.y()).ifPresent(marked::set));
        return marked;
    }
}
