package mgx.experiment.run;

import java.util.function.IntConsumer;
import mgx.experiment.Experiment;
import mgx.experiment.GridKeys;
import mgx.experiment.Keys;
import mgx.experiment.MethodKeys;
import mgx.experiment.Parameter;
import mgx.experiment.ProblemKeys;
import mgx.experiment.TermKeys;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.cycle.CoarseOperator;
import mgx.numerics.cycle.Coarsening;
import mgx.numerics.cycle.CycleKind;
import mgx.numerics.grid.Boundary;
import mgx.numerics.grid.Norm;
import mgx.numerics.operator.Operator;
import mgx.numerics.operator.SineInverse;
import mgx.numerics.transfer.Interpolant;

/** Refuses a problem that the heap cannot hold, before any of it is allocated. */
public final class MemoryNeed {
    /** What to say when the estimate was too low. */
    public static final String EXHAUSTED =
            "Java ran out of memory. Make the problem smaller, or allow more with JAVA_TOOL_OPTIONS=-Xmx8g.";

    private static final double MEBIBYTE = 1 << 20;
    /** The share of the heap that large arrays can fill. */
    private static final double USABLE = 0.9;

    private MemoryNeed() {}

    /** Checks a problem of so many nodes, with room for {@code spare} vectors such as the window's snapshots. */
    public static void check(Experiment e, double nodes, int spare) {
        Coarsening coarsening = e.get(MethodKeys.COARSENING);
        boolean halving = (e.onGrid() && e.dimension() == 1) || coarsening != Coarsening.FULL;
        double levels = e.get(MethodKeys.CYCLE) == CycleKind.NONE ? 1 : halving ? 2 : 4.0 / 3;
        double vectors = levels * (e.get(MethodKeys.SMOOTHER).isLinear() ? 3 : 5)
                + spare
                + (e.has(ProblemKeys.EXACT) ? 1 : 0)
                + (e.has(ProblemKeys.INITIAL_ERROR) ? 6 : 0)
                + (e.get(Keys.NORM) == Norm.L2 ? 0 : 1)
                + (TermKeys.isNonlinear(e) ? 1 : 0)
                + MethodKeys.outer(e).spareVectors(e.count(Keys.ITERATIONS));
        require(e, nodes * (Double.BYTES * vectors + matrixBytes(e)));
    }

    /** Checks each mesh of an adaptation in turn. All of them stay, as its levels. */
    static IntConsumer ofGrowingMesh(Experiment e, int spare) {
        double[] all = {0};
        return vertices -> {
            all[0] += vertices;
            // The levels of a uniform mesh have 4/3 of the finest one's vertices.
            check(e, 0.75 * all[0], spare);
        };
    }

    /** Per node, for all levels and the work space of their assembly. */
    private static double matrixBytes(Experiment e) {
        if (MethodKeys.algebraic(e)) {
            return 600;
        }
        if (e.onMesh()) {
            return e.isAdaptive() ? 750 : 550;
        }
        if (e.onEdges()) {
            return e.get(MethodKeys.SMOOTHER).solvesLines() ? 1_100 : 550;
        }
        boolean galerkin = e.get(MethodKeys.COARSE_OPERATOR) == CoarseOperator.GALERKIN;
        boolean cubic = e.get(MethodKeys.INTERPOLATION) == Interpolant.CUBIC;
        boolean periodic = GridKeys.conditions(e).contains(Boundary.PERIODIC);
        // Lines that are not tridiagonal have sparse factors.
        double lines = e.get(MethodKeys.SMOOTHER).solvesLines() && (periodic || galerkin) ? 200 : 0;
        if (galerkin && cubic) {
            return 900 + lines;
        }
        if (MethodKeys.outer(e).isNewton()) {
            return 440;
        }
        if (Problem.equation(e).coefficients().areConstant() && GridKeys.allDirichlet(e) && !GridKeys.onCells(e)) {
            return 0;
        }
        return (galerkin ? 450 : 220) + lines;
    }

    /** Checks a matrix file, whose entries are held three times while it is read. */
    static void checkEntries(Experiment e, long entries) {
        require(e, 48.0 * entries);
    }

    /** Checks the sparse factors of a coarsest level, whose entries grow as N log N. */
    static void checkFactors(Experiment e, Operator coarsest) {
        double n = coarsest.space().unknowns().count();
        if (!SineInverse.suits(coarsest) && coarsest.space().dimension() == 2) {
            require(e, 70 * n * Math.log(n));
        }
    }

    private static void require(Experiment e, double bytes) {
        double heap = (double) Runtime.getRuntime().maxMemory();
        if (bytes > USABLE * heap) {
            long needed = (long) Math.ceil(bytes / USABLE / MEBIBYTE);
            Parameter<?> size =
                    e.onMatrix() ? ProblemKeys.MATRIX : e.onMesh() ? ProblemKeys.REFINEMENTS : ProblemKeys.CELLS;
            throw new InputException(
                    size.key(),
                    "This problem needs about " + Numbers.count(needed) + " MiB of memory, and Java may use "
                            + Numbers.count((long) (heap / MEBIBYTE))
                            + " MiB. Make it smaller, or start with JAVA_TOOL_OPTIONS=-Xmx" + (needed + needed / 8)
                            + "m.");
        }
    }
}
