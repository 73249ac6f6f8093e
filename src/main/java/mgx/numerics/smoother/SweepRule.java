package mgx.numerics.smoother;

/**
 * A linear smoother as u ← u + ω M⁻¹ (f − A u): which part of A is in M. Fourier analysis and the written arithmetic
 * follow from it.
 */
public record SweepRule(Block block, Order order) {
    /** What is solved for at once. */
    public enum Block {
        /** Nothing: M is I/h². */
        IDENTITY,
        POINT,
        LINE
    }

    /** When each block takes its turn. */
    public enum Order {
        AT_ONCE,
        IN_TURN,
        BY_COLOURS
    }
}
