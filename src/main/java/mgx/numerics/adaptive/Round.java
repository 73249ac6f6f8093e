package mgx.numerics.adaptive;

import java.util.BitSet;
import java.util.stream.DoubleStream;
import mgx.numerics.grid.Bisection;
import mgx.numerics.grid.Mesh;

/**
 * One mesh of an adaptation, with what was found on it.
 *
 * @param squares the squared estimate on each triangle
 * @param marked the triangles that are marked, those by hand among them
 */
public record Round(Mesh mesh, double[] solution, double[] squares, BitSet marked, BitSet byHand) {
    /** The estimate η of the energy error. */
    public double estimate() {
        return Math.sqrt(DoubleStream.of(squares).sum());
    }

    /** The share of η² that lies in the marked triangles. */
    public double markedShare() {
        double total = DoubleStream.of(squares).sum();
        return total == 0 ? 0 : marked.stream().mapToDouble(t -> squares[t]).sum() / total;
    }

    public Bisection bisection() {
        return new Bisection(mesh, marked);
    }
}
