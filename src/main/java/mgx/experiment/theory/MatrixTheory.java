package mgx.experiment.theory;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mgx.experiment.Experiment;
import mgx.experiment.GridKeys;
import mgx.experiment.MethodKeys;
import mgx.experiment.ProblemKeys;
import mgx.experiment.TermKeys;
import mgx.experiment.run.Setup;
import mgx.numerics.analysis.Dense;
import mgx.numerics.analysis.Propagation;
import mgx.numerics.analysis.TwoGridMatrices;
import mgx.numerics.cycle.Hierarchy;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.grid.Mesh;
import mgx.numerics.grid.Space;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;

/**
 * The classical convergence theory, evaluated on a small copy of the problem.
 *
 * @param space the grid of that copy
 * @param operators S, T and the cycle
 * @param corrected ‖T Sᵛ‖ from ν = 0
 * @param smoothed ‖A Sᵛ‖ / ‖A‖ from ν = 0
 * @param levels from level 1 up
 */
public record MatrixTheory(
        Space space,
        List<Spectral> operators,
        double[] corrected,
        double[] smoothed,
        double matrixNorm,
        List<OnLevel> levels,
        double reducedCondition,
        Finding<Bound> bound) {
    private static final int MOST_UNKNOWNS = 300;
    private static final int MOST_IN_1D = 65;
    private static final int SWEEPS = 8;
    static final String NO_ENERGY_NORM = "The energy norm needs a symmetric, positive definite matrix on every level.";

    /** A matrix by its eigenvalues and norms. */
    public record Spectral(String name, List<Complex_F64> eigenvalues, double norm, double energyNorm) {
        public double radius() {
            return eigenvalues.stream()
                    .mapToDouble(Complex_F64::getMagnitude)
                    .max()
                    .orElse(0);
        }
    }

    /** ‖T A⁻¹‖, and the energy norm of the cycle that starts on this level. */
    public record OnLevel(int level, double spacing, double approximation, double contraction) {}

    /** The bound C_A / (C_A + 2ν) on the energy norm of a V(ν,ν)-cycle. */
    public record Bound(double constant, double value) {}

    public static Finding<MatrixTheory> of(Setup large) {
        Optional<String> nonlinear = Measurement.whyNotLinear(large.experiment());
        return nonlinear.isPresent()
                ? Finding.none(nonlinear.get())
                : smallCopy(large).flatMap(MatrixTheory::evaluate);
    }

    /** The problem on a grid whose matrices can be written out. */
    static Finding<Setup> smallCopy(Setup large) {
        if (TermKeys.isNonlinear(large.experiment())) {
            return Finding.none(Propagation.NOT_LINEAR);
        }
        if (large.problem().isSingular()) {
            return Finding.none("This page needs A⁻¹, and this matrix is singular. Make one side Dirichlet.");
        }
        Setup setup = Setup.of(shrunk(large.experiment(), large.space()));
        if (setup.space().unknowns().count() > MOST_UNKNOWNS) {
            return Finding.none("Matrices are written out for up to " + MOST_UNKNOWNS
                    + " unknowns, and this problem cannot be made that small.");
        }
        return setup.hierarchy().size() < 2 ? Finding.none("This method uses no coarse grid.") : Finding.of(setup);
    }

    private static Finding<MatrixTheory> evaluate(Setup setup) {
        Hierarchy hierarchy = setup.hierarchy();
        List<TwoGridMatrices> matrices = IntStream.rangeClosed(1, hierarchy.top())
                .mapToObj(level -> TwoGridMatrices.of(hierarchy, level))
                .flatMap(Optional::stream)
                .toList();
        return matrices.size() < hierarchy.top() ? Finding.none(NO_ENERGY_NORM) : Finding.of(evaluate(setup, matrices));
    }

    private static Experiment shrunk(Experiment e, Space space) {
        Experiment plain = e.without(ProblemKeys.INITIAL_ERROR).without(ProblemKeys.INITIAL);
        if (e.isAdaptive() && space instanceof Mesh mesh) {
            return plain.with(ProblemKeys.REFINEMENTS, (long)
                    mesh.withAtMost(MOST_UNKNOWNS).refinements());
        }
        plain = plain.without(ProblemKeys.RHS);
        if (space instanceof Mesh) {
            double excess = Math.log((double) space.unknowns().count() / MOST_UNKNOWNS) / Math.log(4);
            return plain.with(
                    ProblemKeys.REFINEMENTS,
                    Math.max(0, e.get(ProblemKeys.REFINEMENTS) - (long) Math.max(0, Math.ceil(excess))));
        }
        long most = e.dimension() == 1 ? MOST_IN_1D - 1 : e.onEdges() ? 8 : 16;
        // A rectangle keeps the shape of its cells, as far as whole numbers allow.
        double scale = Math.min(
                1,
                (double) most
                        / Math.max(
                                e.get(ProblemKeys.CELLS),
                                GridKeys.axis(e, Along.Y).cells()));
        return GridKeys.withCells(plain, cells -> Math.max(2, Math.round(scale * cells)));
    }

    private static MatrixTheory evaluate(Setup setup, List<TwoGridMatrices> matrices) {
        Hierarchy hierarchy = setup.hierarchy();
        List<DMatrixRMaj> cycles = IntStream.rangeClosed(1, hierarchy.top())
                .mapToObj(level -> Dense.of(
                        hierarchy.space(level),
                        Propagation.cycle(
                                hierarchy.upTo(level),
                                setup.solver().cycle(),
                                setup.experiment().mistakes())))
                .toList();
        List<OnLevel> levels = IntStream.range(0, matrices.size())
                .mapToObj(k -> new OnLevel(
                        k + 1,
                        hierarchy.space(k + 1).spacing(),
                        matrices.get(k).approximation(),
                        matrices.get(k).energyNorm(cycles.get(k))))
                .toList();
        TwoGridMatrices top = matrices.get(matrices.size() - 1);
        double[] smoothed = top.afterSweeps(top.a(), SWEEPS);
        return new MatrixTheory(
                setup.space(),
                List.of(
                        spectral("Smoother S", top.s(), top),
                        spectral("Correction T", top.t(), top),
                        spectral("Cycle", cycles.get(cycles.size() - 1), top)),
                top.afterSweeps(top.t(), SWEEPS),
                Arithmetic.scaled(smoothed, 1 / smoothed[0]),
                smoothed[0],
                levels,
                top.reducedCondition(),
                bound(setup.experiment(), matrices));
    }

    private static Spectral spectral(String name, DMatrixRMaj matrix, TwoGridMatrices level) {
        return new Spectral(name, Dense.eigenvalues(matrix), Dense.norm(matrix), level.energyNorm(matrix));
    }

    private static Finding<Bound> bound(Experiment e, List<TwoGridMatrices> matrices) {
        int sweeps = e.count(MethodKeys.PRE);
        if (!MethodKeys.PRE.appliesTo(e)
                || sweeps == 0
                || sweeps != e.count(MethodKeys.POST)
                || !e.mistakes().isEmpty()) {
            return Finding.none("The bound is for a correct cycle with as many sweeps after the correction as before.");
        }
        if (!MethodKeys.solvesDirectly(e)) {
            return Finding.none("The bound needs an exact solve on the coarsest level.");
        }
        if (!matrices.stream().allMatch(TwoGridMatrices::isGalerkin)) {
            return Finding.none(
                    "The bound needs Galerkin coarse matrices, and a restriction that is a multiple of the transpose of P.");
        }
        if (!matrices.stream().allMatch(TwoGridMatrices::hasSymmetricSmoother)) {
            return Finding.none("The bound needs a symmetric smoother, such as Jacobi.");
        }
        if (!matrices.stream().allMatch(TwoGridMatrices::neverOvershoots)) {
            return Finding.none(
                    "The bound needs all eigenvalues of S in [0, 1). Jacobi has them there for weights up to 1/2.");
        }
        double constant = matrices.stream()
                .mapToDouble(TwoGridMatrices::approximationConstant)
                .max()
                .orElseThrow();
        return Finding.of(new Bound(constant, constant / (constant + 2 * sweeps)));
    }

    /** ‖T A⁻¹‖ ‖A Sᵛ‖, which bounds ‖T Sᵛ‖. */
    public double productBound(int sweeps) {
        return levels.get(levels.size() - 1).approximation() * matrixNorm * smoothed[sweeps];
    }

    /** Greenbaum's rate for one optimal Richardson step after an ideal coarse correction. */
    public double idealRate() {
        return (reducedCondition - 1) / (reducedCondition + 1);
    }

    public Spectral cycle() {
        return operators.get(2);
    }
}
