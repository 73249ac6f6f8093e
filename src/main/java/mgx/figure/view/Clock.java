package mgx.figure.view;

/** What the transport bar counts. */
public enum Clock {
    /** Sweeps of the smoother alone. */
    SWEEPS,
    /** Steps of the whole method. */
    STEPS,
    /** Choices of the coarse/fine splitting. */
    CHOICES,
    /** Nothing moves. */
    STILL
}
