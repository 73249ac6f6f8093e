package mgx.bench;

import java.util.concurrent.TimeUnit;
import mgx.Experiments;
import mgx.experiment.run.Setup;
import mgx.numerics.cycle.Action;
import mgx.numerics.cycle.Solver;
import mgx.numerics.cycle.State;
import mgx.numerics.cycle.Step;
import mgx.numerics.formula.Formula;
import mgx.numerics.grid.Grid;
import mgx.numerics.problem.Term;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Nanoseconds per unknown of each kernel, at 2,048 cells in 2D. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(2047 * 2047)
@Warmup(iterations = 2, time = 1)
@org.openjdk.jmh.annotations.Measurement(iterations = 4, time = 1)
@Fork(1)
public class Kernels {
    private static final String PROBLEM = "dimension=2 cells=2048 rhs=random ";

    /** One method on the problem. */
    @org.openjdk.jmh.annotations.State(Scope.Benchmark)
    public static class Method {
        @Param({
            "smoother=red-black",
            "smoother=jacobi",
            "smoother=gauss-seidel",
            "smoother=zebra lines=x",
            "smoother=zebra lines=y",
            "smoother=red-black discretization=q1",
            "smoother=red-black coefficient=1+x*y"
        })
        public String method;

        Solver solver;
        State state;

        @org.openjdk.jmh.annotations.Setup
        public void build() {
            Setup setup = Experiments.setup(PROBLEM + method);
            solver = setup.solver();
            state = setup.start();
        }
    }

    /** The plain steps between the two finest levels. */
    @org.openjdk.jmh.annotations.State(Scope.Benchmark)
    public static class Steps {
        @Param({"RESIDUAL", "RESTRICT", "PROLONG"})
        public Action action;

        final Setup setup = Experiments.setup(PROBLEM);
        final State state = setup.start();
    }

    /** A right-hand side. */
    @org.openjdk.jmh.annotations.State(Scope.Benchmark)
    public static class Load {
        @Param({"sin(pi*x)*sin(pi*y)", "exp(x*y)"})
        public String formula;

        final Grid grid = Grid.square(2048);
        final double[] values = grid.vector();
    }

    @Benchmark
    public void sweep(Method m) {
        m.solver.execute(new Step(Action.PRE_SMOOTH, m.solver.hierarchy().top()), m.state);
    }

    @Benchmark
    public double cycle(Method m) {
        return m.solver.iterate(m.state, 2);
    }

    @Benchmark
    public void step(Steps s) {
        s.setup
                .solver()
                .execute(
                        new Step(s.action, s.setup.hierarchy().top() - (s.action == Action.RESTRICT ? 1 : 0)), s.state);
    }

    @Benchmark
    public void sample(Load load) {
        new Term("f", Formula.parse(load.formula), Term.Sign.ANY).sample(load.grid, load.values);
    }

    public static void main(String[] arguments) throws RunnerException {
        new org.openjdk.jmh.runner.Runner(
                        new OptionsBuilder().include(Kernels.class.getName()).build())
                .run();
    }
}
