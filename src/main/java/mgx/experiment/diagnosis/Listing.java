package mgx.experiment.diagnosis;

import java.util.List;
import java.util.stream.IntStream;
import mgx.experiment.file.NumberArray;
import mgx.numerics.InputException;
import mgx.numerics.Numbers;
import mgx.numerics.grid.Axis;
import mgx.numerics.grid.Grid;
import mgx.numerics.grid.Space;

/** An order in which a program lists a vector. Each place has its node, or −1 for a ghost cell. */
public record Listing(int[] nodes) {
    /**
     * The listing that fits the size of an array.
     *
     * @param transposed whether y runs fastest
     */
    public static Listing of(Space space, NumberArray array, boolean transposed) {
        for (boolean withBoundary : List.of(false, true)) {
            int[] nodes = nodes(space, withBoundary, transposed);
            if (nodes.length == array.values().length) {
                return new Listing(nodes);
            }
        }
        throw new InputException("It has " + array.size() + ". " + expected(space) + " " + likelyCause(space, array))
                .at(array.name());
    }

    private static int[] nodes(Space space, boolean withBoundary, boolean transposed) {
        if (!(space instanceof Grid grid)) {
            return (withBoundary ? IntStream.range(0, space.size()) : space.unknowns().stream()).toArray();
        }
        int[] columns = along(grid.x(), withBoundary);
        int[] rows = grid.dimension() == 1 ? new int[] {0} : along(grid.y(), withBoundary);
        int[] nodes = new int[columns.length * rows.length];
        for (int j = 0; j < rows.length; j++) {
            for (int i = 0; i < columns.length; i++) {
                int place = transposed ? i * rows.length + j : j * columns.length + i;
                nodes[place] = columns[i] < 0 || rows[j] < 0 ? -1 : grid.node(columns[i], rows[j]);
            }
        }
        return nodes;
    }

    private static int[] along(Axis axis, boolean withBoundary) {
        if (!withBoundary) {
            return IntStream.rangeClosed(axis.first(), axis.last()).toArray();
        }
        if (!axis.isCellCentred()) {
            return axis.listed();
        }
        return IntStream.rangeClosed(-1, axis.cells())
                .map(cell -> cell < 0 || cell == axis.cells() ? -1 : axis.node(cell))
                .toArray();
    }

    /** The array as a vector. The nodes that it does not list keep the values of the background. */
    public double[] vector(NumberArray array, double[] background) {
        double[] vector = background.clone();
        for (int place = 0; place < nodes.length; place++) {
            if (nodes[place] >= 0) {
                vector[nodes[place]] = array.values()[place];
            }
        }
        return vector;
    }

    private static String expected(Space space) {
        return "The experiment has " + space.describe() + ", so a vector has " + count(space, false) + " values, or "
                + count(space, true) + " with its " + (space.isCellCentred() ? "ghost cells." : "boundary.");
    }

    private static String count(Space space, boolean withBoundary) {
        if (space instanceof Grid grid && grid.dimension() == 2) {
            return along(grid.x(), withBoundary).length + "×" + along(grid.y(), withBoundary).length;
        }
        return Numbers.count(nodes(space, withBoundary, false).length);
    }

    private static String likelyCause(Space space, NumberArray array) {
        int size = array.values().length;
        int side = (int) Math.round(Math.sqrt(size));
        if (!(space instanceof Grid grid)) {
            return "Check the number of refinements (problem.refinements).";
        }
        if (array.isTable() && array.columns() <= 3 && array.rows() > 3) {
            return "Its first columns may be coordinates. Save the values alone.";
        }
        if (grid.dimension() == 1 && array.isTable() && array.rows() == array.columns()) {
            return "It looks two-dimensional. Choose 2D (problem.dimension = 2).";
        }
        if (grid.dimension() == 2 && side * side != size) {
            return array.isTable()
                    ? "For a rectangle, set the cells along y (problem.cells_y)."
                    : "It may be one-dimensional, or a part of it may be missing.";
        }
        int points = grid.dimension() == 1 ? size : side;
        if (grid.isCellCentred() && Math.abs(points - grid.nx()) == 1) {
            return "Your unknowns may lie at the vertices. Then put ours there too (problem.centering = \"vertex\").";
        }
        if (!grid.isCellCentred() && points == grid.nx()) {
            return "You may have counted points, and not cells. With the boundary, " + points + " points make "
                    + (points - 1) + " cells, and without it " + (points + 1)
                    + ". If your unknowns lie in the cells, put ours there too (problem.centering = \"cell\").";
        }
        if (Integer.bitCount(points - 1) == 1 || Integer.bitCount(points + 1) == 1) {
            int cells = Integer.bitCount(points - 1) == 1 ? points - 1 : points + 1;
            return "That size fits " + cells + " cells (problem.cells = " + cells + ").";
        }
        return "Check the number of cells along one side (problem.cells).";
    }
}
