package mgx.numerics.cycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.grid.Space;
import mgx.numerics.operator.Operator;
import mgx.numerics.smoother.Vectors;
import mgx.numerics.transfer.Injection;
import org.jspecify.annotations.Nullable;

/** Newton's method, whose linear equation J z = r is given to the cycle. Until its first step, the cycle works on u itself. */
final class Newton implements OuterIteration {
    private final Hierarchy nonlinear;
    private final Vectors problem;
    private @Nullable Hierarchy jacobians;
    private final Vectors correction;

    Newton(Hierarchy nonlinear, Vectors problem) {
        this.nonlinear = nonlinear;
        this.problem = problem;
        Space space = nonlinear.space(nonlinear.top());
        this.correction = new Vectors(space.vector(), space.vector());
    }

    @Override
    public Vectors problem() {
        return problem;
    }

    @Override
    public Vectors finest() {
        return jacobians == null ? problem : correction;
    }

    @Override
    public Vectors prepared() {
        return correction;
    }

    @Override
    public Optional<Hierarchy> ownLevels() {
        return Optional.ofNullable(jacobians);
    }

    /** Each level is linearised at the injected u. */
    @Override
    public void prepare() {
        List<Operator> levels = new ArrayList<>();
        double[] u = problem.u;
        for (int level = nonlinear.top(); level >= 0; level--) {
            if (level < nonlinear.top()) {
                double[] coarse = nonlinear.space(level).vector();
                Injection.carry(nonlinear.space(level + 1), u, nonlinear.space(level), coarse);
                u = coarse;
            }
            levels.add(0, nonlinear.operator(level).nonlinear().orElseThrow().linearizedAt(u));
        }
        jacobians = nonlinear.withOperators(levels);
        nonlinear.operator(nonlinear.top()).residual(problem.u, problem.f, correction.f);
        Arrays.fill(correction.u, 0);
    }

    @Override
    public void advance() {
        Arithmetic.add(problem.u, 1, correction.u);
    }

    @Override
    public Optional<double[]> ownResidual() {
        return Optional.empty();
    }

    /** The next step makes all else anew. */
    @Override
    public OuterIteration checkpoint() {
        return new Newton(nonlinear, problem.checkpoint(true));
    }

    @Override
    public int vectors() {
        return 3;
    }
}
