package mgx.numerics.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import mgx.numerics.cycle.Coarsening;
import mgx.numerics.grid.Axis;
import mgx.numerics.grid.Boundary;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Interval;
import mgx.numerics.operator.EntryVisitor;
import mgx.numerics.transfer.Interpolant;
import mgx.numerics.transfer.Restriction;
import mgx.numerics.transfer.Transfer;

/**
 * R and P on an infinite grid. They are read from the real transfer, in the middle of a small grid.
 *
 * @param ratioX 2 if x is halved, and otherwise 1
 * @param shiftX how many fine cells a coarse node lies beyond its first fine node: ½ for cells, and 0 for vertices
 */
public record TransferSymbols(
        int ratioX,
        int ratioY,
        double shiftX,
        double shiftY,
        List<Frequency.Tap> restriction,
        List<Frequency.Tap> prolongation) {
    /** The middle of so many cells feels no boundary. */
    private static final int CELLS = 16;

    public static TransferSymbols of(
            Grid grid, Coarsening coarsening, Restriction restriction, Interpolant interpolant) {
        Grid fine = grid.with(axis ->
                new Axis(CELLS, new Interval(0, CELLS), axis.centering(), Boundary.DIRICHLET, Boundary.DIRICHLET));
        Grid coarse = coarsening.halve(fine);
        Transfer transfer = Transfer.between(fine, coarse, restriction, interpolant);
        int centre = coarse.middle();
        Function<List<Frequency.Tap>, EntryVisitor> into = taps -> (node, weight) ->
                taps.add(new Frequency.Tap(fine.x(node) - coarse.x(centre), fine.y(node) - coarse.y(centre), weight));
        List<Frequency.Tap> row = new ArrayList<>();
        List<Frequency.Tap> column = new ArrayList<>();
        transfer.forEachRestricted(centre, into.apply(row));
        transfer.prolongation().transpose().forEachEntry(centre, into.apply(column));
        int first = transfer.fineNode(centre);
        return new TransferSymbols(
                fine.nx() == coarse.nx() ? 1 : 2,
                fine.ny() == coarse.ny() ? 1 : 2,
                coarse.x(centre) - fine.x(first),
                coarse.y(centre) - fine.y(first),
                row,
                column);
    }

    /** The amplitude of the coarse wave that R makes of a fine one. Both have the phase 0 at a coarse node. */
    double restricted(Frequency wave) {
        return wave.symbol(restriction);
    }

    /** The amplitude of a fine wave in what P makes of the coarse one. */
    double prolonged(Frequency wave) {
        return wave.symbol(prolongation) / (ratioX * ratioY);
    }

    /** The phase of a wave at a coarse node, if it has the phase 0 at the first fine node there. */
    double phase(Frequency wave) {
        return wave.x() * shiftX + wave.y() * shiftY;
    }

    /** The bits of a harmonic's number that make it oscillatory. */
    int halved() {
        return (ratioX - 1) | (ratioY - 1) << 1;
    }
}
