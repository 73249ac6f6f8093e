package mgx.numerics.cycle;

import java.util.Optional;
import mgx.numerics.smoother.Vectors;

/** What is done with a cycle, and the state that this needs. */
public sealed interface OuterIteration permits Repetition, ConjugateGradients, Gmres, Newton {
    /** The approximation and the right-hand side of the problem. */
    Vectors problem();

    /** What the cycle works on at the finest level. */
    Vectors finest();

    /** What {@link #prepare} writes to. */
    default Vectors prepared() {
        return finest();
    }

    /** The levels that the cycle works on just now, where they are not the problem's own. */
    default Optional<Hierarchy> ownLevels() {
        return Optional.empty();
    }

    /** The step {@link Action#PRECONDITION}, before the cycle. */
    void prepare();

    /** The step {@link Action#ACCELERATE}, after the cycle. */
    void advance();

    /** The residual as it keeps track of it, if it does not compute f − A u. */
    Optional<double[]> ownResidual();

    /** A copy, taken between iterations. */
    OuterIteration checkpoint();

    /** How many vectors a checkpoint copies. */
    int vectors();
}
