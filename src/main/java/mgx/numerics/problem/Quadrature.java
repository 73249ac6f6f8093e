package mgx.numerics.problem;

import java.util.function.Consumer;
import mgx.numerics.Cancellation;
import mgx.numerics.grid.Axis;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Mesh;
import mgx.numerics.grid.Space;

/** Walks through the quadrature points of finite elements. At each it shows the element's hat functions and their gradients. */
public final class Quadrature {
    static final double[] GAUSS = {0.5 - 0.5 / Math.sqrt(3), 0.5 + 0.5 / Math.sqrt(3)};

    /**
     * Points with their weights, which add up to 1.
     *
     * @param line pairs of a point in [0, 1] and its weight, for each direction of an interval or a rectangle
     * @param triangle pairs of an a and a weight, each of which stands for the three points (1 − 2a, a, a)
     */
    record Rule(double[][] line, double[][] triangle) {
        /** Two Gauss points, and the points (⅔, ⅙, ⅙). */
        static final Rule ASSEMBLY =
                new Rule(new double[][] {{GAUSS[0], 0.5}, {GAUSS[1], 0.5}}, new double[][] {{1.0 / 6, 1.0 / 3}});
        /** Exact to degree 4, because an error is quadratic on an element and its square is integrated. */
        static final Rule ERROR = new Rule(
                new double[][] {{0.5 - Math.sqrt(0.15), 5.0 / 18}, {0.5, 4.0 / 9}, {0.5 + Math.sqrt(0.15), 5.0 / 18}},
                new double[][] {{0.445948490915965, 0.223381589678011}, {0.091576213509771, 0.109951743655322}});
    }

    private final Rule rule;
    private final Consumer<Quadrature> visitor;
    final int[] nodes = new int[4];
    final double[] hat = new double[4];
    final double[] hatX = new double[4];
    final double[] hatY = new double[4];
    int corners;
    double x;
    double y;
    double weight;

    Quadrature(Rule rule, Consumer<Quadrature> visitor) {
        this.rule = rule;
        this.visitor = visitor;
    }

    void overAll(Space space) {
        if (space instanceof Grid grid) {
            for (int j = 0; j < Math.max(1, grid.ny()); j++) {
                Cancellation.check();
                for (int i = 0; i < grid.nx(); i++) {
                    overCell(grid, i, j);
                }
            }
        } else {
            int[] all = ((Mesh) space).triangulation().corners();
            for (int k = 0; k < all.length; k += 3) {
                Cancellation.check();
                int a = all[k];
                int b = all[k + 1];
                int c = all[k + 2];
                overTriangle(a, b, c, new double[] {space.x(a), space.x(b), space.x(c)}, new double[] {
                    space.y(a), space.y(b), space.y(c)
                });
            }
        }
    }

    void overCell(Grid grid, int i, int j) {
        Axis alongX = grid.x();
        Axis alongY = grid.y();
        if (grid.triangulated()) {
            int origin = grid.node(i, j);
            int opposite = grid.node(alongX.next(i), alongY.next(j));
            double left = alongX.at(i);
            double right = alongX.at(i + 1);
            double bottom = alongY.at(j);
            double top = alongY.at(j + 1);
            overTriangle(
                    origin, grid.node(alongX.next(i), j), opposite, new double[] {left, right, right}, new double[] {
                        bottom, bottom, top
                    });
            overTriangle(
                    origin, opposite, grid.node(i, alongY.next(j)), new double[] {left, right, left}, new double[] {
                        bottom, top, top
                    });
            return;
        }
        boolean flat = grid.dimension() == 1;
        corners = flat ? 2 : 4;
        int points = rule.line.length;
        for (int point = 0; point < (flat ? points : points * points); point++) {
            double s = rule.line[point % points][0];
            double t = flat ? 0 : rule.line[point / points][0];
            weight = grid.volume() * rule.line[point % points][1] * (flat ? 1 : rule.line[point / points][1]);
            x = alongX.at(i + s);
            y = alongY.at(j + t);
            for (int k = 0; k < corners; k++) {
                boolean right = k % 2 == 1;
                boolean top = k >= 2;
                nodes[k] = grid.node(right ? alongX.next(i) : i, top ? alongY.next(j) : j);
                hat[k] = (right ? s : 1 - s) * (top ? t : 1 - t);
                hatX[k] = (right ? 1 : -1) * alongX.density() * (top ? t : 1 - t);
                hatY[k] = (top ? 1 : -1) * alongY.density() * (right ? s : 1 - s);
            }
            visitor.accept(this);
        }
    }

    /** The corners' places are given apart from their nodes, since a triangle may reach across a periodic side. */
    private void overTriangle(int a, int b, int c, double[] xs, double[] ys) {
        corners = 3;
        nodes[0] = a;
        nodes[1] = b;
        nodes[2] = c;

        double determinant = (xs[1] - xs[0]) * (ys[2] - ys[0]) - (xs[2] - xs[0]) * (ys[1] - ys[0]);

        for (int k = 0; k < 3; k++) {
            hatX[k] = (ys[(k + 1) % 3] - ys[(k + 2) % 3]) / determinant;
            hatY[k] = (xs[(k + 2) % 3] - xs[(k + 1) % 3]) / determinant;
        }
        for (int point = 0; point < 3 * rule.triangle.length; point++) {
            double share = rule.triangle[point / 3][0];
            weight = Math.abs(determinant) / 2 * rule.triangle[point / 3][1];
            for (int k = 0; k < 3; k++) {
                hat[k] = k == point % 3 ? 1 - 2 * share : share;
            }
            x = hat[0] * xs[0] + hat[1] * xs[1] + hat[2] * xs[2];
            y = hat[0] * ys[0] + hat[1] * ys[1] + hat[2] * ys[2];
            visitor.accept(this);
        }
    }

    /** Σ u(node) · basis(node) over the corners, for one of hat, hatX and hatY. */
    double combine(double[] basis, double[] u) {
        double sum = 0;
        for (int k = 0; k < corners; k++) {
            sum += basis[k] * u[nodes[k]];
        }
        return sum;
    }
}
