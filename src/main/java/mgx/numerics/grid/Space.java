package mgx.numerics.grid;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import mgx.numerics.Cancellation;
import mgx.numerics.Numbers;

/**
 * The nodes of one level. A vector on it is a {@code double[]} with an entry for every node, boundary nodes included,
 * so that boundary values need no special case in a sweep.
 */
public sealed interface Space permits Grid, EdgeGrid, Mesh, Graph {
    /** The number of nodes, which is the length of a vector. */
    int size();

    Unknowns unknowns();

    boolean isUnknown(int node);

    int dimension();

    /** The cell volume, by which systems and norms are scaled. */
    double volume();

    /** The smaller spacing h. */
    double spacing();

    double x(int node);

    double y(int node);

    /** The extent of the domain in a direction. */
    Interval range(Along direction);

    /** The way from one coordinate to another, which may lead across a periodic side. */
    default double offset(Along direction, double from, double to) {
        return to - from;
    }

    /** Whether an equation can be written down on it. The positions of a bare matrix's nodes serve only to draw them. */
    default boolean hasGeometry() {
        return true;
    }

    default boolean isCellCentred() {
        return false;
    }

    /** The share of a cell by which finite differences multiply a node's equation. */
    default double share(int node) {
        return 1;
    }

    default Optional<Modes> modes() {
        return Optional.empty();
    }

    /** About how far from the diagonal the entries of its matrix lie, in a good order. */
    default double bandwidth() {
        return Math.sqrt(unknowns().count());
    }

    /** The unknown nearest to the middle. */
    default int middle() {
        return nearestUnknown(
                unknowns().stream().mapToDouble(this::x).average().orElse(0),
                unknowns().stream().mapToDouble(this::y).average().orElse(0));
    }

    /** A node's index in a formula. */
    default String subscript(int node) {
        return Integer.toString(node);
    }

    /** What one of its unknowns is called. */
    default String nodeName() {
        return isCellCentred() ? "cell" : "vertex";
    }

    /** A few words that say how large the level is. */
    String describe();

    default double[] vector() {
        // Fresh memory is slow to come by, so this is a good place to stop.
        Cancellation.check();
        return new double[size()];
    }

    /** The discrete L² inner product over the unknowns. */
    default double dot(double[] a, double[] b) {
        Unknowns unknowns = unknowns();
        double sum = 0;
        for (int run = 0; run < unknowns.runs(); run++) {
            sum += Arithmetic.dot(a, b, unknowns.start(run), unknowns.end(run));
        }
        return volume() * sum;
    }

    /** The discrete L² norm, which holds also where the squares would overflow or underflow. */
    default double norm(double[] v) {
        double norm = Math.sqrt(dot(v, v));
        if (Arithmetic.isSafeNorm(norm)) {
            return norm;
        }
        double largest =
                unknowns().stream().mapToDouble(node -> Math.abs(v[node])).max().orElse(0);
        if (largest == 0 || !Double.isFinite(largest)) {
            return largest;
        }
        return largest
                * Math.sqrt(volume()
                        * unknowns().stream()
                                .mapToDouble(node -> Math.pow(v[node] / largest, 2))
                                .sum());
    }

    default double mean(double[] v) {
        return unknowns().stream().mapToDouble(node -> v[node]).sum()
                / unknowns().count();
    }

    default void removeMean(double[] v) {
        double mean = mean(v);
        unknowns().forEach(node -> v[node] -= mean);
    }

    /** The unknown nearest to a point; of equally near ones, the first. */
    default int nearestUnknown(double x, double y) {
        IntToDoubleFunction distance = node -> Math.pow(x(node) - x, 2) + Math.pow(y(node) - y, 2);
        return unknowns().stream()
                .reduce((a, b) -> distance.applyAsDouble(b) < distance.applyAsDouble(a) ? b : a)
                .orElse(0);
    }

    /** A node's position, as a message names it. */
    default String place(int node) {
        return place(x(node), y(node));
    }

    default String place(double x, double y) {
        return "x = " + coordinate(x) + (dimension() == 1 ? "" : ", y = " + coordinate(y));
    }

    /** A mesh that was made with sines has round-off in the place of some zeros. */
    private String coordinate(double value) {
        return Numbers.significant(Math.abs(value) < 1e-12 * spacing() ? 0 : value, 6);
    }

    /** Whether its nodes crowd in some places. */
    default boolean isGraded() {
        return false;
    }
}
