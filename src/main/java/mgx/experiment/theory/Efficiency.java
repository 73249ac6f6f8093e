package mgx.experiment.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import mgx.experiment.run.Problem;
import mgx.experiment.run.Setup;
import mgx.numerics.adaptive.Estimator;
import mgx.numerics.adaptive.Round;
import mgx.numerics.cycle.ExactSolver;
import mgx.numerics.grid.Mesh;
import mgx.numerics.problem.Equation;
import mgx.numerics.problem.ErrorNorms;
import mgx.numerics.problem.Term;

/**
 * The error that each number of unknowns buys, with adaptive and with uniform refinement of one mesh.
 *
 * @param exact whether the errors are those in the energy norm. Without an exact solution the estimate η stands in.
 */
public record Efficiency(Curve adaptive, Curve uniform, boolean exact) {
    /** Uniform refinement shows its slope only from about this many unknowns on. */
    private static final int LEAST_UNIFORM = 2_000;

    private static final int MOST_UNIFORM = 250_000;

    /** A point for each mesh, coarsest first. */
    public record Curve(double[] unknowns, double[] errors) {
        /** The slope on logarithmic axes, over the last fourfold growth of the unknowns. It is NaN before that. */
        public double slope() {
            int last = unknowns.length - 1;
            for (int k = last; k >= 0; k--) {
                if (unknowns[k] > 0 && 4 * unknowns[k] <= unknowns[last]) {
                    return Math.log(errors[last] / errors[k]) / Math.log(unknowns[last] / unknowns[k]);
                }
            }
            return Double.NaN;
        }

        public Curve first(int meshes) {
            return new Curve(Arrays.copyOf(unknowns, meshes), Arrays.copyOf(errors, meshes));
        }
    }

    /** The set-up has an adaptive mesh. */
    public static Efficiency of(Setup setup) {
        Equation equation = setup.problem().equation();
        Optional<Term> exact = Problem.exactTerm(setup.experiment());
        ToDoubleBiFunction<Mesh, double[]> error = (mesh, u) -> exact.isPresent()
                ? ErrorNorms.of(mesh, equation, exact.get(), u).energy()
                : Math.sqrt(
                        DoubleStream.of(Estimator.squares(mesh, equation, u)).sum());
        List<Round> rounds = setup.problem().rounds();
        List<Mesh> uniform = new ArrayList<>(List.of(rounds.get(0).mesh()));
        int enough =
                Math.max(LEAST_UNIFORM, Math.min(MOST_UNIFORM / 4, setup.space().size()));
        while (uniform.get(uniform.size() - 1).size() < enough) {
            uniform.add(uniform.get(uniform.size() - 1).refined(1));
        }
        return new Efficiency(
                new Curve(
                        unknowns(rounds.stream().map(Round::mesh)),
                        rounds.stream()
                                .mapToDouble(round -> exact.isPresent()
                                        ? error.applyAsDouble(round.mesh(), round.solution())
                                        : round.estimate())
                                .toArray()),
                new Curve(
                        unknowns(uniform.stream()),
                        uniform.stream()
                                .mapToDouble(mesh -> error.applyAsDouble(mesh, solution(mesh, equation)))
                                .toArray()),
                exact.isPresent());
    }

    private static double[] unknowns(Stream<Mesh> meshes) {
        return meshes.mapToDouble(mesh -> mesh.unknowns().count()).toArray();
    }

    private static double[] solution(Mesh mesh, Equation equation) {
        double[] u = mesh.vector();
        equation.imposeBoundaryValues(mesh, u);
        return mesh.unknowns().count() == 0
                ? u
                : new ExactSolver(equation.operator(mesh), equation.isSingular()).solve(u, equation.load(mesh));
    }
}
