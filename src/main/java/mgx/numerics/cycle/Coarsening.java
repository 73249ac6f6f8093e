package mgx.numerics.cycle;

import mgx.numerics.Choice;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.Axis;
import mgx.numerics.grid.Grid;

/** How the next coarser level is found. */
public enum Coarsening implements Choice {
    FULL("Full"),
    SEMI_X("Semi, x only"),
    SEMI_Y("Semi, y only"),
    ALGEBRAIC("Algebraic");

    private final String label;

    Coarsening(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    public boolean halves(Along direction) {
        return this != (direction == Along.X ? SEMI_Y : SEMI_X);
    }

    public static boolean canHalve(int cells) {
        return cells % 2 == 0 && cells >= 4;
    }

    public boolean canHalve(Grid grid) {
        return grid.directions().stream()
                .filter(this::halves)
                .allMatch(direction -> canHalve(grid.axis(direction).cells()));
    }

    public Grid halve(Grid grid) {
        return grid.resized(halves(Along.X) ? grid.nx() / 2 : grid.nx(), halves(Along.Y) ? grid.ny() / 2 : grid.ny());
    }

    /** Whether a mode is one that the coarser grid cannot represent. */
    public boolean isOscillatory(Grid grid, int mode) {
        return grid.column(mode) >= firstOscillatory(grid, Along.X)
                || grid.row(mode) >= firstOscillatory(grid, Along.Y);
    }

    /** The first such mode of an axis. It lies beyond the last mode if there is none. */
    public int firstOscillatory(Grid grid, Along direction) {
        Axis axis = grid.axis(direction);
        return halves(direction) && axis.cells() > 0 ? axis.modes().firstFrom(axis.cells() / 2.0) : axis.nodes();
    }
}
