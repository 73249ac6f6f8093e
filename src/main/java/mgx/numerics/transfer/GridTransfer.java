package mgx.numerics.transfer;

import java.util.Arrays;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Parallel;
import mgx.numerics.operator.Operator;
import mgx.numerics.operator.SparseMatrix;
import mgx.numerics.operator.Stencil;
import mgx.numerics.operator.StencilOperator;

/** Transfers between uniform grids, given by the stencils of R and P around a coarse vertex. */
public final class GridTransfer implements Transfer {
    private final Grid fine;
    private final Grid coarse;
    /** 2 in a direction that is halved, and 1 in one that is not. */
    private final int ratioX;

    private final int ratioY;
    private final Stencil p;
    private final Stencil r;

    public GridTransfer(Grid fine, Grid coarse, Restriction restriction) {
        this.fine = fine;
        this.coarse = coarse;
        int x = fine.nx() == coarse.nx() ? 1 : 2;
        int y = fine.ny() == coarse.ny() ? 1 : 2;
        Stencil hat = new Stencil((di, dj) ->
                fine.triangulated() && x == y && di * dj != 0 ? (di == dj ? 0.5 : 0) : hat(di, x) * hat(dj, y));
        ratioX = x;
        ratioY = y;
        p = hat;
        r = new Stencil((di, dj) -> switch (restriction) {
            case FULL_WEIGHTING -> hat.at(di, dj) / (x * y);
            case HALF_WEIGHTING -> di == 0 && dj == 0 ? 0.5 : di * dj == 0 ? 0.125 : 0;
            case INJECTION -> di == 0 && dj == 0 ? 1 : 0;
        });
    }

    private static double hat(int offset, int ratio) {
        return 1 - (double) Math.abs(offset) / ratio;
    }

    public int ratioX() {
        return ratioX;
    }

    public int ratioY() {
        return ratioY;
    }

    public Stencil restrictionStencil() {
        return r;
    }

    public Stencil prolongationStencil() {
        return p;
    }

    @Override
    public Grid coarse() {
        return coarse;
    }

    @Override
    public int fineNode(int coarseNode) {
        return fine.node(ratioX * coarse.column(coarseNode), ratioY * coarse.row(coarseNode));
    }

    @Override
    public void restrict(double[] fineValues, double[] coarseValues) {
        Parallel.forEachRun(coarse.unknowns(), (start, end) -> {
            int j = coarse.row(start);
            Arrays.fill(coarseValues, start, end, 0);
            r.forEach((di, dj, weight) -> {
                if (!fine.contains(0, ratioY * j + dj)) {
                    return;
                }
                int from = fine.node(di, ratioY * j + dj);
                int to = coarse.node(0, j);
                for (int i = firstColumn(di), last = coarse.nx() - firstColumn(-di); i <= last; i++) {
                    coarseValues[to + i] += weight * fineValues[from + ratioX * i];
                }
            });
        });
    }

    /** The first coarse unknown of a row whose fine neighbour at this offset exists. */
    private int firstColumn(int di) {
        return di < 0 ? 1 : coarse.margin();
    }

    @Override
    public void prolong(double[] coarseValues, double[] fineValues) {
        Parallel.forEachRun(fine.unknowns(), (start, end) -> {
            int j = fine.row(start);
            Arrays.fill(fineValues, start, end, 0);
            p.forEach((di, dj, weight) -> {
                if ((j - dj) % ratioY != 0) {
                    return;
                }
                int from = coarse.node(0, (j - dj) / ratioY);
                int to = fine.node(di, j);
                int first = di > 0 ? 0 : firstColumn(di);
                int last = coarse.nx() - (di < 0 ? 0 : firstColumn(-di));
                for (int i = first; i <= last; i++) {
                    fineValues[to + ratioX * i] += weight * coarseValues[from + i];
                }
            });
        });
    }

    @Override
    public SparseMatrix restriction() {
        return around(r, true);
    }

    @Override
    public SparseMatrix prolongation() {
        return around(p, false).transpose();
    }

    /** A matrix with the stencil as the row of each coarse node. */
    private SparseMatrix around(Stencil stencil, boolean unknownsOnly) {
        return SparseMatrix.ofRows(coarse.size(), fine.size(), (node, row) -> {
            int i = ratioX * coarse.column(node);
            int j = ratioY * coarse.row(node);
            if (unknownsOnly && !coarse.isUnknown(node)) {
                return;
            }
            stencil.forEach((di, dj, weight) -> {
                if (fine.contains(i + di, j + dj)) {
                    row.visit(fine.node(i + di, j + dj), weight);
                }
            });
        });
    }

    @Override
    public Operator galerkin(Operator a) {
        return a instanceof StencilOperator constant
                ? new StencilOperator(coarse, galerkin(constant.stencil()))
                : Transfer.super.galerkin(a);
    }

    /** R A P of a constant stencil, which is again one. */
    public Stencil galerkin(Stencil a) {
        return new Stencil((ci, cj) -> {
            double[] sum = {0};
            r.forEach((ri, rj, rWeight) -> a.forEach((ai, aj, aWeight) ->
                    sum[0] += rWeight * aWeight * p.at(ri + ai - ratioX * ci, rj + aj - ratioY * cj)));
            return Math.abs(sum[0]) < 1e-16 * a.absoluteSum() ? 0 : sum[0];
        });
    }
}
