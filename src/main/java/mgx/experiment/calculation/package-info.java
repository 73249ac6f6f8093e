/** The arithmetic that a step does at one vertex, written out with the solver's own numbers. */
@NullMarked
package mgx.experiment.calculation;

import org.jspecify.annotations.NullMarked;
