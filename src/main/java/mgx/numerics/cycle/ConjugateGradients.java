package mgx.numerics.cycle;

import java.util.Arrays;
import java.util.Optional;
import mgx.numerics.operator.Operator;
import mgx.numerics.smoother.LineSearch;
import mgx.numerics.smoother.Vectors;

/**
 * Conjugate gradients, with one cycle on A z = r as its preconditioner.
 *
 * @param finest z as its approximation, and r as its right-hand side
 */
record ConjugateGradients(
        Operator a, @Override Vectors problem, @Override Vectors finest, LineSearch search) implements OuterIteration {
    static OuterIteration start(Operator a, Vectors problem) {
        int size = problem.u.length;
        return new ConjugateGradients(
                a, problem, new Vectors(new double[size], a.residual(problem.u, problem.f)), new LineSearch(size));
    }

    @Override
    public void prepare() {
        Arrays.fill(finest.u, 0);
    }

    @Override
    public void advance() {
        search.step(a, problem.u, finest.f, finest.u, false);
    }

    @Override
    public Optional<double[]> ownResidual() {
        return Optional.of(finest.f);
    }

    @Override
    public OuterIteration checkpoint() {
        return new ConjugateGradients(a, problem.checkpoint(true), finest.checkpoint(false), search.copy());
    }

    @Override
    public int vectors() {
        return 4;
    }
}
