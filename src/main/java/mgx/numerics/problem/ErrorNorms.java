package mgx.numerics.problem;

import mgx.numerics.grid.Norm;
import mgx.numerics.grid.Space;

/**
 * The distance between a function and the piecewise linear or bilinear function with given vertex values.
 *
 * @param l2 the L² norm, by quadrature
 * @param maximum the largest difference at a vertex
 * @param energy √(∫ c |∇e|² + σe²), by quadrature. Cells have no functions, so there both are sums over the centres.
 */
public record ErrorNorms(double l2, double maximum, double energy) {
    /** For a singular problem the difference of the means is not counted. */
    public static ErrorNorms of(Space space, Equation equation, Term exact, double[] values) {
        double[] error = space.vector();
        exact.sample(space, error);
        space.unknowns().forEach(node -> error[node] -= values[node]);
        double offset = equation.isSingular() ? space.mean(error) : 0;
        space.unknowns().forEach(node -> error[node] -= offset);
        double maximum = Norm.MAXIMUM.of(space, error);
        if (space.isCellCentred()) {
            return new ErrorNorms(
                    space.norm(error),
                    maximum,
                    Math.sqrt(Math.max(
                            0, space.dot(error, equation.operator(space).apply(error)))));
        }
        Coefficients c = equation.coefficients();

        double[] squares = new double[2];
        new Quadrature(Quadrature.Rule.ERROR, p -> {
                    // Central differences this narrow are exact to far more digits than the error has, also on a tiny
                    // triangle.
                    double delta = 1e-4 * Math.min(space.spacing(), 10 * Math.sqrt(p.weight));
                    double e = exact.at(space, p.x, p.y) - p.combine(p.hat, values) - offset;
                    double ex = (exact.at(space, p.x + delta, p.y) - exact.at(space, p.x - delta, p.y)) / (2 * delta)
                            - p.combine(p.hatX, values);
                    double ey = (exact.at(space, p.x, p.y + delta) - exact.at(space, p.x, p.y - delta)) / (2 * delta)
                            - p.combine(p.hatY, values);
                    squares[0] += p.weight * e * e;
                    squares[1] += p.weight
                            * (c.cx().at(space, p.x, p.y) * ex * ex
                                    + c.cy().at(space, p.x, p.y) * ey * ey
                                    + c.reaction().at(space, p.x, p.y) * e * e);
                })
                .overAll(space);

        return new ErrorNorms(Math.sqrt(squares[0]), maximum, Math.sqrt(squares[1]));
    }
}
