/** Finds what a student's own program does otherwise than an experiment, from the numbers that it saved. */
@NullMarked
package mgx.experiment.diagnosis;

import org.jspecify.annotations.NullMarked;
