package mgx.numerics.cycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mgx.numerics.grid.Parallel;
import mgx.numerics.smoother.Vectors;

/** The vectors of all levels during a solve. */
public final class State {
    private final List<Vectors> levels;
    /** The approximation and the right-hand side of the problem. Without CG these are the finest level's. */
    private final Vectors outer;

    private State(List<Vectors> levels, Vectors outer) {
        this.levels = levels;
        this.outer = outer;
    }

    /** Takes over u, which the solver will improve in place. Nothing writes to f. */
    static State start(Hierarchy hierarchy, Krylov krylov, double[] u, double[] f) {
        // The system's work in handing out fresh memory is a good part of a large solve, so two threads share it.
        double[][][] coarse = new double[2][hierarchy.top()][];
        Parallel.forRange(
                2,
                u.length,
                (first, end) -> IntStream.range(first, end)
                        .forEach(k -> Arrays.setAll(
                                coarse[k], level -> hierarchy.space(level).vector())));
        List<Vectors> levels = new ArrayList<>();
        IntStream.range(0, hierarchy.top())
                .forEach(level -> levels.add(new Vectors(coarse[0][level], coarse[1][level])));
        Vectors outer = new Vectors(u, f);
        // Under CG the cycle solves A z = r, and r is carried on by the recurrence.
        levels.add(
                krylov == Krylov.CG
                        ? new Vectors(
                                new double[u.length],
                                hierarchy.operator(hierarchy.top()).residual(u, f))
                        : outer);
        return new State(levels, outer);
    }

    public Vectors level(int level) {
        return levels.get(level);
    }

    public Vectors outer() {
        return outer;
    }

    /** A copy, taken between iterations, from which the same steps give the same bits. */
    public State checkpoint() {
        Vectors outerCopy = outer.checkpoint(true);
        return new State(
                levels.stream()
                        .map(v -> v == outer ? outerCopy : v.checkpoint(false))
                        .toList(),
                outerCopy);
    }

    /** The bytes of a checkpoint, not counting search directions. */
    public long bytes() {
        return Double.BYTES
                * levels.stream()
                        .mapToLong(v -> (v == outer ? 1L : 2L) * v.u.length)
                        .sum();
    }
}
