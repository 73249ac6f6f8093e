package mgx.numerics.smoother;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Wavefront;
import mgx.numerics.operator.Operator;
import mgx.numerics.operator.Reach;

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
        return new InOrder(a, order, weight);
    }

    private record InOrder(Operator a, int[] order, double weight) implements Smoother {
        @Override
        public void sweep(Vectors v, int index, boolean reverse) {
            sweepWithout(node -> false, v, index, reverse);
        }

        @Override
        public void sweepWithout(IntPredicate skipped, Vectors v, int index, boolean reverse) {
            for (int k = 0; k < order.length; k++) {
                int node = order[reverse ? order.length - 1 - k : k];
                if (!skipped.test(node)) {
                    a.relax(v.u, v.f, weight, node, 1, 1);
                }
            }
        }
    }

    /** The colour of each node. Off a grid it is the lowest that no earlier neighbour has. */
    public static int[] colours(Operator a) {
        int[] colours = new int[a.space().size()];
        if (a.space() instanceof Grid grid) {
            Arrays.setAll(colours, grid::colour);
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
            relax(v, place / rows, place % rows, reverse);
        }
    }

    @Override
    public void sweepWithout(IntPredicate skipped, Vectors v, int index, boolean reverse) {
        for (int turn = 0; turn < 2; turn++) {
            int colour = reverse ? 1 - turn : turn;
            new GaussSeidel(a, weight).sweepWithout(skipped.or(node -> grid.colour(node) != colour), v, index, reverse);
        }
    }

    /** A wider stencil couples vertices of one colour, and then their order matters. */
    @Override
    public List<Wavefront.Stage> stages(Vectors v, boolean reverse) {
        if (a.reach() != Reach.CROSS) {
            return List.of();
        }
        int first = reverse ? 1 : 0;
        return List.of((row, lane) -> relax(v, first, row, false), (row, lane) -> relax(v, 1 - first, row, false));
    }

    private void relax(Vectors v, int colour, int row, boolean backwards) {
        int start = grid.unknowns().start(row);
        int first = grid.colour(start) == colour ? start : start + 1;
        int count = (grid.unknowns().end(row) - first + 1) / 2;
        a.relax(v.u, v.f, weight, backwards ? first + 2 * (count - 1) : first, count, backwards ? -2 : 2);
    }
}
