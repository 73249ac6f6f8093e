package mgx.numerics.smoother;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import mgx.Experiments;
import mgx.GridKinds;
import mgx.experiment.run.Problem;
import mgx.experiment.run.Setup;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.Grid;
import mgx.numerics.operator.Operator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every smoother must do. A new constant in {@link SmootherKind} is tested here at once. */
class SmootherContractTest {
    private static final List<String> PROBLEMS = Stream.concat(
                    Stream.of(
                            "dimension=2 cells=6",
                            "dimension=2 cells=5 discretization=q1 coefficient=1+x*y/4",
                            "dimension=2 cells=4 boundary_type=neumann reaction=1",
                            "dimension=2 cells=2 cells_y=4 boundary_type=periodic reaction=1 discretization=q1"),
                    GridKinds.rectangles().map(kind -> kind + "cells=6 cells_y=5 reaction=1"))
            .toList();

    @ParameterizedTest
    @EnumSource(SmootherKind.class)
    void keepsTheSolutionAndLowersTheEnergyOfAnyError(SmootherKind kind) {
        for (String keys : problemsFor(kind)) {
            Setup setup = Experiments.setup(keys + " rhs=x rhs_x=y boundary=1+y initial_error=noise");
            Problem problem = setup.problem();
            Smoother smoother = kind.create(problem.operator(), kind.defaultWeight(2), Along.Y);
            Vectors solved = new Vectors(problem.solution().clone(), problem.f());
            smoother.sweep(solved, 0, false);
            assertThat(Experiments.distance(solved.u, problem.solution())).isLessThan(1e-11);

            Vectors v = new Vectors(setup.firstGuess(), problem.f());
            for (int sweep = 0; sweep < 3; sweep++) {
                double before = energy(problem, v.u);
                smoother.sweep(v, sweep, sweep == 1);
                assertThat(energy(problem, v.u)).isLessThan(before);
            }
        }
    }

    private static List<String> problemsFor(SmootherKind kind) {
        String edges = "equation=maxwell cells=4 coefficient=1+x";
        if (kind == SmootherKind.HIPTMAIR) {
            return List.of(edges);
        }
        return kind.solvesLines() && kind.isOrdered()
                ? Stream.concat(PROBLEMS.stream(), Stream.of(edges)).toList()
                : PROBLEMS;
    }

    /** A sweep is u += M⁻¹ r, where M is the part of A that the sweep has already visited. */
    @ParameterizedTest
    @EnumSource(
            value = SmootherKind.class,
            mode = EnumSource.Mode.EXCLUDE,
            names = {"HIPTMAIR", "RICHARDSON", "STEEPEST_DESCENT", "CG"})
    void equalsItsMatrixSplitting(SmootherKind kind) {
        for (String keys : PROBLEMS) {
            for (Along axis : Along.values()) {
                checkSplitting(kind, Experiments.setup(keys).problem().operator(), axis, 1);
                checkSplitting(kind, Experiments.setup(keys).problem().operator(), axis, -1);
            }
        }
    }

    private static void checkSplitting(SmootherKind kind, Operator a, Along axis, int direction) {
        Grid grid = (Grid) a.space();
        IntUnaryOperator line = node ->
                axis == Along.X ? grid.y().number(grid.row(node)) : grid.x().number(grid.column(node));
        IntUnaryOperator block = kind.solvesLines() ? line : node -> node;
        IntUnaryOperator turn = node -> direction
                * switch (kind) {
                    case GAUSS_SEIDEL, LINE_GAUSS_SEIDEL -> block.applyAsInt(node);
                    case RED_BLACK ->
                        (grid.y().number(grid.row(node)) + grid.x().number(grid.column(node))) % 2 * 1000 + node;
                    case ZEBRA -> line.applyAsInt(node) % 2 * 1000 + line.applyAsInt(node);
                    default -> 0;
                };
        double weight = 0.9;
        Vectors v = new Vectors(grid.vector(), Experiments.noise(grid, 5));
        kind.create(a, weight, axis).sweep(v, 0, direction < 0);
        grid.unknowns().forEach(row -> {
            double[] sum = {0};
            a.forEachEntry(
                    row,
                    (column, value) -> sum[0] += v.u[column]
                            * value
                            * (block.applyAsInt(column) == block.applyAsInt(row)
                                    ? 1 / weight
                                    : turn.applyAsInt(column) < turn.applyAsInt(row) ? 1 : 0));
            assertThat(sum[0]).isCloseTo(v.f[row], within(1e-12));
        });
    }

    private static double energy(Problem problem, double[] u) {
        double[] error = problem.error(u);
        return problem.space().dot(error, problem.operator().apply(error));
    }
}
