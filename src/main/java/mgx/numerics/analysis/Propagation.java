package mgx.numerics.analysis;

import java.util.Set;
import java.util.function.Consumer;
import mgx.numerics.InputException;
import mgx.numerics.cycle.Cycle;
import mgx.numerics.cycle.ExactSolver;
import mgx.numerics.cycle.Hierarchy;
import mgx.numerics.cycle.LevelData;
import mgx.numerics.cycle.Mistake;
import mgx.numerics.cycle.Solver;
import mgx.numerics.cycle.State;
import mgx.numerics.grid.Arithmetic;
import mgx.numerics.grid.Space;
import mgx.numerics.operator.Operator;
import mgx.numerics.smoother.Vectors;
import mgx.numerics.transfer.Transfer;

/** What the parts of a method do to an error. With f = 0 the approximation is the error, up to its sign. */
public final class Propagation {
    public static final String NOT_LINEAR =
            "The equation is not linear, so no fixed matrix tells what happens to an error.";

    private Propagation() {}

    /** One iteration of the solver's repeated cycle, without a Krylov method around it. */
    public static Consumer<double[]> cycle(Hierarchy hierarchy, Cycle cycle, Set<Mistake> mistakes) {
        requireLinear(hierarchy);
        Solver solver = new Solver(hierarchy, cycle.repeated(), mistakes, LevelData.NONE);
        Space space = hierarchy.space(hierarchy.top());
        double[] u = space.vector();
        State state = solver.start(u, space.vector());
        return error -> {
            System.arraycopy(error, 0, u, 0, u.length);
            solver.advance(state, 2);
            if (hierarchy.isSingular()) {
                space.removeMean(u);
            }
            System.arraycopy(u, 0, error, 0, u.length);
        };
    }

    private static void requireLinear(Hierarchy hierarchy) {
        if (hierarchy.operator(0).nonlinear().isPresent()) {
            throw new InputException(NOT_LINEAR);
        }
    }

    /** S, one sweep. */
    public static Consumer<double[]> sweep(Hierarchy hierarchy, int level) {
        requireLinear(hierarchy);
        double[] zero = hierarchy.space(level).vector();
        return error -> hierarchy.smoother(level).sweep(new Vectors(error, zero), 0, false);
    }

    /** T = I − P A_c⁻¹ R A, with the given operator as A_c. */
    public static Consumer<double[]> coarseCorrection(
            Operator a, Transfer transfer, Operator coarse, boolean singular) {
        ExactSolver solver = new ExactSolver(coarse, singular);
        return error -> {
            double[] load = coarse.space().vector();
            transfer.restrict(a.apply(error), load);
            double[] correction = a.space().vector();
            transfer.prolong(solver.error(coarse.space().vector(), load), correction);
            Arithmetic.add(error, -1, correction);
        };
    }
}
