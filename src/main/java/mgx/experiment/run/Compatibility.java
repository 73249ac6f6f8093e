package mgx.experiment.run;

import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.grid.Boundary;
import mgx.numerics.grid.Graph;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Mesh;
import mgx.numerics.grid.Space;
import mgx.numerics.problem.Discretization;
import mgx.numerics.problem.Equation;
import mgx.numerics.problem.Source;

/** Whether a singular problem has a solution, and if not, whether the equation or its discretisation is to blame. */
final class Compatibility {
    private static final String SINGULAR = "The matrix is singular: constants are in its null space. ";

    /** Meshes beyond this size are not refined just for a note. */
    private static final int REFINABLE = 70_000;

    private Compatibility() {}

    static String note(Setup setup) {
        Problem problem = setup.problem();
        if (!problem.operator().matrix().isSymmetric()) {
            return SINGULAR + "Unless the right-hand side lies in its range, the residual cannot reach zero.";
        }
        if (problem.leastResidual() == 0) {
            return SINGULAR + "The solution is found up to a constant, and errors are measured without it.";
        }
        String limit = "the residual cannot fall below " + Numbers.brief(problem.leastResidual()) + ".";
        Space space = problem.space();
        Equation equation = problem.equation();
        if (space instanceof Graph || !(equation.rhs() instanceof Source.Typed)) {
            return SINGULAR + "The right-hand side is not compatible, for the mean of its values is "
                    + Numbers.brief(space.mean(problem.f())) + " and not 0. There is no solution, and " + limit;
        }
        double sum = integral(space, problem.f());
        boolean flux = !equation.boundaryData().formula().isZero();
        String quantity = flux ? "the integral of f plus the flux through the boundary" : "the mean of f";
        double area = flux ? 1 : area(space);
        double accurate = accurateIntegral(equation, space);
        if (Math.abs(accurate) <= 0.1 * Math.abs(sum)) {
            return SINGULAR + "The equation is compatible, but on this grid " + quantity + " comes out as "
                    + Numbers.brief(sum / area) + " and not 0. That is quadrature error" + order(equation, space, sum)
                    + ", and because of it " + limit;
        }
        return SINGULAR + "The right-hand side is not compatible, for " + quantity + " is "
                + Numbers.brief((Double.isNaN(accurate) ? sum : accurate) / area)
                + " and not 0. There is no solution, and " + limit;
    }

    private static double integral(Space space, double[] load) {
        return space.mean(load) * space.unknowns().count() * space.volume();
    }

    private static double area(Space space) {
        return space instanceof Mesh mesh ? mesh.volume() * mesh.triangulation().triangles() / 2 : 1;
    }

    /** By Gauss points on a much finer grid. It is NaN where that cannot be done. */
    private static double accurateIntegral(Equation equation, Space space) {
        if (space instanceof Grid grid) {
            int cells =
                    grid.dimension() == 1 ? Math.max(1 << 16, grid.nx()) : Math.min(1024, Math.max(256, 4 * grid.nx()));
            Discretization gauss = grid.dimension() == 1 ? Discretization.P1 : Discretization.Q1;
            return integralOn(
                    new Grid(cells, grid.dimension() == 1 ? 0 : cells, Boundary.NEUMANN, false),
                    new Equation(
                            gauss,
                            equation.coefficients(),
                            equation.rhs(),
                            equation.boundary(),
                            equation.boundaryData(),
                            equation.seed()));
        }
        return space instanceof Mesh mesh && mesh.size() <= REFINABLE
                ? integralOn(mesh.refined(mesh.size() <= REFINABLE / 16 ? 3 : 1), equation)
                : Double.NaN;
    }

    /** Measured by halving h. */
    private static String order(Equation equation, Space space, double sum) {
        if (!(space instanceof Grid grid) || grid.size() > 4 * REFINABLE) {
            return "";
        }
        double ratio = sum / integralOn(grid.resized(2 * grid.nx(), 2 * grid.ny()), equation);
        return Math.abs(ratio - 4) < 0.5 ? ", of order h²" : "";
    }

    private static double integralOn(Space space, Equation equation) {
        try {
            return integral(space, equation.load(space));
        } catch (InputException undefinedAtANewPoint) {
            return Double.NaN;
        }
    }
}
