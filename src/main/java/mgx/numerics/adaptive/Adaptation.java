package mgx.numerics.adaptive;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;
import mgx.numerics.InputException;
import mgx.numerics.cycle.Coarsener;
import mgx.numerics.cycle.ExactSolver;
import mgx.numerics.cycle.Hierarchy;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.grid.Bisection;
import mgx.numerics.grid.Mesh;
import mgx.numerics.operator.Inverse;
import mgx.numerics.operator.Operator;
import mgx.numerics.problem.Equation;
import mgx.numerics.smoother.SmootherKind;
import mgx.numerics.transfer.MatrixTransfer;
import mgx.numerics.transfer.Restriction;
import mgx.numerics.transfer.Transfer;

/**
 * Solve, estimate, mark and refine. It is nested iteration: each solve starts from the last solution, and its cycles
 * use the meshes that have been built so far.
 */
public final class Adaptation {
    /** Up to this many unknowns, a direct solve is quicker than cycles. */
    private static final int DIRECT = 500;

    /** An estimate this much smaller than u is round-off. */
    private static final double NOISE = 1e-11;

    private final Equation equation;
    private final Marking marking;
    private final List<Round> rounds = new ArrayList<>();
    private final List<Operator> operators = new ArrayList<>();
    private final List<Transfer> transfers = new ArrayList<>();

    private Adaptation(Equation equation, Marking marking) {
        this.equation = equation;
        this.marking = marking;
    }

    /**
     * A round for each mesh, coarsest first. They end early where no triangle is marked.
     *
     * @param sizeCheck sees the vertices of each mesh before its equations are assembled
     */
    public static List<Round> rounds(
            Mesh coarsest, Equation equation, Marking marking, int refinements, IntConsumer sizeCheck) {
        Adaptation adaptation = new Adaptation(equation, marking);
        Round last =
                adaptation.visit(new Mesh(Bisection.withLongestBases(coarsest.triangulation()), coarsest.boundary()));
        while (last.mesh().refinements() < refinements && !last.marked().isEmpty()) {
            Mesh next = last.bisection().refined();
            sizeCheck.accept(next.size());
            last = adaptation.visit(next);
        }
        return List.copyOf(adaptation.rounds);
    }

    private Round visit(Mesh mesh) {
        double[] u = solve(mesh);
        double[] squares = Estimator.squares(mesh, equation, u);
        double total = DoubleStream.of(squares).sum();
        if (!Double.isFinite(total)) {
            throw new InputException("problem.refinement", "The estimate of the error overflows. Scale the data down.");
        }
        double scale =
                Arithmetic.largest(u) * Math.sqrt(equation.coefficients().cx().at(mesh, 0));
        BitSet byHand = marking.byHand(mesh);
        BitSet marked = Math.sqrt(total) > NOISE * scale ? marking.byEstimate(squares) : new BitSet();
        marked.or(byHand);
        rounds.add(new Round(mesh, u, squares, marked, byHand));
        return rounds.get(rounds.size() - 1);
    }

    private double[] solve(Mesh mesh) {
        double[] u = mesh.vector();
        equation.imposeBoundaryValues(mesh, u);
        if (mesh.unknowns().count() == 0) {
            return u;
        }
        Operator a = equation.operator(mesh);
        Inverse inverse;
        if (operators.isEmpty() || mesh.unknowns().count() <= DIRECT) {
            operators.clear();
            operators.add(a);
            inverse = Inverse.direct(a, equation.isSingular());
        } else {
            Round coarse = rounds.get(rounds.size() - 1);
            Transfer transfer = MatrixTransfer.nested(mesh, coarse.mesh(), Restriction.FULL_WEIGHTING);
            transfer.prolong(coarse.solution(), u);
            operators.add(a);
            transfers.add(transfer);
            inverse = ExactSolver.iterative(new Hierarchy(
                    new Coarsener.Levels(List.copyOf(operators), List.copyOf(transfers), List.of()),
                    level -> SmootherKind.GAUSS_SEIDEL.create(level, 1, Along.X),
                    equation.isSingular()));
        }
        inverse.addSolution(a.residual(u, equation.load(mesh)), u);
        return u;
    }
}
