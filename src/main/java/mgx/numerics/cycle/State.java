package mgx.numerics.cycle;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mgx.numerics.grid.Parallel;
import mgx.numerics.smoother.Vectors;

/** The vectors of all levels during a solve. */
public final class State {
    /** All levels below the finest. */
    private final List<Vectors> coarse;

    private final OuterIteration iteration;

    private final Hierarchy hierarchy;
    private boolean unsolved;

    private State(Hierarchy hierarchy, List<Vectors> coarse, OuterIteration iteration) {
        this.hierarchy = hierarchy;
        this.coarse = coarse;
        this.iteration = iteration;
    }

    /** Takes over u, which the solver will improve in place. Nothing writes to f. */
    static State start(Hierarchy hierarchy, Outer outer, double[] u, double[] f) {
        // The system's work in handing out fresh memory is a good part of a large solve, so two threads share it.
        double[][][] coarse = new double[2][hierarchy.top()][];
        Parallel.forRange(
                2,
                u.length,
                (first, end) -> IntStream.range(first, end)
                        .forEach(k -> Arrays.setAll(
                                coarse[k], level -> hierarchy.space(level).vector())));
        return new State(
                hierarchy,
                IntStream.range(0, hierarchy.top())
                        .mapToObj(level -> new Vectors(coarse[0][level], coarse[1][level]))
                        .toList(),
                outer.start(hierarchy, new Vectors(u, f)));
    }

    /** The levels that the cycle works on just now. */
    public Hierarchy hierarchy() {
        return iteration.ownLevels().orElse(hierarchy);
    }

    void noteUnsolved() {
        unsolved = true;
    }

    /** Whether level 0 has been given an equation for which no solution was found. */
    public boolean metUnsolvable() {
        return unsolved;
    }

    public Vectors level(int level) {
        return level == coarse.size() ? iteration.finest() : coarse.get(level);
    }

    /** The approximation and the right-hand side of the problem. */
    public Vectors outer() {
        return iteration.problem();
    }

    public OuterIteration iteration() {
        return iteration;
    }

    /** The vectors that a step writes to. */
    public Vectors writtenBy(Step step) {
        return switch (step.action()) {
            case PRECONDITION -> iteration.prepared();
            case ACCELERATE -> outer();
            default -> level(step.level());
        };
    }

    /** A copy, taken between iterations, from which the same steps give the same bits. */
    public State checkpoint() {
        return new State(
                hierarchy, coarse.stream().map(v -> v.checkpoint(false)).toList(), iteration.checkpoint());
    }

    /** The bytes of a checkpoint, not counting the search directions of smoothers. */
    public long bytes() {
        return Double.BYTES
                * ((long) iteration.vectors() * outer().u.length
                        + coarse.stream().mapToLong(v -> 2L * v.u.length).sum());
    }
}
