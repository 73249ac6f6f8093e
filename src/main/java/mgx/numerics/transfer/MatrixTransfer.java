package mgx.numerics.transfer;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import mgx.numerics.grid.Mesh;
import mgx.numerics.grid.Parallel;
import mgx.numerics.grid.Space;
import mgx.numerics.operator.EntryVisitor;
import mgx.numerics.operator.SparseMatrix;

/** Transfers given by stored matrices, for meshes and for algebraic multigrid. */
public record MatrixTransfer(
        Space fine, Space coarse, SparseMatrix restriction, SparseMatrix prolongation, IntUnaryOperator fineNodes)
        implements Transfer {

    /** Between a mesh and its parent: an old vertex keeps its value, and a new one averages its two parents. */
    public static MatrixTransfer nested(Mesh fine, Mesh coarse, Restriction kind) {
        SparseMatrix p = SparseMatrix.ofRows(fine.size(), coarse.size(), (node, row) -> {
            if (node < coarse.size()) {
                row.visit(node, 1);
            } else {
                for (int parent : fine.parents(node)) {
                    row.visit(parent, 0.5);
                }
            }
        });
        // Each level's equations are divided by its own cell volume.
        double ratio = fine.volume() / coarse.volume();
        SparseMatrix hats = p.transpose();
        SparseMatrix r = SparseMatrix.ofRows(coarse.size(), fine.size(), (node, row) -> {
            if (!coarse.isUnknown(node)) {
                return;
            }
            switch (kind) {
                case INJECTION -> row.visit(node, 1);
                case HALF_INJECTION -> row.visit(node, 0.5);
                case FULL_WEIGHTING -> hats.forEachEntry(node, (column, weight) -> row.visit(column, weight * ratio));
                case HALF_WEIGHTING, AVERAGE -> throw new IllegalArgumentException(kind + " needs a grid");
            }
        });
        return new MatrixTransfer(fine, coarse, r, p, node -> node);
    }

    @Override
    public Optional<BitSet> changed() {
        return fine instanceof Mesh mesh && coarse instanceof Mesh ? mesh.changed() : Optional.empty();
    }

    @Override
    public void restrict(double[] fineValues, double[] coarseValues) {
        restriction.apply(fineValues, coarseValues);
    }

    @Override
    public void prolong(double[] coarseValues, double[] fineValues) {
        Parallel.forEachRun(fine.unknowns(), (start, end) -> {
            for (int node = start; node < end; node++) {
                fineValues[node] = prolongation.rowTimes(node, coarseValues);
            }
        });
    }

    @Override
    public void forEachRestricted(int coarseNode, EntryVisitor visitor) {
        restriction.forEachEntry(coarseNode, visitor);
    }

    @Override
    public void forEachProlonged(int fineNode, EntryVisitor visitor) {
        prolongation.forEachEntry(fineNode, visitor);
    }

    @Override
    public int fineNode(int coarseNode) {
        return fineNodes.applyAsInt(coarseNode);
    }
}
