/** Finds how a student's own program differs from an experiment, from the numbers that it saved. */
@NullMarked
package mgx.experiment.diagnosis;

import org.jspecify.annotations.NullMarked;
