package mgx.numerics.problem;

import mgx.numerics.grid.Along;
import mgx.numerics.grid.Axis;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Interval;
import mgx.numerics.grid.Side;

/** The values of the cells just outside a cell-centred grid. With them the usual stencil holds in every cell. */
public record GhostCells(Grid grid, Equation equation, double[] u) {
    /** The ghost beyond a side, beside the cell with this index along the side. */
    public double value(Side side, int index) {
        Axis normal = grid.axis(side.normal());
        int line = index * grid.step(side.normal().other());
        int step = grid.step(side.normal());
        int cell = line + step * (side.isLow() ? normal.first() : normal.last());
        return switch (grid.boundary(side)) {
            case DIRICHLET -> 2 * u[side.isLow() ? cell - step : cell + step] - u[cell];
            case NEUMANN -> u[cell] + normal.spacing() * slope(side, cell);
            case PERIODIC -> u[line + step * (side.isLow() ? normal.last() : normal.first())];
        };
    }

    /** The outward slope is the flux over c, in the middle of the face. */
    private double slope(Side side, int cell) {
        Interval range = grid.range(side.normal());
        double wall = side.isLow() ? range.from() : range.to();
        boolean alongX = side.normal() == Along.X;
        double x = alongX ? wall : grid.x(cell);
        double y = alongX ? grid.y(cell) : wall;
        double flux = equation.boundary().flux().at(grid, x, y);
        return flux == 0
                ? 0
                : flux
                        / (alongX
                                        ? equation.coefficients().cx()
                                        : equation.coefficients().cy())
                                .at(grid, x, y);
    }
}
