package mgx.figure.view;

/** What the transport bar counts. */
public enum Clock {
    /** Sweeps of the smoother alone. */
    SWEEPS,
    /** Steps of the whole method. */
    STEPS,
    /** Choices of the coarse/fine splitting. */
    CHOICES,
    /** Solve, estimate, mark and refine, for each mesh of an adaptation. */
    ROUNDS,
    /** Nothing moves. */
    STILL;

    /** Whether it counts through a run of the method. */
    public boolean runs() {
        return this == SWEEPS || this == STEPS;
    }
}
