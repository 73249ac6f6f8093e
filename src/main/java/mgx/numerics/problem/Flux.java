package mgx.numerics.problem;

import java.util.function.DoubleFunction;
import java.util.function.IntUnaryOperator;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.Axis;
import mgx.numerics.grid.Boundary;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Mesh;
import mgx.numerics.grid.Side;
import mgx.numerics.grid.Space;

/** Adds the outward flux g through the Neumann sides to a load. Finite differences and elements share it. */
record Flux(Space space, Term g, double[] load) {
    void overMesh(Mesh mesh) {
        mesh.edges().boundary().forEach(edge -> {
            int a = mesh.edges().from(edge);
            int b = mesh.edges().to(edge);
            overEdge(a, b, new double[] {mesh.x(a), mesh.y(a)}, new double[] {mesh.x(b), mesh.y(b)});
        });
    }

    void overGrid(Grid grid) {
        for (Side side : grid.sides(Boundary.NEUMANN)) {
            Axis normal = grid.axis(side.normal());
            Axis along = grid.axis(side.normal().other());
            int origin = (side.isLow() ? 0 : normal.last()) * grid.step(side.normal());
            IntUnaryOperator node = k -> origin + k * grid.step(side.normal().other());
            double wall = normal.at(side.isLow() ? 0 : normal.cells());
            DoubleFunction<double[]> point =
                    t -> side.normal() == Along.X ? new double[] {wall, t} : new double[] {t, wall};
            if (along.isCellCentred() || along.equals(Axis.POINT)) {
                for (int k = along.first(); k <= along.last(); k++) {
                    double[] midpoint = point.apply(along.position(k));
                    load[node.applyAsInt(k)] += g.at(grid, midpoint[0], midpoint[1]) / normal.spacing();
                }
            } else {
                for (int k = 0; k < along.cells(); k++) {
                    overEdge(
                            node.applyAsInt(k),
                            node.applyAsInt(along.next(k)),
                            point.apply(along.at(k)),
                            point.apply(along.at(k + 1)));
                }
            }
        }
    }

    /** ∫ g φ for the hats of both ends, by two Gauss points. */
    private void overEdge(int a, int b, double[] from, double[] to) {
        double dx = to[0] - from[0];
        double dy = to[1] - from[1];
        for (double s : Quadrature.GAUSS) {
            double value = Math.hypot(dx, dy) / 2 / space.volume() * g.at(space, from[0] + s * dx, from[1] + s * dy);
            load[a] += space.isUnknown(a) ? (1 - s) * value : 0;
            load[b] += space.isUnknown(b) ? s * value : 0;
        }
    }
}
