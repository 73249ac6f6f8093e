package mgx.numerics.problem;

import mgx.numerics.grid.Axis;
import mgx.numerics.grid.Boundary;
import mgx.numerics.grid.Grid;

/**
 * The three- and five-point differences, with c midway between the nodes. A vertex on a Neumann side owns only its share
 * of a cell, which keeps the matrix symmetric. A cell lies h/2 from a Dirichlet side, which is the same as giving its
 * ghost cell the value 2g − u.
 */
final class FiniteDifferences {
    private FiniteDifferences() {}

    /** The part of the matrix that belongs to node (i, j): its reaction, its convection, and its links to the right and upwards. */
    static void couple(Grid grid, Coefficients c, int i, int j, Couplings matrix) {
        Axis x = grid.x();
        Axis y = grid.y();
        int node = grid.node(i, j);
        boolean unknown = grid.isUnknown(i, j);
        if (unknown) {
            matrix.add(node, node, x.share(i) * y.share(j) * c.reaction().at(grid, x.position(i), y.position(j)));
        }
        if (unknown && !c.flow().isStill()) {
            c.flow().couple(grid, node, matrix);
        }
        if (x.hasNext(i) && (unknown || grid.isUnknown(x.next(i), j))) {
            double scale = y.share(j) / x.gap(i) * x.density() * x.density();
            link(node, grid.node(x.next(i), j), scale * c.cx().at(grid, x.face(i), y.position(j)), matrix);
        }
        if (y.hasNext(j) && (unknown || grid.isUnknown(i, y.next(j)))) {
            double scale = x.share(i) / y.gap(j) * y.density() * y.density();
            link(node, grid.node(i, y.next(j)), scale * c.cy().at(grid, x.position(i), y.face(j)), matrix);
        }
    }

    static double[] load(Grid grid, Term f) {
        double[] load = grid.vector();
        f.sample(grid, load);
        if (!grid.sides(Boundary.NEUMANN).isEmpty()) {
            grid.unknowns().forEach(node -> load[node] *= grid.share(node));
        }
        return load;
    }

    private static void link(int a, int b, double conductance, Couplings matrix) {
        matrix.add(a, a, conductance);
        matrix.add(a, b, -conductance);
        matrix.add(b, a, -conductance);
        matrix.add(b, b, conductance);
    }
}
