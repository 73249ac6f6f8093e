package mgx.numerics.transfer;

import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Space;
import mgx.numerics.operator.EntryVisitor;

/** Carries an approximation to a coarser grid: a vertex keeps its value, and a cell gets the mean of those in it. */
public final class Injection {
    private Injection() {}

    /** Writes the unknowns of the coarse grid. */
    public static void carry(Space fine, double[] u, Space coarse, double[] injected) {
        coarse.unknowns().forEach(node -> {
            injected[node] = 0;
            forEachSource(fine, coarse, node, (source, weight) -> injected[node] += weight * u[source]);
        });
    }

    public static void forEachSource(Space fineSpace, Space coarseSpace, int node, EntryVisitor visitor) {
        Grid fine = (Grid) fineSpace;
        Grid coarse = (Grid) coarseSpace;
        int ratioX = fine.nx() / coarse.nx();
        int ratioY = Math.max(1, fine.ny()) / Math.max(1, coarse.ny());
        int i = fine.x().node(ratioX * coarse.x().number(coarse.column(node)));
        int j = fine.y().node(ratioY * coarse.y().number(coarse.row(node)));
        int columns = fine.isCellCentred() ? ratioX : 1;
        int rows = fine.isCellCentred() ? ratioY : 1;
        for (int k = 0; k < columns * rows; k++) {
            visitor.visit(fine.node(i + k % columns, j + k / columns), 1.0 / (columns * rows));
        }
    }
}
