package mgx.experiment.file;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import mgx.numerics.InputException;

/** A type of element in a Gmsh file. Its corners are the first of its nodes. */
record GmshElement(int dimension, int corners, int nodes) {
    /** The numbers of the types of order 1, 2, 3 and so on. */
    private static final List<Long> LINES = List.of(1L, 8L, 26L, 27L, 28L, 62L, 63L, 64L, 65L, 66L);

    private static final List<Long> TRIANGLES = List.of(2L, 9L, 21L, 23L, 25L, 42L, 43L, 44L, 45L, 46L);
    private static final List<Long> QUADRILATERALS = List.of(3L, 10L, 36L, 37L, 38L, 47L, 48L, 49L, 50L, 51L);

    /** From order 3 and order 2, with nodes on the edges only. */
    private static final List<Long> HOLLOW_TRIANGLES = List.of(20L, 22L, 24L);

    private static final List<Long> HOLLOW_QUADRILATERALS = List.of(16L, 39L, 40L, 41L);
    private static final long POINT = 15;
    private static final Set<Long> VOLUMES =
            Set.of(4L, 5L, 6L, 7L, 11L, 12L, 13L, 14L, 17L, 18L, 19L, 29L, 30L, 31L, 90L, 91L, 92L, 93L);

    static GmshElement of(long type, Function<String, InputException> fault) {
        if (TRIANGLES.contains(type)) {
            int order = TRIANGLES.indexOf(type) + 1;
            return new GmshElement(2, 3, (order + 1) * (order + 2) / 2);
        }
        if (QUADRILATERALS.contains(type)) {
            int order = QUADRILATERALS.indexOf(type) + 1;
            return new GmshElement(2, 4, (order + 1) * (order + 1));
        }
        if (HOLLOW_TRIANGLES.contains(type)) {
            return new GmshElement(2, 3, 3 * (HOLLOW_TRIANGLES.indexOf(type) + 3));
        }
        if (HOLLOW_QUADRILATERALS.contains(type)) {
            return new GmshElement(2, 4, 4 * (HOLLOW_QUADRILATERALS.indexOf(type) + 2));
        }
        if (LINES.contains(type)) {
            return new GmshElement(1, 2, LINES.indexOf(type) + 2);
        }
        if (type == POINT) {
            return new GmshElement(0, 1, 1);
        }
        throw fault.apply(
                VOLUMES.contains(type)
                        ? "This is a volume mesh, with elements in three dimensions. Mesh a flat surface instead, with \"gmsh -2\"."
                        : "The element type " + type + " is neither a triangle nor a quadrilateral.");
    }
}
