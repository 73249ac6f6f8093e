package mgx.experiment.run;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mgx.experiment.ProblemKeys;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.Axis;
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
        if (!problem.nullSpace().whole() && problem.nullSpace().pieces() > 0) {
            return pieces(setup);
        }
        if (!problem.operator().matrix().isSymmetric()) {
            return SINGULAR + "Unless the right-hand side lies in its range, the residual cannot reach zero.";
        }
        if (problem.leastResidual() == 0) {
            return SINGULAR + "The solution is found up to a constant, and errors are measured without it.";
        }
        String limit = "the residual cannot fall below " + Numbers.brief(setup.leastResidual()) + ". \""
                + ProblemKeys.REMOVE_MEAN.label() + "\" (problem.remove_mean) takes a constant off f.";
        Space space = problem.space();
        Equation equation = problem.equation();
        if (!space.hasGeometry() || !(equation.rhs() instanceof Source.Typed)) {
            return SINGULAR + "The right-hand side is not compatible, because the mean of its values is "
                    + Numbers.brief(space.mean(problem.f())) + " and not 0. There is no solution, and " + limit;
        }
        double sum = integral(space, problem.f());
        boolean flux = !equation.boundary().isZero();
        String quantity = flux ? "the integral of f plus the flux through the boundary" : "the mean of f";
        double area = flux ? 1 : area(space);
        double[] fine = fineIntegrals(equation, space);
        double uncertainty = DoubleStream.of(fine)
                .map(other -> Math.abs(other - fine[0]))
                .max()
                .orElse(Double.NaN);
        if (Double.isNaN(uncertainty)) {
            return SINGULAR + "On this grid " + quantity + " comes out as " + Numbers.brief(sum / area)
                    + " and not 0, so " + limit;
        }
        if (Math.abs(fine[0]) <= 2 * uncertainty + 1e-6 * Math.abs(sum)) {
            return SINGULAR + "The equation is compatible, as far as a fine quadrature can tell, but on this grid "
                    + quantity + " comes out as " + Numbers.brief(sum / area) + " and not 0. That is quadrature error"
                    + order(equation, space, sum) + ", and because of it " + limit;
        }
        return SINGULAR + "The right-hand side is not compatible, because " + quantity + " is "
                + Numbers.brief(fine[0] / area) + " and not 0. There is no solution, and " + limit;
    }

    private static String pieces(Setup setup) {
        NullSpace nullSpace = setup.problem().nullSpace();
        return "The matrix is singular: it falls into separate pieces, and on " + nullSpace.pieces()
                + " of them any constant can be added. "
                + "The error and the worst-case factor that are shown are not meaningful."
                + (nullSpace.leastResidual() == 0
                        ? ""
                        : " The right-hand side does not add up to 0 on each such piece. There is no solution, and the residual cannot fall below "
                                + Numbers.brief(setup.leastResidual()) + ".");
    }

    private static double integral(Space space, double[] load) {
        return space.mean(load) * space.unknowns().count() * space.volume();
    }

    private static double area(Space space) {
        return space instanceof Mesh mesh
                ? mesh.volume() * mesh.triangulation().triangles() / 2
                : space.range(Along.X).length() * space.range(Along.Y).length();
    }

    /** By Gauss points on several fine grids, the finest first. How much they differ tells how far it can be trusted. */
    private static double[] fineIntegrals(Equation equation, Space space) {
        if (space instanceof Mesh mesh) {
            if (mesh.size() > REFINABLE) {
                return new double[0];
            }
            Mesh coarser = mesh.refined(mesh.size() <= REFINABLE / 16 ? 2 : 0);
            return new double[] {integralOn(coarser.refined(1), equation), integralOn(coarser, equation)};
        }
        Grid given = ((Grid) space).with(Axis::onVertices);
        int perCell = space.dimension() == 1 ? 257 : 1;
        return IntStream.of(256, 181, 130, 97)
                .mapToObj(cells ->
                        new Grid(given.x().resized(perCell * cells), given.y().resized(cells), false))
                .mapToDouble(grid -> integralOn(grid, equation.by(Discretization.Q1)))
                .toArray();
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
