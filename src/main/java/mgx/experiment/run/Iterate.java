package mgx.experiment.run;

/**
 * The measurements after an iteration. A norm that was not measured is NaN.
 *
 * @param residual ‖f − A u‖
 * @param error the algebraic error ‖u* − u‖
 * @param totalError the distance from the solution of the differential equation
 * @param seconds the time spent building the hierarchy and iterating so far
 */
public record Iterate(int iteration, double residual, double error, double totalError, double work, double seconds) {}
