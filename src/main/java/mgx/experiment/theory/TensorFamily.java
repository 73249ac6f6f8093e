package mgx.experiment.theory;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mgx.experiment.Experiment;
import mgx.experiment.GridKeys;
import mgx.experiment.ProblemKeys;
import mgx.experiment.run.Problem;
import mgx.experiment.run.Setup;
import mgx.numerics.Numbers;
import mgx.numerics.analysis.Dense;
import mgx.numerics.analysis.Propagation;
import mgx.numerics.analysis.TwoGridMatrices;
import mgx.numerics.cycle.Coarsening;
import mgx.numerics.cycle.Hierarchy;
import mgx.numerics.formula.Formula;
import mgx.numerics.grid.Grid;
import mgx.numerics.operator.Operator;
import mgx.numerics.operator.SparseMatrix;
import mgx.numerics.problem.Coefficients;
import org.ejml.data.DMatrixRMaj;

/**
 * Börm's reduction of tensor multigrid to 1D. With bilinear elements and coefficients that depend on x alone,
 * A = aₓ ⊗ m + mₓ ⊗ a. Each eigenvalue λ of aₓ v = λ mₓ v then gives a problem −u″ + λ u = f along y. On it, line Jacobi
 * with semi-coarsening acts as the plain V-cycle with Jacobi.
 *
 * @param members the problems that these coefficients give
 * @param samples problems for evenly spread λ, which show what any other coefficients could give
 */
public record TensorFamily(int cells, List<Member> members, List<Member> samples) {
    /** The bound on the constant for all λ, which Börm derives by Fourier analysis. */
    public static final double PUBLISHED_CONSTANT = 4;

    private static final long MOST_CELLS = 32;
    private static final Experiment ALONG_Y = Experiment.DEFAULT.setAll("problem.discretization=p1 method.weight=0.5");

    /**
     * One problem of the family.
     *
     * @param scaled λ h²
     * @param constant of the approximation property, on the level where it is largest
     * @param factor the spectral radius of the V(1,1)-cycle with the weight 1/2
     */
    public record Member(double scaled, double constant, double factor) {}

    public static Finding<TensorFamily> of(Experiment e) {
        long cells = Math.min(MOST_CELLS, e.get(ProblemKeys.CELLS));
        Grid grid = GridKeys.grid(e);
        if (!GridKeys.onUnitDomain(e)
                || !grid.isPlain()
                || grid.axes().anyMatch(axis -> axis.cells() != grid.nx())
                || !Coarsening.canHalve((int) cells)) {
            return Finding.none(
                    "Börm's reduction is worked out for n × n cells that can be halved, on the vertices of the unit square with Dirichlet boundaries.");
        }
        Coefficients c = Problem.equation(e).coefficients();
        if (!c.flow().isStill() || !c.isLinear()) {
            return Finding.none("Börm's reduction needs a linear equation with no flow.");
        }
        if (c.cx().formula().usesY()
                || c.cy().formula().usesY()
                || c.reaction().formula().usesY()) {
            return Finding.none("Börm's reduction needs coefficients that depend on x alone.");
        }
        Experiment square = Experiment.DEFAULT
                .setAll("problem.dimension=2 problem.discretization=q1 method.cycle=none")
                .with(ProblemKeys.CELLS, cells)
                .with(ProblemKeys.COEFFICIENT_X, c.cx().formula())
                .with(ProblemKeys.COEFFICIENT_Y, c.cy().formula())
                .with(ProblemKeys.REACTION, c.reaction().formula());
        Optional<double[]> eigenvalues = eigenvalues(Setup.of(square).problem().operator());
        if (eigenvalues.isEmpty()) {
            return Finding.none("These coefficients differ too much for their 1D matrices to be told apart.");
        }
        DoubleStream spread = IntStream.rangeClosed(-12, 12).mapToDouble(k -> cells * cells * Math.pow(10, k / 3.0));
        return Finding.of(new TensorFamily(
                (int) cells, members(DoubleStream.of(eigenvalues.get()), cells), members(spread, cells)));
    }

    /** A row of the grid couples to itself by ⅔ aₓ + 2 mₓ/h², and to the next by ⅙ aₓ − mₓ/h². */
    private static Optional<double[]> eigenvalues(Operator operator) {
        Grid grid = (Grid) operator.space();
        SparseMatrix matrix = operator.matrix();
        int n = grid.nx() - 1;
        DMatrixRMaj stiffness = new DMatrixRMaj(n, n);
        DMatrixRMaj mass = new DMatrixRMaj(n, n);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                // Reading the upper triangle alone keeps both exactly symmetric.
                int row = grid.node(Math.min(i, j) + 1, 1);
                double own = matrix.get(row, grid.node(Math.max(i, j) + 1, 1));
                double next = matrix.get(row, grid.node(Math.max(i, j) + 1, 2));
                stiffness.set(i, j, own + 2 * next);
                mass.set(i, j, (own - 4 * next) / 6 / grid.ny() / grid.ny());
            }
        }
        return Dense.symmetricEigenvalues(stiffness, mass).filter(found -> found[0] > 0);
    }

    private static List<Member> members(DoubleStream eigenvalues, long cells) {
        return eigenvalues.mapToObj(lambda -> member(lambda, cells)).toList();
    }

    private static Member member(double lambda, long cells) {
        Setup setup = Setup.of(ALONG_Y.with(ProblemKeys.CELLS, cells)
                .with(ProblemKeys.REACTION, Formula.parse(Numbers.exact(lambda))));
        Hierarchy hierarchy = setup.hierarchy();
        double constant = IntStream.rangeClosed(1, hierarchy.top())
                .mapToDouble(level ->
                        TwoGridMatrices.of(hierarchy, level).orElseThrow().approximationConstant())
                .max()
                .orElseThrow();
        DMatrixRMaj cycle = Dense.of(
                setup.space(), Propagation.cycle(hierarchy, setup.solver().cycle(), Set.of()));
        return new Member(lambda / cells / cells, constant, Dense.spectralRadius(cycle));
    }

    public double largestConstant() {
        return members.stream().mapToDouble(Member::constant).max().orElseThrow();
    }

    /** It is the worst-case factor of the cycle on the square. */
    public double largestFactor() {
        return members.stream().mapToDouble(Member::factor).max().orElseThrow();
    }
}
