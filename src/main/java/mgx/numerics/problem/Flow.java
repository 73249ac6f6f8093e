package mgx.numerics.problem;

import mgx.numerics.grid.Along;
import mgx.numerics.grid.Axis;
import mgx.numerics.grid.Grid;

/** The velocity b of the term b·∇u, with its differences. */
public record Flow(Term bx, Term by, Convection scheme) {
    public Term along(Along direction) {
        return direction == Along.X ? bx : by;
    }

    public boolean isStill() {
        return bx.formula().isZero() && by.formula().isZero();
    }

    boolean isConstant() {
        return bx.formula().isConstant() && by.formula().isConstant();
    }

    /** Adds the term to the row of an unknown vertex, which has a neighbour on both sides. */
    void couple(Grid grid, int node, Couplings matrix) {
        for (Along direction : grid.directions()) {
            Axis axis = grid.axis(direction);
            int index = grid.index(node, direction);
            double b = along(direction).at(grid, node) * axis.density();
            double back = b * scheme.backward(b);
            matrix.add(node, node + (axis.node(index - 1) - index) * grid.step(direction), -back);
            matrix.add(node, node, back - (b - back));
            matrix.add(node, node + (axis.node(index + 1) - index) * grid.step(direction), b - back);
        }
    }

    /** The largest |b| h / c on a grid, its cell Péclet number. Above 2, central differences wiggle. */
    public double peclet(Grid grid, Coefficients c) {
        double largest = 0;
        for (Along direction : grid.directions()) {
            Term diffusion = direction == Along.X ? c.cx() : c.cy();
            double ratio = grid.unknowns().stream()
                    .mapToDouble(node -> Math.abs(along(direction).at(grid, node)) / diffusion.at(grid, node))
                    .max()
                    .orElse(0);
            largest = Math.max(largest, ratio * grid.axis(direction).spacing());
        }
        return largest;
    }
}
