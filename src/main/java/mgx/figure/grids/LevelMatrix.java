package mgx.figure.grids;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import mgx.experiment.file.MatrixMarket;
import mgx.experiment.file.SafeFile;
import mgx.figure.paint.Target;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.cycle.Hierarchy;
import mgx.numerics.grid.Mesh;
import mgx.numerics.grid.Space;
import mgx.numerics.operator.SparseMatrix;

/**
 * A matrix between the unknowns of two levels, in the order in which they are shown.
 *
 * @param name a word for a file name
 * @param unit what its entries are multiplied by when they are written out
 */
public record LevelMatrix(String name, String title, SparseMatrix matrix, Nodes rows, Nodes columns, double unit) {
    private static final int MOST_UNKNOWNS = 1_100_000;

    /** The unknowns of a level, in order. */
    public record Nodes(int level, int[] nodes) {
        Target.Vertex vertex(int index) {
            return new Target.Vertex(level, nodes[index], "");
        }

        OptionalInt indexOf(Target.Vertex vertex) {
            return IntStream.range(0, vertex.level() == level ? nodes.length : 0)
                    .filter(k -> nodes[k] == vertex.node())
                    .findFirst();
        }
    }

    /** A, P, R and the coarse matrices of the selected pair of levels. */
    public static List<LevelMatrix> of(Selection selected, boolean hierarchical) {
        Hierarchy h = selected.hierarchy();
        int fine = selected.fine();
        if (h.space(fine).unknowns().count() > MOST_UNKNOWNS) {
            throw new InputException("Matrices of up to " + Numbers.count(MOST_UNKNOWNS)
                    + " rows are written out. Choose a coarser level.");
        }
        Nodes fineNodes = new Nodes(fine, order(h, fine, hierarchical));
        List<LevelMatrix> all = new ArrayList<>(List.of(between(
                "A", "A" + selected.unitName(), h.operator(fine).matrix(), fineNodes, fineNodes, selected.unit(fine))));
        if (fine > 0) {
            Nodes coarse = new Nodes(fine - 1, order(h, fine - 1, hierarchical));
            String unit = selected.unitName().replace('h', 'H');
            all.add(between("P", "P", h.transfer(fine).prolongation(), fineNodes, coarse, 1));
            all.add(between("R", "R", h.transfer(fine).restriction(), coarse, fineNodes, 1));
            all.add(between(
                    "RAP", "R A P" + unit, selected.galerkin().matrix(), coarse, coarse, selected.unit(fine - 1)));
            selected.rediscretized(fine - 1)
                    .ifPresent(a -> all.add(between(
                            "rediscretised",
                            "Rediscretised" + unit,
                            a.matrix(),
                            coarse,
                            coarse,
                            selected.unit(fine - 1))));
        }
        return all;
    }

    private static LevelMatrix between(
            String name, String title, SparseMatrix full, Nodes rows, Nodes columns, double unit) {
        return new LevelMatrix(
                name, title, full.select(rows.nodes(), columns.nodes()).pruned(), rows, columns, unit);
    }

    /** Row by row through the domain; or else the next level's nodes first, in their own hierarchical order. */
    private static int[] order(Hierarchy h, int level, boolean hierarchical) {
        Space space = h.space(level);
        IntStream natural = space instanceof Mesh
                ? space.unknowns().stream()
                        .boxed()
                        .sorted(Comparator.comparingDouble(space::y).thenComparingDouble(space::x))
                        .mapToInt(node -> node)
                : space.unknowns().stream();
        return !hierarchical || level == 0
                ? natural.toArray()
                : IntStream.concat(IntStream.of(order(h, level - 1, true)).map(h.transfer(level)::fineNode), natural)
                        .distinct()
                        .toArray();
    }

    /** Writes each matrix into a new folder, and returns how many there are. */
    public static int save(List<LevelMatrix> matrices, Path folder) {
        SafeFile.emptyFolder(folder);
        matrices.forEach(m -> MatrixMarket.write(
                m.matrix,
                m.name + ": rows of level " + m.rows.level() + ", columns of level " + m.columns.level(),
                folder.resolve(m.name + ".mtx")));
        return matrices.size();
    }
}
