package mgx.numerics.transfer;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Parallel;
import mgx.numerics.operator.EntryVisitor;
import mgx.numerics.operator.Operator;
import mgx.numerics.operator.SparseMatrix;
import mgx.numerics.operator.Stencil;
import mgx.numerics.operator.StencilOperator;

/** The fast path for vertices with linear interpolation and no periodic side: R and P as stencils around a coarse vertex. */
public final class GridTransfer implements Transfer {
    private final Grid fine;
    private final Grid coarse;
    /** 2 in a direction that is halved, and 1 in one that is not. */
    private final int ratioX;

    private final int ratioY;
    private final Stencil p;
    private final Stencil r;

    GridTransfer(Grid fine, Grid coarse, Restriction restriction) {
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
            case HALF_INJECTION -> di == 0 && dj == 0 ? 0.5 : 0;
            case AVERAGE -> throw new IllegalArgumentException("Only cells are averaged");
        });
    }

    private static double hat(int offset, int ratio) {
        return 1 - (double) Math.abs(offset) / ratio;
    }

    @Override
    public Optional<GridTransfer> byRows() {
        return Optional.of(this);
    }

    /** Whether both directions are halved, and the cells are not cut into triangles. */
    public boolean isBilinear() {
        return ratioX == 2 && ratioY == 2 && !fine.triangulated();
    }

    /** Those of the restriction. */
    public Stencil weights() {
        return r;
    }

    public int ratioY() {
        return ratioY;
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
        Parallel.forEachRun(
                coarse.unknowns(),
                (start, end) -> restrictRow(coarse.row(start), fineValues, j -> fine.node(0, j), coarseValues));
    }

    /** One coarse row. {@code origin} tells where a fine row begins in the source, which may hold only a few of them. */
    public void restrictRow(int row, double[] source, IntUnaryOperator origin, double[] coarseValues) {
        int j = ratioY * row;
        int middle = origin.applyAsInt(j);
        // A row that does not count is replaced by the middle one, with the weight zero.
        boolean down = ratioY == 2 && j > 0;
        boolean up = ratioY == 2 && j < fine.ny();
        int below = down ? origin.applyAsInt(j - 1) : middle;
        int above = up ? origin.applyAsInt(j + 1) : middle;
        double sw = down ? r.at(-1, -1) : 0;
        double s = down ? r.at(0, -1) : 0;
        double se = down ? r.at(1, -1) : 0;
        double w = r.at(-1, 0);
        double c = r.at(0, 0);
        double e = r.at(1, 0);
        double nw = up ? r.at(-1, 1) : 0;
        double n = up ? r.at(0, 1) : 0;
        double ne = up ? r.at(1, 1) : 0;
        int to = coarse.node(0, row);
        if (ratioX == 2 && sw == ne && sw == se && s == n) {
            // In mirror symmetry a column of three serves the coarse vertices on both sides of it.
            double left = e * source[middle + 1] + ne * (source[below + 1] + source[above + 1]);
            for (int i = 1, last = coarse.nx(); i < last; i++) {
                double right =
                        e * source[middle + 2 * i + 1] + ne * (source[below + 2 * i + 1] + source[above + 2 * i + 1]);
                coarseValues[to + i] = c * source[middle + 2 * i]
                        + n * (source[below + 2 * i] + source[above + 2 * i])
                        + (left + right);
                left = right;
            }
        } else {
            for (int i = 1, k = ratioX; i < coarse.nx(); i++, k += ratioX) {
                coarseValues[to + i] = (sw * source[below + k - 1] + s * source[below + k] + se * source[below + k + 1])
                        + (w * source[middle + k - 1] + c * source[middle + k] + e * source[middle + k + 1])
                        + (nw * source[above + k - 1] + n * source[above + k] + ne * source[above + k + 1]);
            }
        }
        if (coarse.x().isUnknown(0)) {
            coarseValues[to] = s * source[below]
                    + se * source[below + 1]
                    + c * source[middle]
                    + e * source[middle + 1]
                    + n * source[above]
                    + ne * source[above + 1];
        }
        if (coarse.x().isUnknown(coarse.nx())) {
            int k = fine.nx();
            coarseValues[to + coarse.nx()] = sw * source[below + k - 1]
                    + s * source[below + k]
                    + w * source[middle + k - 1]
                    + c * source[middle + k]
                    + nw * source[above + k - 1]
                    + n * source[above + k];
        }
    }

    @Override
    public void prolong(double[] coarseValues, double[] fineValues) {
        Parallel.forEachRun(fine.unknowns(), (start, end) -> {
            Arrays.fill(fineValues, start, end, 0);
            addProlongedRow(fine.row(start), coarseValues, fineValues);
        });
    }

    /** Adds the interpolated values to one fine row, from the coarse rows below and above it. */
    public void addProlongedRow(int j, double[] coarseValues, double[] fineValues) {
        int rest = j % ratioY;
        int below = coarse.node(0, j / ratioY);
        int above = below + rest * coarse.stride();
        boolean between = rest != 0;
        double south = p.at(0, rest);
        double north = between ? p.at(0, -1) : 0;
        int to = fine.node(0, j);
        if (ratioX == 1) {
            for (int i = fine.x().first(), last = fine.x().last(); i <= last; i++) {
                fineValues[to + i] += south * coarseValues[below + i] + north * coarseValues[above + i];
            }
            return;
        }
        double sw = p.at(1, rest);
        double se = p.at(-1, rest);
        double nw = between ? p.at(1, -1) : 0;
        double ne = between ? p.at(-1, -1) : 0;
        double first = fineValues[to];
        double lower = coarseValues[below];
        double upper = coarseValues[above];
        for (int i = 0, last = coarse.nx(); i < last; i++) {
            double nextLower = coarseValues[below + i + 1];
            double nextUpper = coarseValues[above + i + 1];
            fineValues[to + 2 * i] += south * lower + north * upper;
            fineValues[to + 2 * i + 1] += (sw * lower + nw * upper) + (se * nextLower + ne * nextUpper);
            lower = nextLower;
            upper = nextUpper;
        }
        if (fine.x().isUnknown(fine.nx())) {
            fineValues[to + fine.nx()] += south * lower + north * upper;
        }
        if (!fine.x().isUnknown(0)) {
            fineValues[to] = first;
        }
    }

    @Override
    public SparseMatrix restriction() {
        return around(r, true);
    }

    @Override
    public SparseMatrix prolongation() {
        return around(p, false).transpose();
    }

    @Override
    public void forEachRestricted(int coarseNode, EntryVisitor fineNodes) {
        forEachAround(r, coarseNode, fineNodes);
    }

    @Override
    public void forEachProlonged(int fineNode, EntryVisitor coarseNodes) {
        int i = fine.column(fineNode);
        int j = fine.row(fineNode);
        for (int row = j / ratioY; row <= (j + ratioY - 1) / ratioY; row++) {
            for (int column = i / ratioX; column <= (i + ratioX - 1) / ratioX; column++) {
                double weight = p.at(i - ratioX * column, j - ratioY * row);
                if (weight != 0) {
                    coarseNodes.visit(coarse.node(column, row), weight);
                }
            }
        }
    }

    /** A matrix with the stencil as the row of each coarse node. */
    private SparseMatrix around(Stencil stencil, boolean unknownsOnly) {
        return SparseMatrix.ofRows(coarse.size(), fine.size(), (node, row) -> {
            if (!unknownsOnly || coarse.isUnknown(node)) {
                forEachAround(stencil, node, row);
            }
        });
    }

    private void forEachAround(Stencil stencil, int coarseNode, EntryVisitor fineNodes) {
        int i = ratioX * coarse.column(coarseNode);
        int j = ratioY * coarse.row(coarseNode);
        stencil.forEach((di, dj, weight) -> {
            if (fine.contains(i + di, j + dj)) {
                fineNodes.visit(fine.node(i + di, j + dj), weight);
            }
        });
    }

    @Override
    public Operator galerkin(Operator a) {
        return a.stencil()
                .<Operator>map(stencil -> new StencilOperator(coarse, galerkin(stencil)))
                .orElseGet(() -> Transfer.super.galerkin(a));
    }

    /** R A P of a constant stencil, which is again one. */
    private Stencil galerkin(Stencil a) {
        return new Stencil((ci, cj) -> {
            double[] sum = {0};
            r.forEach((ri, rj, rWeight) -> a.forEach((ai, aj, aWeight) ->
                    sum[0] += rWeight * aWeight * p.at(ri + ai - ratioX * ci, rj + aj - ratioY * cj)));
            return Math.abs(sum[0]) < 1e-16 * a.absoluteSum() ? 0 : sum[0];
        });
    }
}
