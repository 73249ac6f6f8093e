package mgx.numerics.problem;

import mgx.numerics.grid.Boundary;
import mgx.numerics.grid.Grid;

/**
 * The three- and five-point differences, with c at the edge midpoints. A vertex on a Neumann boundary owns only its share
 * of a cell, which keeps the matrix symmetric.
 */
final class FiniteDifferences {
    private FiniteDifferences() {}

    /** The part of the matrix that belongs to vertex (i, j): its reaction, and its edges to the right and upwards. */
    static void couple(Grid grid, Coefficients coefficients, int i, int j, Couplings matrix) {
        int node = grid.node(i, j);
        double nx = grid.nx();
        double ny = Math.max(1, grid.ny());
        boolean unknown = grid.isUnknown(i, j);
        if (unknown) {
            matrix.add(node, node, share(grid, i, j) * coefficients.reaction().at(grid, i / nx, j / ny));
        }
        if (i < grid.nx() && (unknown || grid.isUnknown(i + 1, j))) {
            edge(
                    node,
                    node + 1,
                    share(j, grid.ny()) * nx * nx * coefficients.cx().at(grid, (i + 0.5) / nx, j / ny),
                    matrix);
        }
        if (j < grid.ny() && (unknown || grid.isUnknown(i, j + 1))) {
            edge(
                    node,
                    node + grid.stride(),
                    share(i, grid.nx()) * ny * ny * coefficients.cy().at(grid, i / nx, (j + 0.5) / ny),
                    matrix);
        }
    }

    static double[] load(Grid grid, Term f) {
        double[] load = grid.vector();
        f.sample(grid, load);
        if (grid.boundary() == Boundary.NEUMANN) {
            grid.unknowns().forEach(node -> load[node] *= share(grid, grid.column(node), grid.row(node)));
        }
        return load;
    }

    private static void edge(int a, int b, double conductance, Couplings matrix) {
        matrix.add(a, a, conductance);
        matrix.add(a, b, -conductance);
        matrix.add(b, a, -conductance);
        matrix.add(b, b, conductance);
    }

    private static double share(Grid grid, int i, int j) {
        return share(i, grid.nx()) * share(j, grid.ny());
    }

    private static double share(int index, int cells) {
        return cells > 0 && (index == 0 || index == cells) ? 0.5 : 1;
    }
}
