package mgx.numerics.adaptive;

import java.util.stream.IntStream;
import mgx.numerics.grid.Boundary;
import mgx.numerics.grid.Mesh;
import mgx.numerics.grid.Triangulation;
import mgx.numerics.problem.Coefficients;
import mgx.numerics.problem.Equation;
import mgx.numerics.problem.Source;
import mgx.numerics.problem.Term;

/**
 * The residual estimator of the energy error. On a triangle T it is
 * η² = (|T| ‖f − σu‖² + ½ Σ |E| ‖jump of c ∂u/∂n‖²) / c, with a sum over its edges E. All data are taken at midpoints.
 */
public final class Estimator {
    private final Mesh mesh;
    private final Triangulation triangles;
    private final Equation equation;
    private final double[] u;

    private Estimator(Mesh mesh, Equation equation, double[] u) {
        this.mesh = mesh;
        this.triangles = mesh.triangulation();
        this.equation = equation;
        this.u = u;
    }

    /** η² for each triangle. The right-hand side must be a formula. */
    public static double[] squares(Mesh mesh, Equation equation, double[] u) {
        return new Estimator(mesh, equation, u).squares();
    }

    private double[] squares() {
        double[] jumps = new double[mesh.edges().count()];
        for (int t = 0; t < triangles.triangles(); t++) {
            addOutflow(t, jumps);
        }
        mesh.edges()
                .boundary()
                .forEach(edge ->
                        jumps[edge] = mesh.boundary() == Boundary.DIRICHLET ? 0 : jumps[edge] - givenOutflow(edge));
        Term f = new Term("problem.rhs", ((Source.Typed) equation.rhs()).formula(), Term.Sign.ANY);
        double removed = equation.removeMean() ? meanLoad(f) : 0;
        Coefficients c = equation.coefficients();
        double[] squares = new double[triangles.triangles()];
        for (int t = 0; t < squares.length; t++) {
            double residual = at(f, t) - removed - at(c.reaction(), t) * triangles.centre(u, t);
            double sum = Math.pow(triangles.area(t) * residual, 2);
            for (int k = 0; k < 3; k++) {
                int edge = mesh.edge(t, k);
                sum += (mesh.edges().isOnTheBoundary(edge) ? 1 : 0.5) * jumps[edge] * jumps[edge];
            }
            squares[t] = 2 * sum / (at(c.cx(), t) + at(c.cy(), t));
        }
        return squares;
    }

    /** Adds ∫ c ∂u/∂n over each side of a triangle. The parts of two neighbours add up to the jump. */
    private void addOutflow(int t, double[] jumps) {
        double[] x = triangles.x();
        double[] y = triangles.y();
        int a = triangles.corner(t, 0);
        int b = triangles.corner(t, 1);
        int c = triangles.corner(t, 2);
        // Its sign would turn both the gradient and the normals, so it can be dropped.
        double determinant = 2 * triangles.area(t);
        double fluxX = at(equation.coefficients().cx(), t)
                * ((u[b] - u[a]) * (y[c] - y[a]) - (u[c] - u[a]) * (y[b] - y[a]))
                / determinant;
        double fluxY = at(equation.coefficients().cy(), t)
                * ((u[c] - u[a]) * (x[b] - x[a]) - (u[b] - u[a]) * (x[c] - x[a]))
                / determinant;
        for (int k = 0; k < 3; k++) {
            int from = triangles.corner(t, k);
            int to = triangles.corner(t, k + 1);
            jumps[mesh.edge(t, k)] += fluxX * (y[to] - y[from]) - fluxY * (x[to] - x[from]);
        }
    }

    private double givenOutflow(int edge) {
        int a = mesh.edges().from(edge);
        int b = mesh.edges().to(edge);
        return Math.hypot(mesh.x(b) - mesh.x(a), mesh.y(b) - mesh.y(a))
                * equation.boundary().flux().at(mesh, (mesh.x(a) + mesh.x(b)) / 2, (mesh.y(a) + mesh.y(b)) / 2);
    }

    private double meanLoad(Term f) {
        double load = IntStream.range(0, triangles.triangles())
                        .mapToDouble(t -> triangles.area(t) * at(f, t))
                        .sum()
                + mesh.edges().boundary().mapToDouble(this::givenOutflow).sum();
        return load
                / IntStream.range(0, triangles.triangles())
                        .mapToDouble(triangles::area)
                        .sum();
    }

    private double at(Term term, int triangle) {
        return term.at(mesh, triangles.centre(triangles.x(), triangle), triangles.centre(triangles.y(), triangle));
    }
}
