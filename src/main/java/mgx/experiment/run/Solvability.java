package mgx.experiment.run;

import java.util.Optional;
import mgx.numerics.Numbers;
import mgx.numerics.cycle.DampedNewton;
import mgx.numerics.cycle.Hierarchy;
import mgx.numerics.grid.Space;
import mgx.numerics.operator.NonlinearOperator;
import mgx.numerics.problem.Equation;

/** Why a run on a problem that is not linear has failed: because the problem has no solution, or a coarse level. */
public final class Solvability {
    private Solvability() {}

    /** A large problem is judged by its small copy, since each try takes several direct solves. */
    public static Optional<String> ofTheProblem(Setup setup) {
        SmallCopy copy = SmallCopy.of(setup).orElseThrow();
        DampedNewton.Branch branch =
                setup.changedTo(copy.experiment()).problem().branch();
        if (branch.strength() == 1) {
            return Optional.empty();
        }
        String end = branch.strength() == 0
                ? "We find none for a much smaller g either"
                : "As g grows from 0, the solution ends at about " + Numbers.significant(branch.strength(), 3)
                        + " times this g";
        return Optional.of("This problem has no solution that we can find. " + end + copy.place() + ".");
    }

    /** The finest coarse level whose own problem has no solution, among those that are quick to try. */
    public static Optional<String> ofTheLevels(Setup setup) {
        Hierarchy hierarchy = setup.hierarchy();
        Equation equation = setup.problem().equation();
        Optional<String> found = Optional.empty();
        for (int level = 0; level < hierarchy.top() && hierarchy.space(level).size() <= SmallCopy.SMALL; level++) {
            Space space = hierarchy.space(level);
            double[] u = space.vector();
            equation.imposeBoundaryValues(space, u);
            NonlinearOperator n = hierarchy.operator(level).nonlinear().orElseThrow();
            if (DampedNewton.follow(n, u, equation.load(space)).strength() == 1) {
                break;
            }
            found = Optional.of("The finest grid has a solution, but level " + level + ", with " + space.describe()
                    + ", has none.");
        }
        return found;
    }
}
