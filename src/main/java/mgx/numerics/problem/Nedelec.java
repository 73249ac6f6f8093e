package mgx.numerics.problem;

import java.util.function.Consumer;
import mgx.numerics.Cancellation;
import mgx.numerics.grid.Axis;
import mgx.numerics.grid.EdgeGrid;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Space;
import mgx.numerics.operator.Assembler;
import mgx.numerics.operator.Operator;
import mgx.numerics.operator.SparseOperator;

/**
 * curl(c curl u) + σu = f with the lowest-order Nédélec elements. An edge's basis function points along the edge, has
 * the integral 1 there, and falls linearly to zero across the cells on both sides.
 */
public final class Nedelec {
    private Nedelec() {}

    /** The mass matrix is not lumped. Both coefficients are taken at the centres of the cells. */
    static Operator operator(EdgeGrid space, Coefficients coefficients) {
        Grid grid = space.grid();
        Assembler matrix = new Assembler(space.size(), edge -> space.isUnknown(edge) ? 7 : 0);
        for (int j = 0; j < grid.ny(); j++) {
            Cancellation.check();
            for (int i = 0; i < grid.nx(); i++) {
                double x = grid.x().at(i + 0.5);
                double y = grid.y().at(j + 0.5);
                double stiffness = coefficients.cx().at(space, x, y) / grid.volume();
                double reaction = coefficients.reaction().at(space, x, y) * grid.volume();
                int[] edges = space.edgesOf(i, j);
                for (int a = 0; a < 4; a++) {
                    double mass = reaction / Math.pow(space.length(edges[a]), 2);
                    for (int b = 0; b < 4; b++) {
                        double overlap = a == b ? 1.0 / 3 : a / 2 == b / 2 ? 1.0 / 6 : 0;
                        matrix.add(
                                edges[a], edges[b], stiffness * EdgeGrid.turn(a) * EdgeGrid.turn(b) + mass * overlap);
                    }
                }
            }
        }
        return new SparseOperator(space, matrix.matrix());
    }

    static double[] load(EdgeGrid space, Source.Components f) {
        double[] load = space.vector();
        if (f.isZero()) {
            return load;
        }
        forEachPoint(space, point -> {
            double[] components = {f.x().at(space, point.x(), point.y()), f.y().at(space, point.x(), point.y())};
            for (int k = 0; k < 4; k++) {
                if (space.isUnknown(point.edges()[k])) {
                    load[point.edges()[k]] += point.weight() * components[k / 2] * point.basis()[k];
                }
            }
        });
        return load;
    }

    /** The L² distance between a field and the one with these values. */
    public static double distance(EdgeGrid space, Source.Components exact, double[] u) {
        double[] square = {0};
        forEachPoint(space, point -> square[0] += point.weight() * point.squaredError(space, exact, u));
        return Math.sqrt(square[0]);
    }

    /** The maximum is that of the component along each edge, at its midpoint. The energy is √(∫ c (curl e)² + σ|e|²). */
    public static ErrorNorms errors(EdgeGrid space, Coefficients c, Source.Components exact, double[] u) {
        double[] along = exact.sample(space, "", 0);
        double maximum = space.unknowns().stream()
                .mapToDouble(edge -> Math.abs(along[edge] - u[edge]) / space.length(edge))
                .max()
                .orElse(0);
        double delta = 1e-4 * space.spacing();
        double[] energy = {0};
        forEachPoint(space, p -> {
            double curl = (exact.y().at(space, p.x() + delta, p.y())
                            - exact.y().at(space, p.x() - delta, p.y())
                            - exact.x().at(space, p.x(), p.y() + delta)
                            + exact.x().at(space, p.x(), p.y() - delta))
                    / (2 * delta);
            for (int k = 0; k < 4; k++) {
                curl -= EdgeGrid.turn(k) * u[p.edges()[k]] / space.grid().volume();
            }
            energy[0] += p.weight()
                    * (c.cx().at(space, p.x(), p.y()) * curl * curl
                            + c.reaction().at(space, p.x(), p.y()) * p.squaredError(space, exact, u));
        });
        return new ErrorNorms(distance(space, exact, u), maximum, Math.sqrt(energy[0]));
    }

    /** A quadrature point, with the edges of its cell and the length of each one's basis function there. */
    private record Point(double x, double y, double weight, int[] edges, double[] basis) {
        double squaredError(Space space, Source.Components exact, double[] u) {
            double ex = exact.x().at(space, x, y) - basis[0] * u[edges[0]] - basis[1] * u[edges[1]];
            double ey = exact.y().at(space, x, y) - basis[2] * u[edges[2]] - basis[3] * u[edges[3]];
            return ex * ex + ey * ey;
        }
    }

    private static void forEachPoint(EdgeGrid space, Consumer<Point> visitor) {
        Axis x = space.grid().x();
        Axis y = space.grid().y();
        for (int j = 0; j < y.cells(); j++) {
            Cancellation.check();
            for (int i = 0; i < x.cells(); i++) {
                int[] edges = space.edgesOf(i, j);
                for (double t : Quadrature.GAUSS) {
                    for (double s : Quadrature.GAUSS) {
                        double[] basis = {(1 - t) * x.density(), t * x.density(), (1 - s) * y.density(), s * y.density()
                        };
                        visitor.accept(
                                new Point(x.at(i + s), y.at(j + t), space.grid().volume() / 4, edges, basis));
                    }
                }
            }
        }
    }
}
