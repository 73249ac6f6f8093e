package mgx.numerics.smoother;

import java.util.List;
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

    /** A sweep as stages that each work on one row of a grid at a time, or none if its order does not allow that. */
    default List<Wavefront.Stage> stages(Vectors v, boolean reverse) {
        return List.of();
    }
}
