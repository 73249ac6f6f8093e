package mgx.numerics.cycle;

import java.util.Optional;
import mgx.numerics.smoother.Vectors;

/** The cycle improves u itself, again and again. It has no steps of its own. */
record Repetition(@Override Vectors problem) implements OuterIteration {
    @Override
    public Vectors finest() {
        return problem;
    }

    @Override
    public void prepare() {
        throw new IllegalStateException("A repeated cycle is no preconditioner");
    }

    @Override
    public void advance() {
        throw new IllegalStateException("A repeated cycle is not accelerated");
    }

    @Override
    public Optional<double[]> ownResidual() {
        return Optional.empty();
    }

    @Override
    public OuterIteration checkpoint() {
        return new Repetition(problem.checkpoint(true));
    }

    @Override
    public int vectors() {
        return 1;
    }
}
