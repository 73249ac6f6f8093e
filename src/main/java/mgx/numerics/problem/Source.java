package mgx.numerics.problem;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.formula.Formula;
import mgx.numerics.grid.Along;
import mgx.numerics.grid.Axis;
import mgx.numerics.grid.EdgeGrid;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Space;
import org.jspecify.annotations.Nullable;

/** Where the values of a right-hand side, a first guess or a first error come from. */
public sealed interface Source {
    Source ZERO = new Typed(Formula.ZERO);

    /** The values at the unknowns, and zero elsewhere. The key names faults and keeps random sources apart. */
    double[] sample(Space space, String key, long seed);

    /** A formula. On edges it is a potential, whose gradient gives the values. */
    record Typed(Formula formula) implements Source {
        @Override
        public double[] sample(Space space, String key, long seed) {
            if (formula.isZero()) {
                return space.vector();
            }
            Term term = new Term(key, formula, Term.Sign.ANY);
            if (space instanceof EdgeGrid edges) {
                return edges.gradient(vertex -> term.at(edges.grid(), vertex));
            }
            double[] values = space.vector();
            term.sample(space, values);
            return values;
        }
    }

    /** A field, for an {@link EdgeGrid}. Its integral along an edge is taken at the midpoint. */
    record Components(Term x, Term y) implements Source {
        public boolean isZero() {
            return x.formula().isZero() && y.formula().isZero();
        }

        @Override
        public double[] sample(Space space, String key, long seed) {
            EdgeGrid edges = (EdgeGrid) space;
            double[] values = space.vector();
            space.unknowns()
                    .forEach(edge -> values[edge] =
                            edges.length(edge) * (edges.direction(edge) == Along.X ? x : y).at(space, edge));
            return values;
        }
    }

    /** Independent uniform values. They come from SplitMix64, and so are the same on every machine. */
    enum Uniform implements Source {
        /** On [0, 1). */
        RANDOM,
        /** On [−1, 1), which has no smooth mean. */
        NOISE;

        private static final long GOLDEN = 0x9E3779B97F4A7C15L;

        @Override
        public double[] sample(Space space, String key, long seed) {
            double[] values = space.vector();
            long stream = mix(seed * GOLDEN + key.hashCode());
            space.unknowns().forEach(node -> {
                double uniform = (double) (mix(stream + (node + 1) * GOLDEN) >>> 11) * 0x1.0p-53;
                values[node] = this == RANDOM ? uniform : 2 * uniform - 1;
            });
            return values;
        }

        private static long mix(long state) {
            long z = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
            z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
            return z ^ (z >>> 31);
        }
    }

    /**
     * A table of values, such as a drawing. On a grid the rows span the domain and are interpolated; on a mesh or
     * a matrix one row gives the value at each node.
     */
    record Table(double[][] rows) implements Source {
        /** The most values that the product itself puts into a table, so that the file stays quick to read. */
        public static final int MOST_VALUES = 70_000;

        public static Table of(Space space, double[] values) {
            if (!(space instanceof Grid grid)) {
                return new Table(new double[][] {values.clone()});
            }
            int[] columns = grid.x().listed();
            return new Table(IntStream.of(grid.y().listed())
                    .mapToObj(j -> IntStream.of(columns)
                            .mapToDouble(i -> values[grid.node(i, j)])
                            .toArray())
                    .toArray(double[][]::new));
        }

        @Override
        public double[] sample(Space space, String key, long seed) {
            double[] values = space.vector();
            if (space instanceof Grid grid) {
                grid.unknowns()
                        .forEach(node -> values[node] = between(
                                grid.y(),
                                grid.row(node),
                                rows.length,
                                j -> between(grid.x(), grid.column(node), rows[j].length, i -> rows[j][i])));
            } else if (rows.length == 1 && rows[0].length == space.size()) {
                space.unknowns().forEach(node -> values[node] = rows[0][node]);
            } else {
                throw new InputException(
                        key,
                        "The table must be one row with a value for each of the " + Numbers.count(space.size(), "node")
                                + ".");
            }
            return values;
        }

        /** Interpolates the samples at a node, exactly where it falls on one. They lie on vertices or in cells, as the node does. */
        private static double between(Axis axis, int node, int samples, IntToDoubleFunction sample) {
            long unit = Math.max(1, axis.cells());
            long position = (long) node * (samples - 1);
            if (axis.isCellCentred()) {
                unit *= 2;
                position = Math.max(
                        0, Math.min(unit * (samples - 1), (2L * axis.number(node) + 1) * samples - axis.cells()));
            }
            int left = (int) (position / unit);
            double share = (double) (position % unit) / unit;
            return share == 0
                    ? sample.applyAsDouble(left)
                    : (1 - share) * sample.applyAsDouble(left) + share * sample.applyAsDouble(left + 1);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Table table && Arrays.deepEquals(rows, table.rows);
        }

        @Override
        public int hashCode() {
            return Arrays.deepHashCode(rows);
        }
    }
}
