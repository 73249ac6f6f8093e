package mgx.numerics.cycle;

import mgx.numerics.Choice;
import mgx.numerics.operator.Operator;
import mgx.numerics.smoother.Vectors;

/** Whether the cycle iterates by itself or preconditions conjugate gradients. */
public enum Krylov implements Choice {
    NONE("None"),
    CG("Conjugate gradients");

    private final String label;

    Krylov(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    /** Whether the cycle only proposes a step. The iteration then has no matrix, and its residual may rise on the way. */
    public boolean accelerates() {
        return this != NONE;
    }

    /** Whether its guarantees hold only for a symmetric cycle. */
    public boolean needsSymmetry() {
        return switch (this) {
            case NONE -> false;
            case CG -> true;
        };
    }

    /** The vectors that it needs beside the cycle's. */
    public int spareVectors() {
        return switch (this) {
            case NONE -> 0;
            case CG -> 4;
        };
    }

    /** One iteration, which holds one cycle. */
    Schedule around(Schedule cycle, int top) {
        return accelerates()
                ? Schedule.of(new Step(Action.PRECONDITION, top), cycle, new Step(Action.ACCELERATE, top))
                : cycle;
    }

    OuterIteration start(Operator a, Vectors problem) {
        return switch (this) {
            case NONE -> new Repetition(problem);
            case CG -> ConjugateGradients.start(a, problem);
        };
    }
}
