package mgx.numerics.smoother;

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
}
