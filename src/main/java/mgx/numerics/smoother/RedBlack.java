package mgx.numerics.smoother;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Wavefront;
import mgx.numerics.operator.Operator;

/** Gauss–Seidel over the vertices with i + j even, then over the rest. Meshes and graphs may need more colours. */
public record RedBlack(Operator a, Grid grid, double weight) implements Smoother {
    static Smoother of(Operator a, double weight) {
        if (a.space() instanceof Grid grid) {
            return new RedBlack(a, grid, weight);
        }
        int[] colours = colours(a);
        int[] order = IntStream.rangeClosed(0, Arrays.stream(colours).max().orElse(0))
                .flatMap(colour -> a.space().unknowns().stream().filter(node -> colours[node] == colour))
                .toArray();
        return (v, index, reverse) -> {
            for (int k = 0; k < order.length; k++) {
                a.relax(v.u, v.f, weight, order[reverse ? order.length - 1 - k : k], 1, 1);
            }
        };
    }

    /** The colour of each node. Off a grid it is the lowest that no earlier neighbour has. */
    public static int[] colours(Operator a) {
        int[] colours = new int[a.space().size()];
        if (a.space() instanceof Grid grid) {
            Arrays.setAll(colours, node -> (grid.column(node) + grid.row(node)) % 2);
            return colours;
        }
        BitSet taken = new BitSet();
        a.space().unknowns().forEach(node -> {
            taken.clear();
            a.forEachEntry(node, (neighbour, value) -> {
                if (neighbour < node && a.space().isUnknown(neighbour)) {
                    taken.set(colours[neighbour]);
                }
            });
            colours[node] = taken.nextClearBit(0);
        });
        return colours;
    }

    @Override
    public void sweep(Vectors v, int index, boolean reverse) {
        List<Wavefront.Stage> stages = stages(v, reverse);
        if (!stages.isEmpty()) {
            Wavefront.run(grid, stages);
            return;
        }
        int rows = grid.unknowns().runs();
        for (int k = 0; k < 2 * rows; k++) {
            int place = reverse ? 2 * rows - 1 - k : k;
            relax(v, place / rows, place % rows);
        }
    }

    /** A stencil with corners couples vertices of one colour, and then the order of the rows matters. */
    @Override
    public List<Wavefront.Stage> stages(Vectors v, boolean reverse) {
        return a.hasCorners()
                ? List.of()
                : List.of((row, lane) -> relax(v, reverse ? 1 : 0, row), (row, lane) -> relax(v, reverse ? 0 : 1, row));
    }

    private void relax(Vectors v, int colour, int row) {
        int first = grid.unknowns().start(row) + (grid.margin() + grid.firstRow() + row + colour) % 2;
        a.relax(v.u, v.f, weight, first, (grid.unknowns().end(row) - first + 1) / 2, 2);
    }
}
