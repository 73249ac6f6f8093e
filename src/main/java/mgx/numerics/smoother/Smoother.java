package mgx.numerics.smoother;

import java.util.List;
import java.util.function.IntPredicate;
import mgx.numerics.grid.Wavefront;

/** One sweep of a relaxation method on one level. */
@FunctionalInterface
public interface Smoother {
    /**
     * Improves {@code v.u}, leaving its boundary values alone.
     *
     * @param index the number of sweeps since the level was last visited
     * @param reverse whether to visit the unknowns in reverse order
     */
    void sweep(Vectors v, int index, boolean reverse);

    /** A sweep that leaves some nodes as they are. A smoother whose nodes read each other's new values does more. */
    default void sweepWithout(IntPredicate skipped, Vectors v, int index, boolean reverse) {
        double[] old = v.u.clone();
        sweep(v, index, reverse);
        for (int node = 0; node < old.length; node++) {
            if (skipped.test(node)) {
                v.u[node] = old[node];
            }
        }
    }

    /** How often a sweep goes through the rows of the matrix. */
    default int passes() {
        return 1;
    }

    /** A sweep as stages that each work on one row of a grid at a time, or none if its order does not allow that. */
    default List<Wavefront.Stage> stages(Vectors v, boolean reverse) {
        return List.of();
    }
}
